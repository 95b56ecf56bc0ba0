// GBK, in which Visual Studio and Dev-C++ save source code on a Chinese Windows.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace viewlab {

/// As UTF-8, if the bytes are not that already and read as ordinary Chinese. Nothing in a file says what its code page
/// is, and Korean, Japanese or Russian may be valid GBK too.
std::optional<std::string> chineseOfGbk(std::string_view bytes);

} // namespace viewlab
