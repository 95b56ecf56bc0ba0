// The scene as a student's own matrices show it, and as they should.
#pragma once

#include "diagnose/review/review.hpp"
#include "figure/frame_state.hpp"

namespace viewlab {

/// The matrix that the student has chosen, if it could be judged.
const ReviewedMatrix* judgedMatrix(const Review& review, const Paste& paste);

/// With the camera and the chosen object's place that the paste means. If `asPasted`, that place is its own.
Scene sceneMeantBy(const Review& review, const FrameState& state, bool asPasted);

/// Puts the pasted view, projection and viewport to work in place of the right ones.
void usePasted(FrameState& state, const Review& review);

/// Through all the pasted matrices, or else through those that they should be.
FrameState stateThrough(const Review& review, const FrameState& state, bool asPasted);

} // namespace viewlab
