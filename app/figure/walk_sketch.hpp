// The chosen object on its way through its steps.
#pragma once

#include "figure/framing.hpp"

namespace viewlab {

/// A ghost of the pose before the step, and the object's axes, which are the first three columns of the product so far.
void addModelWalk(Picture& picture, const FrameState& state);

/// What to keep in view so that the view holds still through all the steps.
std::vector<Vec3> extentOfWalk(const FrameState& state);

/// Markup: "R_3 = rotate(90, z) (2 of 4)", from the longest wording to the shortest. None outside a walk's steps.
std::vector<std::string> walkTitles(const FrameState& state);

} // namespace viewlab
