// What the Pixels tab adds to the camera's picture.
#pragma once

#include "figure/framing.hpp"

namespace viewlab {

/// Whether a viewport has so few pixels that each can be drawn as a cell.
bool isCoarse(const Viewport& viewport);

/// The magnified grid of a coarse viewport, and the wireframe if it is wanted.
void addPixels(Picture& picture, const FrameState& state);

inline constexpr std::size_t mostWireframeSegments = 30'000;

} // namespace viewlab
