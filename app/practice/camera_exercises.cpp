// The exercises on the camera's three matrices: each alone, and all in a row.
#include "diagnose/mistakes/catalogue.hpp"
#include "practice/common_parts.hpp"
#include "practice/hand_numbers.hpp"
#include "practice/hand_text.hpp"
#include "practice/kinds.hpp"
#include "practice/matrix_solutions.hpp"
#include "practice/statements.hpp"
#include "text/translation.hpp"

namespace viewlab {
namespace {

ExercisePart axisPart(const std::string& letter, char along) {
    const std::string symbol = "\\vec{" + letter + "}";
    return vectorPart(
        {letter, symbol,
         tr("Find ${}$, the unit vector along the ${}$ axis of view space, in world coordinates.", symbol, along)},
        {"x", "y", "z"});
}

WrongAnswer wrongAxis(std::string_view id, const Vec3& axis) {
    return {viewMistakeNamed(id), entriesOf(axis)};
}

/// Asks for w, u and v, in that order.
void askAxes(Exercise& exercise) {
    const Camera camera = exercise.viewing.camera;
    const Vec3 signs = axisSigns(exercise.viewing.convention());
    const double forward = exercise.viewing.convention().forwardZ;
    const auto solutions = axisSolutions(exercise.viewing);

    ExercisePart w = axisPart("w", 'z');
    w.work = [=](const Answers&) { return entriesOf(forward * glm::normalize(camera.gaze())); };
    w.mistakes = [=](const Answers&) {
        const Vec3 mixedUp = camera.aimIsTarget ? camera.aim : camera.aim - camera.eye;
        return std::vector{wrongAxis("forward-sign", -forward * glm::normalize(camera.gaze())),
                           wrongAxis("forward-not-normalised", forward * camera.gaze()),
                           wrongAxis("gaze-as-target", forward * glm::normalize(mixedUp)),
                           wrongAxis("target-ignored", -forward * glm::normalize(camera.eye))};
    };
    w.solution = solutions[0];

    ExercisePart u = axisPart("u", 'x');
    u.uses = {exercise.add(std::move(w))};
    const auto side = [=](const Answers& inputs) { return signs.z * glm::cross(camera.up, Vec3(asPoint(inputs[0]))); };
    u.work = [=](const Answers& inputs) { return entriesOf(glm::normalize(side(inputs))); };
    u.mistakes = [=](const Answers& inputs) {
        return std::vector{wrongAxis("cross-order", -glm::normalize(side(inputs))),
                           wrongAxis("right-not-normalised", side(inputs))};
    };
    u.solution = solutions[1];

    ExercisePart v = axisPart("v", 'y');
    v.uses = {0, exercise.add(std::move(u))};
    const auto third = [=](const Answers& inputs) {
        return signs.y * signs.z * glm::cross(Vec3(asPoint(inputs[0])), Vec3(asPoint(inputs[1])));
    };
    v.work = [=](const Answers& inputs) { return entriesOf(third(inputs)); };
    v.mistakes = [=](const Answers& inputs) {
        return std::vector{wrongAxis("cross-order", -third(inputs)),
                           wrongAxis("up-not-orthogonalised", signs.y * camera.up),
                           wrongAxis("up-not-orthogonalised", signs.y * glm::normalize(camera.up))};
    };
    v.solution = solutions[2];
    exercise.add(std::move(v));
}

std::size_t askClipAndNdc(Exercise& exercise, std::size_t projection, const std::variant<Vec4, std::size_t>& point) {
    const std::size_t clip =
        askProduct(exercise, {"clip", "p_{clip}", tr("Find the clip coordinates of $p$.")}, projection, point);
    if (!exercise.viewing.projection.isPerspective())
        return clip;
    return askDivide(exercise, {"ndc", "p_{NDC}", tr("Find the normalised device coordinates of $p$.")}, clip);
}

std::size_t askWindow(Exercise& exercise, std::size_t viewport, const std::variant<Vec4, std::size_t>& ndc) {
    return askProduct(exercise, {"window", "p_{window}", tr("Find the window coordinates of $p$, with its depth.")},
                      viewport, ndc, 3);
}

void askPixel(Exercise& exercise, std::size_t window) {
    const double shift = exercise.viewing.centreShift();
    const auto place = [](const Answers& inputs) { return Vec2(asPoint(inputs[0])); };
    ExercisePart part = vectorPart({"pixel", "(i, j)", tr("Which pixel $(i, j)$ holds $p$?")}, {"i", "j"});
    part.uses = {window};
    part.work = [=](const Answers& inputs) { return entriesOf(glm::floor(place(inputs) + shift)); };
    part.mistakes = [=](const Answers& inputs) {
        return std::vector<WrongAnswer>{
            {handSlip("pixel-rounding", shift == 0 ? tr("The coordinates were rounded to the nearest whole number, but "
                                                        "pixel $i$ reaches from $i$ to $i + 1$.")
                                                   : tr("The coordinates were rounded down, but pixel $i$ reaches from "
                                                        "$i − 0.5$ to $i + 0.5$.")),
             entriesOf(glm::floor(place(inputs) + 0.5 - shift))}};
    };
    part.solution = {{shift == 0 ? tr("Pixel $i$ reaches from $i$ to $i + 1$, so round both coordinates down.")
                                 : tr("Pixel $i$ reaches from $i − 0.5$ to $i + 0.5$, so round both coordinates to the "
                                      "nearest whole number."),
                      {{"(i, j) = " + handTuple(part.work(exercise.inputsOf(part)))}}}};
    exercise.add(std::move(part));
}

void rollViewportFor(Viewport& viewport, Dice& dice, const HandVolume& volume) {
    const int pixelsPerUnit = dice.among({15, 25, 45, 75, 125}); // so that an odd side stays odd
    viewport.width = pixelsPerUnit * (volume.right - volume.left);
    viewport.height = pixelsPerUnit * (volume.top - volume.bottom);
}

/// A coordinate of NDC, in tenths, that lands on neither the middle nor the edge of a pixel.
int rollTenths(Dice& dice, int pixels) {
    for (;;)
        if (const int tenths = dice.nonZero(9); (tenths + 10) * pixels % 10 != 0)
            return tenths;
}

} // namespace

void poseView(Exercise& exercise, Dice& dice) {
    Viewing& viewing = exercise.viewing;
    viewing.camera = rollCamera(dice, exercise.id.convention, 9).camera();
    exercise.situation = stateCamera(exercise);
    exercise.rules = sentences({columnRule(), worldRule(viewing), viewSpaceRule(viewing)});
    askAxes(exercise);

    ExercisePart matrix = cameraMatrixPart(exercise, MatrixKind::View);
    matrix.uses = {1, 2, 0};
    matrix.work = [eye = viewing.camera.eye](const Answers& axes) {
        const glm::dmat3 columns(Vec3(asPoint(axes[0])), Vec3(asPoint(axes[1])), Vec3(asPoint(axes[2])));
        return entriesOf(Mat4(glm::transpose(columns)) * translation(-eye));
    };
    matrix.solution = viewMatrixSolution(viewing);
    exercise.add(std::move(matrix));
}

void poseProjection(Exercise& exercise, Dice& dice) {
    Viewing& viewing = exercise.viewing;
    const int variant = dice.between(1, 4);
    HandVolume volume;
    std::optional<Whole3> inside;
    while (!inside) {
        volume = rollVolume(dice, false);
        inside = tryPointInside(dice, volume);
    }
    Whole3 point = *inside;
    viewing.projection = volume.projection(variant == 1 ? ProjectionKind::Orthographic : ProjectionKind::Perspective,
                                           exercise.id.convention);
    viewing.viewport = {100 * (volume.right - volume.left), 100 * (volume.top - volume.bottom)};
    if (variant == 1) { // the box is narrower than the frustum
        point.x = std::clamp(point.x, volume.left, volume.right);
        point.y = std::clamp(point.y, volume.bottom, volume.top);
    } else if (variant == 2) { // not 90°, whose tangent of 1 would hide several mistakes
        const int degrees = dice.among({60, 120});
        const auto shape = dice.among<glm::ivec2>({{4, 3}, {3, 2}, {5, 4}, {5, 3}});
        viewing.viewport = {120 * shape.x, 120 * shape.y};
        viewing.projection.use(
            FieldOfView{1.0 * degrees, viewing.viewport.aspect(), exercise.id.convention.horizontalAngle});
        point.x = std::clamp(point.x, -2, 2);
        point.y = std::clamp(point.y, -1, 1);
    }
    const Vec3 inView = inViewSpace(Vec3(point), viewing.convention());
    exercise.points = {placeAtOrigin(exercise, inView)};
    exercise.situation =
        sentences({stateVolume(exercise), tr("In view space, a point is at $p = {}$.", handTuple(entriesOf(inView)))});
    exercise.given.push_back({"point", entriesOf(exercise.points[0])});
    exercise.given.push_back({"view_point", entriesOf(inView)});
    exercise.rules = sentences(
        {columnRule(), viewSpaceRule(viewing), ndcSidesRule(viewing), ndcDepthRule(viewing), clipWRule(viewing)});
    askClipAndNdc(exercise, askMatrix(exercise, MatrixKind::Projection), Vec4(inView, 1));
}

void posePipeline(Exercise& exercise, Dice& dice) {
    Viewing& viewing = exercise.viewing;
    const HandCamera camera = rollCamera(dice, exercise.id.convention, 5);
    HandVolume volume;
    std::optional<Whole3> point;
    while (!point) {
        volume = rollVolume(dice, true);
        if (const auto inside = tryPointInside(dice, volume))
            point = camera.worldPoint(*inside, viewing.convention().worldHand);
    }
    viewing.camera = camera.camera();
    viewing.projection = volume.projection(ProjectionKind::Perspective, exercise.id.convention);
    rollViewportFor(viewing.viewport, dice, volume);
    exercise.points = {Vec3(*point)};
    const Entries world = entriesOf(exercise.points[0]);
    exercise.situation = sentences({stateCamera(exercise), stateVolume(exercise), stateViewport(exercise),
                                    tr("In the world, a point is at $p = {}$.", handTuple(world))});
    exercise.given.push_back({"point", world});
    exercise.rules =
        sentences({columnRule(), worldRule(viewing), viewSpaceRule(viewing), ndcSidesRule(viewing),
                   ndcDepthRule(viewing), clipWRule(viewing), windowRule(viewing), windowDepthRule(viewing)});
    const std::size_t view = askMatrix(exercise, MatrixKind::View);
    const std::size_t projection = askMatrix(exercise, MatrixKind::Projection);
    const std::size_t viewport = askMatrix(exercise, MatrixKind::Viewport);
    const std::size_t inView = askProduct(
        exercise, {"view_point", "p_{view}", tr("Find the coordinates of $p$ in view space.")}, view, asPoint(world));
    askWindow(exercise, viewport, askClipAndNdc(exercise, projection, inView));
}

void poseViewport(Exercise& exercise, Dice& dice) {
    Viewing& viewing = exercise.viewing;
    Viewport& viewport = viewing.viewport;
    // One side is odd, and neither is a multiple of 5, which would put every tenth of NDC on a pixel's edge or middle.
    const auto size = dice.among<glm::ivec2>(
        {{12, 9}, {16, 9}, {21, 14}, {28, 21}, {32, 27}, {36, 27}, {48, 27}, {63, 42}, {84, 63}, {128, 81}});
    viewport = {size.x, size.y};
    viewport.offset.x = 10 * dice.between(1, 6);
    viewport.offset.y = 10 * dice.between(1, 6) - 5;
    viewing.projection.use(FieldOfView());
    Vec3 ndc(0);
    ndc.x = rollTenths(dice, size.x) / 10.0;
    ndc.y = rollTenths(dice, size.y) / 10.0;
    ndc.z = dice.between(1, 9) / 10.0;
    const Pipeline pipeline = derivePipeline(viewing);
    exercise.points = {transformPoint(glm::inverse(pipeline.clipFromWorld()), ndc)};
    exercise.situation =
        sentences({stateViewport(exercise),
                   tr("A point has the normalised device coordinates $p = {}$.", handTuple(entriesOf(ndc)))});
    exercise.given.push_back({"ndc", entriesOf(ndc)});
    exercise.rules = sentences({columnRule(), ndcSidesRule(viewing), windowRule(viewing), windowDepthRule(viewing)});
    askPixel(exercise, askWindow(exercise, askMatrix(exercise, MatrixKind::Viewport), Vec4(ndc, 1)));
}

} // namespace viewlab
