// From a place in a picture to the object, triangle or vertex that is seen there.
#pragma once

#include "figure/picture.hpp"
#include "pipeline/clipping.hpp"

namespace viewlab {

struct Pick {
    int object = -1;
    std::optional<Vec3> vertex;       ///< in the object's space, if a visible one is close to the place
    std::optional<Triangle> triangle; ///< in world space, if the place is on one
};

/// What of the scene is at a place in a picture.
std::optional<Pick> pickAt(const Picture& picture, const Vec2& place);

struct Surface {
    int object = -1;
    double depth = 0;
};

/// The surface of least depth over a point of NDC, inside OpenGL's range of depths.
std::optional<Surface> surfaceAt(const std::vector<Solid>& solids, const Mat4& clipFromWorld, const Vec2& ndc);

} // namespace viewlab
