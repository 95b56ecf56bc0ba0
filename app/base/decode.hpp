#pragma once

#include <string>

namespace viewlab {

/// Text as an editor saved it (byte-order mark, UTF-16 or UTF-32, CRLF or CR) to plain text with LF.
/// Bytes of a legacy code page pass through unchanged: see withValidCharacters.
std::string decodeText(std::string bytes);

/// The text with each byte that is not UTF-8 replaced by U+FFFD, the replacement character.
std::string withValidCharacters(std::string_view text);

} // namespace viewlab
