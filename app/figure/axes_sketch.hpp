// Axes with their ticks, and the marks that show where the chosen object is.
#pragma once

#include "figure/framing.hpp"

namespace viewlab {

/// The axes of the space that the timeline is at, with ticks.
void addAxes(Picture& picture, const FrameState& state, const Framing& framing);

/// The chosen object's own axes, while its transform is being pointed at.
void addChosenFrame(Picture& picture, const FrameState& state, const Framing& framing);

/// 1, 2 or 5 times a power of ten, and not above `limit`.
double roundStep(double limit);

/// A dot and a name, where the whole scene is too small to see.
void markTinySubject(Picture& picture, const FrameState& state);

} // namespace viewlab
