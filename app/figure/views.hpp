// The two views, as pictures.
#pragma once

#include "figure/framing.hpp"

namespace viewlab {

/// What the camera sees, upright in every convention, stretched to `size`.
Picture cameraPicture(const FrameState& state, const Vec2& size);

/// The same without what the open tab or a lesson draws over it.
Picture plainCameraPicture(const FrameState& state, const Vec2& size);

/// `covered` is what will be drawn over it, such as a title.
Picture outsidePicture(const FrameState& state, const Vec2& size, const Framing& framing,
                       std::vector<Rect> covered = {});

/// Whether there are solids, and each lies wholly outside one of the planes that the GPU clips against.
bool isAllClipped(const Picture& picture);

/// The largest size of the viewport's shape that fits in `room`.
Vec2 letterboxed(const Viewport& viewport, const Vec2& room);

} // namespace viewlab
