// What a student does in a lesson. Each does nothing unless one is on the screen.
#pragma once

#include "workspace/workspace.hpp"

namespace viewlab {

void goToStep(Workspace& work, int index);
/// Shows a line or an answer that is still hidden, and otherwise goes to the next step.
void stepOn(Workspace& work);
void reveal(Workspace& work);
/// Glides to a step's answer or solution.
void show(Workspace& work, const Snapshot& snapshot);

/// Each reveals the answer if the student's is right, and otherwise plays theirs out.
void chooseOption(Workspace& work, int option);
void checkBlanks(Workspace& work);
bool isRight(const Workspace& work, const AnswerBlank& blank);

/// Keeps the knob to its steps, and moves what it drives.
void turnKnob(Workspace& work, const Knob& knob, double value);

} // namespace viewlab
