// Model files, whatever their format.
#pragma once

#include "base/progress.hpp"
#include "mesh/model_data.hpp"
#include "scene/scene.hpp"
#include "text/files.hpp"

#include <map>

namespace viewlab {

/// A camera that came with a model. It looks along −z of its object, with y up.
struct ModelCamera {
    std::string name;
    int object = 0;
    Projection projection; ///< its far distance may be infinite
};

struct Model {
    std::vector<Object> objects;    ///< the first is the root of all the others
    std::vector<MeshPointer> parts; ///< the meshes of a glTF file by number, and then its posed ones
    std::vector<ModelCamera> cameras;
    std::string fault; ///< see ModelData
};

/// The objects that stand for what a reader found in the file at this absolute path.
Model modelOf(const ModelData& data, const Path& file);

/// By their absolute paths.
using LoadedModels = std::map<Path, std::shared_ptr<const Model>>;

/// Reads each file once, however many objects use it.
class ModelLibrary {
public:
    /// The `known` ones are not read at all, so they may have gone from the disk.
    explicit ModelLibrary(Progress& progress, LoadedModels known = {})
        : progress_(progress), models_(std::move(known)) {}

    /// Throws an InputError with the file's name, the place and the cause.
    const Model& load(const Path& path);
    const LoadedModels& loaded() const { return models_; }

private:
    Progress& progress_;
    LoadedModels models_;
};

/// The extensions that a ModelLibrary reads, in lower case and with their dots.
std::vector<std::string> modelExtensions();

/// Adds a model to the scene, moved and scaled to stand where the default house does. Returns its root's index.
/// Throws an InputError if the model has a fault.
int addFitted(Scene& scene, const Model& model);

} // namespace viewlab
