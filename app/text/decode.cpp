#include "text/decode.hpp"

#include "base/error.hpp"
#include "text/line_ends.hpp"
#include "text/punctuation.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <iconv.h>
#include <uchardet.h>
#include <utf8.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <memory>
#include <type_traits>
#include <utility>

namespace viewlab {
namespace {

constexpr std::string_view byteOrderMark = "\uFEFF";
constexpr std::string_view replacementCharacter = "\uFFFD";

/// uchardet's answer. Its other answers are not believed: from a few bytes it takes a minus sign for a Russian letter
/// and a frame, and the matrix would be read without the sign.
Encoding encodingOf(std::string_view bytes, Readable readable) {
    // It does not know emoji, and may take UTF-8 that has one for GBK.
    const bool mayBeGbk = readable == Readable::UnicodeOrGbk && !utf8::is_valid(bytes);
    std::string sample;
    for (int i = 0; i < 5; ++i) // it judges no fewer than five characters, and a comment may have two
        sample += mayBeGbk ? bytes : bytes.substr(0, 4);
    const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), sample.data(), sample.size());
    uchardet_data_end(detector.get());
    const std::string name = uchardet_get_charset(detector.get());
    if (name == "UTF-16" || name == "UTF-32") // it does not pass on the byte order
        return {name + (bytes.starts_with('\xFF') ? "LE" : "BE"), name == "UTF-16" ? 2U : 4U};
    return name == "GB18030" && mayBeGbk ? Encoding{"GBK"} : Encoding{};
}

std::string converted(std::string bytes, const Encoding& from, const Encoding& to) {
    if (from.name == to.name)
        return bytes;
    iconv_t opened = iconv_open(to.name.c_str(), from.name.c_str());
    if (reinterpret_cast<std::intptr_t>(opened) == -1)
        throw InputError(tr("This system cannot convert {} to {}. Save the file as UTF-8.", from.name, to.name));
    const std::unique_ptr<std::remove_pointer_t<iconv_t>, int (*)(iconv_t)> converter(opened, iconv_close);
    std::string result;
    char* next = bytes.data();
    for (std::size_t left = bytes.size(); left > 0;) {
        std::array<char, 4096> block{};
        char* end = block.data();
        std::size_t room = block.size();
        const bool isBroken = iconv(converter.get(), &next, &left, &end, &room) == SIZE_MAX && errno != E2BIG;
        result.append(block.data(), end);
        if (isBroken) {
            result += replacementCharacter;
            next += std::min(left, from.unitSize);
            left -= std::min(left, from.unitSize);
        }
    }
    return result;
}

bool fitsGbk(const std::string& text) {
    try {
        return converted(converted(text, {}, {"GBK"}), {"GBK"}, {}) == text;
    } catch (const InputError&) { // the web page's iconv only reads it
        return false;
    }
}

} // namespace

EncodedText readEncoding(std::string bytes, Readable readable) {
    Encoding encoding = encodingOf(bytes, readable);
    std::string text = converted(std::move(bytes), encoding, {});
    std::size_t start = 0;
    for (; std::string_view(text).substr(start).starts_with(byteOrderMark); start += byteOrderMark.size())
        ++encoding.byteOrderMarks;
    text.erase(0, start);
    encoding.endOfFileMark = text.ends_with('\x1A');
    if (encoding.endOfFileMark)
        text.pop_back();
    return {std::move(encoding), std::move(text)};
}

std::string encodeText(const EncodedText& saved) {
    std::string text;
    for (int i = 0; i < saved.encoding.byteOrderMarks; ++i)
        text += byteOrderMark;
    return converted(text + saved.text + (saved.encoding.endOfFileMark ? "\x1A" : ""), {}, saved.encoding);
}

std::string savedLike(std::string bytes, const std::string& text, bool replacesThem) {
    EncodedText saved = readEncoding(std::move(bytes), Readable::UnicodeOrGbk);
    if (replacesThem && !utf8::is_valid(saved.text) && findUndecoded(text) != std::string_view::npos)
        throw InputError(tr("Line {} has characters that could not be decoded, and saving over the file would lose "
                            "them. Save the code under another name.",
                            lineAt(text, findUndecoded(text))));
    saved.text = withLineEndsOf(saved.text, text);
    if (saved.encoding.name == "GBK" && !fitsGbk(saved.text))
        saved.encoding = {.byteOrderMarks = 1};
    return encodeText(saved);
}

std::string decodeText(std::string bytes, Readable readable) {
    return withLineFeeds(readEncoding(std::move(bytes), readable).text);
}

std::string withLineFeeds(std::string text) {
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

std::size_t findUndecoded(std::string_view text) {
    text = text.substr(0, text.find_last_not_of('\0') + 1);
    return std::min({utf8::find_invalid(text), text.find(replacementCharacter), text.find('\0')});
}

std::string whyUndecoded(std::string_view text, std::size_t at) {
    // Translators: the value is "the byte 0x96" or the like.
    return tr("{} could not be decoded. Save the file as UTF-8, or type that sign again.",
              nameOfFirstCharacter(text.substr(at)));
}

void refuseUndecoded(std::string_view text, std::size_t begin, std::size_t end) {
    if (const std::size_t at = findUndecoded(text.substr(begin, end - begin)); at != std::string_view::npos)
        // Translators: the second value is the sentence "... could not be decoded".
        throw InputError(tr("On line {}, {}", lineAt(text, begin + at), whyUndecoded(text, begin + at)));
}

} // namespace viewlab
