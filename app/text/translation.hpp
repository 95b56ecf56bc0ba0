// Words in the reader's language. All that a user reads is written in English, inside one of these calls, where
// xgettext finds it:
//
//     tr("Save")                              tr("'{}' has no line {}.", name, line)
//     trIn("of a camera", "up")               where one English text has several meanings
//     trCount("{} step", "{} steps", count)   since languages have from one to six plural forms
//     phrase("Perspective")                   for a table: it is translated later, by tr(thatPhrase)
//
// A message is a whole sentence, since other languages order their words otherwise. A comment that begins with
// "Translators:" goes to them with the message below it. docs/languages.md has the rest.
#pragma once

#include <fmt/core.h>

#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace viewlab {

class Catalogue;

/// Null is English.
using Language = std::shared_ptr<const Catalogue>;

/// While one lives, its thread speaks that language. A command and a frame each begin with one, so nothing lasts from
/// one to the next, and the language need not be an argument of every function that might have to complain.
class Speaking {
public:
    explicit Speaking(Language language);
    ~Speaking();
    Speaking(const Speaking&) = delete;
    Speaking& operator=(const Speaking&) = delete;

private:
    Language before_;
};

/// To hand on to another thread, or to tell that kept words are out of date.
Language spokenLanguage();

/// English that is not translated yet, so it can be kept, compared and used as a name.
struct Phrase {
    std::string_view english;
    std::string_view context = {};

    bool operator==(const Phrase&) const = default;
};

constexpr Phrase phrase(std::string_view english) {
    return {english};
}

constexpr Phrase phraseIn(std::string_view context, std::string_view english) {
    return {english, context};
}

std::string tr(const Phrase& words);

/// What the calls below come to. A translation whose placeholders do not suit the values gives way to the English.
std::string filledIn(const Phrase& words, fmt::format_args values);
std::string filledIn(std::string_view one, std::string_view many, long long count, fmt::format_args values);

inline std::string tr(const char* english) {
    return tr(Phrase{english});
}

inline std::string trIn(const char* context, const char* english) {
    return tr(Phrase{english, context});
}

template <class First, class... Rest>
std::string trIn(const char* context, fmt::format_string<const First&, const Rest&...> english, const First& first,
                 const Rest&... rest) {
    const fmt::string_view text = english;
    return filledIn({{text.data(), text.size()}, context}, fmt::make_format_args(first, rest...));
}

template <class First, class... Rest>
std::string tr(fmt::format_string<const First&, const Rest&...> english, const First& first, const Rest&... rest) {
    return trIn("", english, first, rest...);
}

/// The count is the first value. The singular may leave it out.
template <class Count, class... Rest>
std::string trCount(const char* one, fmt::format_string<const Count&, const Rest&...> many, const Count& count,
                    const Rest&... rest) {
    const fmt::string_view text = many;
    return filledIn(one, {text.data(), text.size()}, static_cast<long long>(count),
                    fmt::make_format_args(count, rest...));
}

/// "a, b, c"
std::string listWithCommas(const std::vector<std::string>& items);
/// "a, b or c"
std::string listWithOr(const std::vector<std::string>& items);
/// "a, b and c"
std::string listWithAnd(const std::vector<std::string>& items);
/// One after the other, with a space between them where the language has one. Empty ones are left out.
std::string sentences(const std::vector<std::string>& each);

} // namespace viewlab

/// A phrase that fills a placeholder is translated too.
template <>
struct fmt::formatter<viewlab::Phrase> {
    constexpr auto parse(format_parse_context& context) { return context.begin(); }
    auto format(const viewlab::Phrase& words, format_context& context) const {
        return fmt::format_to(context.out(), "{}", viewlab::tr(words));
    }
};
