#include "figure/frame_state.hpp"

#include "figure/drawings_sketch.hpp"
#include "pipeline/camera_moves.hpp"
#include "pipeline/problems.hpp"

namespace viewlab {
namespace {

Optics opticsOf(const Pipeline& pipeline, double stage) {
    Optics optics{pipeline.viewFromWorld(), pipeline.gpuProjection(), morphAt(pipeline, stage),
                  volumeInWorld(pipeline)};
    optics.volumeFromWorld = optics.projection * optics.view;
    optics.perspective = pipeline.viewing.projection.isPerspective() ? 1 : 0;
    return optics;
}

Mat4 blend(const Mat4& from, const Mat4& to, double fraction) {
    return from * (1 - fraction) + to * fraction;
}

/// Scaled so that w = 1 at the subject. Blends of such matrices keep the subject's size.
Mat4 projectionAtSubject(const Pipeline& pipeline) {
    const double distance = pipeline.viewing.projection.isPerspective() ? subjectDistance(pipeline.viewing) : 1;
    return pipeline.gpuProjection() / distance;
}

Optics blendedOptics(const Pipeline& from, const Pipeline& to, double stage, double fraction) {
    const Optics before = opticsOf(from, stage);
    Optics optics = opticsOf(to, stage);
    optics.projection = blend(projectionAtSubject(from), projectionAtSubject(to), fraction);
    optics.volumeFromWorld = optics.projection * optics.view;
    optics.morph.shownFromWorld = blend(before.morph.shownFromWorld, optics.morph.shownFromWorld, fraction);
    optics.perspective = glm::mix(before.perspective, optics.perspective, fraction);
    const Mat4 worldFromVolume = glm::inverse(optics.volumeFromWorld);
    const Bounds cube{Vec3(-1), Vec3(1)};
    for (int i = 0; i < 8; ++i)
        optics.volume[i] = transformPoint(worldFromVolume, cube.corner(i) * Vec3(1, 1, to.viewing.reversedZ ? -1 : 1));
    return optics;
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

std::vector<Solid> placedSolids(const Moment& moment, double stage) {
    std::vector<Solid> solids;
    solids.reserve(moment.scene.objects.size());
    for (int i = 0; moment.scene.has(i); ++i) {
        const Object& object = moment.scene.objects[i];
        const bool isChosen = stage >= 1 || belongsTo(moment.scene, i, moment.display.chosen);
        const double opacity = isChosen ? 1 : glm::smoothstep(0.3, 1.0, stage);
        if (object.mesh && opacity > 0)
            solids.push_back({object.mesh, withUnitW(worldFromObjectAt(moment, i, isChosen ? stage : 1), *object.mesh),
                              object.colour, opacity, i});
    }
    std::stable_partition(solids.begin(), solids.end(), [](const Solid& solid) { return solid.opacity == 1; });
    return solids;
}

Subject subjectOf(const Moment& moment) {
    const Vec3 eye = moment.scene.viewing.camera.eye;
    Subject subject{{eye, eye}};
    std::vector<double> reaches;
    for (const Solid& solid : moment.solids) {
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
        subject.reach = moment.scene.viewing.projection.isInfinite()
                            ? finiteFar(moment.scene.viewing)
                            : glm::distance(eye, (moment.optics.volume[4] + moment.optics.volume[7]) / 2.0) + 1e-9;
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

Moment momentOf(const Scene& scene, const Display& display, const Palette& palette) {
    Moment moment{scene, display, derivePipeline(scene, display.chosen), {}, palette, display.highlight};
    moment.timeline = display.stage;
    moment.walk = modelWalkOf(scene, display);
    if (moment.walk && display.stage < 1)
        moment.display.stage = std::max((display.stage - endOfModelSteps) / (1 - endOfModelSteps) - 1e-9, 0.0);
    moment.optics = opticsOf(moment.pipeline, display.stage);
    moment.solids = placedSolids(moment, positionOf(Stage::World));
    moment.subject = subjectOf(moment);
    if (display.pixel && display.tab == Tab::Trace)
        moment.pixelTrace = tracePixel(moment.pipeline, moment.solids, *display.pixel);
    moment.wholeness = display.wholeVolume && !scene.viewing.projection.isInfinite() ? 1 : 0;
    if (const auto other = comparedViewing(scene, display))
        moment.compared = derivePipeline(*other, placementOf(scene, display.chosen));
    return moment;
}

Moment comparedMoment(Moment moment) {
    if (moment.compared) {
        std::swap(moment.pipeline, *moment.compared);
        moment.scene.viewing = moment.pipeline.viewing;
        moment.optics = opticsOf(moment.pipeline, moment.display.stage);
    }
    return moment;
}

void usePipeline(Moment& moment, Pipeline pipeline) {
    Optics& optics = moment.optics;
    // A viewport matrix is not a uniform, so another one is folded into the projection.
    const Mat4 projection = pipeline.adapter.matrix * glm::inverse(moment.pipeline.windowFromNdc()) *
                            pipeline.windowFromNdc() * pipeline.clipFromView();
    const Morph morph = morphAt(pipeline, moment.display.stage);
    if (!fitsFloat(projection) || !fitsFloat(morph.shownFromWorld))
        return;
    optics.expectedMorph = optics.morph.shownFromWorld;
    optics.view = pipeline.viewFromWorld();
    optics.projection = projection;
    optics.morph = morph;
    moment.pipeline = std::move(pipeline);
}

Moment between(const Moment& from, const Moment& to, double fraction) {
    if (to.optics.expectedMorph)
        return to;
    Display display = to.display;
    display.stage = std::lerp(from.timeline, to.timeline, fraction);
    const Observer& start = from.display.observer;
    Observer& observer = display.observer;
    observer.headingDegrees = glm::mix(start.headingDegrees, observer.headingDegrees, fraction);
    observer.turnDegrees = glm::mix(start.turnDegrees, observer.turnDegrees, fraction);
    observer.zoom = glm::mix(start.zoom, observer.zoom, fraction);
    observer.shift = glm::mix(start.shift, observer.shift, fraction);

    Moment moment = momentOf(blendedScene(from.scene, to.scene, fraction), display, to.palette);
    moment.lit = to.lit;
    moment.drawings = blendedDrawings(from.drawings, to.drawings, fraction);
    moment.framed = to.framed;
    moment.wholeness = glm::mix(from.wholeness, to.wholeness, fraction);
    Viewing earlier = moment.scene.viewing;
    earlier.projection = from.scene.viewing.projection;
    if (earlier.projection.kind != to.scene.viewing.projection.kind && !findProblem(earlier) &&
        !to.scene.viewing.projection.isInfinite() && !earlier.projection.isInfinite()) {
        const Optics optics = blendedOptics(derivePipeline(earlier), moment.pipeline, display.stage, fraction);
        if (std::all_of(optics.volume.begin(), optics.volume.end(),
                        [](const Vec3& corner) { return fitsFloat(corner); }))
            moment.optics = optics;
    }
    return moment;
}

Pipeline pipelineFor(const Moment& moment, int object) {
    Pipeline pipeline = moment.pipeline;
    pipeline.placement = placementOf(moment.scene, object);
    pipeline.products.front() = modelProduct(pipeline.placement);
    return pipeline;
}

Mat4 worldFromObjectAt(const Moment& moment, int object, double stage) {
    const Scene& scene = moment.scene;
    Mat4 matrix(1);
    bool onItsWay = false;
    for (; scene.has(object); object = scene.objects[object].parent) {
        onItsWay = onItsWay || (object == moment.display.chosen && stage < 1);
        if (onItsWay && moment.walk)
            return moment.walk->poseAfter(moment.walk->done) * matrix;
        const Transform& transform = scene.objects[object].transform;
        matrix = (onItsWay ? parentFromObject(partOf(transform, stage)) : parentFromObject(transform)) * matrix;
    }
    return matrix;
}

std::vector<Solid> solidsOf(const Moment& moment, double stage) {
    return stage >= positionOf(Stage::World) ? moment.solids : placedSolids(moment, stage);
}

Vec4 lightInWorld(const Moment& moment) {
    const Light& light = moment.scene.light;
    return light.onCamera ? moment.pipeline.viewToWorld.matrix * light.position : light.position;
}

} // namespace viewlab
