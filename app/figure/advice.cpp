#include "figure/advice.hpp"

#include "figure/axes_sketch.hpp"
#include "pipeline/problems.hpp"
#include "pipeline/view.hpp"
#include "text/markup.hpp"
#include "text/numbers.hpp"
#include "text/translation.hpp"

namespace viewlab {
namespace {

enum class Whereabouts { InView, BehindEye, TooNear, TooFar, Left, Right, Below, Above };

std::vector<Vec3> cornersOfSubject(const Scene& scene, int chosen) {
    std::vector<Vec3> corners;
    for (int i = 0; scene.has(i); ++i)
        if (const MeshPointer& mesh = scene.objects[i].mesh; mesh && belongsTo(scene, i, chosen)) {
            const Mat4 placed = worldFromObject(scene, i);
            for (int corner = 0; corner < 8; ++corner)
                corners.push_back(transformPoint(placed, mesh->bounds.corner(corner)));
        }
    return corners;
}

/// The least and the greatest distance in front of the eye.
Vec2 depthsOf(const std::vector<Vec3>& points, const Camera& camera) {
    Vec2 depths(HUGE_VAL, -HUGE_VAL);
    for (const Vec3& point : points) {
        const double depth = glm::dot(point - camera.eye, glm::normalize(camera.gaze()));
        depths = {std::min(depths.x, depth), std::max(depths.y, depth)};
    }
    return depths;
}

/// It is out of view for certain only if all of it is beyond one plane.
Whereabouts whereaboutsOf(const std::vector<Vec3>& points, const Pipeline& pipeline) {
    const Viewing& viewing = pipeline.viewing;
    const Vec2 depths = depthsOf(points, viewing.camera);
    const auto [nearest, furthest] = std::minmax(viewing.projection.nearDistance, viewing.projection.farDistance);
    if (depths.y < nearest)
        return depths.y < 0 ? Whereabouts::BehindEye : Whereabouts::TooNear;
    if (depths.x > furthest)
        return Whereabouts::TooFar;
    const Mat4 clipFromWorld = pipeline.gpuProjection() * pipeline.viewFromWorld();
    for (const auto& [side, plane] : {std::pair{Whereabouts::Left, Vec4(1, 0, 0, 1)},
                                      {Whereabouts::Right, Vec4(-1, 0, 0, 1)},
                                      {Whereabouts::Below, Vec4(0, 1, 0, 1)},
                                      {Whereabouts::Above, Vec4(0, -1, 0, 1)}}) {
        const Vec4 inWorld = plane * clipFromWorld;
        if (std::all_of(points.begin(), points.end(), [&](const Vec3& p) { return glm::dot(inWorld, Vec4(p, 1)) < 0; }))
            return side;
    }
    return Whereabouts::InView;
}

/// Moves near and far to round numbers on either side of the points. The field of view stays.
void encloseInDepth(Viewing& viewing, const std::vector<Vec3>& points) {
    Projection& projection = viewing.projection;
    const Vec2 depths = depthsOf(points, viewing.camera);
    const double before = projection.nearDistance;
    double& nearest = before < projection.farDistance ? projection.nearDistance : projection.farDistance;
    double& furthest = before < projection.farDistance ? projection.farDistance : projection.nearDistance;
    if (depths.y > 0 && depths.x < nearest)
        nearest = roundStep(std::max(0.9 * depths.x, 0.05 * depths.y));
    if (depths.y > 0 && depths.y > furthest)
        furthest = std::ceil(1.1 * depths.y / roundStep(depths.y / 4)) * roundStep(depths.y / 4);
    if (projection.isPerspective())
        projection.sides = projection.sides.scaled(projection.nearDistance / before);
}

void aimAt(Viewing& viewing, const std::vector<Vec3>& points) {
    Bounds bounds;
    for (const Vec3& point : points)
        bounds.include(point);
    viewing.camera.lookAt(bounds.centre());
    if (cameraProblem(viewing.camera)) // it lies along the up vector
        viewing.camera.up = std::abs(glm::normalize(viewing.camera.up).y) > 0.9 ? Vec3(0, 0, -1) : Vec3(0, 1, 0);
}

Sides centred(const Sides& sides) {
    const Vec2 size(sides.right - sides.left, sides.top - sides.bottom);
    return Sides{-size.x, size.x, -size.y, size.y}.scaled(0.5);
}

/// The first of ever larger changes that brings the points into view.
void findRemedy(Advice& advice, Viewing viewing, const std::vector<Vec3>& points, Whereabouts where) {
    const auto offer = [&](Viewing tried, const std::string& remedy) {
        if (advice.mended || findProblem(tried))
            return;
        encloseInDepth(tried, points);
        if (!findProblem(tried) && whereaboutsOf(points, derivePipeline(tried)) == Whereabouts::InView)
            advice = {advice.why, remedy, tried};
    };
    if (where == Whereabouts::TooNear || where == Whereabouts::TooFar)
        offer(viewing, where == Whereabouts::TooNear ? trIn("the plane", "Move near") : trIn("the plane", "Move far"));
    aimAt(viewing, points);
    offer(viewing, tr("Look at it"));
    viewing.projection.sides = centred(viewing.projection.sides);
    offer(viewing, tr("Look at it"));
}

/// Of points that are in front of the eye.
double pixelsAcross(const std::vector<Vec3>& points, const Pipeline& pipeline) {
    const Mat4 clipFromWorld = pipeline.gpuProjection() * pipeline.viewFromWorld();
    Bounds seen;
    for (const Vec3& point : points) {
        const Vec4 clip = clipFromWorld * Vec4(point, 1);
        if (!(clip.w > 0))
            return HUGE_VAL;
        seen.include(divideByW(clip));
    }
    const Viewport& viewport = pipeline.viewing.viewport;
    return std::max(seen.size().x * viewport.width, seen.size().y * viewport.height) / 2;
}

std::optional<Advice> adviceOnSize(const std::string& name, const std::vector<Vec3>& points, const Pipeline& pipeline) {
    Viewing closer = pipeline.viewing;
    const double pixels = pixelsAcross(points, pipeline);
    if (!(pixels < 0.008 * std::min(closer.viewport.width, closer.viewport.height)))
        return std::nullopt;
    Advice advice{pixels < 1 ? tr("The {} is smaller than a pixel.", name)
                             : trCount("The {1} is under {0} pixel across.", "The {1} is under {0} pixels across.",
                                       static_cast<int>(pixels) + 1, name)};
    aimAt(closer, points);
    Projection& projection = closer.projection;
    const double factor = pixels / (0.6 * std::min(closer.viewport.width, closer.viewport.height));
    if (auto& field = projection.fieldOfView)
        field->degrees = glm::degrees(2 * std::atan(factor * std::tan(glm::radians(field->degrees) / 2)));
    else if (auto& intrinsics = projection.intrinsics)
        intrinsics->focal /= factor;
    else
        projection.sides = centred(projection.sides).scaled(factor);
    if (!findProblem(closer) && whereaboutsOf(points, derivePipeline(closer)) == Whereabouts::InView)
        advice = {advice.why, tr("Zoom in"), closer};
    return advice;
}

std::string whyUnseen(const std::string& name, Whereabouts where, const Projection& projection) {
    const bool areSwapped = projection.nearDistance > projection.farDistance;
    switch (where) {
    case Whereabouts::BehindEye:
        return tr("The {} is behind the eye.", name);
    case Whereabouts::TooNear:
        return areSwapped ? tr("The {} is nearer than both planes.", name)
                          : tr("The {} is nearer than the near plane.", name);
    case Whereabouts::TooFar:
        return areSwapped ? tr("The {} is beyond both planes.", name) : tr("The {} is beyond the far plane.", name);
    case Whereabouts::Left:
        return tr("The {} is left of the picture.", name);
    case Whereabouts::Right:
        return tr("The {} is right of the picture.", name);
    case Whereabouts::Below:
        return tr("The {} is below the picture.", name);
    default:
        return tr("The {} is above the picture.", name);
    }
}

std::optional<Advice> adviceOnSubject(const Scene& scene, int chosen, const Pipeline& pipeline) {
    const std::vector<Vec3> points = cornersOfSubject(scene, chosen);
    if (points.empty())
        return std::nullopt;
    const std::string name = escapeMarkup(shownName(scene.objects[chosen]));
    const Whereabouts where = whereaboutsOf(points, pipeline);
    if (where == Whereabouts::InView)
        return adviceOnSize(name, points, pipeline);
    Advice advice{whyUnseen(name, where, scene.viewing.projection)};
    findRemedy(advice, scene.viewing, points, where);
    return advice;
}

std::optional<Advice> adviceOnStretch(const Viewing& viewing) {
    const Sides sides = viewing.sides();
    const double aspect = std::abs((sides.right - sides.left) / (sides.top - sides.bottom));
    const double widening = viewing.viewport.aspect() / aspect;
    if (std::abs(std::log(widening)) < 0.015 ||
        viewing.projection.intrinsics) // these say themselves what shape a pixel has
        return std::nullopt;
    Viewing mended = viewing;
    if (auto& field = mended.projection.fieldOfView) {
        field->aspect.reset();
    } else {
        const double middle = (sides.left + sides.right) / 2;
        mended.projection.sides.left = middle + (sides.left - middle) * widening;
        mended.projection.sides.right = middle + (sides.right - middle) * widening;
    }
    // Translators: both are ratios of width to height, such as 4:3.
    return Advice{tr("Stretched: the volume is {} and the viewport {}.", formatRatio(aspect),
                     formatRatio(viewing.viewport.aspect())),
                  trIn("the volume to the viewport", "Match"),
                  findProblem(mended) ? std::nullopt : std::optional(mended)};
}

std::optional<Advice> adviceOnCrossedSides(Viewing viewing) {
    Sides& sides = viewing.projection.sides;
    const bool mirrored = sides.right < sides.left;
    if (!viewing.projection.usesSides() || !(mirrored || sides.top < sides.bottom))
        return std::nullopt;
    if (mirrored)
        std::swap(sides.left, sides.right);
    else
        std::swap(sides.bottom, sides.top);
    return Advice{mirrored ? tr("Mirrored: $r$ is less than $l$.") : tr("Upside down: $t$ is less than $b$."),
                  trIn("two sides of the volume", "Swap"), viewing};
}

} // namespace

std::optional<Advice> adviceOnPicture(const FrameState& state) {
    const Scene& scene = state.scene;
    const int chosen = state.display.chosen;
    if (auto advice = scene.has(chosen) ? adviceOnSubject(scene, chosen, state.pipeline) : std::nullopt)
        return advice;
    if (auto advice = adviceOnStretch(scene.viewing))
        return advice;
    return adviceOnCrossedSides(scene.viewing);
}

} // namespace viewlab
