// Markup laid out as lines of runs, for the window and for exported figures alike.
#pragma once

#include "base/geometry.hpp"
#include "text/markup.hpp"

#include <functional>

namespace viewlab {

/// The width of some text at a size, which is the height of the font's em.
using Measure = std::function<double(std::string_view text, Face face, double size)>;

struct PlacedRun {
    std::string text;
    Face face;
    double size;
    Vec2 baseline;         ///< its left end, from the top left of the block
    bool isScript = false; ///< a subscript or a superscript
    std::optional<Ink> ink;
};

struct TextBlock {
    std::vector<PlacedRun> runs;
    Vec2 size{0};
};

inline constexpr double firstBaseline = 1.05; ///< below the top of a block, in ems

TextBlock typeset(const std::vector<Run>& runs, double size, const Measure& measure, double wrapWidth = HUGE_VAL);

/// The start of one line of text, and an ellipsis, no wider than `width`.
TextBlock shortened(TextBlock line, double width, const Measure& measure);

} // namespace viewlab
