// Object space to world space:  M_model = parent's M_model · T · R_z · R_y · R_x · S
#pragma once

#include "pipeline/factor.hpp"
#include "pipeline/viewing.hpp"

namespace viewlab {

/// An object's transform, and where its parent's frame lies in the world.
struct Placement {
    Transform transform;
    std::optional<Mat4> worldFromParent;
};

Product modelProduct(const Placement& placement);

/// T · R_z · R_y · R_x · S without the formulas, for scenes of many objects.
Mat4 parentFromObject(const Transform& transform);

/// The transform that has this matrix, which must not shear.
Transform transformOf(const Mat4& parentFromObject);

} // namespace viewlab
