// One view as a figure for a slide.
#pragma once

#include "base/image.hpp"
#include "figure/frame_state.hpp"
#include "style/typefaces.hpp"

namespace viewlab {

enum class ViewKind { Camera, Outside, Window };
inline constexpr EnumNames<ViewKind, 3> viewKindNames{phraseIn("a kind of name", "view"),
                                                      {"camera", "outside", "window"}};

/// Draws a picture's solids and lines at a size in pixels. Only the GPU can, so it is handed in.
using Rasteriser = std::function<Image(const Picture& picture, const glm::ivec2& pixels)>;

/// Lines and letters grow with the image, so a large one is the same figure, only finer.
/// The camera's picture keeps the viewport's shape.
Picture figureOf(const FrameState& state, ViewKind view, const glm::ivec2& pixels);

/// The picture with its labels, in the middle of an image of this size.
Image imageOf(Picture picture, const glm::ivec2& pixels, const Rasteriser& rasterise, const Typefaces& typefaces);

/// Throws an InputError unless both sides are from 1 to `limit`.
void requireImageSize(const glm::ivec2& pixels, int limit);

} // namespace viewlab
