// Paragraphs with displayed mathematics between them, which stands between double dollar signs.
#pragma once

#include "style/displayed_maths.hpp"
#include "widgets/gui.hpp"

namespace viewlab {

struct Passage {
    std::vector<DisplayedMaths::Shape> blanks; ///< for the caller to put fields in
    std::optional<Ink> pointedAt;              ///< the colour of the symbol under the pointer
};

/// Taken off the top of `room`. Displayed mathematics is in the colour of plain text, and a little larger.
Passage drawPassage(Gui& gui, Rect& room, std::string_view markup, const TextStyle& style);

} // namespace viewlab
