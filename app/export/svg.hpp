// A picture as a vector file.
#pragma once

#include "figure/picture.hpp"
#include "style/typeset.hpp"

namespace viewlab {

/// Polygons, lines and text: it needs no GPU. Throws an InputError if the scene is too large for that.
std::string svgOf(Picture picture, const glm::ivec2& pixels, const Measure& measure);

} // namespace viewlab
