// A mesh with fewer triangles, to draw in place of a large one while things move.
#pragma once

#include "mesh/mesh.hpp"

namespace viewlab {

/// It has at most that many triangles, some of the same vertices, and no outlines. Null if nothing would be left.
MeshPointer simplified(const Mesh& mesh, std::size_t mostTriangles);

} // namespace viewlab
