// A picture's solids drawn pixel by pixel without a GPU, for an SVG whose subject is pixels or the depth buffer.
#pragma once

#include "base/image.hpp"
#include "figure/picture.hpp"

namespace viewlab {

Image blankImage(const glm::ivec2& pixels, const Colour& colour);
Image rasterOf(const Picture& picture, const glm::ivec2& pixels);

} // namespace viewlab
