// viewlab reads only C and C++. For other code it says how to print a matrix, which it can read from any language.
#pragma once

#include <optional>
#include <string>

namespace viewlab {

/// Plain text that ends in a line of that language. Nothing if the text may be C or C++, or is no code.
std::optional<std::string> adviceForOtherLanguage(const std::string& text);

} // namespace viewlab
