#include "text/text.hpp"

#include <utf8.h>

#include <algorithm>
#include <iterator>

namespace viewlab {

std::string_view trim(std::string_view text) {
    const std::size_t first = text.find_first_not_of(" \t\r\n");
    if (first == std::string_view::npos)
        return {};
    return text.substr(first, text.find_last_not_of(" \t\r\n") - first + 1);
}

std::string lowerCase(std::string_view text) {
    std::string lower(text);
    for (char& letter : lower)
        if (letter >= 'A' && letter <= 'Z')
            letter = static_cast<char>(letter - 'A' + 'a');
    return lower;
}

std::string replaceAll(std::string_view text, std::string_view from, std::string_view to) {
    std::string result;
    for (std::size_t at = text.find(from); at != std::string_view::npos; at = text.find(from)) {
        result.append(text.substr(0, at)).append(to);
        text.remove_prefix(at + from.size());
    }
    return result.append(text);
}

std::vector<std::string> split(std::string_view text, char separator) {
    std::vector<std::string> parts;
    for (std::size_t at = text.find(separator); at != std::string_view::npos; at = text.find(separator)) {
        parts.emplace_back(text.substr(0, at));
        text.remove_prefix(at + 1);
    }
    parts.emplace_back(text);
    return parts;
}

std::string join(const std::vector<std::string>& parts, std::string_view separator) {
    std::string result;
    for (std::size_t i = 0; i < parts.size(); ++i)
        result.append(i > 0 ? separator : "").append(parts[i]);
    return result;
}

int lineAt(std::string_view text, std::size_t offset) {
    const std::string_view before = text.substr(0, offset);
    return 1 + static_cast<int>(std::count(before.begin(), before.end(), '\n'));
}

void appendUtf8(std::string& text, char32_t character) {
    try {
        utf8::append(character, std::back_inserter(text));
    } catch (const utf8::invalid_code_point&) {
        text += "\uFFFD";
    }
}

std::optional<char32_t> takeCharacter(std::string_view& text) {
    const char* next = text.data();
    // Asked first, since an exception for each byte of a binary file would be slow.
    if (static_cast<unsigned char>(*next) >= 0x80 && utf8::find_invalid(text.substr(0, 4)) == 0) {
        text.remove_prefix(1);
        return std::nullopt;
    }
    const char32_t character = utf8::unchecked::next(next);
    text.remove_prefix(next - text.data());
    return character;
}

std::size_t lengthOf(std::string_view text) {
    return std::count_if(text.begin(), text.end(), [](char byte) { return (byte & 0xC0) != 0x80; });
}

bool isWide(char32_t character) {
    constexpr std::pair<char32_t, char32_t> blocks[] = {{0x2E80, 0xA4CF}, {0xAC00, 0xD7A3}, {0xF900, 0xFAFF},
                                                        {0xFE30, 0xFE6F}, {0xFF00, 0xFF60}, {0x20000, 0x3FFFD}};
    return std::any_of(std::begin(blocks), std::end(blocks),
                       [&](const auto& block) { return character >= block.first && character <= block.second; });
}

std::size_t columnsOf(std::string_view text) {
    std::size_t columns = 0;
    while (!text.empty())
        columns += isWide(takeCharacter(text).value_or('?')) ? 2 : 1;
    return columns;
}

} // namespace viewlab
