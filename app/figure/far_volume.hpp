// A view volume that runs far beyond the scene. Drawn whole, it would leave the scene a dot, so it is broken off.
#pragma once

#include "figure/frame_state.hpp"

namespace viewlab {

struct DrawnVolume {
    Corners corners{};
    double nearDistance = 0; ///< of the drawn ends
    double farDistance = 0;
    bool nearIsCut = false;
    bool farIsCut = false;
};

/// The part of the volume that the outside view draws. It changes smoothly with the scene and with the timeline.
DrawnVolume drawnVolume(const FrameState& state);
/// The same for another camera's volume.
DrawnVolume drawnVolume(const FrameState& state, const Pipeline& other);

/// From 0 to 1 over the step of the timeline in which the scene gives way to the volume as the thing to look at.
double openingProgress(const FrameState& state);

} // namespace viewlab
