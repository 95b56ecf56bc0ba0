// viewlab reads only C and C++, and only some of their libraries. For other code it says how to print a matrix, which
// it can read from any program.
#pragma once

#include <optional>
#include <string>

namespace viewlab {

/// Plain text, which ends in a line of that language if that and its library are sure. Nothing if the text may be C or
/// C++, or is no code.
std::optional<std::string> adviceForOtherLanguage(const std::string& text);

/// Plain text that ends in a line of C, if the code makes its matrices with a library that is neither in the text nor
/// known to viewlab.
std::optional<std::string> adviceForUnreadLibrary(const std::string& text);

} // namespace viewlab
