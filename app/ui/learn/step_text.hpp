// One step's words, knobs and question.
#pragma once

#include "ui/ui.hpp"

namespace viewlab {

/// Taken off the top of `room`. Returns a number that changes whenever something is added to its end.
int drawStepText(Ui& ui, LessonRun& run, Rect& room, double size);

} // namespace viewlab
