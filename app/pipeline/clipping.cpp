#include "pipeline/clipping.hpp"

#include "pipeline/projection.hpp"
#include "text/numbers.hpp"

#include <fmt/core.h>

namespace viewlab {

bool ClipPlane::admits(const Vec4& clip) const {
    return margin(clip) >= -1e-12 * std::abs(clip.w); // a point on the plane is inside, however it was rounded
}

std::string ClipPlane::inequality() const {
    return fmt::format("{} {} {}", "xyz"[axis], direction > 0 ? "≥" : "≤", bound == 0 ? "0" : bound > 0 ? "w" : "−w");
}

std::string ClipPlane::inequality(const Vec4& clip) const {
    return withMinusSigns(
        fmt::format("{} {} {}", formatShort(clip[axis], 3), direction > 0 ? "≥" : "≤", formatShort(bound * clip.w, 3)));
}

ClipPlanes clipPlanes(const Viewing& viewing) {
    const Convention convention = viewing.convention();
    const int s = signOfWInFront(viewing); // multiplying by a negative w turns each inequality round
    const int deeper = convention.depthAtFar > convention.depthAtNear ? s : -s;
    const int up = convention.ndcUp;
    return {{{Parameter::Near, 2, convention.depthAtNear, deeper},
             {Parameter::Far, 2, convention.depthAtFar, -deeper},
             {Parameter::Left, 0, -1, s},
             {Parameter::Right, 0, 1, -s},
             {Parameter::Bottom, 1, -up, s * up},
             {Parameter::Top, 1, up, -s * up}}};
}

std::vector<ClipStep> clipTriangle(const Triangle& world, const Mat4& clipFromWorld, const ClipPlanes& planes) {
    char letter = 'A';
    ClipPolygon polygon;
    for (const Vec3& corner : world)
        polygon.push_back({std::string(1, letter++), clipFromWorld * Vec4(corner, 1), corner});

    std::vector<ClipStep> steps;
    for (const ClipPlane& plane : planes) {
        ClipStep step{plane, polygon, {}, {}};
        const auto margin = [&](const ClipVertex& v) {
            return plane.admits(v.clip) ? std::max(plane.margin(v.clip), 0.0) : plane.margin(v.clip);
        };
        const auto between = [&](const ClipVertex& from, const ClipVertex& to, double t) {
            ClipVertex made{std::string(1, letter++), glm::mix(from.clip, to.clip, t),
                            glm::mix(from.world, to.world, t)};
            step.crossings.push_back({made, from.name, to.name, t});
            return made;
        };
        polygon = clipPolygon(polygon, margin, between);
        if (polygon.size() < 3)
            polygon.clear();
        step.after = polygon;
        steps.push_back(std::move(step));
    }
    return steps;
}

Fate fateOf(const std::array<Vec4, 3>& clip, const ClipPlanes& planes) {
    bool crosses = false;
    for (const ClipPlane& plane : planes) {
        const auto inside = std::count_if(clip.begin(), clip.end(), [&](const Vec4& v) { return plane.admits(v); });
        if (inside == 0)
            return Fate::Dropped;
        crosses = crosses || inside < 3;
    }
    if (!crosses)
        return Fate::Kept;
    // It may still pass outside an edge of the volume without being wholly beyond any one plane.
    std::vector<Vec4> polygon(clip.begin(), clip.end());
    for (const ClipPlane& plane : planes) {
        Vec4 coefficients(0, 0, 0, -plane.direction * plane.bound);
        coefficients[plane.axis] = plane.direction;
        polygon = clipPolygon(polygon, coefficients);
    }
    return polygon.size() < 3 ? Fate::Dropped : Fate::Cut;
}

std::vector<Vec4> clipPolygon(const std::vector<Vec4>& polygon, const Vec4& plane) {
    return clipPolygon(
        polygon, [&](const Vec4& point) { return glm::dot(plane, point); },
        [](const Vec4& from, const Vec4& to, double t) { return glm::mix(from, to, t); });
}

} // namespace viewlab
