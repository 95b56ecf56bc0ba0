// The second camera: the one that watches the teaching camera from outside.
#pragma once

#include "figure/frame_state.hpp"

namespace viewlab {

/// From here on the timeline the scene is as good as flat.
inline constexpr double stageThatIsFlat = 6.6;

struct Framing {
    Mat4 clipFromShown{1};
    Bounds bounds;          ///< of what it frames, in shown space
    double depthScale = 1;  ///< below 1 where a needle of a box is drawn shorter than it is
    bool leavesOut = false; ///< whether showing the whole volume to scale would show more
};

/// Keeps the eye and the subject in a pane of this size, at any place on the timeline, with as much of the volume as
/// leaves them large enough to see.
Framing frameOutside(const FrameState& state, const Vec2& size);

/// How long to draw the camera's u, v and w, in world units.
double basisLength(const FrameState& state);

/// 1 where the camera is drawn in full; 0 before the world stage, and once the squish has sent it to infinity.
double cameraPresence(const FrameState& state);

// What the user does to the observer. Drags and places are in pane units.
void turnObserver(Observer& observer, const Vec2& drag, const FrameState& state);
void shiftObserver(Observer& observer, const Vec2& drag, const Vec2& paneSize);
void zoomObserver(Observer& observer, double factor, const Vec2& place, const Vec2& paneSize);

} // namespace viewlab
