#include "figure/frame_state.hpp"

#include "figure/drawings_sketch.hpp"
#include "pipeline/camera_moves.hpp"
#include "pipeline/problems.hpp"

namespace viewlab {
namespace {

ViewTransforms transformsOf(const Pipeline& pipeline, double stage) {
    ViewTransforms transforms{pipeline.viewFromWorld(), pipeline.gpuProjection(), morphAt(pipeline, stage),
                              volumeInWorld(pipeline)};
    transforms.volumeFromWorld = transforms.projection * transforms.view;
    transforms.perspective = pipeline.viewing.projection.isPerspective() ? 1 : 0;
    return transforms;
}

Mat4 blend(const Mat4& from, const Mat4& to, double fraction) {
    return from * (1 - fraction) + to * fraction;
}

/// Scaled so that w = 1 at the subject. Blends of such matrices keep the subject's size.
Mat4 projectionAtSubject(const Pipeline& pipeline) {
    const double distance = pipeline.viewing.projection.isPerspective() ? subjectDistance(pipeline.viewing) : 1;
    return pipeline.gpuProjection() / distance;
}

ViewTransforms blendedTransforms(const Pipeline& from, const Pipeline& to, double stage, double fraction) {
    const ViewTransforms before = transformsOf(from, stage);
    ViewTransforms transforms = transformsOf(to, stage);
    transforms.projection = blend(projectionAtSubject(from), projectionAtSubject(to), fraction);
    transforms.volumeFromWorld = transforms.projection * transforms.view;
    transforms.morph.shownFromWorld = blend(before.morph.shownFromWorld, transforms.morph.shownFromWorld, fraction);
    transforms.perspective = glm::mix(before.perspective, transforms.perspective, fraction);
    const Mat4 worldFromVolume = glm::inverse(transforms.volumeFromWorld);
    const Bounds cube{Vec3(-1), Vec3(1)};
    for (int i = 0; i < 8; ++i)
        transforms.volume[i] =
            transformPoint(worldFromVolume, cube.corner(i) * Vec3(1, 1, to.viewing.reversedZ ? -1 : 1));
    return transforms;
}

Projection blendedPlanes(const Viewing& from, const Viewing& to, double t) {
    Projection projection = to.projection;
    const Sides a = from.sides();
    const Sides b = to.sides();
    projection.use(Sides{glm::mix(a.left, b.left, t), glm::mix(a.right, b.right, t), glm::mix(a.bottom, b.bottom, t),
                         glm::mix(a.top, b.top, t)});
    projection.nearDistance = glm::mix(from.projection.nearDistance, projection.nearDistance, t);
    projection.farDistance = from.projection.isInfinite() || projection.isInfinite()
                                 ? 1 / glm::mix(1 / from.projection.farDistance, 1 / projection.farDistance, t)
                                 : glm::mix(from.projection.farDistance, projection.farDistance, t);
    projection.shear = glm::mix(from.projection.shear, projection.shear, t);
    projection.shearDegrees = glm::mix(from.projection.shearDegrees, projection.shearDegrees, t);
    return projection;
}

Scene blendedScene(const Scene& from, Scene scene, double t) {
    Viewing viewing = scene.viewing;
    const Camera& start = from.viewing.camera;
    const Vec3 target = glm::mix(start.target(), viewing.camera.target(), t);
    viewing.camera.eye = glm::mix(start.eye, viewing.camera.eye, t);
    viewing.camera.up = glm::mix(start.up, viewing.camera.up, t);
    viewing.camera.lookAt(target);
    if (from.viewing.projection.kind == viewing.projection.kind)
        viewing.projection = blendedPlanes(from.viewing, scene.viewing, t);
    if (!findProblem(viewing))
        scene.viewing = viewing;
    for (int i = 0; scene.has(i) && from.has(i); ++i) {
        if (from.objects[i].name != scene.objects[i].name)
            continue;
        const Transform& a = from.objects[i].transform;
        Transform& b = scene.objects[i].transform;
        if (a.sequence || b.sequence)
            continue;
        b = {glm::mix(a.translate, b.translate, t), glm::mix(a.rotateDegrees, b.rotateDegrees, t),
             glm::mix(a.scale, b.scale, t)};
    }
    return scene;
}

/// The same map, scaled so that w is 1 in the middle of the mesh, as light and the outside view expect.
Mat4 withUnitW(const Mat4& worldFromObject, const Mesh& mesh) {
    if (isAffine(worldFromObject))
        return worldFromObject;
    const Mat4 scaled = worldFromObject / (worldFromObject * Vec4(mesh.bounds.centre(), 1)).w;
    return fitsFloat(scaled) ? scaled : worldFromObject;
}

std::vector<Solid> placedSolids(const FrameState& state, double stage) {
    std::vector<Solid> solids;
    solids.reserve(state.scene.objects.size());
    for (int i = 0; state.scene.has(i); ++i) {
        const Object& object = state.scene.objects[i];
        const bool isChosen = stage >= 1 || belongsTo(state.scene, i, state.display.chosen);
        const double opacity = isChosen ? 1 : glm::smoothstep(0.3, 1.0, stage);
        if (object.mesh && opacity > 0)
            solids.push_back({object.mesh, withUnitW(worldFromObjectAt(state, i, isChosen ? stage : 1), *object.mesh),
                              object.colour, opacity, i});
    }
    std::stable_partition(solids.begin(), solids.end(), [](const Solid& solid) { return solid.opacity == 1; });
    return solids;
}

Subject subjectOf(const FrameState& state) {
    const Vec3 eye = state.scene.viewing.camera.eye;
    Subject subject{{eye, eye}};
    std::vector<double> reaches;
    for (const Solid& solid : state.solids) {
        const Bounds bounds = solid.boundsInWorld();
        for (const Vec3& corner : {bounds.low, bounds.high}) {
            subject.bounds.include(corner);
            subject.solids.include(corner);
        }
        reaches.push_back(glm::length(glm::abs(bounds.centre() - eye) + bounds.size() / 2.0));
    }
    if (!reaches.empty()) { // a sky or a ground that runs far beyond the other objects is not the subject
        const auto median = reaches.begin() + static_cast<std::ptrdiff_t>((reaches.size() - 1) / 2);
        std::nth_element(reaches.begin(), median, reaches.end());
        subject.reach = std::min(*std::max_element(reaches.begin(), reaches.end()), 3 * *median);
    }
    if (reaches.empty() || !(subject.reach > 1e-9))
        subject.reach =
            state.scene.viewing.projection.isInfinite()
                ? finiteFar(state.scene.viewing)
                : glm::distance(eye, (state.transforms.volume[4] + state.transforms.volume[7]) / 2.0) + 1e-9;
    subject.bounds = {glm::max(subject.bounds.low, eye - subject.reach),
                      glm::min(subject.bounds.high, eye + subject.reach)};
    return subject;
}

} // namespace

Corners volumeInWorld(const Pipeline& pipeline) {
    Corners volume = volumeInViewSpace(pipeline.viewing);
    for (Vec3& corner : volume)
        corner = transformPoint(pipeline.viewToWorld.matrix, corner);
    return volume;
}

FrameState frameStateOf(const Scene& scene, const Display& display, const Palette& palette) {
    FrameState state{scene, display, derivePipeline(scene, display.chosen), {}, palette, display.highlight};
    state.timeline = display.stage;
    state.walk = modelWalkOf(scene, display);
    if (state.walk && display.stage < 1)
        state.display.stage = std::max((display.stage - endOfModelSteps) / (1 - endOfModelSteps) - 1e-9, 0.0);
    state.transforms = transformsOf(state.pipeline, display.stage);
    state.solids = placedSolids(state, positionOf(Stage::World));
    state.subject = subjectOf(state);
    if (display.pixel && display.tab == Tab::Trace)
        state.pixelTrace = tracePixel(state.pipeline, state.solids, *display.pixel);
    state.wholeness = display.wholeVolume && !scene.viewing.projection.isInfinite() ? 1 : 0;
    if (const auto other = comparedViewing(scene, display))
        state.compared = derivePipeline(*other, placementOf(scene, display.chosen));
    return state;
}

FrameState comparedState(FrameState state) {
    if (state.compared) {
        std::swap(state.pipeline, *state.compared);
        state.scene.viewing = state.pipeline.viewing;
        state.transforms = transformsOf(state.pipeline, state.display.stage);
    }
    return state;
}

bool comparedComesFirst(const FrameState& state) {
    return state.display.pinned || !state.scene.viewing.projection.isPerspective();
}

void usePipeline(FrameState& state, Pipeline pipeline) {
    ViewTransforms& transforms = state.transforms;
    // A viewport matrix is not a uniform, so another one is folded into the projection.
    const Mat4 projection = pipeline.adapter.matrix * glm::inverse(state.pipeline.windowFromNdc()) *
                            pipeline.windowFromNdc() * pipeline.clipFromView();
    const Morph morph = morphAt(pipeline, state.display.stage);
    if (!fitsFloat(projection) || !fitsFloat(morph.shownFromWorld))
        return;
    transforms.expectedMorph = transforms.morph.shownFromWorld;
    transforms.view = pipeline.viewFromWorld();
    transforms.projection = projection;
    transforms.morph = morph;
    state.pipeline = std::move(pipeline);
}

FrameState between(const FrameState& from, const FrameState& to, double fraction) {
    if (to.transforms.expectedMorph)
        return to;
    Display display = to.display;
    display.stage = std::lerp(from.timeline, to.timeline, fraction);
    const Observer& start = from.display.observer;
    Observer& observer = display.observer;
    observer.headingDegrees = glm::mix(start.headingDegrees, observer.headingDegrees, fraction);
    observer.turnDegrees = glm::mix(start.turnDegrees, observer.turnDegrees, fraction);
    observer.zoom = glm::mix(start.zoom, observer.zoom, fraction);
    observer.shift = glm::mix(start.shift, observer.shift, fraction);

    FrameState state = frameStateOf(blendedScene(from.scene, to.scene, fraction), display, to.palette);
    state.lit = to.lit;
    state.drawings = blendedDrawings(from.drawings, to.drawings, fraction);
    state.framed = to.framed;
    state.wholeness = glm::mix(from.wholeness, to.wholeness, fraction);
    Viewing earlier = state.scene.viewing;
    earlier.projection = from.scene.viewing.projection;
    if (earlier.projection.kind != to.scene.viewing.projection.kind && !findProblem(earlier) &&
        !to.scene.viewing.projection.isInfinite() && !earlier.projection.isInfinite()) {
        const ViewTransforms transforms =
            blendedTransforms(derivePipeline(earlier), state.pipeline, display.stage, fraction);
        if (std::all_of(transforms.volume.begin(), transforms.volume.end(),
                        [](const Vec3& corner) { return fitsFloat(corner); }))
            state.transforms = transforms;
    }
    return state;
}

Pipeline pipelineFor(const FrameState& state, int object) {
    Pipeline pipeline = state.pipeline;
    pipeline.placement = placementOf(state.scene, object);
    pipeline.products.front() = modelProduct(pipeline.placement);
    return pipeline;
}

Mat4 worldFromObjectAt(const FrameState& state, int object, double stage) {
    const Scene& scene = state.scene;
    Mat4 matrix(1);
    bool onItsWay = false;
    for (; scene.has(object); object = scene.objects[object].parent) {
        onItsWay = onItsWay || (object == state.display.chosen && stage < 1);
        if (onItsWay && state.walk)
            return state.walk->poseAfter(state.walk->done) * matrix;
        const Transform& transform = scene.objects[object].transform;
        matrix = (onItsWay ? parentFromObject(partOf(transform, stage)) : parentFromObject(transform)) * matrix;
    }
    return matrix;
}

std::vector<Solid> solidsOf(const FrameState& state, double stage) {
    return stage >= positionOf(Stage::World) ? state.solids : placedSolids(state, stage);
}

Vec4 lightInWorld(const FrameState& state) {
    const Light& light = state.scene.light;
    return light.onCamera ? state.pipeline.viewToWorld.matrix * light.position : light.position;
}

} // namespace viewlab
