// View space to clip space. First make the view volume a box (P squishes a frustum, H straightens a slanted box),
// then move that box to the origin and scale it to the canonical volume:
//
//     M_orth = S_box · T_box        M_per = M_orth · P        M_obl = M_orth · H
#pragma once

#include "pipeline/factor.hpp"
#include "pipeline/viewing.hpp"

namespace viewlab {

Product projectionProduct(const Viewing& viewing);

/// The sign of clip w for a point in front of the camera.
int signOfWInFront(const Viewing& viewing);

/// Turns this convention's clip space into OpenGL's, which is what our GPU clips against.
/// Reversed Z stays reversed: the depth test turns round instead.
Factor adapterFactor(const Viewing& viewing);

} // namespace viewlab
