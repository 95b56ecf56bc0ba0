#include "text/gbk.hpp"

#include "base/embedded.hpp"
#include "text/decode.hpp"
#include "text/text.hpp"

namespace viewlab {

std::optional<std::string> chineseOfGbk(std::string_view bytes) {
    if (withValidCharacters(bytes) == bytes)
        return std::nullopt;
    const std::string_view table = embeddedFile("tables/gbk");
    const auto twoBytes = [](std::string_view from, std::size_t at) -> char32_t {
        return at + 1 < from.size()
                   ? static_cast<unsigned char>(from[at]) << 8 | static_cast<unsigned char>(from[at + 1])
                   : 0;
    };
    std::string text;
    int common = 0;
    int rare = 0;
    bool passesKorean = false;
    for (std::size_t i = 0; i < bytes.size(); ++i) {
        if (static_cast<unsigned char>(bytes[i]) < 0x80) {
            text += bytes[i];
            continue;
        }
        const char32_t code = twoBytes(bytes, i++);
        const char32_t character = code < 0x8100 ? 0 : twoBytes(table, 2 * (code - 0x8100));
        if (character == 0)
            return std::nullopt;
        appendUtf8(text, character);
        // GB 2312 has its punctuation in rows A1 to A3, and its commonest characters in B0 to D7. Korean ends at C8.
        const char32_t row = (code & 0xFF) >= 0xA1 ? code >> 8 : 0;
        if (row >= 0xB0 && row <= 0xD7)
            ++common;
        else if (row < 0xA1 || row > 0xA3)
            ++rare;
        passesKorean = passesKorean || (row > 0xC8 && row <= 0xD7);
    }
    return passesKorean && common >= 2 && common >= 4 * rare ? std::optional(text) : std::nullopt;
}

} // namespace viewlab
