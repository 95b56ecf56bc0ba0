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

namespace viewlab {
namespace {

Inset nearPlaneInset(const Moment& moment, const Mat4& clipFromWorld) {
    const Corners& volume = moment.optics.volume;
    const Mat4 worldFromInset(Vec4((volume[1] - volume[0]) / 2.0, 0), Vec4((volume[2] - volume[0]) / 2.0, 0), Vec4(0),
                              Vec4((volume[0] + volume[3]) / 2.0, 1));
    const Vec2 size = letterboxed(moment.scene.viewing.viewport, Vec2(360));
    return {std::make_shared<const Picture>(plainCameraPicture(moment, size)), clipFromWorld * worldFromInset};
}

} // namespace

Picture plainCameraPicture(const Moment& moment, const Vec2& size) {
    Picture picture{size,
                    moment.palette.card,
                    solidsOf(moment),
                    moment.optics.view,
                    moment.optics.projection,
                    lightInWorld(moment)};
    picture.greaterIsNearer = moment.scene.viewing.reversedZ;
    return picture;
}

Picture cameraPicture(const Moment& moment, const Vec2& size) {
    Picture picture = plainCameraPicture(moment, size);
    const Display& display = moment.display;
    if (display.tab == Tab::Clipping)
        addClipping(picture, moment, false);
    if (display.tab == Tab::Depth)
        addDepthStudy(picture, moment);
    if (display.tab == Tab::Pixels)
        addPixels(picture, moment);
    if (moment.pixelTrace)
        addTracedPixel(picture, moment);
    else if (showsTracedPoint(display))
        addTracedPoint(picture, moment);
    picture.divideFirst =
        display.tab == Tab::Clipping ? display.divideFirst : moment.optics.expectedMorph && display.homeworkRasteriser;
    addDrawings(picture, moment, &Drawing::inPicture);
    return picture;
}

Picture outsidePicture(const Moment& moment, const Vec2& size, const Framing& framing, std::vector<Rect> covered) {
    const Display& display = moment.display;
    Picture picture{size,
                    moment.palette.card,
                    solidsOf(moment, display.stage),
                    moment.optics.morph.shownFromWorld,
                    framing.clipFromShown,
                    lightInWorld(moment)};
    picture.covered = std::move(covered);
    const double presence = glm::smoothstep(0.3, 1.0, display.stage);
    const double dimmed = display.shows(Part::Volume) ? glm::mix(1.0, 0.3, presence) : 1;
    picture.dimming = {moment.optics.volumeFromWorld,
                       dimmed * (1 - glm::smoothstep(0.0, 0.5, progressTowards(Stage::Window, display.stage)))};

    if (display.shows(Part::Volume) && presence > 0)
        addVolume(picture, moment, presence);
    if (display.shows(Part::Camera) && cameraPresence(moment) > 0)
        addCamera(picture, moment);
    if (display.shows(Part::Volume) && cameraPresence(moment) > 0)
        addComparedVolume(picture, moment);
    if (display.pictureOnNearPlane && display.stage >= 1 && display.stage < 6.5)
        picture.inset = nearPlaneInset(moment, picture.clipFromWorld());
    if (display.tab == Tab::Clipping && presence > 0)
        addClipping(picture, moment, true);
    if (display.tab == Tab::Depth && presence > 0)
        addDepthSlices(picture, moment);
    if (!display.shows(Part::Letters))
        for (Sketch& sketch : picture.sketches)
            sketch.labels.clear();
    if (moment.pixelTrace)
        addPixelsRay(picture, moment);
    else if (showsTracedPoint(display))
        addTracedRay(picture, moment);
    addModelWalk(picture, moment);
    addChosenFrame(picture, moment, framing);
    markTinySubject(picture, moment);
    addDrawings(picture, moment, &Drawing::inOutside);
    if (display.shows(Part::Axes))
        addAxes(picture, moment, framing);
    if (display.shows(Part::Volume) && display.shows(Part::Letters) && display.stage >= 1 &&
        display.stage <= positionOf(Stage::Squished))
        addMagnifiedNear(picture, moment);
    return picture;
}

bool isAllClipped(const Picture& picture) {
    const auto isClipped = [&](const Solid& solid) { return solid.lieIn(picture.clipFromWorld()) == Lie::Outside; };
    return !picture.divideFirst && !picture.solids.empty() &&
           std::all_of(picture.solids.begin(), picture.solids.end(), isClipped);
}

Vec2 letterboxed(const Viewport& viewport, const Vec2& room) {
    const Vec2 shape(viewport.width, viewport.height);
    return glm::max(glm::round(shape * std::min(room.x / shape.x, room.y / shape.y)), 1.0);
}

} // namespace viewlab
