// How wide LaTeX will set a formula, so that lines can be broken before they overrun.
#pragma once

#include <string_view>

namespace viewlab {

/// In points of 10 pt Computer Modern, erring on the wide side. It knows what a matrix entry can hold.
double latexWidth(std::string_view formula);

} // namespace viewlab
