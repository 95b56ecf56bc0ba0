// The many ways in which keyboards, input methods and typesetters spell digits, signs and brackets.
#pragma once

#include <string>
#include <string_view>

namespace viewlab {

/// Full-width forms, other scripts' digits, and every kind of dash, comma, point and space become ASCII, and
/// characters without width go. Everything else stays, also bytes that are not UTF-8.
std::string withPlainPunctuation(std::string_view text);

/// For a message, the character that `text` starts with: "'%'", "'±' (U+00B1)" or "the byte 0xB1".
std::string nameOfFirstCharacter(std::string_view text);

} // namespace viewlab
