// What a lesson adds to the views: points, arrows, grids, angles and ghosts.
#pragma once

#include "figure/frame_state.hpp"

namespace viewlab {

void addDrawings(Picture& picture, const FrameState& state, bool Drawing::*isInView);

/// The drawings of `to`, on their way from those of `from` that have the same identity.
std::vector<Drawing> blendedDrawings(const std::vector<Drawing>& from, std::vector<Drawing> to, double fraction);

} // namespace viewlab
