// Text as editors save it, to the UTF-8 of the program and back. uchardet tells the encoding, and iconv converts.
#pragma once

#include <string>
#include <string_view>

namespace viewlab {

/// UTF-16 and UTF-32 are known by their byte-order mark, but GBK can only be guessed. So it is for code and printed
/// matrices, and not for a scene, or for a model, whose names must match those in another file.
enum class Readable { Unicode, UnicodeOrGbk };

/// All that it takes to save a text as it was found.
struct Encoding {
    std::string name = "UTF-8"; ///< as iconv knows it
    std::size_t unitSize = 1;
    int byteOrderMarks = 0;
    bool endOfFileMark = false; ///< that of DOS
};

struct EncodedText {
    Encoding encoding;
    std::string text; ///< with its own line ends
};

/// Nothing that cannot be decoded is dropped: a byte of some other code page stays, and a broken character becomes
/// U+FFFD. In a comment it does no harm. Anywhere else the reader of the text refuses it, by name and line.
EncodedText readEncoding(std::string bytes, Readable readable = Readable::Unicode);
std::string encodeText(const EncodedText& saved);

/// Code with LF, in the encoding and with the line ends of these bytes. Where GBK cannot be written, it is UTF-8 with
/// the mark by which Windows' editors know that. If the result is to replace the bytes, and would have U+FFFD for some
/// that could not be decoded, it is an InputError.
std::string savedLike(std::string bytes, const std::string& text, bool replacesThem);

/// The text of readEncoding, with LF for line ends.
std::string decodeText(std::string bytes, Readable readable = Readable::Unicode);

/// CRLF and CR become LF.
std::string withLineFeeds(std::string text);

/// The text with each byte that is not UTF-8 replaced by U+FFFD, the replacement character.
std::string withValidCharacters(std::string_view text);

/// Where the first such byte or U+FFFD is, or npos. A zero before the end counts too: UTF-16 without its byte-order
/// mark is full of them.
std::size_t findUndecoded(std::string_view text);

/// The refusal of what is at that place: its name and the way out, to follow the name of the file and the line.
std::string whyUndecoded(std::string_view text, std::size_t at);

/// The same with its line, as an InputError, if there is any between `begin` and `end`.
void refuseUndecoded(std::string_view text, std::size_t begin = 0, std::size_t end = std::string_view::npos);

} // namespace viewlab
