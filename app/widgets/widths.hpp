// Widths that are the usual ones, unless a language has longer words.
#pragma once

#include "widgets/menu.hpp"

namespace viewlab {

/// For labels that stand one below the other.
double widthOfColumn(Gui& gui, const std::vector<std::string>& labels, double usual, double size = 14,
                     Face face = Face::Text);

/// For a list that drops down, and may show any of these.
double widthOfDropDown(Gui& gui, const std::vector<std::string>& choices, double usual, DropLook look);

} // namespace viewlab
