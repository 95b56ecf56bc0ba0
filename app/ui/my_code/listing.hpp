// The student's text with its line numbers, its values in the margin, and the lines at fault.
#pragma once

#include "ui/ui.hpp"

namespace viewlab {

/// Its numbers can be dragged. Returns the byte that was clicked, if the click was on none of them.
std::optional<int> drawListing(Ui& ui, const Rect& box);

} // namespace viewlab
