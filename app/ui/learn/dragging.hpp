// The points and arrows of a lesson's drawing that a student can take hold of.
#pragma once

#include "ui/ui.hpp"

namespace viewlab {

/// Call before the view itself is touched. Each is named "drag/" and its first knob. `picture` needs only its size and
/// matrices.
void dragDrawings(Ui& ui, const Picture& picture, const Rect& box, bool Drawing::*isInView);

} // namespace viewlab
