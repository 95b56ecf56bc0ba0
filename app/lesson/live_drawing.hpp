// A lesson's drawing, whose points and label are worked out anew whenever something changes.
#pragma once

#include "lesson/vocabulary.hpp"

namespace viewlab {

struct LiveDrawing {
    Drawing style;
    std::vector<Expression> points;
    std::optional<Expression> map; ///< of a point `p`; every point goes through it
    glm::ivec2 cells{1};           ///< of a grid; x is also the number of pieces between two points of another drawing
    LiveText transform;            ///< of a mesh
    LiveText label;
    std::string colour;
    std::optional<Expression> when;
    std::vector<std::string> draggedKnobs; ///< that move its last point
};

/// Nothing while it is not to be seen. Throws an InputError if an expression has no value.
std::optional<Drawing> drawingOf(const LiveDrawing& live, const Vocabulary& vocabulary, const Palette& palette);

/// The variables with which the drawing's last point comes closest to `place` in the picture.
Variables draggedTo(const LiveDrawing& live, const FrameState& state, Variables variables, const Picture& picture,
                    const Vec2& place);

/// Throws an InputError if there is no colour of that name or code.
Colour drawingColour(const std::string& name, const Palette& palette);

} // namespace viewlab
