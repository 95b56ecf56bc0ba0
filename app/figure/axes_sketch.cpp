#include "figure/axes_sketch.hpp"

#include "base/rect.hpp"
#include "text/markup.hpp"
#include "text/numbers.hpp"

namespace viewlab {
namespace {

Vec3 alongAxis(int axis, double length) {
    Vec3 point(0);
    point[axis] = length;
    return point;
}

double lengthOnScreen(const Picture& picture, const Mat4& clipFromSpace, const Vec3& vector) {
    const auto from = picture.placeOfClip(clipFromSpace * Vec4(0, 0, 0, 1));
    const auto to = picture.placeOfClip(clipFromSpace * Vec4(vector, 1));
    return from && to ? glm::distance(*from, *to) : 0;
}

} // namespace

double roundStep(double limit) {
    const double power = std::pow(10.0, std::floor(std::log10(limit)));
    return power * (limit >= 5 * power ? 5 : limit >= 2 * power ? 2 : 1);
}

void addAxes(Picture& picture, const FrameState& state, const Framing& framing) {
    const Vec3 directions = state.transforms.morph.axisDirections;
    const Mat4 clipFromSpace = framing.clipFromShown * scaling(directions);
    Bounds reach;
    reach.include(framing.bounds, scaling(glm::sign(directions)));
    const Vec3 stretch(1, 1, framing.depthScale);
    const Vec3 radii = glm::length(framing.bounds.size() * stretch) / 2 / stretch;
    // In the world the axes are only a landmark. From view space on they measure the volume, and run its whole length.
    const double measuring = std::max(progressTowards(Stage::View, state.display.stage),
                                      1 - progressTowards(Stage::World, state.display.stage));

    Sketch sketch{clipFromSpace};
    for (int axis = 0; axis < 3; ++axis) {
        const double radius = radii[axis];
        double high = glm::mix(0.3 * radius, std::max(reach.high[axis], 0.05 * radius) + 0.12 * radius, measuring);
        const auto isInView = [&](double length) {
            const auto tip = picture.placeOfClip(clipFromSpace * Vec4(alongAxis(axis, length), 1));
            return tip && Rect{{14, 24}, picture.size - 14.0}.contains(*tip);
        };
        for (int tries = 0; tries < 60 && isInView(0) && !isInView(high); ++tries)
            high *= 0.98;
        const double low = std::min(reach.low[axis], 0.0) * measuring;
        const double onScreen = lengthOnScreen(picture, clipFromSpace, alongAxis(axis, high - low));
        const bool isFlat = axis == 2 && state.display.stage > stageThatIsFlat;
        if (onScreen < 12 || isFlat)
            continue;
        const Colour colour = state.palette.axes.at(axis);
        sketch.strokes.push_back({Vec3(0), alongAxis(axis, high), colour, 1.7, Line::Arrow});
        sketch.strokes.push_back({Vec3(0), alongAxis(axis, low), faded(colour, 0.55), 1.3});
        sketch.labels.push_back({alongAxis(axis, high), maths(std::string(1, "xyz"[axis])), colour, 17, Vec3(0)});

        const double step = roundStep((high - low) * std::clamp(95 / onScreen, 0.04, 0.95));
        for (auto tick = static_cast<int>(std::ceil(low / step - 1e-6)); tick * step < high - 0.06 * radius; ++tick) {
            const Vec3 at = alongAxis(axis, tick * step);
            if (tick == 0 || (measuring == 0 && onScreen < 110)) // a small landmark is clearer without them
                continue;
            sketch.strokes.push_back({at, at, colour, 5});
            sketch.labels.push_back({at, withMinusSigns(formatShort(tick * step)), colour, 12.5,
                                     at + alongAxis(axis == 1 ? 0 : 1, radii.x), true});
        }
    }
    picture.sketches.push_back(std::move(sketch));
}

void markTinySubject(Picture& picture, const FrameState& state) {
    const Display& display = state.display;
    const Bounds& solids = state.subject.solids;
    if (solids.empty() || !state.scene.has(display.chosen) || display.stage < 1 ||
        display.stage > positionOf(Stage::View))
        return;
    const Mat4 fromCentre = picture.clipFromWorld() * translation(solids.centre());
    for (int axis = 0; axis < 3; ++axis)
        if (lengthOnScreen(picture, fromCentre, alongAxis(axis, solids.size()[axis])) > 6)
            return;
    Sketch sketch = overlay(picture.clipFromWorld());
    sketch.dot(solids.centre(), state.palette[MatrixKind::Model], picture.background);
    sketch.labels.push_back({solids.centre(), escapeMarkup(shownName(state.scene.objects[display.chosen])),
                             state.palette[MatrixKind::Model], 15});
    picture.sketches.push_back(std::move(sketch));
}

void addChosenFrame(Picture& picture, const FrameState& state, const Framing& framing) {
    const Display& display = state.display;
    if (!state.lit.meets({Parameter::Translate, Parameter::Rotate, Parameter::Scale, Parameter::Steps}) ||
        (state.walk && (display.stage < 1 || display.page == stepsPage)) || !state.scene.has(display.chosen) ||
        display.stage > positionOf(Stage::View))
        return;
    const Mat4 frame = worldFromObjectAt(state, display.chosen, display.stage);
    const Vec3 origin = frame[3];
    Sketch sketch = overlay(picture.clipFromWorld());
    for (int axis = 0; axis < 3; ++axis)
        if (const double length = glm::length(Vec3(frame[axis])); length > 1e-20)
            sketch.strokes.push_back({origin,
                                      origin + Vec3(frame[axis]) / length * 0.1 * glm::length(framing.bounds.size()),
                                      state.palette.axes.at(axis), 3, Line::Arrow});
    sketch.dot(origin, state.palette[MatrixKind::Model], picture.background);
    const Object& object = state.scene.objects[display.chosen];
    const Bounds box = object.mesh ? Solid{object.mesh, frame}.boundsInWorld() : Bounds{origin, origin};
    const Vec3 top(box.centre().x, box.high.y, box.centre().z);
    sketch.labels.push_back(
        {top, escapeMarkup(shownName(object)), state.palette[MatrixKind::Model], 15, top - Vec3(0, 1, 0)});
    picture.sketches.push_back(std::move(sketch));
}

} // namespace viewlab
