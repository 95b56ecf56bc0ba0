// The words by which files and flags name things.
#pragma once

#include "text/translation.hpp"

#include <array>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace viewlab {

/// One spelling for all that mean the same: letter case, spaces, "_" and "-" are ignored,
/// and "colour", "center" and "ortho" are understood.
std::string canonicalName(std::string_view name);

/// "Did you mean 'x'?" if a known name is close to the wrong one, else the list of them all.
std::string suggestName(std::string_view wrong, const std::vector<std::string>& known);

/// Another word for one of the known names. Without a name, it is a word for something else that only looks like one.
struct Synonym {
    std::string_view word;
    std::string_view name;
};

/// The position of `name` in `known`. Throws an InputError that calls it an unknown `what` otherwise.
std::size_t indexOfName(std::string_view name, const std::vector<std::string>& known, Phrase what,
                        std::span<const Synonym> synonyms = {});

/// The names of an enumeration's values, in their order.
template <class Enum, std::size_t Count>
struct EnumNames {
    Phrase what;
    std::array<std::string_view, Count> names;
    std::span<const Synonym> synonyms = {};

    std::vector<std::string> all() const { return {names.begin(), names.end()}; }
    std::string operator[](Enum value) const { return std::string(names.at(static_cast<std::size_t>(value))); }
    Enum parse(std::string_view name) const { return static_cast<Enum>(indexOfName(name, all(), what, synonyms)); }
};

/// The same values as they are shown to people, in their language. Files, flags and controls go by the EnumNames.
template <class Enum, std::size_t Count>
struct EnumWords {
    std::array<Phrase, Count> phrases;

    std::string operator[](Enum value) const { return tr(phrases.at(static_cast<std::size_t>(value))); }
    std::vector<std::string> all() const {
        std::vector<std::string> words;
        words.reserve(phrases.size());
        for (const Phrase& one : phrases)
            words.push_back(tr(one));
        return words;
    }
};

} // namespace viewlab
