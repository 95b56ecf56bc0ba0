// The exercise on clipping: where a segment leaves the view volume, worked out before the divide.
#include "pipeline/clipping.hpp"
#include "practice/common_parts.hpp"
#include "practice/hand_numbers.hpp"
#include "practice/hand_text.hpp"
#include "practice/kinds.hpp"
#include "practice/statements.hpp"
#include "text/markup.hpp"
#include "text/translation.hpp"

#include <fmt/format.h>

#include <numeric>
#include <utility>

namespace viewlab {
namespace {

struct HandSegment {
    HandVolume volume;
    Whole3 inside;
    Whole3 outside;
};

/// Its second end is outside this plane alone. The crossing is a simple fraction of the way there, but not a half,
/// which would be the same from either end.
HandSegment rollSegment(Dice& dice, int plane) {
    for (;;) {
        const HandVolume volume = rollVolume(dice, true);
        const std::optional<Whole3> inside = tryPointInside(dice, volume);
        Whole3 outside = rollPoint(dice, 9);
        outside.z = dice.between(1, volume.farDistance + 4);
        if (!inside || inside->z == outside.z)
            continue;
        std::array<int, 6> margins = volume.margins(outside);
        const int before = volume.margins(*inside).at(plane);
        const int beyond = -std::exchange(margins.at(plane), 1);
        if (beyond <= 0 || *std::min_element(margins.begin(), margins.end()) <= 0)
            continue;
        if (const int below = (before + beyond) / std::gcd(before, beyond); below > 2 && below <= 5)
            return {volume, *inside, outside};
    }
}

double crossingAt(const ClipPlane& plane, const Vec4& a, const Vec4& b) {
    return plane.margin(a) / (plane.margin(a) - plane.margin(b));
}

ExercisePart failedPlanePart(const ClipPlanes& planes, int failed, const Vec4& b) {
    ExercisePart part = choicePart({"fails", "", tr("Which plane of the view volume is $B$ outside of?")});
    std::vector<std::string> tests;
    for (const ClipPlane& plane : planes) {
        part.labels.push_back(parameterNames[plane.side]);
        part.options.push_back(parameterWords[plane.side]);
        // Translators: an inequality, and the name of the plane that it tests.
        tests.push_back(trIn("a plane's test", "{} ({})", maths(plane.inequality()), part.options.back()));
    }
    part.work = [failed](const Answers&) { return Entries{1.0 * failed}; };
    part.mistakes = [failed](const Answers&) {
        return std::vector<WrongAnswer>{
            {handSlip("opposite-plane",
                      tr("That is the right coordinate, but the opposite plane. Mind the sign of $w$, "
                         "and which end of its range in NDC each plane has.")),
             {1.0 * (failed ^ 1)}}};
    };
    const ClipPlane& plane = planes.at(failed);
    part.solution = {
        {b.w < 0 ? tr("Multiply the ranges of NDC by $w$, which is negative and so turns each inequality round. A "
                      "point is inside if {}.",
                      listWithAnd(tests))
                 : tr("Multiply the ranges of NDC by $w$. A point is inside if {}.", listWithAnd(tests))},
        // Translators: the last is near, far, left, right, bottom or top.
        {tr("$B$ has ${} = {}$ and $w = {}$, so it fails ${}$: it is outside the *{}* plane.", "xyz"[plane.axis],
            handNumber(b[plane.axis]), handNumber(b.w), plane.inequality(), part.options.at(failed))}};
    return part;
}

ExercisePart crossingFractionPart(const ClipPlanes& planes, int failed, const Vec4& a, const Vec4& b) {
    ExercisePart part = numberPart({"t", "t", tr("Find the $t$ at which $A + t (B − A)$ lies on that plane.")});
    part.uses = {0};
    const auto chosen = [planes](const Answers& inputs) { return planes.at(static_cast<std::size_t>(inputs[0][0])); };
    part.work = [=](const Answers& inputs) { return Entries{crossingAt(chosen(inputs), a, b)}; };
    part.mistakes = [=](const Answers& inputs) {
        return std::vector<WrongAnswer>{
            {handSlip("from-other-end", tr("This is the fraction of the way from $B$, but $t$ is measured from $A$.")),
             {crossingAt(chosen(inputs), b, a)}},
            {handSlip("divided-before-clipping", tr("This was worked out after the divide by $w$, which does not keep "
                                                    "fractions of a segment. Clip before dividing.")),
             {crossingAt(chosen(inputs), a / a.w, b / b.w)}}};
    };
    const ClipPlane& plane = planes.at(failed);
    const auto gap = [&](const Vec4& end) { return end[plane.axis] - plane.bound * end.w; };
    const char* wTerm = plane.bound == 0 ? "" : plane.bound > 0 ? " − w" : " + w";
    part.solution = {{tr("On that plane ${}{}$ is 0. It is ${}$ at $A$ and ${}$ at $B$, and it changes "
                         "linearly between them.",
                         "xyz"[plane.axis], wTerm, handNumber(gap(a)), handNumber(gap(b))),
                      {{fmt::format("t = {0} / ({0} − {1}) = {2}", handOperand(gap(a)), handOperand(gap(b)),
                                    handNumber(crossingAt(plane, a, b)))}}}};
    return part;
}

ExercisePart crossingPointPart(double t, const Vec4& a, const Vec4& b) {
    ExercisePart part =
        vectorPart({"crossing", "C", tr("Find the clip coordinates of that point, $C$.")}, {"x", "y", "z", "w"});
    part.uses = {1};
    part.work = [=](const Answers& inputs) { return entriesOf(glm::mix(a, b, inputs[0][0])); };
    part.mistakes = [=](const Answers& inputs) {
        const double fraction = inputs[0][0];
        return std::vector<WrongAnswer>{
            {handSlip("from-other-end", tr("This is that fraction of the way from $B$, but $t$ is measured from $A$.")),
             entriesOf(glm::mix(b, a, fraction))},
            {handSlip("w-not-interpolated",
                      tr("The $w$ of $A$ was kept, but $w$ changes along the segment like the rest.")),
             entriesOf(Vec4(Vec3(glm::mix(a, b, fraction)), a.w))}};
    };
    part.solution = {{tr("Go that fraction of the way in all four coordinates."),
                      {{"C ="},
                       handColumn(entriesOf(a)),
                       {"+ " + handOperand(t)},
                       handColumn(entriesOf(b - a)),
                       {"="},
                       handColumn(entriesOf(glm::mix(a, b, t)))}}};
    return part;
}

} // namespace

void poseClipping(Exercise& exercise, Dice& dice) {
    Viewing& viewing = exercise.viewing;
    int failed = dice.between(0, 5);
    if (exercise.id.convention.infiniteFar && failed == 1)
        failed = 0; // nothing is beyond a far plane at infinity
    const HandSegment segment = rollSegment(dice, failed);
    const HandVolume& volume = segment.volume;
    viewing.projection = volume.projection(ProjectionKind::Perspective, exercise.id.convention);
    viewing.viewport = {100 * (volume.right - volume.left), 100 * (volume.top - volume.bottom)};

    const Convention convention = viewing.convention();
    const Vec3 inside = inViewSpace(Vec3(segment.inside), convention);
    const Vec3 outside = inViewSpace(Vec3(segment.outside), convention);
    exercise.points = {inside * axisSigns(convention), placeAtOrigin(exercise, outside)};
    const Mat4 clipFromView = productFor(MatrixKind::Projection, viewing).whole.matrix;
    const Vec4 a = clipFromView * Vec4(inside, 1);
    const Vec4 b = clipFromView * Vec4(outside, 1);
    stateVolume(exercise); // for scripts only: clipping needs nothing but clip coordinates
    exercise.given.insert(exercise.given.end(), {{"inside_point", entriesOf(exercise.points[0])},
                                                 {"point", entriesOf(exercise.points[1])},
                                                 {"clip_a", entriesOf(a)},
                                                 {"clip_b", entriesOf(b)}});
    exercise.situation = tr("After a perspective projection, a segment's ends have the clip coordinates "
                            "$A = {}$ and $B = {}$. $A$ is inside the view volume, and $B$ is not.",
                            handTuple(entriesOf(a)), handTuple(entriesOf(b)));
    exercise.rules = sentences({ndcSidesRule(viewing), ndcDepthRule(viewing), clipWRule(viewing)});

    const ClipPlanes planes = clipPlanes(viewing);
    exercise.add(failedPlanePart(planes, failed, b));
    exercise.add(crossingFractionPart(planes, failed, a, b));
    const std::size_t crossing = exercise.add(crossingPointPart(exercise.parts.back().answer[0], a, b));
    askDivide(exercise, {"crossing_ndc", "C_{NDC}", tr("Find the normalised device coordinates of $C$.")}, crossing);
}

} // namespace viewlab
