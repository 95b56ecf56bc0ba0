// The two views, as pictures.
#pragma once

#include "figure/framing.hpp"

namespace viewlab {

/// What the camera sees, upright in every convention, stretched to `size`. If the GPU would clip all of it, it says
/// `ifAllClipped`.
Picture cameraPicture(const FrameState& state, const Vec2& size, const std::string& ifAllClipped = "");

/// `covered` is what will be drawn over it, such as a title.
Picture outsidePicture(const FrameState& state, const Vec2& size, const Framing& framing,
                       std::vector<Rect> covered = {});

/// Markup: the ways in which the outside view is not the plain truth.
std::vector<std::string> outsideNotes(const FrameState& state, const Framing& framing);

/// Whether there are solids, and each lies wholly outside one of the planes that the GPU clips against.
bool isAllClipped(const Picture& picture);

/// The largest size of the viewport's shape that fits in `room`.
Vec2 letterboxed(const Viewport& viewport, const Vec2& room);

} // namespace viewlab
