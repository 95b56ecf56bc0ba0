#include "text/punctuation.hpp"

#include "text/scanner.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <array>

namespace viewlab {
namespace {

struct Lookalikes {
    std::string_view plain;
    std::u32string_view characters;
};

constexpr std::array<Lookalikes, 14> lookalikes{{
    // A PDF's minus often arrives as the soft hyphen, U+00AD, and a Japanese keyboard's as the long vowel, U+30FC.
    {"-", U"\u00AD\u02D7\u058A\u05BE\u1400\u1806\u2010\u2011\u2012\u2013\u2014\u2015\u2043\u2052\u2212\u2796\u2E17"
          U"\u2E1A\u2E3A\u2E3B\u2E40\u2E5D\u30A0\u30FC\uFE31\uFE32\uFE58\uFE63\uFF70\U00010EAD"},
    {"+", U"\u02D6\u2795\uFB29\uFE62"},
    {",", U"\u060C\u3001\uFE10\uFE11\uFE50\uFE51\uFF64"},
    {".", U"\u066B\u2024\u3002\uFE52\uFF61"},
    {":", U"\u2236\uFE55"},
    {";", U"\u061B\uFE54"},
    {"/", U"\u00F7\u2044\u2215"},
    {"*", U"\u2217\uFE61"},
    {"(", U"\uFE59"},
    {")", U"\uFE5A"},
    {"[", U"\u3010\u3014\u3016"},
    {"]", U"\u3011\u3015\u3017"},
    {" ", U"\u00A0\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200A\u202F\u205F\u3000"},
    {"", U"\u061C\u200B\u200C\u200D\u200E\u200F\u202A\u202B\u202C\u202D\u202E\u2060\u2061\u2066\u2067\u2068\u2069"
         U"\uFE0E\uFE0F\uFEFF"},
}};

std::optional<std::string> plainFormOf(char32_t character) {
    if (character < 0x80)
        return std::nullopt;
    if (character >= 0xFF01 && character <= 0xFF5E) // full-width ASCII
        return std::string(1, static_cast<char>(character - 0xFF01 + '!'));
    if (character >= 0x1D7CE && character <= 0x1D7FF) // five mathematical typefaces
        return std::to_string((character - 0x1D7CE) % 10);
    for (const char32_t zero : {U'\u0660', U'\u06F0', U'\u0966', U'\u09E6', U'\u0E50'}) // Arabic to Thai
        if (character >= zero && character < zero + 10)
            return std::to_string(character - zero);
    for (const Lookalikes& group : lookalikes)
        if (group.characters.find(character) != std::u32string_view::npos)
            return std::string(group.plain);
    return std::nullopt;
}

} // namespace

std::string withPlainPunctuation(std::string_view text) {
    std::string plain;
    for (Scanner scanner(text); !scanner.atEnd();) {
        const auto [code, bytes] = scanner.takeCharacter();
        plain += plainFormOf(code).value_or(std::string(bytes));
    }
    return plain;
}

std::string nameOfFirstCharacter(std::string_view text) {
    std::string_view rest = text;
    const std::optional<char32_t> character = takeCharacter(rest);
    if (!character)
        return tr("the byte 0x{:02X}", static_cast<unsigned char>(text.front()));
    const auto code = static_cast<unsigned>(*character);
    const std::string_view shown = text.substr(0, text.size() - rest.size());
    if (code < 0x20 || (code >= 0x7F && code < 0xA0))
        return tr("the control character U+{:04X}", code);
    return code < 0x80 ? tr("'{}'", shown) : tr("'{}' (U+{:04X})", shown, code);
}

} // namespace viewlab
