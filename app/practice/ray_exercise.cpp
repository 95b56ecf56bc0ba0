// The exercise that goes backwards: from a pixel to the ray of all points that land on it.
#include "pipeline/trace.hpp"
#include "pipeline/viewport.hpp"
#include "practice/common_parts.hpp"
#include "practice/hand_numbers.hpp"
#include "practice/hand_text.hpp"
#include "practice/kinds.hpp"
#include "practice/matrix_solutions.hpp"
#include "practice/statements.hpp"
#include "text/translation.hpp"

#include <fmt/format.h>

namespace viewlab {
namespace {

/// Chooses the volume round the answer, so that the way from the eye to the pixel's centre has a whole length.
glm::ivec2 rollPixelAndVolume(Exercise& exercise, Dice& dice) {
    Viewing& viewing = exercise.viewing;
    const int pixelsPerUnit = dice.among({1, 5, 25}); // odd, so that the middle of a unit is the middle of a pixel
    for (;;) {
        Whole3 way = dice.among<Whole3>({{1, 2, 2}, {2, 1, 2}, {2, 3, 6}, {3, 2, 6}, {4, 1, 8}, {4, 2, 4}, {4, 4, 7}});
        way.x *= dice.sign();
        way.y *= dice.sign();
        const auto size = dice.among<glm::ivec2>({{5, 4}, {8, 5}, {10, 8}});
        glm::ivec2 unit(0); // which square of the near plane, from its bottom left
        unit.x = dice.between(0, size.x - 1);
        unit.y = dice.between(0, size.y - 1);
        const glm::ivec2 twiceLow = 2 * (glm::ivec2(way) - unit) - 1;
        const glm::ivec2 twiceHigh = twiceLow + 2 * size;
        const auto suits = [&](int i) {
            return twiceLow[i] < -1 && twiceHigh[i] > 1 && twiceLow[i] != -twiceHigh[i] && 2 * unit[i] + 1 != size[i];
        };
        if (!suits(0) || !suits(1))
            continue;
        viewing.projection = {.sides = {twiceLow.x / 2.0, twiceHigh.x / 2.0, twiceLow.y / 2.0, twiceHigh.y / 2.0},
                              .nearDistance = 1.0 * way.z,
                              .farDistance = exercise.id.convention.infiniteFar ? HUGE_VAL : 3 * way.z};
        viewing.viewport = {pixelsPerUnit * size.x, pixelsPerUnit * size.y};
        if (viewing.origin() == WindowOrigin::TopLeft)
            unit.y = size.y - 1 - unit.y;
        return unit * pixelsPerUnit + pixelsPerUnit / 2;
    }
}

ExercisePart pixelToNdcPart(const Viewing& viewing, const Vec2& pixel) {
    const Vec2 size(viewing.viewport.width, viewing.viewport.height);
    const Vec2 flip(1, windowYSign(viewing));
    const auto ndcAt = [=](double inPixel) { return flip * (2.0 * (pixel + inPixel) / size - 1.0); };
    ExercisePart part =
        vectorPart({"ndc_xy", "p_{NDC}", tr("Find the $x$ and $y$ of the pixel's centre in NDC.")}, {"x", "y"});
    part.work = [=](const Answers&) { return entriesOf(ndcAt(0.5)); };
    part.mistakes = [=](const Answers&) {
        return std::vector<WrongAnswer>{
            {handSlip("pixel-centre-shift", tr("This is a corner of the pixel, half a pixel from its centre.")),
             entriesOf(ndcAt(0))},
            {handSlip("y-not-flipped", tr("The sign of $y$ is wrong. See whether NDC $y$ and window $y$ point the same "
                                          "way.")),
             entriesOf(ndcAt(0.5) * Vec2(1, -1))},
            {handSlip("ndc-from-zero", tr("These run from 0 to 1 across the picture, but NDC runs from $−1$ to $1$.")),
             entriesOf((pixel + 0.5) / size)}};
    };
    const Vec2 fromEdge = pixel + 0.5;
    part.solution = {
        {sentences(
             {tr("The centre is ${}$ pixels from the window's corner. Scale that to a range of 2, and subtract 1.",
                 handTuple(entriesOf(fromEdge))),
              flip.y < 0 ? tr("NDC $y$ points against window $y$, so negate it.") : ""}),
         {{fmt::format("x = 2·{}/{} − 1 = {}", handNumber(fromEdge.x), handNumber(size.x), handNumber(ndcAt(0.5).x))}}},
        {"",
         {{fmt::format("y = {}2·{}/{} − 1{} = {}", flip.y < 0 ? "−(" : "", handNumber(fromEdge.y), handNumber(size.y),
                       flip.y < 0 ? ")" : "", handNumber(ndcAt(0.5).y))}}}};
    return part;
}

ExercisePart nearPlanePart(const Viewing& viewing, const Vec2& ndc) {
    ExercisePart part =
        vectorPart({"near_plane", "p_{view}", tr("Find the point of the near plane that it shows, in view space.")},
                   {"x", "y", "z"});
    part.uses = {0};
    const auto pointOf = [viewing](const Answers& inputs) { return onNearPlane(viewing, Vec2(asPoint(inputs[0]))); };
    part.work = [=](const Answers& inputs) { return entriesOf(pointOf(inputs)); };
    part.mistakes = [=](const Answers& inputs) {
        const Vec3 middle = onNearPlane(viewing, Vec2(0));
        return std::vector<WrongAnswer>{
            {handSlip("near-plane-sign", tr("The sign of $z$ is wrong, which puts the point behind the eye.")),
             entriesOf(pointOf(inputs) * Vec3(1, 1, -1))},
            {handSlip("volume-centred", tr("The picture was taken to be centred on the gaze, but $l$ is not $−r$.")),
             entriesOf(pointOf(inputs) - Vec3(Vec2(middle), 0))}};
    };
    const Vec3 low = onNearPlane(viewing, Vec2(-1));
    const Vec3 high = onNearPlane(viewing, Vec2(1));
    const Vec3 point = onNearPlane(viewing, ndc);
    for (int i = 0; i < 2; ++i)
        part.solution.push_back(
            {tr("As NDC ${0}$ goes from $−1$ to $1$, ${0}$ on the near plane goes from ${1}$ to ${2}$.", "xy"[i],
                handNumber(low[i]), handNumber(high[i])),
             {{fmt::format("{} = {} + {}·({} + 1)/2 = {}", "xy"[i], handNumber(low[i]), handOperand(high[i] - low[i]),
                           handNumber(ndc[i]), handNumber(point[i]))}}});
    part.solution.push_back(
        {tr("The near plane is at $z = {}$.", handNumber(point.z)), {{"p_{view} = " + handTuple(entriesOf(point))}}});
    return part;
}

ExercisePart rayOriginPart(const Viewing& viewing, const Vec4& inView) {
    const Mat4 worldFromView = viewToWorldFactor(viewing.camera, viewing.convention()).matrix;
    ExercisePart part = vectorPart(
        {"ray.origin", "p_{world}", tr("Find the same point in the world. The ray starts there.")}, {"x", "y", "z"});
    part.uses = {1};
    part.work = [=](const Answers& inputs) { return entriesOf(Vec3(worldFromView * asPoint(inputs[0]))); };
    part.mistakes = [=](const Answers& inputs) {
        const Vec4 point = asPoint(inputs[0]);
        return std::vector<WrongAnswer>{
            {handSlip("not-inverted",
                      tr("The point was multiplied by the view matrix. The way back needs its inverse.")),
             entriesOf(Vec3(glm::inverse(worldFromView) * point))},
            {handSlip("translation-missing",
                      tr("The point was rotated into the world's axes, but the eye was not added.")),
             entriesOf(glm::dmat3(worldFromView) * Vec3(point))},
            {handSlip("rotation-missing",
                      tr("The eye was added, but the point was not rotated into the world's axes.")),
             entriesOf(Vec3(worldFromView[3] + point))}};
    };
    part.leeway = Entries(3, 0.005 * glm::dot(glm::abs(Vec3(inView)), Vec3(1))); // the axes may have been rounded
    for (const auto& axis : axisSolutions(viewing))
        part.solution.insert(part.solution.end(), axis.begin(), axis.end());
    part.solution.push_back(
        {tr(R"(The inverse of the view matrix has the columns $\vec{u}$, $\vec{v}$, $\vec{w}$ and $\vec{e}$. Multiply it )"
            "by the point."),
         handProduct("p_{world}", worldFromView, inView)});
    return part;
}

ExercisePart rayDirectionPart(const Vec3& eye, const Vec3& origin) {
    ExercisePart part = vectorPart(
        {"ray.direction", R"(\vec{d})", tr(R"(Find the ray's direction $\vec{d}$ in the world, as a unit vector.)")},
        {"x", "y", "z"});
    part.uses = {2};
    const auto way = [eye](const Answers& inputs) { return Vec3(asPoint(inputs[0])) - eye; };
    part.work = [=](const Answers& inputs) { return entriesOf(glm::normalize(way(inputs))); };
    part.mistakes = [=](const Answers& inputs) {
        return std::vector<WrongAnswer>{
            {handSlip("direction-not-normalised", tr("The direction is right, but it is not a unit vector.")),
             entriesOf(way(inputs))},
            {handSlip("direction-reversed", tr("This points back at the eye. Subtract the eye from the point.")),
             entriesOf(-glm::normalize(way(inputs)))},
            {handSlip("point-as-direction", tr("The point itself was normalised. Subtract the eye from it first.")),
             entriesOf(glm::normalize(way(inputs) + eye))}};
    };
    part.solution = {{tr("In perspective every ray comes from the eye. Subtract the eye, and divide by the length."),
                      {{fmt::format(R"(\vec{{d}} = {} / {})", handTuple(entriesOf(origin - eye)),
                                    handNumber(glm::length(origin - eye)))},
                       {"= " + handTuple(entriesOf(glm::normalize(origin - eye)))}}}};
    return part;
}

} // namespace

void poseRay(Exercise& exercise, Dice& dice) {
    Viewing& viewing = exercise.viewing;
    viewing.camera = rollCamera(dice, exercise.id.convention, 5).camera();
    const Vec2 pixel(rollPixelAndVolume(exercise, dice));
    exercise.situation =
        sentences({stateCamera(exercise), stateVolume(exercise), stateViewport(exercise),
                   tr("A ray goes into the scene through the centre of pixel ${}$.", handTuple(entriesOf(pixel)))});
    exercise.given.push_back({"pixel", entriesOf(pixel + 0.5 - viewing.centreShift())});
    exercise.rules =
        sentences({worldRule(viewing), viewSpaceRule(viewing), ndcSidesRule(viewing), windowRule(viewing)});

    const auto lastAnswer = [&] { return asPoint(exercise.parts.back().answer); };
    exercise.add(pixelToNdcPart(viewing, pixel));
    exercise.add(nearPlanePart(viewing, Vec2(lastAnswer())));
    exercise.add(rayOriginPart(viewing, lastAnswer()));
    const Vec3 origin(lastAnswer());
    exercise.add(rayDirectionPart(viewing.camera.eye, origin));
    exercise.points = {origin, origin + 2.0 * (origin - viewing.camera.eye)};
}

} // namespace viewlab
