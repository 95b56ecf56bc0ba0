#include "figure/trace_sketch.hpp"

#include "text/numbers.hpp"
#include "text/translation.hpp"

#include <fmt/core.h>

namespace viewlab {
namespace {

/// In view space: the large triangle reaches the point, and the small one the near plane.
void addSimilarTriangles(Picture& picture, const FrameState& state, const Vec3& point) {
    const double n = state.pipeline.convention.forwardZ * state.scene.viewing.projection.nearDistance;
    const Vec3 image(0, n * point.y / point.z, n);
    const Vec3 tip(0, point.y, point.z);
    const Vec3 foot(0, 0, point.z);
    const Colour colour = state.palette.point;
    const Colour ink = state.palette.ink;
    Sketch sketch = overlay(picture.clipFromWorld() * state.pipeline.viewToWorld.matrix);
    sketch.patches = {{{Vec3(0), foot, tip}, faded(colour, 0.16)}, {{Vec3(0), {0, 0, n}, image}, faded(colour, 0.3)}};
    sketch.strokes = {{Vec3(0), foot, colour, 2.2}, {foot, tip, colour, 3}, {{0, 0, n}, image, colour, 3}};
    const auto number = [](double value) { return formatShort(value, 3); };
    const bool isMinusN = !state.pipeline.convention.signedPlanes && n < 0; // n is a distance in these books
    sketch.labels = {{image, fmt::format("$y′ = {}ny/z = {}$", isMinusN ? "−" : "", number(image.y)), ink, 16,
                      Vec3(0, -image.y, 1.2 * n)},
                     {(foot + tip) / 2.0, fmt::format("$y = {}$", number(point.y)), ink, 16, Vec3(0, point.y / 2, 0)},
                     {foot, fmt::format("$z = {}$", number(point.z)), ink, 16, tip}};
    picture.sketches.insert(picture.sketches.begin(), std::move(sketch));
}

/// Lines along the direction, from the corners of the chosen object. In a picture they meet at its vanishing point.
void addParallels(Sketch& sketch, const FrameState& state, const Vec3& along, double length) {
    const auto isChosen = [&](const Solid& solid) { return solid.object == state.display.chosen; };
    const auto solid = std::find_if(state.solids.begin(), state.solids.end(), isChosen);
    for (int i = 0; i < 8 && solid != state.solids.end(); ++i)
        if (const Vec3 corner = transformPoint(solid->worldFromObject, solid->mesh->bounds.corner(i));
            fitsFloat(corner))
            sketch.strokes.push_back(
                {corner, corner + length * along, faded(state.palette.point, 0.75), 1.3, Line::Dashed});
}

/// Of length 1, and turned round if it points behind the eye, since a line has the same vanishing point both ways.
Vec3 aheadAlong(const Trace& trace) {
    return glm::normalize(Vec3(trace.world)) * (trace.isBehindEye ? -1.0 : 1.0);
}

void addVanishingPoint(Picture& picture, const FrameState& state, const Trace& trace) {
    const Vec3 along = aheadAlong(trace);
    if (!fitsFloat(along))
        return;
    Sketch sketch = overlay(picture.clipFromWorld());
    addParallels(sketch, state, along, 300 * state.subject.reach);
    if (trace.ndc) { // the one line that passes through the eye is seen as that point
        const Vec3 at = state.scene.viewing.camera.eye + along * state.subject.reach;
        sketch.dot(at, state.palette.point, picture.background);
        if (std::max(std::abs(trace.ndc->x), std::abs(trace.ndc->y)) <= 1)
            sketch.labels.push_back({at, tr("vanishing point"), state.palette.ink, 14});
    }
    picture.sketches.push_back(std::move(sketch));
}

void addDirection(Picture& picture, const FrameState& state, const Trace& trace) {
    const Vec3 along = aheadAlong(trace);
    if (!fitsFloat(along) || state.display.stage < 1)
        return;
    const Colour colour = state.palette.point;
    const Vec3 eye = state.scene.viewing.camera.eye;
    Sketch sketch = overlay(picture.clipFromWorld());
    addParallels(sketch, state, along, 0.5 * state.subject.reach);
    if (const double opacity = cameraPresence(state); opacity > 0)
        sketch.strokes.push_back({eye, eye + 0.6 * state.subject.reach * along, faded(colour, opacity), 2.4,
                                  trace.isBehindEye ? Line::Plain : Line::Arrow});
    if (trace.onNearPlane)
        sketch.dot(transformPoint(state.pipeline.viewToWorld.matrix, *trace.onNearPlane), picture.background, colour,
                   5);
    picture.sketches.push_back(std::move(sketch));
}

} // namespace

Trace traceOf(const FrameState& state) {
    const TracedPoint traced = tracedPoint(state.scene, state.display);
    return tracePoint(pipelineFor(state, traced.object), traced.homogeneous());
}

void addCoordinates(Sketch& sketch, const FrameState& state, const Vec3& point) {
    const Vec3 here = transformPoint(state.transforms.morph.spaceFromWorld(), point);
    if (fitsFloat(here) && state.display.stage == std::round(state.display.stage))
        sketch.labels.push_back(
            {point, withMinusSigns(formatTuple({here.x, here.y, here.z}, 3)), state.palette.ink, 14});
}

bool showsTracedPoint(const Display& display) {
    if (!display.traced && !display.shows(Part::Tabs) && !display.shows(Part::Letters))
        return false; // nothing on the screen would say what it is
    return display.tab == Tab::Trace || display.tab == Tab::Depth || display.tab == Tab::Pixels ||
           (display.traced && display.tab != Tab::Clipping);
}

void addTracedPoint(Picture& picture, const FrameState& state) {
    const Trace trace = traceOf(state);
    if (trace.isDirection())
        return addVanishingPoint(picture, state, trace);
    const Vec3 point = divideByW(trace.world);
    if (!fitsFloat(point))
        return;
    Sketch sketch = overlay(picture.clipFromWorld());
    sketch.dot(point, trace.inside() ? state.palette.point : faded(state.palette.point, 0.4), picture.background);
    if (trace.inside() && trace.window && state.display.tab == Tab::Trace) {
        const glm::ivec2 pixel = pixelAt(state.scene.viewing, *trace.window);
        sketch.labels.push_back({point, tr("pixel ({}, {})", pixel.x, pixel.y), state.palette.ink, 14});
    }
    picture.sketches.push_back(std::move(sketch));
}

void addTracedRay(Picture& picture, const FrameState& state) {
    const Display& display = state.display;
    const Viewing& viewing = state.scene.viewing;
    const TracedPoint traced = tracedPoint(state.scene, display);
    const Trace trace = traceOf(state);
    if (trace.isDirection())
        return addDirection(picture, state, trace);
    const Vec3 point = divideByW(worldFromObjectAt(state, traced.object, display.stage) * traced.homogeneous());
    const Colour colour = state.palette.point;
    if (!fitsFloat(point))
        return;
    Sketch sketch = overlay(picture.clipFromWorld());

    // The image is the point of the near plane that has the same x and y in NDC.
    const Vec4 clip = state.transforms.volumeFromWorld * Vec4(point, 1);
    const Corners& volume = state.transforms.volume;
    const Vec2 across = (Vec2(clip) / clip.w + 1.0) / 2.0;
    const Vec3 image = volume[0] + across.x * (volume[1] - volume[0]) + across.y * (volume[2] - volume[0]);
    if (display.stage >= 1 && fitsFloat(image) && display.shows(Part::Volume)) {
        sketch.strokes.push_back({image, point, colour, 1.8});
        if (const double opacity = cameraPresence(state) * state.transforms.perspective; opacity > 0)
            sketch.strokes.push_back({viewing.camera.eye, image, faded(colour, opacity), 1.8});
        sketch.dot(image, picture.background, colour, 5);
    }
    sketch.dot(point, colour, picture.background);

    const Vec3 inView = divideByW(trace.view);
    const bool showsTriangles = display.tab == Tab::Trace && display.observer.vantage == Vantage::Side &&
                                viewing.projection.isPerspective() && display.stage >= 1 &&
                                display.stage <= positionOf(Stage::View) && std::abs(inView.z) > 1e-9;
    if (display.tab == Tab::Trace && !showsTriangles)
        addCoordinates(sketch, state, point);
    picture.sketches.push_back(std::move(sketch));
    if (showsTriangles)
        addSimilarTriangles(picture, state, inView);
}

} // namespace viewlab
