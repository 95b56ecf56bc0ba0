// Where a picture's labels go: never on each other, nor on the line or the dot that they name.
#pragma once

#include "figure/picture.hpp"
#include "style/typeset.hpp"

namespace viewlab {

inline constexpr double plateOpacity = 0.72;

struct PlacedLabel {
    TextBlock text;
    Vec2 topLeft;
    Colour colour;
    std::optional<Rect> plate; ///< the background behind it, so that lines do not strike it out
    std::string markup;
};

/// Finds each label a place by its point. One that has to stand further off gets a leading line, which is added to
/// the picture. One that finds no place is left out.
std::vector<PlacedLabel> placeLabels(Picture& picture, const Measure& measure);

} // namespace viewlab
