// A figure as a vector file.
#pragma once

#include "export/still.hpp"
#include "style/typeset.hpp"

namespace viewlab {

/// Polygons, lines and text, and pixels where those are the subject. It needs no GPU. Throws an InputError if the scene
/// is too large for that.
std::string svgOf(Figure figure, const glm::ivec2& pixels, const Measure& measure);

} // namespace viewlab
