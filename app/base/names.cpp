#include "base/names.hpp"

#include "base/error.hpp"
#include "base/text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

namespace viewlab {
namespace {

std::size_t editDistance(std::string_view from, std::string_view to) {
    std::vector<std::size_t> row(to.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : from) {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 1; j <= to.size(); ++j) {
            const std::size_t replace = diagonal + (letter == to[j - 1] ? 0 : 1);
            diagonal = row[j];
            row[j] = std::min({replace, row[j] + 1, row[j - 1] + 1});
        }
    }
    return row.back();
}

} // namespace

std::string canonicalName(std::string_view name) {
    std::string word = lowerCase(name);
    std::erase_if(word, [](char letter) { return letter == ' ' || letter == '_' || letter == '-'; });
    word = replaceAll(replaceAll(word, "colour", "color"), "center", "centre");
    return word == "ortho" ? "orthographic" : word;
}

std::string suggestName(std::string_view wrong, const std::vector<std::string>& known) {
    const std::string word = canonicalName(wrong.substr(0, 100));
    const auto distance = [&](const std::string& name) { return editDistance(word, canonicalName(name)); };
    const auto nearest = std::min_element(known.begin(), known.end(),
                                          [&](const auto& a, const auto& b) { return distance(a) < distance(b); });
    if (nearest == known.end())
        return "None can be used here.";
    if (distance(*nearest) <= 1 + word.size() / 4)
        return fmt::format("Did you mean '{}'?", *nearest);
    return fmt::format("Use {}.", listOf(known, "or"));
}

std::size_t indexOfName(std::string_view name, const std::vector<std::string>& known, std::string_view what) {
    for (std::size_t i = 0; i < known.size(); ++i)
        if (canonicalName(known[i]) == canonicalName(name))
            return i;
    throw InputError(fmt::format("unknown {} '{}'. {}", what, name, suggestName(name, known)));
}

} // namespace viewlab
