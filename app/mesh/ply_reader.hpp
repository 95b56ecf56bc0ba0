// The Stanford polygon format, PLY: the usual form of scanned models.
#pragma once

#include "base/progress.hpp"
#include "mesh/model_data.hpp"
#include "text/files.hpp"

namespace viewlab {

/// A text or binary file as one mesh. `path` names it in messages.
ModelData readPly(std::string bytes, const Path& path, Progress& progress);

} // namespace viewlab
