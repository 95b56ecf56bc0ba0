// Text as editors save it, to the UTF-8 of the program and back.
#pragma once

#include <string>

namespace viewlab {

/// All that it takes to save a text as it was found.
struct Encoding {
    std::size_t unitSize = 1; ///< 2 for UTF-16 and 4 for UTF-32
    bool bigEndian = false;
    int byteOrderMarks = 0;
    bool endOfFileMark = false; ///< that of DOS
};

struct EncodedText {
    Encoding encoding;
    std::string text; ///< with its own line ends
};

EncodedText readEncoding(std::string bytes);
std::string encodeText(const EncodedText& saved);

/// A text with LF, in the encoding and with the line ends of these bytes.
std::string savedLike(std::string bytes, const std::string& text);

/// Text as an editor saved it (byte-order mark, UTF-16 or UTF-32, CRLF or CR) to plain text with LF.
/// Bytes of a legacy code page pass through unchanged: see withValidCharacters.
std::string decodeText(std::string bytes);

/// The text with each byte that is not UTF-8 replaced by U+FFFD, the replacement character.
std::string withValidCharacters(std::string_view text);

} // namespace viewlab
