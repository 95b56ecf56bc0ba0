#include "figure/framing.hpp"

#include "figure/far_volume.hpp"
#include "figure/walk_sketch.hpp"

#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>

namespace viewlab {
namespace {

/// The squish makes a box as narrow as the near rectangle and as long as the volume. With near 0.1 and far 100 that is
/// a needle, so it is drawn shorter.
double depthScaleOf(const FrameState& state) {
    const double weight = (1 - state.wholeness) * glm::smoothstep(0.0, 0.15, openingProgress(state));
    Bounds box;
    for (const Vec3& corner : drawnVolume(state).corners)
        box.include(
            transformPoint(state.transforms.expectedMorph.value_or(state.transforms.morph.shownFromWorld), corner));
    constexpr double longestToScale = 7;
    const double slenderness = box.size().z / std::max(box.size().x, box.size().y);
    if (!(weight > 0 && slenderness > longestToScale && fitsFloat(slenderness)))
        return 1;
    return std::pow(
        glm::mix(longestToScale, 1.8, glm::smoothstep(1.0, 2.0, slenderness / longestToScale)) / slenderness, weight);
}

/// Yaw and pitch without the user's turning: from the camera's side, and at last square on to the flat picture.
Vec2 automaticAngles(const FrameState& state) {
    const double stage = state.display.stage;
    const double heading = state.display.observer.headingDegrees * (1 - progressTowards(Stage::View, stage));
    const Vec2 beside = glm::mix(Vec2(32, 18), Vec2(heading + 70, 17), progressTowards(Stage::World, stage));
    // In a shortened box the scene is all but flat, and would be seen edge on from the side.
    const double turned = std::max(progressTowards(Stage::Ndc, stage), 0.8 * (1 - std::pow(depthScaleOf(state), 2)));
    return glm::mix(beside, Vec2(38, 17), turned) *
           (1 - glm::smoothstep(0.0, 1.0, progressTowards(Stage::Window, stage)));
}

Vec2 anglesOf(const FrameState& state, const Observer& observer) {
    const std::array<Vec2, 4> angles{automaticAngles(state) + observer.turnDegrees, Vec2(0, 90), Vec2(90, 0),
                                     Vec2(0, 0)};
    return angles.at(static_cast<std::size_t>(observer.vantage));
}

/// From 1 while the eye and the subject come first, to 0 once the whole volume does.
double subjectsWeight(const FrameState& state) {
    return (1 - state.wholeness) * (1 - std::min(1.0, 3 * openingProgress(state)));
}

/// Brings a point that is far from the subject closer, so that it cannot take all the room.
Vec3 drawnIn(const Vec3& point, const Vec3& centre, const FrameState& state) {
    const double share = 2 * state.subject.reach / glm::distance(point, centre);
    return share < 1 ? glm::mix(centre, point, std::pow(share, subjectsWeight(state))) : point;
}

/// The points to keep in view, in shown space. One that matters only partly is drawn towards the middle by that
/// much, so that the framing never jumps.
std::vector<Vec3> pointsToFrame(const FrameState& state) {
    if (!state.framed.empty())
        return state.framed;
    const Display& display = state.display;
    const Mat4& shown = state.transforms.morph.shownFromWorld;
    const double inWorld = progressTowards(Stage::World, display.stage);
    const double beforeSquish = 1 - std::min(1.0, 3 * progressTowards(Stage::Squished, display.stage));
    const Vec3 centre = state.subject.bounds.centre();
    std::vector<std::pair<Vec3, double>> wanted;
    const auto want = [&](const Mat4& shownFromWorld, const Vec3& point, double weight) {
        const Vec4 moved = shownFromWorld * Vec4(point, 1);
        if (weight > 0 && moved.w > 1e-9 && fitsFloat(divideByW(moved)))
            wanted.emplace_back(divideByW(moved), weight);
    };
    const double volumesWeight = display.shows(Part::Volume) ? inWorld : 0;
    for (const Vec3& corner : drawnVolume(state).corners) {
        want(shown, drawnIn(corner, centre, state), volumesWeight);
        want(state.transforms.expectedMorph.value_or(shown), drawnIn(corner, centre, state), volumesWeight);
    }
    if (const auto& other = state.compared) {
        for (const Vec3& corner : drawnVolume(state, *other).corners)
            want(shown, drawnIn(corner, centre, state), volumesWeight * beforeSquish);
        want(shown, drawnIn(other->viewing.camera.eye, centre, state), volumesWeight * beforeSquish);
    }
    const Vec3 eye = state.scene.viewing.camera.eye;
    const double length = basisLength(state);
    for (const Vec3& axis : {Vec3(0), state.pipeline.basis.u,
                             (display.shows(Part::Volume) ? 1 : 1.5) * state.pipeline.basis.v, state.pipeline.basis.w})
        want(shown, eye + axis * length, display.shows(Part::Camera) ? inWorld * beforeSquish : 0);
    constexpr std::size_t aCrowd = 200; // whose bounds frame it as well as all its corners would
    for (const Vec3& point : extentOfWalk(state))
        want(shown, point, 1 - inWorld);
    if (state.solids.size() > aCrowd && inWorld == 1)
        for (int i = 0; i < 8; ++i)
            want(shown, state.subject.bounds.corner(i), beforeSquish);
    else
        for (const Solid& solid : solidsOf(state, display.stage))
            for (int i = 0; i < 8; ++i) {
                const Vec3 corner = isAffine(solid.worldFromObject)
                                        ? transformPoint(solid.worldFromObject, solid.mesh->bounds.corner(i))
                                        : solid.boundsInWorld().corner(i);
                want(shown, inWorld < 1 ? corner : drawnIn(corner, centre, state), solid.opacity * beforeSquish);
            }
    for (const Drawing& drawing : state.drawings)
        for (const Vec3& point : drawing.points)
            want(shown, point, drawing.inOutside ? beforeSquish : 0);
    if (display.tab == Tab::Clipping)
        for (const Vec3& corner : triangleToClip(state.pipeline, display))
            want(shown, drawnIn(corner, centre, state), inWorld * beforeSquish);

    Vec3 sum(0);
    double total = 0;
    for (const auto& [point, weight] : wanted) {
        sum += point * weight;
        total += weight;
    }
    const Vec3 middle = total > 0 ? sum / total : Vec3(0);
    std::vector<Vec3> points;
    points.reserve(wanted.size() + 1);
    for (const auto& [point, weight] : wanted)
        points.push_back(glm::mix(middle, point, weight));
    if (display.shows(Part::Axes) || points.empty())
        points.push_back(inWorld * drawnIn(Vec3(0), middle, state));
    return points;
}

/// A point of the lens's picture, and how many units of the pane one unit of that picture gets.
struct Crop {
    Vec2 centre;
    double scale;
};

/// Where fitting everything into `room` would leave the subject too small, this comes closer, and keeps it in view.
Crop closeEnough(Crop crop, const Bounds& subject, double leastScale, const Vec2& room, double weight) {
    if (!(leastScale > crop.scale) || subject.empty())
        return crop;
    crop.scale *= std::pow(leastScale / crop.scale, weight);
    const Vec2 slack = glm::max(room / crop.scale - Vec2(subject.size()), 0.0) / 2.0;
    const Vec2 middle(subject.centre());
    crop.centre = glm::mix(crop.centre, glm::clamp(crop.centre, middle - slack, middle + slack), weight);
    return crop;
}

/// In window space the scene is hundreds of pixels wide and less than 1 deep, which a depth buffer made for its width
/// cannot resolve. From anywhere but its edge, z alone tells what is in front.
Mat4 withDepthAlongZ(Mat4 lens, const Bounds& bounds, const Vec2& radians, double distanceOfEye) {
    const double facing = std::cos(radians.x) * std::cos(radians.y);
    const double half = 0.6 * bounds.size().z;
    if (!(half > 0 && std::abs(facing) * distanceOfEye > 3 * half))
        return lens;
    const double leastW = 0.85 * (lens * Vec4(bounds.centre(), 1)).w;
    const Vec4 depth = Vec4(0, 0, 1, -bounds.centre().z) * (facing > 0 ? -leastW : leastW) / half;
    for (int column = 0; column < 4; ++column)
        lens[column].z = depth[column];
    return lens;
}

} // namespace

Framing frameOutside(const FrameState& state, const Vec2& size) {
    std::vector<Vec3> points = pointsToFrame(state);
    Bounds bounds;
    for (const Vec3& point : points)
        bounds.include(point);
    if (glm::length(bounds.size()) < 1e-9 * (1 + glm::length(bounds.centre())))
        for (const double side : {-1.0, 1.0})
            bounds.include(points.emplace_back(points.front() + side * (1 + 1e-6 * glm::length(points.front()))));
    const Vec3 stretch(1, 1, depthScaleOf(state));
    const double radius = glm::length(bounds.size() * stretch) / 2;

    const Observer& observer = state.display.observer;
    const Vec2 radians = glm::radians(anglesOf(state, observer));
    const Mat4 turned = glm::rotate(glm::rotate(Mat4(1), radians.y, Vec3(1, 0, 0)), -radians.x, Vec3(0, 1, 0)) *
                        scaling(stretch / radius) * translation(-bounds.centre());
    // The exact views are orthographic. The free one has a little perspective, as a cue to depth.
    const bool isFree = observer.vantage == Vantage::Free;
    Mat4 lens = (isFree ? glm::frustum(-1.0, 1.0, -1.0, 1.0, 2.0, 16.0) * translation({0, 0, -7})
                        : glm::ortho(-1.0, 1.0, -1.0, 1.0, -6.0, 6.0)) *
                turned;
    if (state.display.stage > stageThatIsFlat)
        lens = withDepthAlongZ(lens, bounds, radians, 7 * radius);
    Bounds seen;
    for (const Vec3& point : points)
        seen.include(transformPoint(lens, point));
    // The rest is for the title and the labels, and at last for the numbers along the window's edges.
    const double flat = progressTowards(Stage::Window, state.display.stage);
    const Vec2 room =
        !state.framed.empty() // whoever chose the points has left room for labels
            ? glm::max(size - Vec2(20, 44), 0.8 * size)
            : glm::max(size - Vec2(110, 64 + 36 * flat), size * Vec2(0.82 - 0.1 * flat, 0.68 - 0.12 * flat));
    const Vec2 fit = room / glm::max(Vec2(seen.size()), 1e-3);
    const Crop all{Vec2(seen.centre()), std::min(fit.x, fit.y)};

    constexpr double leastReach = 0.42; // of the pane's shorter side, from the eye to the end of the subject
    const double weight = subjectsWeight(state) * glm::smoothstep(0.7, 1.0, state.display.stage);
    Bounds subject;
    if (weight > 0 && !state.transforms.expectedMorph && state.framed.empty())
        subject.include(state.subject.bounds, lens * state.transforms.morph.shownFromWorld);
    const double reach = state.subject.reach / radius * (isFree ? 2.0 / 7 : 1);
    const Crop crop = closeEnough(all, subject, leastReach * std::min(size.x, size.y) / reach, room, weight);

    const Vec2 scale = 2 * observer.zoom * crop.scale / size;
    const Vec2 shift = observer.shift * Vec2(size.y / size.x, 1) -
                       Vec2(-16 * flat / std::max(size.x, 100.0), (10 - 14 * flat) / std::max(size.y, 100.0));
    const DrawnVolume volume = drawnVolume(state);
    const bool leavesOut = !state.scene.viewing.projection.isInfinite() &&
                           (volume.nearIsCut || volume.farIsCut || stretch.z < 0.98 || crop.scale > 1.1 * all.scale);
    return {translation({shift, 0}) * scaling({scale, 1}) * translation({-crop.centre, 0}) * lens, bounds, stretch.z,
            leavesOut && state.display.shows(Part::Volume) && state.display.stage >= 1};
}

double basisLength(const FrameState& state) {
    if (!state.display.shows(Part::Volume))
        return 0.25 * glm::length(state.scene.viewing.camera.gaze());
    const Corners volume = drawnVolume(state).corners;
    const double toVolume = 0.13 * glm::distance(state.scene.viewing.camera.eye, (volume[4] + volume[7]) / 2.0) +
                            0.02 * glm::distance(volume[4], volume[7]);
    const double toSubject = std::clamp(toVolume, 0.1 * state.subject.reach, 0.27 * state.subject.reach);
    return glm::mix(toSubject, std::max(toVolume, toSubject), state.wholeness);
}

double cameraPresence(const FrameState& state) {
    const double stage = state.display.stage;
    return glm::smoothstep(0.3, 1.0, stage) * (1 - glm::smoothstep(0.0, 0.35, progressTowards(Stage::Squished, stage)));
}

void turnObserver(Observer& observer, const Vec2& drag, const FrameState& state) {
    Vec2 angles = anglesOf(state, observer) + drag * Vec2(-0.4, 0.4);
    angles.y = std::clamp(angles.y, -90.0, 90.0);
    observer.vantage = Vantage::Free;
    observer.turnDegrees = angles - automaticAngles(state);
}

void shiftObserver(Observer& observer, const Vec2& drag, const Vec2& paneSize) {
    observer.shift += drag * Vec2(2, -2) / paneSize.y;
}

void zoomObserver(Observer& observer, double factor, const Vec2& place, const Vec2& paneSize) {
    const double zoom = std::clamp(observer.zoom * factor, 0.05, 1000.0);
    const Vec2 fixed = (place - paneSize / 2.0) * Vec2(2, -2) / paneSize.y;
    observer.shift = fixed + (observer.shift - fixed) * (zoom / observer.zoom);
    observer.zoom = zoom;
}

} // namespace viewlab
