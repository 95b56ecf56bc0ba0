#include "text/names.hpp"

#include "base/error.hpp"
#include "text/punctuation.hpp"
#include "text/text.hpp"

#include <algorithm>
#include <numeric>
#include <set>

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

/// The known names that are nearest to a wrong one, if they are near enough to have been meant.
std::vector<std::string> nearestNames(std::string_view wrong, const std::vector<std::string>& known) {
    const std::string word = canonicalName(wrong.substr(0, 100));
    std::size_t least = 1 + word.size() / 4;
    std::vector<std::string> nearest;
    for (const std::string& name : known) {
        const std::size_t distance = editDistance(word, canonicalName(name));
        if (distance < least)
            nearest.clear();
        if (distance <= least)
            nearest.push_back(name);
        least = std::min(least, distance);
    }
    return nearest;
}

} // namespace

std::string canonicalName(std::string_view name) {
    std::string word = lowerCase(name);
    std::erase_if(word, [](char letter) { return letter == ' ' || letter == '_' || letter == '-'; });
    word = replaceAll(replaceAll(word, "colour", "color"), "center", "centre");
    return word == "ortho" ? "orthographic" : word;
}

std::string suggestName(std::string_view wrong, const std::vector<std::string>& known) {
    if (known.empty())
        return tr("None can be used here.");
    const std::vector<std::string> nearest = nearestNames(wrong, known);
    return nearest.empty() ? tr("Use {}.", listWithOr(known)) : tr("Did you mean '{}'?", nearest.front());
}

std::size_t indexOfName(std::string_view name, const std::vector<std::string>& known, Phrase what,
                        std::span<const Synonym> synonyms) {
    const std::string word = canonicalName(withPlainPunctuation(name));
    for (std::size_t i = 0; i < known.size(); ++i)
        if (canonicalName(known[i]) == word)
            return i;
    std::vector<std::string> candidates = known;
    for (const Synonym& synonym : synonyms) {
        if (synonym.word == word && !synonym.name.empty())
            return indexOfName(synonym.name, known, what);
        candidates.emplace_back(synonym.word);
    }
    // A guess among names that have look-alikes is made only if every word that is as near means the same.
    const auto meaningOf = [&](const std::string& near) {
        const auto synonym = std::find_if(synonyms.begin(), synonyms.end(), [&](auto s) { return s.word == near; });
        return synonym == synonyms.end() ? near : std::string(synonym->name);
    };
    std::set<std::string> meanings;
    for (const std::string& near : nearestNames(name, candidates))
        meanings.insert(meaningOf(near));
    const bool isSure = meanings.size() == 1 && !meanings.begin()->empty();
    // Translators: the first is a kind of name, such as "convention". The last is a sentence of advice.
    throw InputError(tr("unknown {} '{}'. {}", what, name,
                        synonyms.empty() ? suggestName(name, known)
                        : isSure         ? tr("Did you mean '{}'?", *meanings.begin())
                                         : tr("Use {}.", listWithOr(known))));
}

} // namespace viewlab
