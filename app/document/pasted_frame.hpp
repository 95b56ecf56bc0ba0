// The scene as a student's own matrices show it, and as they should.
#pragma once

#include "diagnose/review/review.hpp"
#include "figure/frame_state.hpp"

namespace viewlab {

/// Opens My code with this text, and forgets what was chosen for the text before.
void replacePasted(Display& display, std::string text);

/// The matrix that the display has chosen, if it could be judged.
const ReviewedMatrix* judgedMatrix(const Review& review, const Display& display);

/// With the camera and the chosen object's place that the paste means. If `asPasted`, that place is its own.
Scene sceneMeantBy(const Review& review, Scene scene, const Display& display, bool asPasted);

/// Puts the pasted view, projection and viewport to work in place of the right ones.
void usePasted(FrameState& state, const Review& review);

/// Through all the pasted matrices, or else through those that they should be.
FrameState stateThrough(const Review& review, const FrameState& state, bool asPasted);

} // namespace viewlab
