#pragma once

// What both a key and a control can do.

#include "ui/ui.hpp"

namespace viewlab {

void switchProjection(Ui& ui, ProjectionKind kind);
void reframe(Ui& ui, Vantage vantage);
void present(Ui& ui, bool presenting);
/// By tenths; 0 goes back to normal.
void scaleInterface(Ui& ui, int direction);
void startLesson(Ui& ui, const std::string& id);
void undo(Ui& ui);
void redo(Ui& ui);

void applyShortcut(Ui& ui, const KeyPress& press);

} // namespace viewlab
