// A near rectangle that is too small to see, magnified in a corner of the outside view.
#pragma once

#include "figure/frame_state.hpp"

namespace viewlab {

/// Adds nothing if the rectangle is large enough as it is. Call it last: it looks for the emptiest corner.
void addMagnifiedNear(Picture& picture, const FrameState& state);

} // namespace viewlab
