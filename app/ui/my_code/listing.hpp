// The student's text with its line numbers, its values in the margin, and the lines at fault.
#pragma once

#include "ui/ui.hpp"

namespace viewlab {

/// A click starts the typing, and its numbers can be dragged. `CodeEditing` must have followed the text.
void drawListing(Ui& ui, const Rect& box, bool isTyping);

} // namespace viewlab
