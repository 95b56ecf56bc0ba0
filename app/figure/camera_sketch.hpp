// The teaching camera and its view volume, as they are seen from outside.
#pragma once

#include "figure/framing.hpp"

namespace viewlab {

/// The view volume with its planes named. Those that are being pointed at are lit.
void addVolume(Picture& picture, const FrameState& state, double presence);

/// The volume that this one is compared with, as a ghost.
void addComparedVolume(Picture& picture, const FrameState& state);

/// The eye with its u, v and w, and its gaze and up when they are being pointed at.
void addCamera(Picture& picture, const FrameState& state);

/// The corners of one of the six planes, in order round it.
std::vector<Vec3> faceOf(const Corners& volume, Parameter plane);
inline constexpr std::array allPlanes{Parameter::Left, Parameter::Right, Parameter::Bottom,
                                      Parameter::Top,  Parameter::Near,  Parameter::Far};

/// Where the up vector's arrow ends.
Vec3 tipOfUp(const FrameState& state);

} // namespace viewlab
