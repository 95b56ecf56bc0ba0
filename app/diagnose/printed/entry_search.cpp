#include "diagnose/printed/entry_search.hpp"

#include "base/error.hpp"
#include "diagnose/printed/stray_marks.hpp"
#include "text/scanner.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <algorithm>
#include <cmath>
#include <map>

namespace viewlab {
namespace {

using Numbers = std::vector<PrintedNumber>;
using Groups = std::vector<Numbers>;

bool hasLetter(std::string_view text) {
    return text.find_first_of(asciiLetters) != std::string_view::npos;
}

/// As in `m[0][1] = `, `(0, 1):`, `"12":`, `row 3:`, `[1,]`, `$1 =` and `Out[3]`.
bool isLabel(std::string_view text, const PrintedNumber& number) {
    if (!isAllDigits(number.in(text)))
        return false;
    const std::string_view before = text.substr(0, number.begin);
    const std::string_view after = text.substr(number.end, 12);
    if ((before.ends_with("[") && (after.starts_with("]") || after.starts_with(",]"))) || before.ends_with("[,"))
        return true;
    const bool firstOfPair = before.ends_with("(") || before.ends_with("[");
    const std::size_t next = after.find_first_not_of(firstOfPair ? "0123456789,)] " : ")]}\"' ");
    return next != std::string_view::npos && (after[next] == ':' || after[next] == '=');
}

template <class StartsGroup>
Groups splitWhere(std::string_view text, const Numbers& numbers, StartsGroup startsGroup) {
    Groups groups;
    for (std::size_t i = 0; i < numbers.size(); ++i) {
        if (i == 0 || startsGroup(gapBefore(text, numbers, i)))
            groups.emplace_back();
        groups.back().push_back(numbers[i]);
    }
    return groups;
}

Groups linesOf(std::string_view text, const Numbers& numbers) {
    return splitWhere(text, numbers, [](std::string_view gap) { return gap.find('\n') != std::string_view::npos; });
}

// Ways to guess where a matrix is. Each gives candidates, of which those with sixteen numbers count.

Groups everything(std::string_view /*text*/, const Numbers& numbers) {
    return {numbers};
}

Groups inBrackets(std::string_view text, const Numbers& numbers) {
    Groups groups;
    std::vector<std::size_t> opened; // how many numbers came before each open bracket
    std::size_t seen = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (seen < numbers.size() && i == numbers[seen].begin) {
            i = numbers[seen++].end - 1;
        } else if (text[i] == '(' || text[i] == '[' || text[i] == '{') {
            opened.push_back(seen);
        } else if ((text[i] == ')' || text[i] == ']' || text[i] == '}') && !opened.empty()) {
            const std::size_t first = opened.back();
            if (seen - first == 16 && (groups.empty() || groups.back().front().begin != numbers[first].begin))
                groups.emplace_back(numbers.begin() + first, numbers.begin() + seen);
            opened.pop_back();
        }
    }
    return groups;
}

Groups betweenWords(std::string_view text, const Numbers& numbers) {
    Groups groups = splitWhere(text, numbers, [](std::string_view gap) {
        return hasLetter(gap) || gap.find_first_of("*:=") != std::string_view::npos;
    });
    std::erase_if(groups, [&](const Numbers& group) { // three rows and some stray numbers are not a matrix
        const Groups lines = linesOf(text, group);
        return lines.size() > 1 && lines.front().size() < lines[1].size();
    });
    return groups;
}

/// Four lines in a row that each end in four numbers, after a log's prefix or a table's row number.
Groups inFourLines(std::string_view text, const Numbers& numbers) {
    Groups groups;
    std::size_t width = 0;
    for (const Numbers& line : linesOf(text, numbers)) {
        const std::size_t extra = line.size() - std::min<std::size_t>(line.size(), 4);
        const std::size_t row = groups.empty() || line.size() != width ? 0 : groups.back().size() / 4;
        const std::string_view gap = extra > 0 ? gapBefore(text, line, extra) : "";
        const bool prefixed = hasLetter(gap) || gap.find_first_of("]:>|") != std::string_view::npos;
        const bool numbered =
            extra == 1 && (line[0].value == static_cast<double>(row) || line[0].value == static_cast<double>(row + 1));
        if (line.size() < 4 || (extra > 0 && !prefixed && !numbered)) {
            width = 0;
            continue;
        }
        if (row == 0)
            groups.emplace_back();
        groups.back().insert(groups.back().end(), line.end() - 4, line.end());
        width = line.size();
    }
    return groups;
}

/// Grids with no word between them. The lines of one are evenly spaced, so an empty line can only part two.
Groups inStackedGrids(std::string_view text, const Numbers& numbers) {
    Groups grids;
    for (const Numbers& stack : inFourLines(text, numbers)) {
        const auto breaksBefore = [&](std::size_t i) {
            const std::string_view gap = gapBefore(text, stack, i);
            return std::count(gap.begin(), gap.end(), '\n');
        };
        for (std::size_t i = 0; i < stack.size() && stack.size() % 16 == 0; i += 16) {
            if (breaksBefore(i + 4) != breaksBefore(i + 8) || breaksBefore(i + 4) != breaksBefore(i + 12))
                return {};
            grids.emplace_back(stack.begin() + i, stack.begin() + i + 16);
        }
    }
    return grids;
}

/// Without numbers that stand alone after a word, as in `far=50` or `length: 16`.
Groups withoutNamedValues(std::string_view text, const Numbers& numbers) {
    Numbers rest;
    for (std::size_t i = 0; i < numbers.size(); ++i) {
        const std::string_view after = i + 1 < numbers.size() ? gapBefore(text, numbers, i + 1) : "\n";
        if (!hasLetter(lastLineOf(gapBefore(text, numbers, i))) ||
            (!hasLetter(after) && after.find_first_of("\n)") == std::string_view::npos))
            rest.push_back(numbers[i]);
    }
    return {rest};
}

[[noreturn]] void failWithCount(std::string_view text, const Numbers& numbers) {
    const std::size_t count = numbers.size();
    if (count == 0)
        throw InputError(
            tr("Found no numbers in the text. Paste the 16 numbers of a 4×4 matrix, as your program printed them."));
    const std::size_t lines = linesOf(text, numbers).size();
    const std::string cause = likelyCauseOfMiscount(text, numbers);
    const std::string advice =
        count == 9        ? tr("That looks like a 3×3 matrix: print the 4×4 one. If it is a K, give its numbers "
                                      "as the camera's intrinsics, and check the projection that you make from it.")
        : count == 12     ? tr("That looks like a 3×4 matrix: add its last row.")
        : count % 16 == 0 ? tr("That looks like several matrices: put a name before each.")
        : count < 16      ? tr("Some are missing: copy the whole matrix.")
                          : tr("Paste the matrix without the other numbers.");
    // Translators: the second value is "4 lines" or the like.
    const std::string found =
        trCount("Found {} number on {}, but a 4×4 matrix has 16.", "Found {} numbers on {}, but a 4×4 matrix has 16.",
                count, trCount("{} line", "{} lines", lines));
    throw InputError(sentences({found, cause.empty() ? advice : cause}));
}

/// "1,280" is 1.28 or 1280. Another number must show which: "0,5" has a decimal comma, and "0.5" leaves commas to
/// thousands. Likewise "1.280" is in doubt among decimal commas.
Numbers withCommasSettled(std::string_view text, const Numbers& entries) {
    const auto has = [&](const PrintedNumber& n, char mark) { return n.in(text).find(mark) != std::string_view::npos; };
    Numbers asThousands;
    const PrintedNumber* doubtful = nullptr;
    const PrintedNumber* doubtfulPoint = nullptr;
    bool showsDecimalComma = false;
    bool showsDecimalPoint = false;
    for (const PrintedNumber& entry : entries) {
        const bool mayBeGrouped =
            entry.decimals == 3 && !entry.hasExponent && std::abs(entry.value) >= 1 && std::abs(entry.value) < 1000;
        const bool hasComma = has(entry, ',');
        const bool hasPoint = has(entry, '.') && (!hasComma || entry.in(text).rfind('.') > entry.in(text).rfind(','));
        asThousands.push_back(entry);
        if (mayBeGrouped && hasComma) {
            doubtful = doubtful ? doubtful : &entry;
            asThousands.back().value = std::round(entry.value * 1000);
            asThousands.back().decimals = 0;
        }
        doubtfulPoint = mayBeGrouped && hasPoint ? &entry : doubtfulPoint;
        showsDecimalComma |= hasComma && !hasPoint && !mayBeGrouped && (entry.decimals != 0 || entry.hasExponent);
        showsDecimalPoint |= hasPoint && !mayBeGrouped;
    }
    if (doubtful && showsDecimalPoint && !showsDecimalComma)
        return asThousands;
    // No printer keeps the zero of 1.280, and yet gives 720 none.
    const bool pointGroups =
        !doubtful && doubtfulPoint && doubtfulPoint->in(text).ends_with('0') &&
        std::any_of(entries.begin(), entries.end(), [](const auto& entry) { return std::abs(entry.value) >= 100; });
    if (!showsDecimalPoint && (showsDecimalComma || pointGroups))
        doubtful = doubtfulPoint;
    else if (!showsDecimalPoint && entries.back().value == 0)
        doubtful = nullptr; // a perspective matrix, whose entries are small
    if (doubtful)
        throw InputError(tr("On line {}, '{}' could be {}, with a mark for thousands, or {}, with a decimal "
                            "mark. Write the numbers with decimal points, and without groups of digits.",
                            lineAt(text, doubtful->begin), doubtful->in(text), std::round(doubtful->value * 1000),
                            doubtful->value));
    return entries;
}

/// Its numbers, for each thing that a comma may mean.
Groups readingsOf(std::string_view text) {
    Groups readings;
    for (const Comma comma : {Comma::Separator, Comma::Decimal, Comma::Thousands}) {
        const Numbers all = scanNumbers(text, comma);
        Numbers unlabelled = all;
        std::erase_if(unlabelled, [&](const PrintedNumber& number) { return isLabel(text, number); });
        readings.push_back(std::move(unlabelled));
        // Some libraries put every entry in brackets of its own, which then are not labels.
        if (all.size() == 16 && text.find("][") != std::string_view::npos)
            readings.push_back(all);
    }
    return readings;
}

} // namespace

std::vector<std::size_t> endsOfMatrices(std::string_view text) {
    const Groups readings = readingsOf(text);
    std::map<std::size_t, std::size_t> found; // from where each begins to where it ends
    if (std::any_of(readings.begin(), readings.end(), [](const Numbers& numbers) { return numbers.size() == 16; }))
        return {};
    for (const auto way : {inBrackets, betweenWords, inFourLines, linesOf, inStackedGrids})
        for (const Numbers& numbers : readings)
            for (const Numbers& group : way(text, numbers)) {
                const auto after = found.lower_bound(group.empty() ? 0 : group.back().end);
                if (group.size() == 16 && (after == found.begin() || std::prev(after)->second <= group.front().begin))
                    found[group.front().begin] = group.back().end;
            }
    std::vector<std::size_t> ends;
    for (auto one = found.begin(); one != found.end(); ++one) {
        const std::size_t next = std::next(one) == found.end() ? text.size() : std::next(one)->first;
        const std::size_t lineEnd = text.find('\n', one->second);
        ends.push_back(next == text.size() ? next
                       : lineEnd < next    ? lineEnd
                                           : std::min(text.find_first_not_of(")]},; ", one->second), next));
    }
    return ends;
}

std::vector<PrintedNumber> findEntries(std::string_view text) {
    const Groups readings = readingsOf(text);
    for (const auto way : {everything, inBrackets, betweenWords, inFourLines, linesOf, withoutNamedValues})
        for (const Numbers& numbers : readings) {
            Groups groups = way(text, numbers);
            std::erase_if(groups, [](const Numbers& group) { return group.size() != 16; });
            if (groups.size() == 1)
                return withCommasSettled(text, groups.front());
            if (groups.size() > 1)
                throw InputError(tr("Found {} numbers, which make {} matrices of 16. Paste one at a time.",
                                    16 * groups.size(), groups.size()));
        }
    failWithCount(text, readings.front());
}

} // namespace viewlab
