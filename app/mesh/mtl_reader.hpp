// The colours of an OBJ file's materials.
#pragma once

#include "mesh/mesh.hpp"
#include "text/files.hpp"

#include <map>

namespace viewlab {

struct Materials {
    std::map<std::string, Paint, std::less<>> paints;
    std::string fault; ///< a colour that could not be read, and why
};

/// Adds the colours from the .mtl files that a model's `mtllib` line names. A missing file adds nothing.
void readMaterials(const Path& model, const std::string& names, Materials& materials);

} // namespace viewlab
