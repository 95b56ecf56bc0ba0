// glTF 2: meshes in a hierarchy of nodes, with cameras.
#pragma once

#include "base/progress.hpp"
#include "mesh/model_data.hpp"
#include "text/files.hpp"

namespace viewlab {

/// A glTF 2 or GLB file: its meshes, and the nodes of its scene.
/// `path` names it in messages and locates its buffers.
ModelData readGltf(std::string bytes, const Path& path, Progress& progress);

} // namespace viewlab
