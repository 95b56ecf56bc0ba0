// Cameras, volumes and points whose arithmetic can be done by hand, and in which no known mistake cancels out.
// Every choice is made in whole numbers, so that no platform's rounding can change what a seed gives.
#pragma once

#include "pipeline/engines.hpp"
#include "practice/dice.hpp"

namespace viewlab {

using Whole3 = glm::ivec3;

/// No coordinate is 0, and no two have the same size.
Whole3 rollPoint(Dice& dice, int most);
/// The same three numbers in any order.
Whole3 shuffled(Dice& dice, Whole3 numbers);

/// A camera whose axes are fractions, because the gaze and its cross product with up have whole lengths.
struct HandCamera {
    Whole3 eye{0};
    Whole3 gaze{0};
    Whole3 up{0};
    bool givesTarget = false;

    Camera camera() const;
    /// The point that lies so far to the camera's right, above it and ahead of it, if its coordinates are whole.
    std::optional<Whole3> worldPoint(const Whole3& rightUpAhead, int worldHand) const;
};

/// Its axes are in thirds, fifths, sevenths or ninths, as far as allowed. The last column of its matrix is whole.
HandCamera rollCamera(Dice& dice, const Engine& engine, int largestDenominator);

/// An off-centre volume, whose sides differ in length.
struct HandVolume {
    int left = 0, right = 0, bottom = 0, top = 0;
    int nearDistance = 0, farDistance = 0;

    /// Its far plane is at infinity if the engine's is.
    Projection projection(ProjectionKind kind, const Engine& engine) const;
    /// How far a point is inside the frustum's planes, in the order of clipPlanes. Each is linear in the point.
    std::array<int, 6> margins(const Whole3& rightUpAhead) const;
};

/// `inDecimals` keeps thirds out of its matrix.
HandVolume rollVolume(Dice& dice, bool inDecimals);

/// A point strictly inside the frustum, as right, up and ahead. Nothing if this try has missed.
std::optional<Whole3> tryPointInside(Dice& dice, const HandVolume& volume);

Vec3 inViewSpace(const Vec3& rightUpAhead, const Convention& convention);

} // namespace viewlab
