#include "base/decode.hpp"

#include "base/text.hpp"

#include <algorithm>

namespace viewlab {
namespace {

using namespace std::string_view_literals;

std::string fromWideUnits(std::string_view bytes, std::size_t unitSize, bool bigEndian) {
    std::string text;
    char32_t highSurrogate = 0;
    for (; bytes.size() >= unitSize; bytes.remove_prefix(unitSize)) {
        char32_t unit = 0;
        for (std::size_t i = 0; i < unitSize; ++i)
            unit = unit << 8 | static_cast<unsigned char>(bytes[bigEndian ? i : unitSize - 1 - i]);
        if (unit >= 0xD800 && unit < 0xDC00) {
            highSurrogate = unit;
            continue;
        }
        if (unit >= 0xDC00 && unit < 0xE000)
            unit = highSurrogate != 0 ? 0x10000 + ((highSurrogate - 0xD800) << 10) + (unit - 0xDC00) : 0xFFFD;
        highSurrogate = 0;
        appendUtf8(text, std::min<char32_t>(unit, 0x10FFFF));
    }
    return text;
}

/// UTF-16 without a mark gives itself away: most of every second byte is zero.
bool everySecondByteIsZero(std::string_view bytes, std::size_t first) {
    bytes = bytes.substr(0, 512);
    std::size_t zeros = 0;
    for (std::size_t i = first; i < bytes.size(); i += 2)
        zeros += bytes[i] == '\0' ? 1 : 0;
    return zeros * 4 > bytes.size();
}

} // namespace

std::string decodeText(std::string bytes) {
    if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv))
        bytes = fromWideUnits(bytes, 4, bytes[0] == '\0');
    else if (bytes.starts_with("\xFF\xFE") || everySecondByteIsZero(bytes, 1))
        bytes = fromWideUnits(bytes, 2, false);
    else if (bytes.starts_with("\xFE\xFF") || everySecondByteIsZero(bytes, 0))
        bytes = fromWideUnits(bytes, 2, true);
    while (bytes.starts_with("\xEF\xBB\xBF"))
        bytes.erase(0, 3);
    if (bytes.ends_with('\x1A')) // the end-of-file mark of DOS
        bytes.pop_back();
    if (bytes.find('\r') != std::string::npos)
        bytes = replaceAll(replaceAll(bytes, "\r\n", "\n"), "\r", "\n");
    return bytes;
}

std::string withValidCharacters(std::string_view text) {
    std::string valid;
    while (!text.empty())
        appendUtf8(valid, takeCharacter(text).value_or(U'\uFFFD'));
    return valid;
}

} // namespace viewlab
