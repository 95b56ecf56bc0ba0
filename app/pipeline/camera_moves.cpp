#include "pipeline/camera_moves.hpp"

#include "pipeline/intrinsics.hpp"
#include "pipeline/view.hpp"

#include <glm/gtc/quaternion.hpp>

namespace viewlab {
namespace {

Vec3 subjectOf(const Viewing& viewing) {
    return viewing.camera.eye + subjectDistance(viewing) * glm::normalize(viewing.camera.gaze());
}

/// How much larger than at the near plane the volume is at the subject.
double growth(const Projection& projection, double distance) {
    return projection.isPerspective() ? distance / projection.nearDistance : 1;
}

/// How far the shear of an oblique projection moves the subject.
Vec2 drift(const Projection& projection, double distance) {
    if (projection.kind != ProjectionKind::Oblique)
        return Vec2(0);
    const double radians = glm::radians(projection.shearDegrees);
    return projection.shear * (distance - projection.nearDistance) * Vec2(std::cos(radians), std::sin(radians));
}

Sides shifted(const Sides& sides, Vec2 by) {
    return {sides.left + by.x, sides.right + by.x, sides.bottom + by.y, sides.top + by.y};
}

/// Gives `to` the sides that frame the subject as `from` does.
Projection framedLike(const Viewing& from, Projection to) {
    const double distance = subjectDistance(from);
    const Sides atSubject =
        shifted(from.sides().scaled(growth(from.projection, distance)), -drift(from.projection, distance));
    to.use(shifted(atSubject, drift(to, distance)).scaled(1 / growth(to, distance)));
    if (to.isInfinite() && !to.isPerspective())
        to.farDistance = finiteFar(from);
    return to;
}

} // namespace

double subjectDistance(const Viewing& viewing) {
    const auto [nearest, farthest] = std::minmax(viewing.projection.nearDistance, viewing.projection.farDistance);
    const double toTarget = glm::length(viewing.camera.gaze());
    if (viewing.camera.aimIsTarget || (toTarget >= nearest && toTarget <= farthest) || farthest <= 0)
        return toTarget;
    if (viewing.projection.isInfinite())
        return 10 * nearest;
    return nearest > 0 ? std::sqrt(nearest * farthest) : farthest / 2;
}

double finiteFar(const Viewing& viewing) {
    const Projection& projection = viewing.projection;
    if (!projection.isInfinite())
        return projection.farDistance;
    const double beyond = 1.5 * std::max(subjectDistance(viewing), std::abs(projection.nearDistance));
    return fitsFloat(beyond) && beyond > 0 ? std::pow(10.0, std::ceil(std::log10(beyond))) : Projection().farDistance;
}

Vec2 extentAtSubject(const Viewing& viewing) {
    const Sides sides = viewing.sides().scaled(growth(viewing.projection, subjectDistance(viewing)));
    return {sides.right - sides.left, sides.top - sides.bottom};
}

void orbit(Viewing& viewing, Vec2 radians) {
    Camera& camera = viewing.camera;
    const Vec3 subject = subjectOf(viewing);
    const Vec3 up = glm::normalize(camera.up);
    const Vec3 gaze = camera.gaze();
    constexpr double poleMargin = 0.02;
    const double fromUp = std::acos(std::clamp(glm::dot(glm::normalize(gaze), up), -1.0, 1.0));
    const double tilt = fromUp - std::clamp(fromUp - radians.y, poleMargin, glm::pi<double>() - poleMargin);
    // A left-handed world is seen mirrored, so the same drag turns it the other way.
    const glm::dquat turn = glm::angleAxis(-radians.x * viewing.convention().worldHand, up) *
                            glm::angleAxis(tilt, glm::normalize(glm::cross(gaze, up)));
    camera.eye = subject + turn * (camera.eye - subject);
    if (!camera.aimIsTarget)
        camera.aim = turn * gaze;
}

void pan(Viewing& viewing, Vec2 fractionOfPicture) {
    const Basis basis = cameraBasis(viewing.camera, viewing.convention());
    const Vec2 across = fractionOfPicture * extentAtSubject(viewing);
    const Vec3 step = -across.x * basis.u - across.y * viewing.convention().viewUp * basis.v;
    viewing.camera.eye += step;
    if (viewing.camera.aimIsTarget)
        viewing.camera.aim += step;
}

void dolly(Viewing& viewing, double factor) {
    Camera& camera = viewing.camera;
    const Vec3 subject = subjectOf(viewing);
    const double distance = subjectDistance(viewing);
    const bool gazeEndsAtSubject = distance == glm::length(camera.gaze());
    camera.eye = subject - std::clamp(distance * factor, 1e-3, 1e9) * glm::normalize(camera.gaze());
    if (!camera.aimIsTarget && gazeEndsAtSubject)
        camera.lookAt(subject);
}

Projection withSameSubject(const Viewing& viewing, ProjectionKind kind) {
    Projection result = viewing.projection;
    result.kind = kind;
    if (result.isPerspective()) { // a parallel volume may reach behind the eye; a frustum may not
        if (result.nearDistance <= 0)
            result.nearDistance = subjectDistance(viewing) / 10;
        if (result.farDistance <= 0)
            result.farDistance = subjectDistance(viewing) * 2;
    }
    return framedLike(viewing, result);
}

VolumeForm formOf(const Projection& projection) {
    if (projection.intrinsics || !projection.fieldOfView)
        return projection.intrinsics ? VolumeForm::Intrinsics : VolumeForm::Planes;
    return projection.fieldOfView->isHorizontal ? VolumeForm::Fovx : VolumeForm::Fovy;
}

std::optional<Projection> inForm(const Viewing& viewing, VolumeForm form, bool followsViewport) {
    Projection projection = viewing.projection;
    FieldOfView field = viewing.fieldOfView(form == VolumeForm::Fovx);
    if (followsViewport && std::abs(field.aspect.value_or(0) / viewing.viewport.aspect() - 1) < 1e-9)
        field.aspect.reset();
    if (form == VolumeForm::Planes)
        projection.use(viewing.sides());
    else if (form == VolumeForm::Intrinsics)
        projection.use(intrinsicsOf(viewing));
    else
        projection.use(field);
    return hasSameSides(viewing, projection) ? std::optional(projection) : std::nullopt;
}

bool hasSameSides(const Viewing& viewing, const Projection& projection) {
    Viewing other = viewing;
    other.projection = projection;
    const Sides a = viewing.sides();
    const Sides b = other.sides();
    return std::abs(a.left - b.left) + std::abs(a.right - b.right) + std::abs(a.bottom - b.bottom) +
               std::abs(a.top - b.top) <=
           1e-9 * (std::abs(a.right - a.left) + std::abs(a.top - a.bottom));
}

void applyPreset(Viewing& viewing, Preset preset) {
    Projection projection = viewing.projection;
    Vec3 towardsEye(0, 0, 1);
    if (preset == Preset::Isometric) {
        projection.kind = ProjectionKind::Orthographic;
        towardsEye = glm::normalize(Vec3(1));
    } else {
        projection.kind = ProjectionKind::Oblique;
        projection.shear = preset == Preset::Cavalier ? 1 : 0.5;
        projection.shearDegrees = 45;
    }
    const Vec3 subject = subjectOf(viewing);
    const double distance = subjectDistance(viewing);
    viewing.projection = framedLike(viewing, projection);
    viewing.camera.eye = subject + distance * towardsEye;
    viewing.camera.lookAt(subject);
    viewing.camera.up = {0, 1, 0};
}

} // namespace viewlab
