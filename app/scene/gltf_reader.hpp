#pragma once

#include "scene/model_file.hpp"

namespace viewlab {

/// A glTF 2 or GLB file: a root object, and below it one object for each node of its scene.
/// `path` names it in messages and locates its buffers.
Model readGltf(std::string bytes, const Path& path, Progress& progress);

} // namespace viewlab
