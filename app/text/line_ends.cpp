#include "text/line_ends.hpp"

#include <algorithm>
#include <cstdlib>
#include <map>
#include <vector>

namespace viewlab {
namespace {

struct EndedLine {
    std::string_view words;
    std::string_view end;
};

std::vector<EndedLine> endedLinesOf(std::string_view text) {
    std::vector<EndedLine> lines;
    while (!text.empty()) {
        const std::size_t size = std::min(text.find_first_of("\r\n"), text.size());
        lines.push_back({text.substr(0, size), text.substr(size, text.substr(size).starts_with("\r\n") ? 2 : 1)});
        text.remove_prefix(size + lines.back().end.size());
    }
    return lines;
}

/// For each line of `after`, its index in `before`, or -1: a longest common subsequence, by Hunt and Szymanski's
/// method. Only lines near each other are paired, which bounds the work where many are alike.
std::vector<int> pairedLines(const std::vector<EndedLine>& before, const std::vector<EndedLine>& after) {
    std::vector<int> pairs(after.size(), -1);
    int first = 0;
    int endBefore = static_cast<int>(before.size());
    int endAfter = static_cast<int>(after.size());
    for (; first < std::min(endBefore, endAfter) && before[first].words == after[first].words; ++first)
        pairs[first] = first;
    while (first < std::min(endBefore, endAfter) && before[endBefore - 1].words == after[endAfter - 1].words)
        pairs[--endAfter] = --endBefore;
    std::map<std::string_view, std::vector<int>> places;
    for (int line = first; line < endBefore; ++line)
        places[before[line].words].push_back(line);
    struct Link {
        int before, after, previous;
    };
    std::vector<Link> links;
    std::vector<int> chains; // for each length, the last link of the chain that ends soonest
    const int reach = 200 + std::abs(endAfter - endBefore);
    for (int line = first; line < endAfter; ++line) {
        const std::vector<int>& same = places[after[line].words];
        for (auto place = std::upper_bound(same.begin(), same.end(), line + reach);
             place != same.begin() && *--place >= line - reach;) {
            const auto chain = std::partition_point(chains.begin(), chains.end(),
                                                    [&](int link) { return links[link].before < *place; });
            if (chain != chains.end() && links[*chain].before == *place)
                continue;
            links.push_back({*place, line, chain == chains.begin() ? -1 : *(chain - 1)});
            (chain == chains.end() ? chains.emplace_back() : *chain) = static_cast<int>(links.size()) - 1;
        }
    }
    for (int link = chains.empty() ? -1 : chains.back(); link >= 0; link = links[link].previous)
        pairs[links[link].after] = links[link].before;
    return pairs;
}

} // namespace

std::string withLineEndsOf(std::string_view original, std::string_view text) {
    const std::vector<EndedLine> before = endedLinesOf(original);
    const std::vector<EndedLine> after = endedLinesOf(text);
    std::string_view end = before.empty() || before.front().end.empty() ? "\n" : before.front().end;
    const bool isMixed = std::any_of(before.begin(), before.end(),
                                     [&](const EndedLine& line) { return !line.end.empty() && line.end != end; });
    const std::vector<int> pairs = isMixed ? pairedLines(before, after) : std::vector<int>(after.size(), -1);
    std::string ended;
    for (std::size_t line = 0, place = 0; line < after.size(); ++line, ++place) {
        place = pairs[line] >= 0 ? pairs[line] : place;
        end = place < before.size() && !before[place].end.empty() ? before[place].end : end;
        ended += after[line].words;
        if (!after[line].end.empty())
            ended += end == "\n" && ended.ends_with('\r') ? "\r" : end; // the two would be read as one line end
    }
    return ended;
}

} // namespace viewlab
