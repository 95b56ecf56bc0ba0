// The student's matrix beside the expected one.
#pragma once

#include "ui/ui.hpp"

namespace viewlab {

/// Takes them off the top of `room`. The entries of a lone printed matrix can be edited.
void drawComparison(Ui& ui, Rect& room, double height, const Diagnosis& diagnosis);

} // namespace viewlab
