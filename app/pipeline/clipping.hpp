// Clipping happens before the divide, where the six planes are linear in (x, y, z, w).
#pragma once

#include "pipeline/parameter.hpp"
#include "pipeline/viewing.hpp"

#include <string>
#include <vector>

namespace viewlab {

/// One inequality, such as x ≥ −w.
struct ClipPlane {
    Parameter side;
    int axis;      ///< 0, 1 or 2 for x, y or z
    int bound;     ///< the coordinate is compared with bound · w
    int direction; ///< +1 for ≥, −1 for ≤

    /// Not negative on the inside, and linear along an edge.
    double margin(const Vec4& clip) const { return direction * (clip[axis] - bound * clip.w); }
    bool admits(const Vec4& clip) const;

    /// As between dollar signs in markup: "x ≥ −w", and "1.2 ≥ −3".
    std::string inequality() const;
    std::string inequality(const Vec4& clip) const;
};

/// Near comes first: it removes all that lies behind the eye.
using ClipPlanes = std::array<ClipPlane, 6>;
ClipPlanes clipPlanes(const Viewing& viewing);

struct ClipVertex {
    std::string name;
    Vec4 clip;
    Vec3 world;
};
using ClipPolygon = std::vector<ClipVertex>;

/// A vertex made where an edge crosses a plane: from + t · (to − from).
struct Crossing {
    ClipVertex made;
    std::string from;
    std::string to;
    double t = 0;
};

struct ClipStep {
    ClipPlane plane;
    ClipPolygon before;
    std::vector<Crossing> crossings;
    ClipPolygon after; ///< convex, so a fan from its first vertex makes it triangles again
};

using Triangle = std::array<Vec3, 3>;

/// The algorithm of Sutherland and Hodgman, with each plane's work kept.
std::vector<ClipStep> clipTriangle(const Triangle& world, const Mat4& clipFromWorld, const ClipPlanes& planes);

enum class Fate { Kept, Cut, Dropped };
Fate fateOf(const std::array<Vec4, 3>& clip, const ClipPlanes& planes);

/// What is left of a convex polygon where `margin` is not negative. `between` makes a vertex on an edge.
template <class Vertex, class Margin, class Between>
std::vector<Vertex> clipPolygon(const std::vector<Vertex>& polygon, Margin margin, Between between) {
    std::vector<Vertex> kept;
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        const Vertex& from = polygon[i];
        const Vertex& to = polygon[(i + 1) % polygon.size()];
        const double atFrom = margin(from);
        const double atTo = margin(to);
        if (atFrom >= 0)
            kept.push_back(from);
        if ((atFrom > 0 && atTo < 0) || (atFrom < 0 && atTo > 0))
            kept.push_back(between(from, to, atFrom / (atFrom - atTo)));
    }
    return kept;
}

/// The same for bare homogeneous points, keeping those whose dot product with `plane` is not negative.
std::vector<Vec4> clipPolygon(const std::vector<Vec4>& polygon, const Vec4& plane);

} // namespace viewlab
