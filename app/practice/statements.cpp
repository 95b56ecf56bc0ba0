#include "practice/statements.hpp"

#include "practice/hand_text.hpp"
#include "text/translation.hpp"

#include <fmt/format.h>

namespace viewlab {
namespace {

std::string signedAxis(int sign, char axis) {
    return fmt::format("${}{}$", sign < 0 ? "−" : "+", axis);
}

std::string stateSides(Exercise& exercise) {
    const Viewing& viewing = exercise.viewing;
    if (const auto& field = viewing.projection.fieldOfView) {
        const double aspect = field->aspect.value_or(1);
        exercise.given.push_back({field->isHorizontal ? "fovx" : "fovy", field->degrees});
        exercise.given.push_back({"aspect", aspect});
        const std::string degrees = handNumber(field->degrees);
        return sentences({tr("The picture is centred on the gaze."),
                          field->isHorizontal
                              ? tr("Its horizontal field of view is ${}°$, and its width over its height is ${}$.",
                                   degrees, handNumber(aspect))
                              : tr("Its vertical field of view is ${}°$, and its width over its height is ${}$.",
                                   degrees, handNumber(aspect))});
    }
    const auto [l, r, b, t] = viewing.projection.sides;
    exercise.given.push_back({"frustum", Entries{l, r, b, t}});
    if (viewing.convention().viewUp < 0)
        return tr("On the near plane, the picture's left, right, bottom and top edges are at $l = {}$, $r = {}$, "
                  "$b = {}$ and $t = {}$, where $b$ and $t$ are measured upwards, along $−y$.",
                  handNumber(l), handNumber(r), handNumber(b), handNumber(t));
    return tr("On the near plane, the picture's left, right, bottom and top edges are at $l = {}$, $r = {}$, "
              "$b = {}$ and $t = {}$.",
              handNumber(l), handNumber(r), handNumber(b), handNumber(t));
}

} // namespace

std::string stateCamera(Exercise& exercise) {
    const Camera& camera = exercise.viewing.camera;
    exercise.given.push_back({"eye", entriesOf(camera.eye)});
    exercise.given.push_back({camera.aimIsTarget ? "target" : "gaze", entriesOf(camera.aim)});
    exercise.given.push_back({"up", entriesOf(camera.up)});
    const std::string eye = handTuple(entriesOf(camera.eye));
    const std::string aim = handTuple(entriesOf(camera.aim));
    return sentences(
        {camera.aimIsTarget
             ? tr(R"(A camera has its eye at $\vec{{e}} = {}$ and looks at the point ${}$.)", eye, aim)
             : tr(R"(A camera has its eye at $\vec{{e}} = {}$ and looks in the direction ${}$.)", eye, aim),
         tr("Its up vector is ${}$.", handTuple(entriesOf(camera.up)))});
}

std::string stateNearAndFar(Exercise& exercise) {
    const Projection& projection = exercise.viewing.projection;
    exercise.given.push_back({"projection", projectionNames[projection.kind]});
    exercise.given.push_back({"near", projection.nearDistance});
    exercise.given.push_back(projection.isInfinite() ? GivenValue{"far", "inf"}
                                                     : GivenValue{"far", projection.farDistance});
    const std::string kind = projection.isPerspective() ? tr("The camera's projection is perspective.")
                                                        : tr("The camera's projection is orthographic.");
    const std::string n = handNumber(projection.nearDistance);
    if (projection.isInfinite())
        return sentences(
            {kind, tr("Its near plane is ${}$ units in front of the eye, and its far plane is at infinity.", n)});
    return sentences({kind, tr("Its near and far planes are ${}$ and ${}$ units in front of the eye.", n,
                               handNumber(projection.farDistance))});
}

std::string stateVolume(Exercise& exercise) {
    const std::string planes = stateNearAndFar(exercise);
    return sentences({planes, stateSides(exercise)});
}

std::string stateViewport(Exercise& exercise) {
    const Viewport& viewport = exercise.viewing.viewport;
    exercise.given.push_back({"viewport", fmt::format("{}x{}", viewport.width, viewport.height)});
    if (viewport.offset == Vec2(0))
        return tr("The viewport is $W = {}$ pixels wide and $H = {}$ pixels high, and fills the window.",
                  viewport.width, viewport.height);
    exercise.given.push_back({"viewport-offset", entriesOf(viewport.offset)});
    const std::string x = handNumber(viewport.offset.x);
    const std::string y = handNumber(viewport.offset.y);
    return sentences(
        {tr("The viewport is $W = {}$ pixels wide and $H = {}$ pixels high.", viewport.width, viewport.height),
         exercise.viewing.origin() == WindowOrigin::TopLeft
             ? tr("It begins $x_0 = {}$ pixels from the window's left edge and $y_0 = {}$ pixels from its top edge.", x,
                  y)
             : tr("It begins $x_0 = {}$ pixels from the window's left edge and $y_0 = {}$ pixels from its bottom edge.",
                  x, y)});
}

Vec3 placeAtOrigin(Exercise& exercise, const Vec3& inView) {
    const Convention convention = exercise.viewing.convention();
    exercise.viewing.camera = {Vec3(0), Vec3(0, 0, -convention.worldHand), false, Vec3(0, 1, 0)};
    stateCamera(exercise);
    return inView * axisSigns(convention);
}

std::string columnRule() {
    return tr("Points are columns, and a matrix multiplies them from the left.");
}

std::string worldRule(const Viewing& viewing) {
    return viewing.convention().isLeftHanded() ? tr("The world is left-handed.") : tr("The world is right-handed.");
}

std::string viewSpaceRule(const Viewing& viewing) {
    const Convention convention = viewing.convention();
    const std::string gaze = signedAxis(convention.forwardZ, 'z');
    return convention.viewUp > 0
               ? tr("In view space the camera looks along {}, $x$ points to its right, and $y$ points up.", gaze)
               : tr("In view space the camera looks along {}, $x$ points to its right, and $y$ points down.", gaze);
}

std::string ndcSidesRule(const Viewing& viewing) {
    if (viewing.convention().ndcUp > 0)
        return tr("In normalised device coordinates (NDC), $x$ runs from $−1$ at the picture's left to $1$ at its "
                  "right, and $y$ from $−1$ at its bottom to $1$ at its top.");
    return tr("In normalised device coordinates (NDC), $x$ runs from $−1$ at the picture's left to $1$ at its right, "
              "and $y$ from $−1$ at its top to $1$ at its bottom.");
}

std::string ndcDepthRule(const Viewing& viewing) {
    const Convention convention = viewing.convention();
    const std::string atNear = handNumber(convention.depthAtNear);
    const std::string atFar = handNumber(convention.depthAtFar);
    return viewing.projection.isInfinite()
               ? tr("NDC $z$ is ${}$ on the near plane and ${}$ at infinity.", atNear, atFar)
               : tr("NDC $z$ is ${}$ on the near plane and ${}$ on the far plane.", atNear, atFar);
}

std::string clipWRule(const Viewing& viewing) {
    const Convention convention = viewing.convention();
    if (!viewing.projection.isPerspective())
        return tr("The projection leaves $w = 1$.");
    const bool isPositive = convention.wInFront > 0;
    if (convention.wInFront * convention.forwardZ > 0)
        return isPositive ? tr("In clip space, $w$ is the $z$ of view space, so it is positive in front of the eye.")
                          : tr("In clip space, $w$ is the $z$ of view space, so it is negative in front of the eye.");
    return isPositive ? tr("In clip space, $w$ is minus the $z$ of view space, so it is positive in front of the eye.")
                      : tr("In clip space, $w$ is minus the $z$ of view space, so it is negative in front of the eye.");
}

std::string windowRule(const Viewing& viewing) {
    const char* centre = viewing.centres() == PixelCentres::Half ? "(i + 0.5, j + 0.5)" : "(i, j)";
    if (viewing.origin() == WindowOrigin::TopLeft)
        return tr("Pixels are counted from 0 at the window's top left, with $y$ pointing down, and the centre of pixel "
                  "$(i, j)$ has the window coordinates ${}$.",
                  centre);
    return tr("Pixels are counted from 0 at the window's bottom left, with $y$ pointing up, and the centre of pixel "
              "$(i, j)$ has the window coordinates ${}$.",
              centre);
}

std::string windowDepthRule(const Viewing& viewing) {
    return viewing.convention().halvesDepth ? tr("The viewport maps NDC $z$ to $z/2 + 1/2$.")
                                            : tr("The viewport leaves $z$ as it is.");
}

} // namespace viewlab
