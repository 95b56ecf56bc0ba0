#include "figure/handles.hpp"

#include "figure/camera_sketch.hpp"
#include "figure/far_volume.hpp"
#include "text/translation.hpp"

namespace viewlab {
namespace {

constexpr double ringSize = 13;

/// A drag gives numbers that a student could have typed: a hundredth, or finer where the scene is small.
double roundedFor(double value, double sceneSize) {
    const double steps = std::pow(10.0, std::max(2.0, 2 - std::floor(std::log10(std::max(sceneSize, 1e-9)))));
    return std::round(value * steps) / steps;
}

Vec3 roundedFor(const Vec3& value, double sceneSize) {
    return {roundedFor(value.x, sceneSize), roundedFor(value.y, sceneSize), roundedFor(value.z, sceneSize)};
}

/// A sequence can be dragged by the translation that acts last, if it ends with one.
bool canSlide(const Transform& transform) {
    const auto& steps = transform.sequence;
    return !steps || (!steps->empty() && steps->front().kind == StepKind::Translate && steps->front().isOn &&
                      isAffine(productOf(*steps)));
}

void addPlaneHandles(std::vector<Handle>& handles, const FrameState& state) {
    const Projection& projection = state.scene.viewing.projection;
    const DrawnVolume drawn = drawnVolume(state);
    const Corners& volume = drawn.corners;
    const Basis& basis = state.pipeline.basis;
    const Vec3 upwards = basis.v * static_cast<double>(state.pipeline.convention.viewUp);
    const double growth = projection.isPerspective() ? drawn.farDistance / projection.nearDistance : 1;
    const Vec3 deeper =
        (volume[4] + volume[7] - volume[0] - volume[3]) / 2.0 / (drawn.farDistance - drawn.nearDistance);
    for (const Parameter plane : allPlanes) {
        if (plane == Parameter::Far && projection.isInfinite())
            continue;
        const std::vector<Vec3> face = faceOf(volume, plane);
        if (plane >= Parameter::Near)
            handles.push_back({parameterNames[plane], plane, (face[0] + face[2]) / 2.0, deeper});
        else // at the far end, where the four are furthest apart
            handles.push_back({parameterNames[plane], plane, (face[2] + face[3]) / 2.0,
                               growth * (plane <= Parameter::Right ? basis.u : upwards)});
        if (plane == Parameter::Near && drawn.nearIsCut)
            handles.back().brokenOffAt = drawn.nearDistance;
        if (plane == Parameter::Far && drawn.farIsCut)
            handles.back().brokenOffAt = drawn.farDistance;
    }
}

/// The distance of a plane whose broken end has been dragged by `change`. The outer half of what is drawn stands for
/// all the rest of the way, so the plane neither jumps when it is taken nor lags once it is near.
double distanceOfBrokenEnd(double distance, double drawnAt, double change) {
    const double half = drawnAt / 2;
    const double halves = (drawnAt + change) / half;
    return halves <= 1 ? drawnAt + change : half * std::pow(halves, std::log2(distance / half));
}

std::string labelOf(const Handle& handle) {
    return handle.parameter == Parameter::Gaze        ? trIn("a parameter", "target")
           : handle.parameter == Parameter::Translate ? trIn("a handle to drag", "object")
                                                      : parameterWords[handle.parameter];
}

} // namespace

std::vector<Handle> handlesOf(const FrameState& state, const Picture& outside) {
    const Display& display = state.display;
    if (display.stage < positionOf(Stage::World) || display.stage > positionOf(Stage::View))
        return {};
    std::vector<Handle> handles;
    const Triangle triangle = triangleToClip(state.pipeline, display);
    for (int i = 0; i < 3 && display.tab == Tab::Clipping; ++i)
        handles.push_back({std::string(1, static_cast<char>('A' + i)), Parameter::Pixels, triangle.at(i), {}, i});
    const Camera& camera = state.scene.viewing.camera;
    if (display.shows(Part::Camera))
        handles.insert(handles.end(), {{"eye", Parameter::Eye, camera.eye},
                                       {"target", Parameter::Gaze, camera.target()},
                                       {"up", Parameter::Up, tipOfUp(state)}});
    if (state.framed.empty() && state.scene.has(display.chosen) &&
        canSlide(state.scene.objects[display.chosen].transform))
        handles.push_back({"object", Parameter::Translate, worldFromObject(state.scene, display.chosen)[3]});
    if (display.shows(Part::Volume))
        addPlaneHandles(handles, state);

    const Mat4 clipFromWorld = outside.clipFromWorld();
    const Mat4 worldFromClip = glm::inverse(clipFromWorld);
    const auto eye = display.shows(Part::Camera) ? outside.placeOfWorld(camera.eye) : std::nullopt;
    std::erase_if(handles, [&](const Handle& handle) {
        const Vec4 clip = clipFromWorld * Vec4(handle.at, 1);
        const auto place = outside.placeOfClip(clip);
        if (!place || !fitsFloat(worldFromClip) || (handle.track && eye && glm::distance(*place, *eye) < ringSize))
            return true;
        const Vec3 sight = transformPoint(worldFromClip, divideByW(clip) + Vec3(0, 0, 0.01)) - handle.at;
        return handle.track && !(std::abs(glm::dot(glm::normalize(sight), glm::normalize(*handle.track))) < 0.98);
    });
    return handles;
}

std::optional<Handle> handleAt(const std::vector<Handle>& handles, const Picture& outside, const Vec2& place,
                               double reach) {
    std::optional<Handle> nearest;
    for (const Handle& handle : handles)
        if (const auto at = outside.placeOfWorld(handle.at); at && glm::distance(*at, place) < reach) {
            reach = glm::distance(*at, place);
            nearest = handle;
        }
    return nearest;
}

void addHandles(Picture& outside, const FrameState& state, const std::vector<Handle>& handles,
                const std::optional<Handle>& held) {
    Sketch sketch = overlay(outside.clipFromWorld());
    for (const Handle& handle : handles) {
        const bool isHeld = held && held->name == handle.name;
        const Colour colour = handle.corner >= 0 ? state.palette.point : state.palette[roleOf(handle.parameter)];
        sketch.strokes.push_back({handle.at, handle.at, colour, isHeld ? 18.0 : ringSize});
        sketch.strokes.push_back({handle.at, handle.at, outside.background, isHeld ? 7.0 : 8.5});
        if (isHeld && handle.corner < 0)
            sketch.labels.push_back({handle.at, "*" + labelOf(handle) + "*", colour, 14});
    }
    outside.sketches.push_back(std::move(sketch));
}

HandleDrag::HandleDrag(Handle handle, const FrameState& state, const Picture& outside, const Vec2& place)
    : handle_(std::move(handle)), start_(state.scene.viewing),
      triangle_(triangleToClip(state.pipeline, state.display)), outside_{outside.size},
      worldFromClip_(glm::inverse(outside.clipFromWorld())), ndc_(transformPoint(outside.clipFromWorld(), handle_.at)),
      grip_(outside.placeOf(ndc_) - place) {}

Vec3 HandleDrag::pointUnder(const Vec2& place, double ndcDepth) const {
    return transformPoint(worldFromClip_, Vec3(outside_.ndcOf(place + grip_), ndcDepth));
}

void HandleDrag::moveTo(const Vec2& place, Scene& scene, Display& display) const {
    Camera& camera = scene.viewing.camera;
    const Vec3 point = roundedFor(pointUnder(place, ndc_.z), std::abs(start_.projection.farDistance));
    if (!fitsFloat(point))
        return;
    if (handle_.corner >= 0) {
        Triangle moved = triangle_;
        moved.at(handle_.corner) = point;
        display.triangle = moved;
    } else if (handle_.track) {
        movePlane(place, scene.viewing);
    } else if (handle_.parameter == Parameter::Eye) {
        camera.eye = point;
    } else if (handle_.parameter == Parameter::Gaze) {
        camera.lookAt(point);
    } else if (handle_.parameter == Parameter::Up && point != camera.eye) {
        camera.up = roundedFor(glm::normalize(point - camera.eye), 1);
    } else if (handle_.parameter == Parameter::Translate && scene.has(display.chosen)) {
        moveObject(place, scene, display.chosen);
    }
}

double HandleDrag::travelTo(const Vec2& place) const {
    const Vec3 under = pointUnder(place, ndc_.z);
    const Vec3 sight = glm::normalize(pointUnder(place, ndc_.z + 0.01) - under);
    const Vec3 track = handle_.track.value_or(Vec3(0));
    const Vec3 across = track - glm::dot(track, sight) * sight;
    return glm::dot(under - handle_.at, across) / glm::dot(across, across);
}

std::optional<double> HandleDrag::brokenEndAt(const Vec2& place) const {
    return handle_.brokenOffAt ? std::optional(*handle_.brokenOffAt + travelTo(place)) : std::nullopt;
}

void HandleDrag::movePlane(const Vec2& place, Viewing& viewing) const {
    const double change = travelTo(place);
    if (!fitsFloat(change))
        return;
    viewing.projection = start_.projection;
    Projection& projection = viewing.projection;
    if (handle_.parameter < Parameter::Near)
        projection.use(viewing.sides());
    const std::array values{&projection.sides.left, &projection.sides.right,  &projection.sides.bottom,
                            &projection.sides.top,  &projection.nearDistance, &projection.farDistance};
    double& value = *values.at(static_cast<std::size_t>(handle_.parameter) - static_cast<std::size_t>(Parameter::Left));
    const auto& drawnAt = handle_.brokenOffAt;
    const double moved = drawnAt ? distanceOfBrokenEnd(value, *drawnAt, change) : value + change;
    value = roundedFor(moved, std::abs(drawnAt ? moved : value));
}

void HandleDrag::moveObject(const Vec2& place, Scene& scene, int object) const {
    // Objects slide over the floor, unless the floor is seen edge on.
    Vec3 point = pointUnder(place, ndc_.z);
    const Vec3 sight = glm::normalize(pointUnder(place, ndc_.z + 0.01) - point);
    if (std::abs(sight.y) > 0.15)
        point += sight * (handle_.at.y - point.y) / sight.y;
    const Vec3 inParent = transformPoint(glm::inverse(worldFromObject(scene, scene.objects[object].parent)), point);
    Transform& transform = scene.objects[object].transform;
    if (!fitsFloat(inParent) || !canSlide(transform))
        return;
    Vec3& moved = transform.sequence ? transform.sequence->front().vector : transform.translate;
    moved = roundedFor(inParent - (Vec3(parentFromObject(transform)[3]) - moved), glm::length(inParent));
}

} // namespace viewlab
