#include "figure/camera_sketch.hpp"

#include "figure/far_volume.hpp"
#include "text/numbers.hpp"
#include "text/translation.hpp"

#include <fmt/core.h>

namespace viewlab {
namespace {

Vec3 centreOf(const std::vector<Vec3>& face) {
    return (face[0] + face[2]) / 2.0;
}

bool isLit(const FrameState& state, Parameter plane) {
    const bool vertical = plane == Parameter::Bottom || plane == Parameter::Top;
    const bool horizontal = plane == Parameter::Left || plane == Parameter::Right;
    return state.lit.has(plane) || (vertical && state.lit.has(Parameter::Fovy)) ||
           (horizontal && state.lit.meets({Parameter::Aspect, Parameter::Fovx})) ||
           ((vertical || horizontal) && state.lit.meets({Parameter::Focal, Parameter::Principal})) ||
           (plane == Parameter::Far && state.lit.meets({Parameter::Shear, Parameter::ShearAngle}));
}

/// The end of a volume that goes on: a torn edge, and dashes that lead on from its corners.
void addBreak(Sketch& sketch, const std::vector<Vec3>& end, const std::vector<Vec3>& otherEnd, const Colour& colour) {
    constexpr int teeth = 14;
    std::vector<Vec3> torn;
    for (std::size_t side = 0; side < 4; ++side) {
        const std::size_t next = (side + 1) % 4;
        for (int tooth = 0; tooth < teeth; ++tooth) {
            const double along = static_cast<double>(tooth) / teeth;
            torn.push_back(glm::mix(glm::mix(end[side], end[next], along),
                                    glm::mix(otherEnd[side], otherEnd[next], along), tooth % 2 * 0.025));
        }
        sketch.strokes.push_back({end[side], glm::mix(otherEnd[side], end[side], 1.12), colour, 1.6, Line::Dashed});
    }
    sketch.outline(torn, faded(colour, 0.75), 1.3);
}

void addDashedVolume(Sketch& sketch, const DrawnVolume& drawn, const Colour& colour) {
    const Corners& volume = drawn.corners;
    if (!drawn.nearIsCut)
        sketch.outline(faceOf(volume, Parameter::Near), colour, 1.8, Line::Dashed);
    if (!drawn.farIsCut)
        sketch.outline(faceOf(volume, Parameter::Far), colour, 1.8, Line::Dashed);
    for (int i = 0; i < 4; ++i)
        sketch.strokes.push_back({volume[i], volume[i + 4], colour, 1.8, Line::Dashed});
}

std::vector<Vec3> otherPlacesForFar(const FrameState& state, const DrawnVolume& drawn) {
    const Corners& volume = drawn.corners;
    std::vector<Vec3> places{volume[7], volume[5], volume[6], volume[4]};
    if (!drawn.farIsCut)
        places.insert(places.begin(), (volume[6] + volume[7]) / 2.0);
    const Vec3 nearCentre = (volume[0] + volume[3]) / 2.0;
    const Vec3 onwards = (volume[4] + volume[7]) / 2.0 - nearCentre;
    if (drawn.farIsCut) // all the edges of a wide volume may be out of the picture
        places.push_back(nearCentre + onwards * std::min(1.0, 1.2 * state.subject.reach / glm::length(onwards)));
    return places;
}

bool isMisplaced(const ViewTransforms& transforms) {
    return transforms.expectedMorph && *transforms.expectedMorph != transforms.morph.shownFromWorld;
}

/// How the near rectangle appears on the screen.
enum class NearRoom { Speck, Little, ForSides };

NearRoom nearRoomIn(const Picture& picture, const Corners& volume) {
    const auto low = picture.placeOfWorld(volume[0]);
    const auto beside = picture.placeOfWorld(volume[1]);
    const auto high = picture.placeOfWorld(volume[3]);
    if (!low || !beside || !high)
        return NearRoom::Little;
    const Vec2 size(glm::distance(*low, *beside), glm::distance(*high, *beside));
    return size.y > 56 && size.x > 8 ? NearRoom::ForSides : size.x + size.y < 20 ? NearRoom::Speck : NearRoom::Little;
}

void addPlaneLabels(Sketch& sketch, const FrameState& state, const Colour& colour, NearRoom room) {
    const Viewing& viewing = state.scene.viewing;
    const DrawnVolume drawn = drawnVolume(state);
    const Corners& volume = drawn.corners;
    const Vec3 nearCentre = (volume[0] + volume[3]) / 2.0;
    const Vec3 middle = (nearCentre + (volume[4] + volume[7]) / 2.0) / 2.0;
    // Later the planes are no longer at n and f, and a wrong matrix moves them too.
    const ViewTransforms& transforms = state.transforms;
    const bool withValues =
        state.display.stage < 4.3 && (state.display.stage <= positionOf(Stage::View) || !isMisplaced(transforms));
    const auto text = [&](char letter, double value, bool full) {
        return full ? fmt::format("${} = {}$", letter, formatShort(value)) : fmt::format("${}$", letter);
    };
    const int sign = viewing.convention().planeSign();
    const std::string nearText =
        withValues ? text('n', sign * viewing.projection.nearDistance, true) : trIn("a plane in a drawing", "near");
    sketch.labels.push_back({volume[1],
                             // Translators: at the torn end of a volume that is too long to draw, before "n = −100".
                             drawn.nearIsCut ? tr("goes back to\n{}", nearText) : nearText,
                             colour,
                             16,
                             volume[3] + (middle - nearCentre) * 0.2,
                             false,
                             {volume[0], volume[2], volume[3]}});
    const double farDistance = viewing.projection.farDistance;
    const bool isBroughtIn = viewing.projection.isInfinite() && !drawn.farIsCut;
    const std::string farText =
        !withValues   ? trIn("a plane in a drawing", "far")
        : isBroughtIn ? tr("infinity, now at\n$z = {}$",
                           formatShort(2 * viewing.convention().forwardZ * viewing.projection.nearDistance))
                      : text('f', sign * farDistance, true);
    // "Goes on to" stands where the edges do go on, and not by the ring of a side plane.
    sketch.labels.push_back({drawn.farIsCut ? volume[7] : (volume[5] + volume[7]) / 2.0,
                             // Translators: at the torn end of a volume that is too long to draw, before "f = 100".
                             drawn.farIsCut ? tr("goes on to\n{}", farText) : farText, colour, 16, nearCentre, false,
                             otherPlacesForFar(state, drawn)});
    const Sides sides = viewing.sides();
    const std::array values{sides.left, sides.right, sides.bottom, sides.top};
    for (std::size_t i = 0; i < 4 && withValues; ++i) {
        const std::vector<Vec3> face = faceOf(volume, allPlanes.at(i));
        const bool lit = isLit(state, allPlanes.at(i));
        if (lit && room == NearRoom::Speck) // a speck has no sides to stand by, so the plane is named on its face
            sketch.labels.push_back({centreOf(face), parameterWords[allPlanes.at(i)], colour, 16, middle});
        else if (lit || room == NearRoom::ForSides)
            sketch.labels.push_back({(face[0] + face[1]) / 2.0, text("lrbt"[i], values.at(i), lit), colour,
                                     lit ? 16.0 : 15.0, nearCentre, !lit});
    }
}

} // namespace

std::vector<Vec3> faceOf(const Corners& volume, Parameter plane) {
    constexpr std::array<std::array<int, 4>, 6> faces{
        {{0, 2, 6, 4}, {1, 3, 7, 5}, {0, 1, 5, 4}, {2, 3, 7, 6}, {0, 1, 3, 2}, {4, 5, 7, 6}}};
    const auto& face = faces.at(static_cast<std::size_t>(plane) - static_cast<std::size_t>(Parameter::Left));
    return {volume[face[0]], volume[face[1]], volume[face[2]], volume[face[3]]};
}

void addVolume(Picture& picture, const FrameState& state, double presence) {
    const DrawnVolume drawn = drawnVolume(state);
    const Corners& volume = drawn.corners;
    const double flat = progressTowards(Stage::Window, state.display.stage);
    const Colour colour = faded(
        glm::mix(state.palette[MatrixKind::Projection], state.palette[MatrixKind::Viewport], static_cast<float>(flat)),
        presence);
    Sketch sketch{picture.clipFromWorld()};
    for (const Parameter plane : allPlanes) {
        const bool lit = isLit(state, plane);
        if ((plane == Parameter::Near && drawn.nearIsCut) || (plane == Parameter::Far && drawn.farIsCut)) {
            addBreak(sketch, faceOf(volume, plane),
                     faceOf(volume, plane == Parameter::Far ? Parameter::Near : Parameter::Far), colour);
            continue;
        }
        const bool covered = plane == Parameter::Near && state.display.pictureOnNearPlane;
        const double fill = lit ? 0.28 : plane == Parameter::Near ? 0.13 : plane == Parameter::Far ? 0.06 : 0;
        if (fill > 0 && flat < 1 && !covered)
            sketch.patches.push_back(
                {faceOf(volume, plane),
                 faded(colour, fill * (1 - flat) * (1 - 0.6 * progressTowards(Stage::Ndc, state.display.stage)))});
        if (lit || plane == Parameter::Near || plane == Parameter::Far)
            sketch.outline(faceOf(volume, plane), colour, lit ? 3.8 : plane == Parameter::Near ? 2.6 : 1.9);
    }
    for (int i = 0; i < 4; ++i) {
        sketch.strokes.push_back({volume[i], volume[i + 4], colour, 1.9});
        if (const double opacity = cameraPresence(state) * state.transforms.perspective;
            opacity > 0 && state.display.shows(Part::Camera))
            sketch.strokes.push_back(
                {volume[i], state.scene.viewing.camera.eye, faded(colour, opacity), 1.2, Line::Dashed});
    }
    if (flat < 0.5)
        addPlaneLabels(sketch, state, colour, nearRoomIn(picture, volume));
    picture.sketches.push_back(std::move(sketch));

    if (const auto& expected = state.transforms.expectedMorph; expected && isMisplaced(state.transforms)) {
        Sketch ghost{picture.projection * *expected};
        addDashedVolume(ghost, drawn, state.palette.good);
        ghost.labels.push_back(
            {volume[6], tr("where it belongs"), state.palette.good, 14, centreOf(faceOf(volume, Parameter::Near))});
        picture.sketches.push_back(std::move(ghost));
    }
}

void addComparedVolume(Picture& picture, const FrameState& state) {
    if (!state.compared)
        return;
    const Viewing& other = state.compared->viewing;
    const DrawnVolume drawn = drawnVolume(state, *state.compared);
    const Colour colour = faded(state.palette.quiet, 0.85 * cameraPresence(state));
    Sketch ghost{picture.clipFromWorld()};
    addDashedVolume(ghost, drawn, colour);
    if (other.camera.eye != state.scene.viewing.camera.eye)
        ghost.dot(other.camera.eye, colour, picture.background, 9);
    std::string name = state.display.pinned ? trIn("a camera", "pinned") : projectionWords[other.projection.kind];
    // Two volumes that are broken off at one place look alike.
    if (drawn.farIsCut && other.projection.farDistance != state.scene.viewing.projection.farDistance)
        name += fmt::format("\n$f = {}$", formatShort(other.convention().planeSign() * other.projection.farDistance));
    const Corners& volume = drawn.corners;
    ghost.labels.push_back({volume[6],
                            name,
                            colour,
                            14,
                            centreOf(faceOf(volume, Parameter::Far)),
                            false,
                            {volume[7], volume[4], volume[5], volume[2], volume[0]}});
    picture.sketches.push_back(std::move(ghost));
}

Vec3 tipOfUp(const FrameState& state) {
    const Camera& camera = state.scene.viewing.camera;
    return camera.eye + glm::normalize(camera.up) * 1.45 * basisLength(state);
}

void addCamera(Picture& picture, const FrameState& state) {
    const Camera& camera = state.scene.viewing.camera;
    const Basis& basis = state.pipeline.basis;
    const double presence = cameraPresence(state);
    const Colour colour = faded(state.palette[MatrixKind::View], presence);
    Sketch sketch = overlay(picture.clipFromWorld());
    const auto arrow = [&](const Vec3& tip, const char* name, const Colour& ink, double width) {
        // In view space u, v and w lie on the axes, so their names step aside.
        const Vec3 aside = std::abs(glm::dot(glm::normalize(tip - camera.eye), basis.v)) > 0.9 ? basis.w : -basis.v;
        const Vec3 awayFrom = state.display.stage > 2.5 ? tip + aside * basisLength(state) : camera.eye;
        sketch.strokes.push_back({camera.eye, tip, ink, width, Line::Arrow});
        sketch.labels.push_back({tip, fmt::format("$\\vec{{{}}}$", name), ink, 17, awayFrom});
    };
    if (state.lit.has(Parameter::Gaze))
        arrow(camera.target(), "g", colour, 3.2);
    if (state.lit.has(Parameter::Up))
        arrow(tipOfUp(state), "t", colour, 3.2);
    const std::array axes{basis.u, basis.v, basis.w};
    const std::array names{"u", "v", "w"};
    for (std::size_t i = 0; i < 3 && state.display.shows(Part::Basis); ++i)
        arrow(camera.eye + axes.at(i) * basisLength(state), names.at(i), faded(state.palette.axes.at(i), presence),
              2.6);
    if (state.lit.has(Parameter::Eye))
        sketch.strokes.push_back({camera.eye, camera.eye, faded(colour, 0.25), 28});
    sketch.dot(camera.eye, colour, picture.background, 12);
    sketch.labels.push_back(
        {camera.eye, R"($\vec{e}$)", colour, 17, camera.eye + (basis.v - 0.5 * basis.w) * basisLength(state)});
    picture.sketches.push_back(std::move(sketch));
}

} // namespace viewlab
