// From TOML as people type it to TOML as the library takes it.
#pragma once

#include <string>

namespace viewlab {

/// Each character stays or becomes one other, so lines and columns are still those of the file. Throws an InputError
/// for text in a legacy code page, and for a file so deep or so large that the library would not survive it.
std::string strictToml(const std::string& typed, const std::string& fileName);

} // namespace viewlab
