// The values that a student writes down on the way to each matrix, in plain numbers so that trying a hundred
// thousand sets of mistakes is quick. A test holds them equal to the pipeline's formulas.
#pragma once

#include "diagnose/mistakes/mistake.hpp"

namespace viewlab {

struct ProjectionSheet {
    /// What has been worked out when a mistake is made.
    enum Step { Inputs, Planes, Factors, Result };

    explicit ProjectionSheet(const Viewing& viewing);

    ProjectionKind kind;
    bool signedPlanes;
    double forwardZ, wInFront, depthAtNear, depthAtFar;
    double ndcUp;   ///< +1 if NDC y points the way that view space's does
    bool fromAngle; ///< the volume is centred, so it may have been worked out from a field of view
    bool horizontal, infinite;
    double halfAngle, aspect, nearDistance, farDistance;
    Vec2 slant;    ///< of an oblique projection
    Vec2 pixel{0}; ///< its size on the near plane, if the camera was given by its intrinsics

    double l, r, b, t;
    double n = 0, f = 0; ///< z coordinates
    Mat4 squish{1};
    Vec3 move{0}, scale{1};
    bool movesLast = false;
    bool squishesLast = false;
    Mat4 m{1};

    bool perspective() const { return kind == ProjectionKind::Perspective; }
    void changeAngle(double half) { halfAngle = fromAngle ? half : halfAngle; }
    void changeAspect(double ratio) { aspect = fromAngle ? ratio : aspect; }
    /// Multiplies l, r, b and t, if they come from an angle.
    void scaleSides(double factor);
    void shiftByPixels(double x, double y);

    bool operator==(const ProjectionSheet&) const = default;
};

struct ViewSheet {
    enum Step { Inputs, AxisW, AxisU, AxisV, Result };

    explicit ViewSheet(const Viewing& viewing);

    double forwardZ; ///< of the usual look-at in this world
    Vec3 signs;      ///< of the rows, after that look-at
    Vec3 eye, gaze, up;
    Vec3 u{0}, v{0}, w{0};
    Mat4 m{1};

    bool operator==(const ViewSheet&) const = default;
};

struct ViewportSheet {
    enum Step { Inputs, Result };

    explicit ViewportSheet(const Viewing& viewing);

    Vec2 size, offset;
    double ySign, centreShift;
    bool halvesDepth;
    Mat4 m{1};

    bool operator==(const ViewportSheet&) const = default;
};

const Derivation<ProjectionSheet>& projectionDerivation();
const Derivation<ViewSheet>& viewDerivation();
const Derivation<ViewportSheet>& viewportDerivation();

// The projection's many mistakes are kept in two files.
std::vector<Mistake<ProjectionSheet>> volumeMistakes();
std::vector<Mistake<ProjectionSheet>> projectionMatrixMistakes();

} // namespace viewlab
