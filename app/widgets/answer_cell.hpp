// One cell of an answer. Unlike a number field, it keeps what was typed as it is, and may be empty.
#pragma once

#include "widgets/gui.hpp"

namespace viewlab {

struct CellStyle {
    std::string title;       ///< markup, in the bar that it is typed in on a touch screen
    std::string placeholder; ///< shown pale while it is empty
    double size = 14;
    std::optional<Colour> tint; ///< of its mark, for which room is left at its left
};

/// The text follows each key, so that none is lost. Returns whether it was changed. Tab and Enter both go on to the
/// next cell.
bool answerCell(Gui& gui, const std::string& name, const Rect& box, std::string& text, const CellStyle& style);

} // namespace viewlab
