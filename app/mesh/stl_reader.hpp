// STL: the bare triangles that CAD programs and 3D printers exchange.
#pragma once

#include "base/progress.hpp"
#include "mesh/model_data.hpp"
#include "text/files.hpp"

namespace viewlab {

/// A text or binary file as one mesh. `path` names it in messages.
ModelData readStl(std::string bytes, const Path& path, Progress& progress);

} // namespace viewlab
