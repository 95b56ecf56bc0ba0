// A rotation about any axis through the origin.
#pragma once

#include "base/geometry.hpp"

namespace viewlab {

/// Rodrigues' formula: what lies along the axis stays, and the rest turns in its plane. The axis is taken as it is, so
/// the result is a rotation only if that is a unit vector.
inline Mat4 rodrigues(const Vec3& axis, double cosine, double sine) {
    const glm::dmat3 along = glm::outerProduct(axis, axis);
    const glm::dmat3 crossWithAxis(0, axis.z, -axis.y, -axis.z, 0, axis.x, axis.y, -axis.x, 0);
    return Mat4(along + cosine * (glm::dmat3(1) - along) + sine * crossWithAxis);
}

} // namespace viewlab
