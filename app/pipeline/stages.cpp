#include "pipeline/stages.hpp"

#include "pipeline/camera_moves.hpp"
#include "pipeline/viewport.hpp"
#include "text/translation.hpp"

#include <glm/gtc/quaternion.hpp>

namespace viewlab {
namespace {

bool isScaleAndMove(const Mat4& m) {
    const Vec3 diagonal(m[0][0], m[1][1], m[2][2]);
    return glm::all(glm::greaterThan(diagonal, Vec3(0))) && m == translation(m[3]) * scaling(diagonal);
}

bool isRotation(const Mat4& m) {
    const glm::dmat3 linear(m);
    const glm::dmat3 error = glm::transpose(linear) * linear - glm::dmat3(1);
    return m == Mat4(linear) && glm::determinant(linear) > 0 &&
           glm::length(error[0]) + glm::length(error[1]) + glm::length(error[2]) < 1e-9;
}

/// A matrix between the identity and `m`.
Mat4 partOfMatrix(const Mat4& m, double t) {
    if (t >= 1)
        return m;
    if (isScaleAndMove(m)) { // by equal ratios, so that growing 320 times does not happen in the first instant
        const Vec3 scale(m[0][0], m[1][1], m[2][2]);
        return scaling(glm::pow(scale, Vec3(t))) * translation(t * Vec3(m[3]) / scale);
    }
    if (isRotation(m)) // entry by entry, a half turn would shrink the scene to a line on the way
        return glm::mat4_cast(glm::slerp(glm::dquat(1, 0, 0, 0), glm::quat_cast(m), t));
    return Mat4(1) * (1 - t) + m * t;
}

/// How far along the way from 1 to `growth` a number is that grows by equal ratios. The squish goes at this pace, or
/// with a far plane 1000 times as far as the near one it would be all but over in its first instant.
double byEqualRatios(double t, double growth) {
    return growth > 1.001 && t < 1 ? (std::pow(growth, t) - 1) / (growth - 1) : t;
}

Vec3 axisDirectionsAt(const Pipeline& pipeline, int stage) {
    const Convention& convention = pipeline.convention;
    if (stage < positionOf(Stage::View))
        return {1, 1, convention.worldHand};
    if (stage < positionOf(Stage::Ndc))
        return {1, convention.viewUp, -convention.forwardZ};
    const int y = convention.ndcUp * (stage == positionOf(Stage::Window) ? windowYSign(pipeline.viewing) : 1);
    return {1, y, convention.depthAtNear > convention.depthAtFar ? 1 : -1};
}

} // namespace

Stage nearestStage(double position) {
    return static_cast<Stage>(std::clamp<long>(std::lround(position), 0, stepCount));
}

double progressTowards(Stage stage, double position) {
    return std::clamp(position - positionOf(stage) + 1, 0.0, 1.0);
}

std::string spaceTitle(Stage stage, const Viewing& viewing) {
    const std::string squished = viewing.projection.isPerspective() ? tr("squished: the frustum is a box")
                                 : viewing.projection.kind == ProjectionKind::Oblique
                                     ? tr("sheared: the box stands straight")
                                     : tr("already a box: nothing to squish");
    const std::array<std::string, 8> titles{tr("object = model = local space"),
                                            tr("world space"),
                                            tr("world axes, eye at the origin"),
                                            tr("view = camera = eye space"),
                                            squished,
                                            tr("the box at the origin"),
                                            tr("NDC = canonical view volume"),
                                            tr("window = screen = pixel space")};
    return titles.at(static_cast<std::size_t>(stage));
}

std::array<Step, stepCount> stepsOf(const Pipeline& pipeline) {
    std::array<Step, stepCount> steps;
    int end = 0;
    // A role's factors fill its last steps, so one with too few of them starts by standing still.
    for (const auto& [role, count] : {std::pair{MatrixKind::Model, 1},
                                      {MatrixKind::View, 2},
                                      {MatrixKind::Projection, 3},
                                      {MatrixKind::Viewport, 1}}) {
        const Product& product = pipeline[role];
        end += count;
        for (int back = 1; back <= count; ++back) {
            const int index = static_cast<int>(product.factors.size()) - back;
            const Factor* factor = count == 1 ? &product.whole : index >= 0 ? &product.factors[index] : nullptr;
            steps.at(end - back) = factor ? Step{factor->name, role, factor->matrix} : Step{"I", role, Mat4(1)};
        }
    }
    return steps;
}

Morph morphAt(const Pipeline& pipeline, double position) {
    const auto steps = stepsOf(pipeline);
    const Projection& projection = pipeline.viewing.projection;
    const Corners volume = volumeInViewSpace(pipeline.viewing);
    const Vec4 nearCentre = pipeline.viewToWorld.matrix * Vec4((volume[0] + volume[3]) / 2.0, 1);
    Morph morph{scaling(axisDirectionsAt(pipeline, 1)), axisDirectionsAt(pipeline, 1)};
    for (int i = 1; i < stepCount && position > i; ++i) {
        const Vec3 before = axisDirectionsAt(pipeline, i);
        const Vec3 after = axisDirectionsAt(pipeline, i + 1);
        Mat4 step = scaling(after) * steps.at(i).matrix * scaling(before);
        // Blending into P itself would take w through zero and tear the scene. P/n is the same mapping, and keeps
        // w positive in front of the eye.
        const double w = (step * morph.shownFromWorld * nearCentre).w;
        const double t = std::min(position - i, 1.0);
        double part = t;
        if (Vec3(rowOf(step, 3)) != Vec3(0) && std::abs(w) > 1e-13) {
            step /= w;
            part = byEqualRatios(t, finiteFar(pipeline.viewing) / projection.nearDistance);
        }
        morph = {partOfMatrix(step, part) * morph.shownFromWorld, glm::mix(before, after, t)};
    }
    return morph;
}

Transform partOf(const Transform& transform, double fraction) {
    if (fraction >= 1)
        return transform;
    if (transform.sequence) {
        const TransformStep whole{.kind = StepKind::Matrix, .matrix = productOf(*transform.sequence)};
        return Transform::of({{.kind = StepKind::Matrix, .matrix = partOfStep(whole, fraction)}});
    }
    Transform part{transform.translate * fraction, transform.rotateDegrees * fraction, Vec3(1)};
    for (int axis = 0; axis < 3; ++axis) {
        const double scale = transform.scale[axis];
        part.scale[axis] = scale > 0 ? std::pow(scale, fraction) : glm::mix(1.0, scale, fraction);
    }
    // A model that is scaled a long way must not leave the screen on its way into place.
    if (const double scale = transform.scale.x; scale > 0 && std::abs(std::log(scale)) > 1e-6)
        part.translate = transform.translate * ((part.scale.x - 1) / (scale - 1));
    return part;
}

} // namespace viewlab
