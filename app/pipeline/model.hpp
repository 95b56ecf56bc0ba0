// Object space to world space:  M_model = parent's M_model · T · R_z · R_y · R_x · S
// A sequence of any other steps can take the place of those five factors.
#pragma once

#include "pipeline/factor.hpp"
#include "pipeline/transform/sequence.hpp"
#include "pipeline/viewing.hpp"

namespace viewlab {

/// An object's place in its parent's frame.
struct Transform {
    Vec3 translate{0};
    Vec3 rotateDegrees{0}; ///< about x, then y, then z
    Vec3 scale{1};
    std::optional<Sequence> sequence; ///< if given, the three above are not used, and keep their usual values

    static Transform of(Sequence steps) { return {.sequence = std::move(steps)}; }
    bool operator==(const Transform&) const = default;
};

/// An object's transform, and where its parent's frame lies in the world.
struct Placement {
    Transform transform;
    std::optional<Mat4> worldFromParent;
};

Product modelProduct(const Placement& placement);

/// Without the formulas, for scenes of many objects.
Mat4 parentFromObject(const Transform& transform);

/// The transform that has this matrix, which must not shear.
Transform transformOf(const Mat4& parentFromObject);

/// Its own sequence, or else its translation and those of its rotations and its scale that do something.
Sequence asSequence(const Transform& transform);

/// A step's factor is named after its kind and its place in the sequence: "T_{1}", "R_{2}".
std::string stepName(const TransformStep& step, std::size_t index);
Factor stepFactor(const TransformStep& step, std::size_t index);

} // namespace viewlab
