#include "figure/picking.hpp"

namespace viewlab {
namespace {

struct ProjectedSolid {
    const Solid* solid;
    std::vector<Vec4> clip;
};

ProjectedSolid projected(const Solid& solid, const Mat4& clipFromWorld) {
    const Mat4 clipFromObject = clipFromWorld * solid.worldFromObject;
    std::vector<Vec4> clip(solid.mesh->vertices.size());
    for (std::size_t i = 0; i < clip.size(); ++i)
        clip[i] = clipFromObject * Vec4(solid.mesh->point(i), 1);
    return {&solid, std::move(clip)};
}

struct Hit {
    const Solid* solid = nullptr;
    std::size_t triangle = 0;
    double depth = HUGE_VAL; ///< smaller is nearer
};

/// The nearest triangle over a point of NDC. Working without the divide keeps it right for those that cross the eye's
/// plane.
Hit nearestHit(const std::vector<ProjectedSolid>& solids, const Vec2& ndc) {
    Hit hit;
    for (const auto& [solid, clip] : solids) {
        const std::vector<std::uint32_t>& indices = solid->mesh->indices;
        for (std::size_t i = 0; i < indices.size(); i += 3) {
            const Vec4& a = clip[indices[i]];
            const Vec4& b = clip[indices[i + 1]];
            const Vec4& c = clip[indices[i + 2]];
            const Vec3 w(a.w, b.w, c.w);
            const Vec3 weights = glm::cross(Vec3(a.x, b.x, c.x) - ndc.x * w, Vec3(a.y, b.y, c.y) - ndc.y * w);
            if (weights.x * weights.y < 0 || weights.y * weights.z < 0 || weights.z * weights.x < 0)
                continue;
            const Vec4 point = (weights.x * a + weights.y * b + weights.z * c) / (weights.x + weights.y + weights.z);
            if (point.w > 0 && std::abs(point.z) <= point.w && point.z / point.w < hit.depth)
                hit = {solid, i / 3, point.z / point.w};
        }
    }
    return hit;
}

} // namespace

std::optional<Pick> pickAt(const Picture& picture, const Vec2& place) {
    struct Candidate {
        double distance;
        Vec3 ndc;
        const Solid* solid;
        std::size_t vertex;
    };
    std::vector<Candidate> candidates;
    std::vector<ProjectedSolid> solids;
    const Mat4 clipFromWorld = scaling({1, 1, picture.greaterIsNearer ? -1 : 1}) * picture.clipFromWorld();
    for (const Solid& solid : picture.solids) {
        if (solid.object < 0)
            continue;
        const std::vector<Vec4>& clip = solids.emplace_back(projected(solid, clipFromWorld)).clip;
        for (std::size_t i = 0; i < clip.size(); ++i)
            if (const auto at = picture.placeOfClip(clip[i]);
                at && std::abs(clip[i].z) <= clip[i].w && glm::distance(*at, place) < 14)
                candidates.push_back({glm::distance(*at, place), divideByW(clip[i]), &solid, i});
    }

    std::optional<Pick> pick;
    const Hit hit = nearestHit(solids, picture.ndcOf(place));
    if (hit.solid) {
        Triangle corners;
        for (std::size_t i = 0; i < 3; ++i)
            corners.at(i) = transformPoint(hit.solid->worldFromObject,
                                           hit.solid->mesh->point(hit.solid->mesh->indices[3 * hit.triangle + i]));
        pick = Pick{hit.solid->object, {}, corners};
    }
    // Each test of whether a vertex is hidden costs a pass over the triangles. The clicked triangle's own corners
    // need none, and on a fine mesh one of them is always close.
    const auto isOwnCorner = [&](const Candidate& c) {
        const std::uint32_t* corners = hit.solid ? &hit.solid->mesh->indices[3 * hit.triangle] : nullptr;
        return c.solid == hit.solid && std::find(corners, corners + 3, c.vertex) != corners + 3;
    };
    std::sort(candidates.begin(), candidates.end(),
              [](const Candidate& a, const Candidate& b) { return a.distance < b.distance; });
    int testsLeft = 4;
    const Candidate* previous = nullptr;
    for (const Candidate& candidate : candidates) {
        const bool isRepeat = previous && previous->ndc == candidate.ndc;
        previous = &candidate;
        if (isOwnCorner(candidate) ||
            (!isRepeat && testsLeft-- > 0 && nearestHit(solids, candidate.ndc).depth > candidate.ndc.z - 1e-7))
            return Pick{candidate.solid->object, candidate.solid->mesh->point(candidate.vertex),
                        pick ? pick->triangle : std::nullopt};
    }
    return pick;
}

std::optional<Surface> surfaceAt(const std::vector<Solid>& solids, const Mat4& clipFromWorld, const Vec2& ndc) {
    const Mat4 roundThePoint = scaling({1e4, 1e4, 1}) * translation({-ndc, 0}) * clipFromWorld;
    std::vector<ProjectedSolid> onTheWay;
    for (const Solid& solid : solids)
        if (solid.containmentIn(roundThePoint) != Containment::Outside)
            onTheWay.push_back(projected(solid, clipFromWorld));
    const Hit hit = nearestHit(onTheWay, ndc);
    return hit.solid ? std::optional(Surface{hit.solid->object, hit.depth}) : std::nullopt;
}

} // namespace viewlab
