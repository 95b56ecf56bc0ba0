#include "practice/statements.hpp"

#include "practice/hand_text.hpp"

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
        return fmt::format("The picture is centred on the gaze. Its {} field of view is ${}°$, and its width over its "
                           "height is ${}$.",
                           field->isHorizontal ? "horizontal" : "vertical", handNumber(field->degrees),
                           handNumber(aspect));
    }
    const auto [l, r, b, t] = viewing.projection.sides;
    exercise.given.push_back({"frustum", Entries{l, r, b, t}});
    return fmt::format("On the near plane, the picture's left, right, bottom and top edges are at $l = {}$, $r = {}$, "
                       "$b = {}$ and $t = {}${}.",
                       handNumber(l), handNumber(r), handNumber(b), handNumber(t),
                       viewing.convention().viewUp < 0 ? ", where $b$ and $t$ are measured upwards, along $−y$" : "");
}

} // namespace

std::string stateCamera(Exercise& exercise) {
    const Camera& camera = exercise.viewing.camera;
    exercise.given.push_back({"eye", entriesOf(camera.eye)});
    exercise.given.push_back({camera.aimIsTarget ? "target" : "gaze", entriesOf(camera.aim)});
    exercise.given.push_back({"up", entriesOf(camera.up)});
    return fmt::format(R"(A camera has its eye at $\vec{{e}} = {}$ and looks {} ${}$. Its up vector is ${}$.)",
                       handTuple(entriesOf(camera.eye)), camera.aimIsTarget ? "at the point" : "in the direction",
                       handTuple(entriesOf(camera.aim)), handTuple(entriesOf(camera.up)));
}

std::string stateNearAndFar(Exercise& exercise) {
    const Projection& projection = exercise.viewing.projection;
    exercise.given.push_back({"projection", projectionNames[projection.kind]});
    exercise.given.push_back({"near", projection.nearDistance});
    exercise.given.push_back(projection.isInfinite() ? GivenValue{"far", "inf"}
                                                     : GivenValue{"far", projection.farDistance});
    const std::string kind = fmt::format("The camera's projection is {}. ", projectionNames[projection.kind]);
    const std::string n = handNumber(projection.nearDistance);
    if (projection.isInfinite())
        return kind +
               fmt::format("Its near plane is ${}$ units in front of the eye, and its far plane is at infinity.", n);
    return kind + fmt::format("Its near and far planes are ${}$ and ${}$ units in front of the eye.", n,
                              handNumber(projection.farDistance));
}

std::string stateVolume(Exercise& exercise) {
    const std::string planes = stateNearAndFar(exercise);
    return planes + " " + stateSides(exercise);
}

std::string stateViewport(Exercise& exercise) {
    const Viewport& viewport = exercise.viewing.viewport;
    exercise.given.push_back({"viewport", fmt::format("{}x{}", viewport.width, viewport.height)});
    const std::string size =
        fmt::format("The viewport is $W = {}$ pixels wide and $H = {}$ pixels high", viewport.width, viewport.height);
    if (viewport.offset == Vec2(0))
        return size + ", and fills the window.";
    exercise.given.push_back({"viewport-offset", entriesOf(viewport.offset)});
    return fmt::format("{}. It begins $x_0 = {}$ pixels from the window's left edge and $y_0 = {}$ pixels from its {} "
                       "edge.",
                       size, handNumber(viewport.offset.x), handNumber(viewport.offset.y),
                       exercise.viewing.origin() == WindowOrigin::TopLeft ? "top" : "bottom");
}

Vec3 placeAtOrigin(Exercise& exercise, const Vec3& inView) {
    const Convention convention = exercise.viewing.convention();
    exercise.viewing.camera = {Vec3(0), Vec3(0, 0, -convention.worldHand), false, Vec3(0, 1, 0)};
    stateCamera(exercise);
    return inView * axisSigns(convention);
}

std::string worldRule(const Viewing& viewing) {
    return fmt::format("The world is {}-handed.", viewing.convention().isLeftHanded() ? "left" : "right");
}

std::string viewSpaceRule(const Viewing& viewing) {
    const Convention convention = viewing.convention();
    return fmt::format("In view space the camera looks along {}, $x$ points to its right, and $y$ points {}.",
                       signedAxis(convention.forwardZ, 'z'), convention.viewUp > 0 ? "up" : "down");
}

std::string ndcSidesRule(const Viewing& viewing) {
    return fmt::format("In normalised device coordinates (NDC), $x$ runs from $−1$ at the picture's left to $1$ at its "
                       "right, and $y$ from $−1$ at its {}.",
                       viewing.convention().ndcUp > 0 ? "bottom to $1$ at its top" : "top to $1$ at its bottom");
}

std::string ndcDepthRule(const Viewing& viewing) {
    const Convention convention = viewing.convention();
    return fmt::format("NDC $z$ is ${}$ on the near plane and ${}$ {}.", handNumber(convention.depthAtNear),
                       handNumber(convention.depthAtFar),
                       viewing.projection.isInfinite() ? "at infinity" : "on the far plane");
}

std::string clipWRule(const Viewing& viewing) {
    const Convention convention = viewing.convention();
    if (!viewing.projection.isPerspective())
        return "The projection leaves $w = 1$.";
    return fmt::format("In clip space, $w$ is {}the $z$ of view space, so it is {} in front of the eye.",
                       convention.wInFront * convention.forwardZ > 0 ? "" : "minus ",
                       convention.wInFront > 0 ? "positive" : "negative");
}

std::string windowRule(const Viewing& viewing) {
    const bool isFromTop = viewing.origin() == WindowOrigin::TopLeft;
    return fmt::format("Pixels are counted from 0 at the window's {} left, with $y$ pointing {}, and the centre of "
                       "pixel $(i, j)$ has the window coordinates ${}$.",
                       isFromTop ? "top" : "bottom", isFromTop ? "down" : "up",
                       viewing.centres() == PixelCentres::Half ? "(i + 0.5, j + 0.5)" : "(i, j)");
}

std::string windowDepthRule(const Viewing& viewing) {
    return viewing.convention().halvesDepth ? "The viewport maps NDC $z$ to $z/2 + 1/2$."
                                            : "The viewport leaves $z$ as it is.";
}

} // namespace viewlab
