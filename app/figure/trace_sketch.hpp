// A point or a direction that is traced forwards.
#pragma once

#include "figure/framing.hpp"

namespace viewlab {

bool showsTracedPoint(const Display& display);

/// In the camera's picture: the point's image.
void addTracedPoint(Picture& picture, const FrameState& state);

/// From outside: the point, its ray and its image on the near plane. The side view adds the similar triangles.
void addTracedRay(Picture& picture, const FrameState& state);

} // namespace viewlab
