// What the Trace tab has whichever way it goes.
#pragma once

#include "ui/explore/copy_menu.hpp"
#include "ui/ui.hpp"
#include "widgets/equation.hpp"

namespace viewlab {

using Equation = std::vector<EquationPart>;

Equation joined(std::initializer_list<Equation> equations);

/// All in one size of type, taken off the top of `room`. Where a line is too long, its matrices are folded, but
/// for one that is marked as chosen. Returns the room beside the last line.
Rect drawEquationLines(Ui& ui, CopyableMatrices& matrices, Rect& room, double height, std::vector<Equation> lines);

/// A list of the world and every object. Returns the one that was chosen.
std::optional<int> chooseFrame(Ui& ui, const std::string& name, const Rect& box, int current);

void drawPixelControls(Ui& ui, Rect& column, const PixelTrace& trace);
void drawWayBack(Ui& ui, Rect& room, double height, const PixelTrace& trace);

} // namespace viewlab
