// Small helpers for UTF-8 text, which is the only kind that exists inside the program.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace viewlab {

/// Unlike std::isdigit, it takes any char, also one of UTF-8.
constexpr bool isDigit(char letter) {
    return letter >= '0' && letter <= '9';
}

/// False for an empty text.
constexpr bool isAllDigits(std::string_view text) {
    return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

std::string_view trim(std::string_view text);
std::string lowerCase(std::string_view text);
std::string replaceAll(std::string_view text, std::string_view from, std::string_view to);
std::vector<std::string> split(std::string_view text, char separator);
std::string join(const std::vector<std::string>& parts, std::string_view separator);

/// The line, counted from 1, that holds this byte.
int lineAt(std::string_view text, std::size_t offset);

void appendUtf8(std::string& text, char32_t character);

/// Removes the first character from `text` and returns it. Bytes that are not UTF-8 give nothing, one at a time.
std::optional<char32_t> takeCharacter(std::string_view& text);

/// The number of characters, as opposed to bytes.
std::size_t lengthOf(std::string_view text);

/// Chinese, Japanese and Korean characters and their punctuation, which are as wide as two letters.
bool isWide(char32_t character);
/// How much of a terminal's line the text takes.
std::size_t columnsOf(std::string_view text);

} // namespace viewlab
