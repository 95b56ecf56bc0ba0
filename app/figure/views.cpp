#include "figure/views.hpp"

#include "figure/axes_sketch.hpp"
#include "figure/camera_sketch.hpp"
#include "figure/clipping_sketch.hpp"
#include "figure/depth_sketch.hpp"
#include "figure/drawings_sketch.hpp"
#include "figure/near_sketch.hpp"
#include "figure/pixel_sketch.hpp"
#include "figure/ray_sketch.hpp"
#include "figure/trace_sketch.hpp"
#include "figure/walk_sketch.hpp"
#include "text/translation.hpp"

namespace viewlab {
namespace {

/// Without what the open tab or a lesson draws over it.
Picture plainCameraPicture(const FrameState& state, const Vec2& size) {
    Picture picture{size,
                    state.palette.card,
                    solidsOf(state),
                    state.transforms.view,
                    state.transforms.projection,
                    lightInWorld(state)};
    picture.greaterIsNearer = state.scene.viewing.reversedZ;
    return picture;
}

Inset nearPlaneInset(const FrameState& state, const Mat4& clipFromWorld) {
    const Corners& volume = state.transforms.volume;
    const Mat4 worldFromInset(Vec4((volume[1] - volume[0]) / 2.0, 0), Vec4((volume[2] - volume[0]) / 2.0, 0), Vec4(0),
                              Vec4((volume[0] + volume[3]) / 2.0, 1));
    const Vec2 size = letterboxed(state.scene.viewing.viewport, Vec2(360));
    return {std::make_shared<const Picture>(plainCameraPicture(state, size)), clipFromWorld * worldFromInset};
}

} // namespace

Picture cameraPicture(const FrameState& state, const Vec2& size, const std::string& ifAllClipped) {
    Picture picture = plainCameraPicture(state, size);
    const Display& display = state.display;
    if (display.tab == Tab::Clipping)
        addClipping(picture, state, false);
    if (display.tab == Tab::Depth)
        addDepthStudy(picture, state);
    if (display.tab == Tab::Pixels)
        addPixels(picture, state);
    if (state.pixelTrace)
        addTracedPixel(picture, state);
    else if (showsTracedPoint(display))
        addTracedPoint(picture, state);
    picture.divideFirst = display.tab == Tab::Clipping ? display.divideFirst
                                                       : state.transforms.expectedMorph && display.homeworkRasteriser;
    addDrawings(picture, state, &Drawing::inPicture);
    if (!ifAllClipped.empty() && isAllClipped(picture))
        picture.sketches.push_back(
            {Mat4(1), true, {}, {}, {{Vec3(0), ifAllClipped, state.palette.quiet, 14, Vec3(0)}}});
    if (picture.coarsePixels && size.x < 3 * picture.coarsePixels->x) // the grid alone would hide pixels this small
        picture.sketches.clear();
    return picture;
}

Picture outsidePicture(const FrameState& state, const Vec2& size, const Framing& framing, std::vector<Rect> covered) {
    const Display& display = state.display;
    Picture picture{size,
                    state.palette.card,
                    solidsOf(state, display.stage),
                    state.transforms.morph.shownFromWorld,
                    framing.clipFromShown,
                    lightInWorld(state)};
    picture.covered = std::move(covered);
    const double presence = glm::smoothstep(0.3, 1.0, display.stage);
    const double dimmed = display.shows(Part::Volume) ? glm::mix(1.0, 0.3, presence) : 1;
    picture.dimming = {state.transforms.volumeFromWorld,
                       dimmed * (1 - glm::smoothstep(0.0, 0.5, progressTowards(Stage::Window, display.stage)))};

    if (display.shows(Part::Volume) && presence > 0)
        addVolume(picture, state, presence);
    if (display.shows(Part::Camera) && cameraPresence(state) > 0)
        addCamera(picture, state);
    if (display.shows(Part::Volume) && cameraPresence(state) > 0)
        addComparedVolume(picture, state);
    if (display.pictureOnNearPlane && display.stage >= 1 && display.stage < 6.5)
        picture.inset = nearPlaneInset(state, picture.clipFromWorld());
    if (display.tab == Tab::Clipping && presence > 0)
        addClipping(picture, state, true);
    if (display.tab == Tab::Depth && presence > 0)
        addDepthSlices(picture, state);
    if (!display.shows(Part::Letters))
        for (Sketch& sketch : picture.sketches)
            sketch.labels.clear();
    if (state.pixelTrace)
        addPixelsRay(picture, state);
    else if (showsTracedPoint(display))
        addTracedRay(picture, state);
    addModelWalk(picture, state);
    addChosenFrame(picture, state, framing);
    markTinySubject(picture, state);
    addDrawings(picture, state, &Drawing::inOutside);
    if (display.shows(Part::Axes))
        addAxes(picture, state, framing);
    if (display.shows(Part::Volume) && display.shows(Part::Letters) && display.stage >= 1 &&
        display.stage <= positionOf(Stage::Squished))
        addMagnifiedNear(picture, state);
    return picture;
}

std::vector<std::string> outsideNotes(const FrameState& state, const Framing& framing) {
    std::vector<std::string> notes;
    if (framing.depthScale < 0.98)
        notes.push_back(tr("$z$ is not to scale"));
    if (state.pipeline.convention.isLeftHanded())
        notes.push_back(tr("left-handed: the mirror scene"));
    return notes;
}

bool isAllClipped(const Picture& picture) {
    const auto isClipped = [&](const Solid& solid) {
        return solid.containmentIn(picture.clipFromWorld()) == Containment::Outside;
    };
    return !picture.divideFirst && !picture.solids.empty() &&
           std::all_of(picture.solids.begin(), picture.solids.end(), isClipped);
}

Vec2 letterboxed(const Viewport& viewport, const Vec2& room) {
    const Vec2 shape(viewport.width, viewport.height);
    return glm::max(glm::round(shape * std::min(room.x / shape.x, room.y / shape.y)), 1.0);
}

} // namespace viewlab
