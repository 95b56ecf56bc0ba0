// Wavefront OBJ: the plain text format of most courses.
#pragma once

#include "base/progress.hpp"
#include "mesh/model_data.hpp"
#include "text/files.hpp"

namespace viewlab {

/// A Wavefront OBJ file as one mesh. `path` names it in messages and locates its materials, which may be missing.
ModelData readObj(std::string bytes, const Path& path, Progress& progress);

} // namespace viewlab
