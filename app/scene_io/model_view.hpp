// Looking through a camera that came with a model.
#pragma once

#include "scene_io/model_file.hpp"

namespace viewlab {

/// A model's camera in the file's own coordinates and numbers.
struct ModelView {
    std::string name;
    std::string root; ///< the name of the object that holds the model
    Camera camera;
    Projection projection;
};

/// The views of a model whose root is the object `root` of the scene.
std::vector<ModelView> viewsOf(const Model& model, const Scene& scene, int root);

/// The views of each model whose root a saved scene still has under its name.
std::vector<ModelView> viewsOf(const LoadedModels& models, const Scene& scene);

/// Makes the view the teaching camera. Its near and far are in the file's units, so the model's fit is undone, and the
/// rest of the scene is moved and scaled along with it.
void lookThrough(Scene& scene, const ModelView& view);

} // namespace viewlab
