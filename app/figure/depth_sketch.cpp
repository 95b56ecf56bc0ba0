#include "figure/depth_sketch.hpp"

#include "mesh/shapes.hpp"
#include "pipeline/infinite_far.hpp"

namespace viewlab {
namespace {

/// A point of the volume in world space: so far across and up the picture (0 to 1), and at this distance.
Vec3 pointInVolume(const FrameState& state, double across, double up, double distance) {
    const Corners& volume = state.transforms.volume;
    const Projection& projection = state.scene.viewing.projection;
    const auto onPlane = [&](int first) {
        return glm::mix(glm::mix(volume[first], volume[first + 1], across),
                        glm::mix(volume[first + 2], volume[first + 3], across), up);
    };
    return glm::mix(onPlane(0), onPlane(4),
                    (distance - projection.nearDistance) / (farForDrawing(projection) - projection.nearDistance));
}

/// The back face comes first. A face that is drawn later must be strictly nearer to win, so every tie shows as red.
void addCloseFaces(Picture& picture, const FrameState& state) {
    static const MeshPointer square = shapes::square();
    const Display& display = state.display;
    const double distance = display.facesDistance;
    // The faces lean through a dozen depth values, so the ties show as stripes.
    const double step = smallestGap(depthCurve(state.scene.viewing), display.depthFormat, distance);
    const double lean = std::isfinite(step) ? std::min(12 * step, 0.05 * std::abs(distance)) : 0;
    for (const auto& [gap, colour] : {std::pair{display.facesGap, backFaceColour}, {0.0, frontFaceColour}}) {
        const Vec3 corner = pointInVolume(state, 0.05, 0.62, distance + gap);
        const Vec3 across = pointInVolume(state, 0.33, 0.62, distance + gap + lean) - corner;
        const Vec3 up = pointInVolume(state, 0.05, 0.94, distance + gap) - corner;
        const Mat4 placed(Vec4(across, 0), Vec4(up, 0),
                          Vec4(state.pipeline.basis.w * -static_cast<double>(state.pipeline.convention.forwardZ), 0),
                          Vec4(corner + (across + up) / 2.0, 1));
        if (fitsFloat(placed))
            picture.solids.push_back({square, placed, colour});
    }
}

} // namespace

void addDepthStudy(Picture& picture, const FrameState& state) {
    const Convention& convention = state.pipeline.convention;
    picture.depthStudy = {depthCurve(state.scene.viewing), state.display.depthFormat,
                          static_cast<double>(convention.forwardZ), state.display.depthPicture};
    if (state.display.depthPicture)
        picture.background = picture.depthStudy->curve.greaterIsNearer() ? rgb(0x000000) : rgb(0xffffff);
    if (state.display.closeFaces)
        addCloseFaces(picture, state);
}

void addDepthSlices(Picture& picture, const FrameState& state) {
    if (state.display.closeFaces) {
        addCloseFaces(picture, state);
        std::erase_if(picture.solids,
                      [](const Solid& solid) { return solid.object == noObject && solid.colour == backFaceColour; });
    }
    const DepthCurve curve = depthCurve(state.scene.viewing);
    Sketch sketch{picture.clipFromWorld()};
    constexpr int slices = 10;
    for (int i = 1; i < slices && state.display.depthSlices; ++i) {
        const double distance = curve.distanceOf(static_cast<double>(i) / slices);
        const auto at = [&](double across, double up) { return pointInVolume(state, across, up, distance); };
        sketch.outline({at(0, 0), at(1, 0), at(1, 1), at(0, 1)}, faded(state.palette[MatrixKind::Viewport], 0.85), 1.3);
    }
    picture.sketches.push_back(std::move(sketch));
}

} // namespace viewlab
