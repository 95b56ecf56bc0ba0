#include "figure/ray_sketch.hpp"

#include "figure/far_volume.hpp"
#include "figure/trace_sketch.hpp"
#include "text/numbers.hpp"

namespace viewlab {

void addTracedPixel(Picture& picture, const FrameState& state) {
    if (!state.pixelTrace || !state.pixelTrace->isInViewport)
        return;
    const Unprojection& way = state.pixelTrace->way;
    const Vec3 at(picture.placeOf({way.ndc.x, state.pipeline.convention.ndcUp * way.ndc.y}), 0);
    Sketch sketch = picture.flatSketch();
    for (const auto& [colour, width] : {std::pair{picture.background, 4.5}, {state.palette.point, 2.0}})
        for (const Vec3& arm : {Vec3(1, 0, 0), Vec3(-1, 0, 0), Vec3(0, 1, 0), Vec3(0, -1, 0)})
            sketch.strokes.push_back({at + 4.0 * arm, at + 10.0 * arm, colour, width});
    sketch.labels.push_back({at, withMinusSigns(formatTuple({way.window.x, way.window.y}, 6)), state.palette.ink, 14});
    picture.sketches.push_back(std::move(sketch));
}

void addPixelsRay(Picture& picture, const FrameState& state) {
    if (!state.pixelTrace || state.display.stage < 1)
        return;
    const PixelTrace& trace = *state.pixelTrace;
    const Ray& ray = trace.ray;
    const Viewing& viewing = state.scene.viewing;
    const DrawnVolume volume = drawnVolume(state);
    const double ahead = glm::dot(ray.direction, glm::normalize(viewing.camera.gaze()));
    const auto at = [&](double distance) {
        return ray.origin + ray.direction * (distance - viewing.projection.nearDistance) / ahead;
    };
    const Vec3 start = at(volume.nearDistance);
    const Vec3 end = at(volume.farDistance);
    const Vec3 point = divideByW(trace.way.world);
    if (!fitsFloat(start) || !fitsFloat(end))
        return;
    const bool hasPoint = (trace.hit || trace.depthIsGiven) && fitsFloat(point);
    const Colour colour = state.palette.point;
    Sketch sketch = overlay(picture.clipFromWorld());
    if (const double opacity = cameraPresence(state) * state.transforms.perspective; opacity > 0)
        sketch.strokes.push_back({viewing.camera.eye, start, faded(colour, opacity), 1.4, Line::Dashed});
    sketch.strokes.push_back({start, hasPoint ? point : end, colour, 2.4, hasPoint ? Line::Plain : Line::Arrow});
    sketch.dot(start, picture.background, colour, 5);
    if (hasPoint) {
        sketch.strokes.push_back({point, end, faded(colour, 0.7), 1.4, Line::Dashed});
        sketch.dot(point, colour, picture.background);
        addCoordinates(sketch, state, point);
    }
    picture.sketches.push_back(std::move(sketch));
}

} // namespace viewlab
