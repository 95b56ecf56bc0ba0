#include "figure/pixel_sketch.hpp"

#include "figure/trace_sketch.hpp"
#include "text/numbers.hpp"

namespace viewlab {
namespace {

/// The wireframe algorithm: one matrix for each object, and a divide for each end of each segment.
void addWireframe(Sketch& window, const FrameState& state) {
    const Pipeline& pipeline = state.pipeline;
    const double inFront = pipeline.adapter.matrix[3][3];
    const std::size_t most = window.strokes.size() + mostWireframeSegments;
    for (const Solid& solid : solidsOf(state)) {
        const Mat4 m =
            pipeline.windowFromNdc() * pipeline.clipFromView() * pipeline.viewFromWorld() * solid.worldFromObject;
        const Mesh& mesh = *solid.mesh;
        const bool hasOutlines = mesh.triangleCount() > 0 && (mesh.hasOutline(0, 0) || mesh.hasOutline(0, 1));
        for (std::size_t i = 0; i < mesh.indices.size() && window.strokes.size() < most; ++i) {
            if (hasOutlines && !mesh.hasOutline(i / 3, static_cast<int>(i % 3)))
                continue;
            const Vec4 p = m * Vec4(mesh.point(mesh.indices[i]), 1);
            const Vec4 q = m * Vec4(mesh.point(mesh.indices[i % 3 == 2 ? i - 2 : i + 1]), 1);
            if (p.w * inFront > 1e-6 &&
                q.w * inFront > 1e-6) // it has no clipping, so an end behind the eye would be false
                window.strokes.push_back(
                    {{p.x / p.w, p.y / p.w, 0}, {q.x / q.w, q.y / q.w, 0}, state.palette.ink, 1.3});
        }
    }
}

void addGrid(Sketch& window, const FrameState& state, double cellSize) {
    const Viewport& viewport = state.scene.viewing.viewport;
    const Viewing& viewing = state.scene.viewing;
    const Vec3 corner(viewport.offset - viewing.centreShift(), 0);
    const Colour colour = state.palette[MatrixKind::Viewport];
    for (int x = 0; x <= viewport.width; ++x)
        window.strokes.push_back({corner + Vec3(x, 0, 0), corner + Vec3(x, viewport.height, 0), faded(colour, 0.4), 1});
    for (int y = 0; y <= viewport.height; ++y)
        window.strokes.push_back({corner + Vec3(0, y, 0), corner + Vec3(viewport.width, y, 0), faded(colour, 0.4), 1});
    const int every = cellSize >= 17 ? 1 : cellSize >= 10 ? 2 : 5;
    for (int y = 0; y < viewport.height; ++y)
        for (int x = 0; x < viewport.width; ++x) {
            const Vec3 centre = corner + Vec3(x + 0.5, y + 0.5, 0);
            if ((x == 0 || y == 0) && (x + y) % every == 0 && (x + y > 0 || viewport.offset.x == viewport.offset.y))
                window.labels.push_back(
                    {centre, formatShort(y == 0 ? x + viewport.offset.x : y + viewport.offset.y), colour, 12, centre});
            else if (cellSize >= 10)
                window.strokes.push_back({centre, centre, faded(colour, 0.8), 2.6});
        }

    if (const Trace trace = traceOf(state); trace.inside() && trace.window) {
        const Vec2 low = Vec2(pixelAt(viewing, *trace.window)) - viewing.centreShift();
        window.outline(cornersOf(Rect::at(low, Vec2(1))), state.palette.point, 2.4);
    }
}

} // namespace

bool isCoarse(const Viewport& viewport) {
    return std::max(viewport.width, viewport.height) <= 64;
}

void addPixels(Picture& picture, const FrameState& state) {
    const Viewport& viewport = state.scene.viewing.viewport;
    const Mat4 uprightNdc = scaling({1, state.pipeline.convention.ndcUp, 1});
    Sketch window = overlay(uprightNdc * glm::inverse(derivePipeline(state.scene.viewing).windowFromNdc()));
    if (isCoarse(viewport)) {
        picture.coarsePixels = {viewport.width, viewport.height};
        addGrid(window, state, picture.size.x / viewport.width);
    }
    if (state.display.wireframe)
        addWireframe(window, state);
    picture.sketches.push_back(std::move(window));
}

} // namespace viewlab
