// NDC to window space: reflect if the two y axes disagree, move the corner to the origin, scale to pixels.
#pragma once

#include "pipeline/factor.hpp"
#include "pipeline/viewing.hpp"

namespace viewlab {

Product viewportProduct(const Viewing& viewing);

/// +1 if window y points the same way as NDC y, else −1.
int windowYSign(const Viewing& viewing);

} // namespace viewlab
