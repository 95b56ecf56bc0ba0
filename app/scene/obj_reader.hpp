#pragma once

#include "scene/model_file.hpp"

namespace viewlab {

/// A Wavefront OBJ file as one object. `path` names it in messages and locates its materials, which may be missing.
Model readObj(std::string bytes, const Path& path, Progress& progress);

} // namespace viewlab
