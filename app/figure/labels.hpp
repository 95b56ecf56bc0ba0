#pragma once

#include "base/rect.hpp"
#include "figure/picture.hpp"
#include "figure/typeset.hpp"

namespace viewlab {

struct PlacedLabel {
    TextBlock text;
    Vec2 topLeft;
    Colour colour;
};

/// Finds each label a place by its point: inside the picture, and clear of other labels and of what is `taken`.
std::vector<PlacedLabel> placeLabels(const Picture& picture, const Measure& measure, std::vector<Rect> taken = {});

} // namespace viewlab
