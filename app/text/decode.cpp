#include "text/decode.hpp"

#include "text/text.hpp"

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

std::string toWideUnits(std::string_view text, std::size_t unitSize, bool bigEndian) {
    std::string bytes;
    const auto add = [&](char32_t unit) {
        for (std::size_t i = 0; i < unitSize; ++i)
            bytes += static_cast<char>(unit >> 8 * (bigEndian ? unitSize - 1 - i : i) & 0xFF);
    };
    while (!text.empty()) {
        const char32_t character = takeCharacter(text).value_or(U'\uFFFD');
        const bool takesTwoUnits = unitSize == 2 && character >= 0x10000;
        if (takesTwoUnits)
            add(0xD800 + ((character - 0x10000) >> 10));
        add(takesTwoUnits ? 0xDC00 + (character & 0x3FF) : character);
    }
    return bytes;
}

constexpr std::string_view byteOrderMark = "\xEF\xBB\xBF";

} // namespace

EncodedText readEncoding(std::string bytes) {
    Encoding encoding;
    if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv))
        encoding = {4, bytes[0] == '\0'};
    else if (bytes.starts_with("\xFF\xFE") || everySecondByteIsZero(bytes, 1))
        encoding = {2, false};
    else if (bytes.starts_with("\xFE\xFF") || everySecondByteIsZero(bytes, 0))
        encoding = {2, true};
    if (encoding.unitSize > 1)
        bytes = fromWideUnits(bytes, encoding.unitSize, encoding.bigEndian);
    std::size_t start = 0;
    for (; std::string_view(bytes).substr(start).starts_with(byteOrderMark); start += byteOrderMark.size())
        ++encoding.byteOrderMarks;
    bytes.erase(0, start);
    encoding.endOfFileMark = bytes.ends_with('\x1A');
    if (encoding.endOfFileMark)
        bytes.pop_back();
    return {encoding, std::move(bytes)};
}

std::string encodeText(const EncodedText& saved) {
    const Encoding& encoding = saved.encoding;
    std::string text;
    for (int i = 0; i < encoding.byteOrderMarks; ++i)
        text += byteOrderMark;
    text += saved.text + (encoding.endOfFileMark ? "\x1A" : "");
    return encoding.unitSize > 1 ? toWideUnits(text, encoding.unitSize, encoding.bigEndian) : text;
}

std::string savedLike(std::string bytes, const std::string& text) {
    EncodedText saved = readEncoding(std::move(bytes));
    saved.text = saved.text.find("\r\n") == std::string::npos ? text : replaceAll(text, "\n", "\r\n");
    return encodeText(saved);
}

std::string decodeText(std::string bytes) {
    std::string text = readEncoding(std::move(bytes)).text;
    if (text.find('\r') != std::string::npos)
        text = replaceAll(replaceAll(text, "\r\n", "\n"), "\r", "\n");
    return text;
}

std::string withValidCharacters(std::string_view text) {
    std::string valid;
    while (!text.empty())
        appendUtf8(valid, takeCharacter(text).value_or(U'\uFFFD'));
    return valid;
}

} // namespace viewlab
