#pragma once

#include "base/rect.hpp"
#include "figure/picture.hpp"
#include "style/typeset.hpp"

namespace viewlab {

inline constexpr double plateOpacity = 0.72;

struct PlacedLabel {
    TextBlock text;
    Vec2 topLeft;
    Colour colour;
    std::optional<Rect> plate; ///< a long label has the background behind it, so that lines do not strike it out
};

/// Finds each label a place by its point: inside the picture, and clear of other labels and of what is `taken`.
std::vector<PlacedLabel> placeLabels(const Picture& picture, const Measure& measure, std::vector<Rect> taken = {});

} // namespace viewlab
