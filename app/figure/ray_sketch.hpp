// A pixel that is traced backwards.
#pragma once

#include "figure/framing.hpp"

namespace viewlab {

/// In the camera's picture: a cross on it.
void addTracedPixel(Picture& picture, const FrameState& state);

/// From outside: its ray, and the point on it.
void addPixelsRay(Picture& picture, const FrameState& state);

} // namespace viewlab
