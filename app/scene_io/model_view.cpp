#include "scene_io/model_view.hpp"

#include "scene_io/node_transform.hpp"

namespace viewlab {
namespace {

Mat4 rootFromObject(const Model& model, int object) {
    Mat4 matrix(1);
    for (; object > 0; object = model.objects[object].parent)
        matrix = parentFromObject(model.objects[object].transform) * matrix;
    return matrix;
}

/// Along −z with y up. As glTF asks, the frame's scale is left out.
Camera cameraInFrame(Mat4 frame) {
    if (!(glm::length(glm::cross(Vec3(frame[1]), Vec3(frame[2]))) > 1e-100)) // flattened
        frame = parentFromObject({frame[3], transformsOf(frame).front().rotateDegrees});
    return {frame[3], -glm::normalize(Vec3(frame[2])), false, glm::normalize(Vec3(frame[1]))};
}

/// Moves and scales the whole scene so that this object is at the origin, at its own size.
void undoFit(Scene& scene, int root) {
    const Transform fit = scene.objects[root].transform;
    const double scale = std::abs(fit.scale.x);
    if (scene.objects[root].parent != noObject || !(scale > 0))
        return;
    for (Object& object : scene.objects)
        if (auto& steps = object.transform.sequence; steps && object.parent == noObject) {
            if (scale != 1 || fit.translate != Vec3(0))
                steps->insert(steps->begin(),
                              {{StepKind::Scale, Vec3(1 / scale)}, {StepKind::Translate, -fit.translate}});
        } else if (object.parent == noObject) {
            object.transform.translate = (object.transform.translate - fit.translate) / scale;
            object.transform.scale /= scale;
        }
    if (Light& lamp = scene.light; lamp.position.w != 0)
        lamp.position = {(Vec3(lamp.position) - (lamp.onCamera ? Vec3(0) : fit.translate)) / scale, 1};
}

} // namespace

std::vector<ModelView> viewsOf(const Model& model, const Scene& scene, int root) {
    Bounds bounds;
    for (int i = 0; i < static_cast<int>(model.objects.size()) && !model.cameras.empty(); ++i)
        if (model.objects[i].mesh)
            bounds.include(model.objects[i].mesh->bounds, rootFromObject(model, i));
    std::vector<ModelView> views;
    for (const ModelCamera& camera : model.cameras) {
        ModelView view{camera.name, scene.objects[root].name, cameraInFrame(rootFromObject(model, camera.object)),
                       camera.projection};
        const Vec3 toModel = bounds.centre() - view.camera.eye;
        if (const double ahead = glm::dot(toModel, view.camera.aim); ahead > view.projection.nearDistance)
            view.camera.aim *= ahead; // so that orbiting turns about the model
        views.push_back(std::move(view));
    }
    return views;
}

std::vector<ModelView> viewsOf(const LoadedModels& models, const Scene& scene) {
    std::vector<ModelView> views;
    for (const auto& [path, model] : models)
        for (int root = 0; scene.has(root); ++root)
            if (scene.objects[root].name == model->objects.front().name)
                for (ModelView& view : viewsOf(*model, scene, root))
                    views.push_back(std::move(view));
    return views;
}

void lookThrough(Scene& scene, const ModelView& view) {
    Mat4 worldFromFile(1); // the identity, unless the user has turned the model or hung it from something
    for (int i = 0; scene.has(i); ++i)
        if (scene.objects[i].name == view.root) {
            undoFit(scene, i);
            worldFromFile = worldFromObject(scene, i);
        }
    Viewing& viewing = scene.viewing;
    viewing.camera = {worldFromFile * Vec4(view.camera.eye, 1), worldFromFile * Vec4(view.camera.aim, 0), false,
                      worldFromFile * Vec4(view.camera.up, 0)};
    viewing.projection = view.projection;
    if (const double aspect = viewing.fieldOfView().aspect.value_or(1); std::isfinite(aspect))
        viewing.viewport.width =
            static_cast<int>(std::clamp<double>(std::round(viewing.viewport.height * aspect), 1, largestViewport));
}

} // namespace viewlab
