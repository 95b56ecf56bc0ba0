#include "pipeline/problems.hpp"

#include "pipeline/formula_text.hpp"
#include "text/numbers.hpp"
#include "text/translation.hpp"

namespace viewlab {
namespace {

// Beyond these, products of our inputs overflow the floats that a GPU computes with.
constexpr double largest = 1e12;
constexpr double smallest = 1e-12;

bool coincide(double a, double b) {
    return std::isfinite(a - b) && std::abs(a - b) <= smallest * std::max({1.0, std::abs(a), std::abs(b)});
}

std::optional<Problem> rangeProblem(std::initializer_list<std::pair<Parameter, Vec3>> inputs) {
    for (const auto& [parameter, values] : inputs)
        for (const double value : {values.x, values.y, values.z}) {
            if (!std::isfinite(value))
                return Problem{{parameter},
                               tr("The value of {} is not a finite number, and would spread to every entry "
                                  "computed from it. Give an ordinary number.",
                                  parameterWords[parameter])};
            if (std::abs(value) > largest)
                return Problem{{parameter},
                               tr("The value {} of {} is too large for the floats of a GPU. Stay below 1e12.",
                                  formatShort(value), parameterWords[parameter])};
        }
    return std::nullopt;
}

Problem flatVolume(Parameter first, Parameter second, double value, std::string_view difference) {
    return {{first, second},
            tr("The {} and {} planes are both at {}, so the volume is flat and $S_{{box}}$ would divide by "
               "${} = 0$. Move them apart.",
               parameterWords[first], parameterWords[second], formatShort(value), difference)};
}

std::optional<Problem> perspectiveProblem(const Viewing& viewing) {
    const std::string wayOut = viewing.convention().signedPlanes
                                   ? tr("Put both planes in front of the eye. There $n$ and $f$ are negative in this "
                                        "convention, though files and flags give them as positive distances.")
                                   : tr("Put both planes in front of the eye, at positive distances.");
    const Projection& projection = viewing.projection;
    for (const auto& [plane, distance] :
         {std::pair{Parameter::Near, projection.nearDistance}, std::pair{Parameter::Far, projection.farDistance}}) {
        if (coincide(distance, 0))
            return Problem{{plane},
                           tr("The {} plane is at the eye, where $w = 0$: its points would be divided by zero, "
                              "and all others would get the same depth. {}",
                              parameterWords[plane], wayOut)};
        if (distance < 0)
            return Problem{{plane},
                           tr("The {} plane is {} behind the eye. On the way to it $w$ passes through 0, and "
                              "perspective divides by $w$. {}",
                              parameterWords[plane], formatShort(-distance), wayOut)};
    }
    return std::nullopt;
}

std::optional<Problem> intrinsicsProblem(const Intrinsics& intrinsics, double nearDistance) {
    if (auto problem = rangeProblem(
            {{Parameter::Focal, Vec3(intrinsics.focal, 0)}, {Parameter::Principal, Vec3(intrinsics.principal, 0)}}))
        return problem;
    if (std::min(std::abs(intrinsics.focal.x), std::abs(intrinsics.focal.y)) < smallest)
        return Problem{{Parameter::Focal},
                       tr("A focal length of 0 has no frustum: its sides are divided by $f_x$ and $f_y$. Give both in "
                          "pixels, such as 500.")};
    if (nearDistance <= 0)
        return Problem{{Parameter::Near, Parameter::Focal},
                       tr("Intrinsics give the volume no size unless the near plane is in front of the eye. "
                          "Move it there, or give left, right, bottom and top instead.")};
    return std::nullopt;
}

std::optional<Problem> fieldOfViewProblem(const Viewing& viewing, bool horizontal) {
    const FieldOfView field = viewing.fieldOfView(horizontal);
    const Parameter angle = horizontal ? Parameter::Fovx : Parameter::Fovy;
    if (auto problem = rangeProblem({{angle, Vec3(field.degrees)}, {Parameter::Aspect, Vec3(*field.aspect)}}))
        return problem;
    if (field.degrees <= 0 || field.degrees >= 180)
        return Problem{{angle},
                       tr("A field of view ({}) of {}° has no frustum: $tan(θ/2)$ is zero at 0° and "
                          "infinite at 180°. Choose an angle between them.",
                          parameterWords[angle], formatShort(field.degrees))};
    if (*field.aspect <= 0)
        return Problem{{Parameter::Aspect},
                       tr("An aspect of {} leaves the volume no width $r − l$ to divide by. Use width over "
                          "height, such as 16/9.",
                          formatShort(*field.aspect))};
    if (viewing.projection.nearDistance <= 0)
        return Problem{{Parameter::Near, angle},
                       tr("A field of view ({}) gives the volume no size unless the near plane is in front of the eye. "
                          "Move it there, or give left, right, bottom and top instead.",
                          parameterWords[angle])};
    return std::nullopt;
}

} // namespace

std::optional<Problem> cameraProblem(const Camera& camera) {
    if (auto problem =
            rangeProblem({{Parameter::Eye, camera.eye}, {Parameter::Gaze, camera.aim}, {Parameter::Up, camera.up}}))
        return problem;
    const Vec3 gaze = camera.gaze();
    if (glm::length(gaze) < smallest) {
        const std::string division = tr(R"($\vec{w}$ would be $\vec{g}$ divided by $|\vec{g}| = 0$.)");
        if (camera.aimIsTarget)
            return Problem{{Parameter::Eye, Parameter::Gaze},
                           tr("The eye and the target are both at {}, so the gaze is zero: {} Move one of them.",
                              vectorText(camera.eye), division)};
        return Problem{{Parameter::Gaze},
                       tr("The gaze is zero, so it points nowhere: {} Give it a direction.", division)};
    }
    const std::string division = tr(R"($\vec{u}$ would be $\vec{t} × \vec{w}$ divided by its length, 0.)");
    if (glm::length(camera.up) < smallest)
        return Problem{{Parameter::Up},
                       tr("The up vector is zero: {} Give it a direction, such as (0, 1, 0).", division)};
    if (glm::length(glm::cross(glm::normalize(camera.up), glm::normalize(gaze))) < 1e-9)
        return Problem{{Parameter::Gaze, Parameter::Up},
                       tr("Up {} is parallel to the gaze {}, so nothing says which way is right: {} Tilt "
                          "one of them.",
                          vectorText(camera.up), vectorText(gaze), division)};
    return std::nullopt;
}

std::optional<Problem> projectionProblem(const Viewing& viewing) {
    const Projection& projection = viewing.projection;
    if (projection.isInfinite() && !projection.isPerspective())
        return Problem{
            {Parameter::Far},
            tr("Only a perspective camera can have its far plane at infinity. Here $S_{box}$ would divide by an "
               "endless $n − f$, and give every point the same depth. Give far a number.")};
    if (auto problem = rangeProblem({{Parameter::Near, Vec3(projection.nearDistance)},
                                     {Parameter::Far, Vec3(projection.isInfinite() ? 0 : projection.farDistance)},
                                     {Parameter::Shear, Vec3(projection.shear)},
                                     {Parameter::ShearAngle, Vec3(projection.shearDegrees)}}))
        return problem;
    if (auto problem = projection.isPerspective() ? perspectiveProblem(viewing) : std::nullopt)
        return problem;
    if (auto problem =
            projection.fieldOfView ? fieldOfViewProblem(viewing, projection.fieldOfView->isHorizontal) : std::nullopt)
        return problem;
    if (auto problem =
            projection.intrinsics ? intrinsicsProblem(*projection.intrinsics, projection.nearDistance) : std::nullopt)
        return problem;
    const Sides sides = viewing.sides();
    if (auto problem = rangeProblem({{Parameter::Left, Vec3(sides.left)},
                                     {Parameter::Right, Vec3(sides.right)},
                                     {Parameter::Bottom, Vec3(sides.bottom)},
                                     {Parameter::Top, Vec3(sides.top)}}))
        return problem;
    if (coincide(sides.left, sides.right))
        return flatVolume(Parameter::Left, Parameter::Right, sides.left, "r − l");
    if (coincide(sides.bottom, sides.top))
        return flatVolume(Parameter::Bottom, Parameter::Top, sides.top, "t − b");
    if (coincide(projection.nearDistance, projection.farDistance))
        return flatVolume(Parameter::Near, Parameter::Far, projection.nearDistance * viewing.convention().planeSign(),
                          "n − f");
    return std::nullopt;
}

std::optional<Problem> findProblem(const Viewing& viewing) {
    const Viewport& viewport = viewing.viewport;
    if (std::min(viewport.width, viewport.height) < 1 || std::max(viewport.width, viewport.height) > largestViewport)
        return Problem{{Parameter::Pixels},
                       tr("A viewport of {}×{} pixels cannot be drawn. Give each side 1 to {} pixels.", viewport.width,
                          viewport.height, largestViewport)};
    if (auto problem = rangeProblem({{Parameter::Offset, Vec3(viewport.offset, 0)}}))
        return problem;
    if (auto problem = cameraProblem(viewing.camera))
        return problem;
    return projectionProblem(viewing);
}

} // namespace viewlab
