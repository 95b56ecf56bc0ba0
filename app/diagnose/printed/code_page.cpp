#include "diagnose/printed/code_page.hpp"

#include "text/decode.hpp"
#include "text/text.hpp"

#include <array>

namespace viewlab {
namespace {

struct CodePage {
    std::u32string_view codes;    ///< one byte or two
    std::u32string_view meanings; ///< one for each code
    char32_t wideZero = 0;        ///< the first of the full-width digits; 0 in a page of single bytes

    std::optional<char32_t> meaningOf(char32_t code) const {
        if (wideZero != 0 && code >= wideZero && code < wideZero + 10)
            return U'0' + (code - wideZero);
        const std::size_t at = codes.find(code);
        return at == std::u32string_view::npos ? std::nullopt : std::optional(meanings[at]);
    }
};

constexpr std::array<CodePage, 6> codePages{{
    // Windows-1252 and Latin-1
    {U"\x96\x97\xAD\xA0\x92\xB0\xB1\xB7\xBC\xBD\xBE\xD7\xF7", U"--- '°±·¼½¾×/"},
    // GBK
    {U"\xA1A1\xA1A2\xA1A3\xA1AA\xA1BE\xA1BF\xA1C1\xA1CC\xA1DE\xA1E3\xA3A8\xA3A9\xA3AB\xA3AC\xA3AD\xA3AE\xA3AF\xA3BA"
     U"\xA3BB\xA3BD\xA3C5\xA3DB\xA3DD\xA3E5\xA3FB\xA3FC\xA3FD\xA843\xA844\xA95C\xA960\xA981",
     U" ,.-[]×√∞°()+,-./:;=E[]e{|}-----", 0xA3B0},
    // Shift-JIS
    {U"\x8140\x8141\x8142\x8143\x8144\x8146\x8147\x815B\x815C\x815D\x815E\x8162\x8169\x816A\x816D\x816E\x816F\x8170"
     U"\x8179\x817A\x817B\x817C\x817E\x8181\x8187\x818B\x81E3\x8264\x8285",
     U" ,.,.:;---/|()[]{}[]+-×=∞°√Ee", 0x824F},
    // Big5
    {U"\xA140\xA141\xA142\xA143\xA144\xA146\xA147\xA155\xA156\xA158\xA15D\xA15E\xA161\xA162\xA169\xA16A\xA1CF\xA1D0"
     U"\xA1D1\xA1D4\xA1D7\xA1DB\xA1DF\xA1FE\xA241\xA258\xA2D3\xA2ED",
     U" ,,..;:|--(){}[]+-×√=∞-//°Ee", 0xA2AF},
    // EUC-KR
    {U"\xA1A1\xA1A2\xA1A3\xA1A9\xA1AA\xA1BC\xA1BD\xA1BF\xA1C4\xA1C6\xA1EE\xA3A8\xA3A9\xA3AB\xA3AC\xA3AD\xA3AE\xA3AF"
     U"\xA3BA\xA3BB\xA3BD\xA3C5\xA3DB\xA3DD\xA3E5\xA3FB\xA3FC\xA3FD",
     U" ,.--[]×∞°√()+,-./:;=E[]e{|}", 0xA3B0},
    // EUC-JP
    {U"\xA1A1\xA1A2\xA1A3\xA1A4\xA1A5\xA1A7\xA1A8\xA1BC\xA1BD\xA1BE\xA1BF\xA1C3\xA1CA\xA1CB\xA1CE\xA1CF\xA1D0\xA1D1"
     U"\xA1DA\xA1DB\xA1DC\xA1DD\xA1DF\xA1E1\xA1E7\xA1EB\xA2E5\xA3C5\xA3E5",
     U" ,.,.:;---/|()[]{}[]+-×=∞°√Ee", 0xA3B0},
}};

struct Transcript {
    std::string text;
    std::size_t bytesExplained = 0;
};

Transcript transcribe(std::string_view bytes, const CodePage& page) {
    const auto byteAt = [&](std::size_t i) -> char32_t {
        return i < bytes.size() ? static_cast<unsigned char>(bytes[i]) : 0;
    };
    Transcript result;
    bool afterUnknown = false;
    while (!bytes.empty()) {
        // Three bytes are hardly ever UTF-8 by chance: this is text pieced together from two sources.
        if (std::string_view rest = bytes; byteAt(0) < 0x80 || (byteAt(0) == 0xE2 && takeCharacter(rest))) {
            const std::size_t length = byteAt(0) < 0x80 ? 1 : 3;
            result.text += bytes.substr(0, length);
            bytes.remove_prefix(length);
            afterUnknown = false;
            continue;
        }
        const std::size_t length = page.wideZero != 0 && byteAt(1) >= 0x40 ? 2 : 1;
        const auto meaning = page.meaningOf(length == 2 ? byteAt(0) << 8 | byteAt(1) : byteAt(0));
        // A single byte after an unknown one may be the second half of some other page's character.
        afterUnknown = !meaning || (length == 1 && afterUnknown);
        if (afterUnknown) {
            result.text += bytes.substr(0, byteAt(1) >= 0x80 ? length : 1);
        } else {
            appendUtf8(result.text, meaning.value_or(0));
            result.bytesExplained += length;
        }
        bytes.remove_prefix(length);
    }
    return result;
}

} // namespace

std::string withCodePageSigns(std::string_view bytes) {
    Transcript best{std::string(bytes)};
    if (withValidCharacters(bytes) != bytes)
        for (const CodePage& page : codePages)
            if (Transcript transcript = transcribe(bytes, page); transcript.bytesExplained > best.bytesExplained)
                best = std::move(transcript);
    return best.text;
}

} // namespace viewlab
