// A point or a direction that is traced forwards.
#pragma once

#include "figure/framing.hpp"
#include "pipeline/trace.hpp"

namespace viewlab {

/// Of the point that the display has chosen.
Trace traceOf(const FrameState& state);

/// Labels a point of the world with its coordinates in the space that is shown. Between two spaces it has none.
void addCoordinates(Sketch& sketch, const FrameState& state, const Vec3& point);

bool showsTracedPoint(const Display& display);

/// In the camera's picture: the point's image.
void addTracedPoint(Picture& picture, const FrameState& state);

/// From outside: the point, its ray and its image on the near plane. The side view adds the similar triangles.
void addTracedRay(Picture& picture, const FrameState& state);

} // namespace viewlab
