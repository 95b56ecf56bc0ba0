// The exercise on depth: NDC z is linear in one over the distance, not in the distance.
#include "pipeline/depth.hpp"
#include "practice/common_parts.hpp"
#include "practice/hand_numbers.hpp"
#include "practice/hand_text.hpp"
#include "practice/kinds.hpp"
#include "practice/statements.hpp"
#include "text/translation.hpp"

#include <fmt/format.h>

#include <numeric>

namespace viewlab {
namespace {

/// A distance between the planes that lies a simple fraction of the way through the range of depths.
int rollDistance(Dice& dice, const HandVolume& volume, bool isInfinite) {
    for (;;) {
        const int distance = dice.between(volume.nearDistance + 1, volume.farDistance - 1);
        const int above = (distance - volume.nearDistance) * (isInfinite ? 1 : volume.farDistance);
        const int below = distance * (isInfinite ? 1 : volume.farDistance - volume.nearDistance);
        if (const int simplest = below / std::gcd(above, below); simplest > 2 && simplest <= 20)
            return distance;
    }
}

/// What a student gets who takes depth to be linear in the distance: the depth at 0, and its slope.
Vec2 straightLineOf(const Viewing& viewing) {
    const Convention convention = viewing.convention();
    const Projection& projection = viewing.projection;
    const double slope =
        (convention.depthAtFar - convention.depthAtNear) / (projection.farDistance - projection.nearDistance);
    return {convention.depthAtNear - slope * projection.nearDistance, slope};
}

Cause takenAsLinear() {
    return handSlip("depth-linear",
                    tr("Depth was taken to change evenly with the distance $d$. After the divide by $w$ it "
                       "changes evenly with $1/d$."));
}

ExercisePart depthCurvePart(const Viewing& viewing) {
    const auto coefficients = [](const Viewing& any) {
        const DepthCurve curve = depthCurve(any);
        return Entries{curve.constant, curve.slope};
    };
    ExercisePart part =
        vectorPart({"coefficients", "(a, b)",
                    tr("A point at the distance $d$ in front of the eye gets the NDC depth $z = a + b/d$. Find "
                       "$a$ and $b$.")},
                   {"a", "b"});
    const Entries right = coefficients(viewing);
    part.work = [right](const Answers&) { return Entries(right); };
    part.mistakes = [=](const Answers&) {
        Viewing reversed = viewing;
        reversed.reversedZ = !viewing.reversedZ;
        return std::vector<WrongAnswer>{
            {handSlip("depth-reversed", tr("The depths of the near and the far plane are exchanged.")),
             coefficients(reversed)},
            {handSlip("distance-sign", tr("The sign of $b$ is wrong. The distance $d$ is positive, whichever way the "
                                          "camera looks along $z$.")),
             {right[0], -right[1]}}};
    };
    const Convention convention = viewing.convention();
    const std::string n = handNumber(viewing.projection.nearDistance);
    const std::string atNear = handNumber(convention.depthAtNear);
    const std::string atFar = handNumber(convention.depthAtFar);
    const bool isInfinite = viewing.projection.isInfinite();
    const std::string f = isInfinite ? "" : handNumber(viewing.projection.farDistance);
    part.solution = {
        {isInfinite ? tr("The near plane gives one equation. At infinity $b/d$ vanishes, which gives the other.")
                    : tr("Each of the two planes gives one equation."),
         {{fmt::format("a + b/{} = {},", n, atNear)},
          {isInfinite ? "a = " + atFar : fmt::format("a + b/{} = {}", f, atFar)}}},
        {tr("Subtract the second from the first to find $b$, and put that into the first to find $a$."),
         {{fmt::format("b = {} / (1/{}{}) = {},", handOperand(convention.depthAtNear - convention.depthAtFar), n,
                       isInfinite ? "" : " − 1/" + f, handNumber(right[1]))},
          {fmt::format("a = {} − {}/{} = {}", atNear, handOperand(right[1]), n, handNumber(right[0]))}}}};
    return part;
}

ExercisePart depthAtPart(const Viewing& viewing, double distance) {
    ExercisePart part = numberPart(
        {"ndc_depth", "z", tr("Find the NDC depth of a point ${}$ units in front of the eye.", handNumber(distance))});
    part.uses = {0};
    part.work = [=](const Answers& inputs) { return Entries{inputs[0][0] + inputs[0][1] / distance}; };
    part.mistakes = [=, line = straightLineOf(viewing)](const Answers&) {
        return std::vector<WrongAnswer>{{takenAsLinear(), {line.x + line.y * distance}}};
    };
    const DepthCurve curve = depthCurve(viewing);
    part.solution = {{tr("Put the distance into the formula."),
                      {{fmt::format("z = {} + {}/{} = {}", handNumber(curve.constant), handOperand(curve.slope),
                                    handNumber(distance), handNumber(curve.ndc(distance)))}}}};
    return part;
}

ExercisePart distanceOfPart(const Viewing& viewing, double depth) {
    ExercisePart part = numberPart({"distance", "d",
                                    tr("Another point has the NDC depth ${}$. How far in front of "
                                       "the eye is it?",
                                       handNumber(depth))});
    part.uses = {0};
    part.work = [=](const Answers& inputs) { return Entries{inputs[0][1] / (depth - inputs[0][0])}; };
    part.mistakes = [=, line = straightLineOf(viewing)](const Answers& inputs) {
        return std::vector<WrongAnswer>{{takenAsLinear(), {(depth - line.x) / line.y}},
                                        {handSlip("distance-sign", tr("A distance in front of the eye is positive.")),
                                         {-inputs[0][1] / (depth - inputs[0][0])}}};
    };
    const DepthCurve curve = depthCurve(viewing);
    part.solution = {
        {tr("Solve the formula for the distance."),
         {{"d = b/(z − a)"},
          {fmt::format("= {} / ({} − {}) = {}", handOperand(curve.slope), handNumber(depth),
                       handOperand(curve.constant), handNumber(curve.slope / (depth - curve.constant)))}}}};
    return part;
}

} // namespace

void poseDepth(Exercise& exercise, Dice& dice) {
    Viewing& viewing = exercise.viewing;
    HandVolume volume{-1, 1, -1, 1};
    volume.nearDistance = dice.between(2, 6);
    volume.farDistance = volume.nearDistance * dice.among({3, 5, 6, 9, 11});
    const bool isInfinite = exercise.id.convention.infiniteFar;
    const int distance = rollDistance(dice, volume, isInfinite);
    int other = distance;
    while (other == distance)
        other = rollDistance(dice, volume, isInfinite);
    viewing.projection = volume.projection(ProjectionKind::Perspective, exercise.id.convention);
    viewing.projection.use(FieldOfView());

    const Convention convention = viewing.convention();
    const double depth = depthCurve(viewing).ndc(other);
    exercise.points = {placeAtOrigin(exercise, inViewSpace({0, 0, distance}, convention)),
                       inViewSpace({0, 0, other}, convention) * axisSigns(convention)};
    exercise.situation = stateNearAndFar(exercise);
    exercise.given.insert(exercise.given.end(), {{"point", entriesOf(exercise.points[0])}, {"other_ndc_depth", depth}});
    exercise.rules = sentences({tr("The depth is the $z$ of normalised device coordinates (NDC)."),
                                ndcDepthRule(viewing), tr("Distances are measured along the gaze.")});
    exercise.add(depthCurvePart(viewing));
    exercise.add(depthAtPart(viewing, distance));
    exercise.add(distanceOfPart(viewing, depth));
}

} // namespace viewlab
