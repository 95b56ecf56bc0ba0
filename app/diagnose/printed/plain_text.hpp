// Before the numbers in pasted text are looked for, its typesetting is undone.
#pragma once

#include <string>
#include <string_view>

namespace viewlab {

/// Typographic signs, colour codes, HTML's entities and LaTeX's formatting turned into plain ASCII. Whatever has
/// no plain form stays as it is.
std::string withPlainSigns(std::string_view text);

} // namespace viewlab
