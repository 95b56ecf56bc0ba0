// A cursor over text. The readers of numbers, expressions and markup are all built on it.
#pragma once

#include "text/text.hpp"

#include <algorithm>
#include <initializer_list>
#include <string_view>

namespace viewlab {

inline constexpr std::string_view asciiDigits = "0123456789";
inline constexpr std::string_view asciiLetters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
inline constexpr std::string_view smallLetters = asciiLetters.substr(0, 26);
inline constexpr std::string_view nameCharacters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_";

/// Each function that takes something moves past it, and stays where it is if that thing is not there.
/// Places are counted in bytes. The text must outlive the scanner.
class Scanner {
public:
    explicit Scanner(std::string_view text) : text_(text) {}

    bool atEnd() const { return at_ == text_.size(); }
    std::size_t place() const { return at_; }
    void moveTo(std::size_t place) { at_ = place; }
    std::string_view rest() const { return text_.substr(at_); }
    std::string_view since(std::size_t place) const { return text_.substr(place, at_ - place); }

    bool isAt(std::string_view text) const { return rest().starts_with(text); }
    bool isAtOneOf(std::string_view characters, std::size_t ahead = 0) const {
        return at_ + ahead < text_.size() && characters.find(text_[at_ + ahead]) != std::string_view::npos;
    }

    /// Fewer, if the text ends before that.
    std::string_view takeBytes(std::size_t count) {
        const std::string_view bytes = text_.substr(at_, count);
        at_ += bytes.size();
        return bytes;
    }
    std::string_view takeWhile(std::string_view characters) { return takeBytes(rest().find_first_not_of(characters)); }
    /// Up to where `end` begins, or else all that is left.
    std::string_view takeUntil(std::string_view end) { return takeBytes(rest().find(end)); }

    bool take(std::string_view text) { return isAt(text) && !takeBytes(text.size()).empty(); }
    /// Only if it is whole: "in" is not taken from "inch".
    bool takeWord(std::string_view word, std::string_view letters = asciiLetters) {
        return !(isAtOneOf(letters, word.size() - 1) && isAtOneOf(letters, word.size())) && take(word);
    }
    bool takeAny(std::initializer_list<std::string_view> words) {
        return std::any_of(words.begin(), words.end(), [this](std::string_view word) { return takeWord(word); });
    }

    struct Character {
        char32_t code; ///< U+FFFD for a byte that is not UTF-8
        std::string_view bytes;
    };
    Character takeCharacter() {
        std::string_view after = rest();
        const char32_t code = atEnd() ? 0 : viewlab::takeCharacter(after).value_or(U'\uFFFD');
        return {code, takeBytes(rest().size() - after.size())};
    }

private:
    std::string_view text_;
    std::size_t at_ = 0;
};

} // namespace viewlab
