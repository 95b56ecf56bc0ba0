// What the Depth tab adds to the views.
#pragma once

#include "figure/framing.hpp"

namespace viewlab {

/// Makes the camera's picture use the chosen depth format, and adds the two close faces if they are wanted.
void addDepthStudy(Picture& picture, const FrameState& state);

/// Slices of the volume at equal steps of stored depth, and the two close faces.
void addDepthSlices(Picture& picture, const FrameState& state);

inline constexpr Colour frontFaceColour = rgb(0x35b56a);
inline constexpr Colour backFaceColour = rgb(0xff3b30);

} // namespace viewlab
