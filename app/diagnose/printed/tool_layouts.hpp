// What MATLAB, debuggers and browsers print around a matrix, which would be taken for entries.
#pragma once

#include <string>
#include <string_view>

namespace viewlab {

/// Joins blocks such as "Columns 1 through 3" side by side, and takes out the numbers that only describe the matrix.
std::string withPlainLayout(std::string_view text);

} // namespace viewlab
