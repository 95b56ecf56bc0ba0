// Views as a figure for a slide.
#pragma once

#include "base/image.hpp"
#include "figure/frame_state.hpp"
#include "style/typefaces.hpp"

namespace viewlab {

enum class ViewKind { Camera, Outside, Window };
inline constexpr EnumNames<ViewKind, 3> viewKindNames{phraseIn("a kind of name", "view"),
                                                      {"camera", "outside", "window"}};

/// What one pane of the window shows.
struct View {
    FrameState state;
    bool isFromOutside = false;
    std::string title;        ///< markup, for a picture that stands beside another
    std::string ifAllClipped; ///< see cameraPicture
};

struct Panel {
    Picture picture;
    Vec2 corner{0};
};

/// The first panel is as large as the figure, and the others lie on it.
using Figure = std::vector<Panel>;

/// One view, or cameras' pictures side by side. Lines and letters grow with the image, so a large one is the same
/// figure, only finer. The camera's picture keeps the viewport's shape.
Figure figureOf(const std::vector<View>& views, const glm::ivec2& pixels);

/// Draws a picture's solids and lines at a size in pixels. Only the GPU can, so it is handed in.
using Rasteriser = std::function<Image(const Picture& picture, const glm::ivec2& pixels)>;

/// The figure with its labels, in the middle of an image of this size.
Image imageOf(Figure figure, const glm::ivec2& pixels, const Rasteriser& rasterise, const Typefaces& typefaces);

/// Throws an InputError unless both sides are from 1 to `limit`.
void requireImageSize(const glm::ivec2& pixels, int limit);

} // namespace viewlab
