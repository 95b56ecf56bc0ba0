// Draws Dear ImGui's triangles only where they have changed. Without a GPU, filling them is most of a frame.
#pragma once

#include "base/damage.hpp"

namespace viewlab {

/// Notes each triangle that the last pass made.
void noteTriangles(Damage& damage);

/// Leaves of those triangles only what lies in these boxes of whole pixels.
void keepTrianglesIn(const std::vector<Rect>& boxes);

} // namespace viewlab
