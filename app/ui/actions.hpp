// What both a key and a control can do.
#pragma once

#include "ui/ui.hpp"

namespace viewlab {

void switchProjection(Ui& ui, ProjectionKind kind);
void reframe(Ui& ui, Vantage vantage);
void showWholeVolume(Ui& ui, bool whole);
/// Pins the present camera, or lets a pinned one go.
void togglePin(Ui& ui);
void toggleBothProjections(Ui& ui);
void endComparison(Ui& ui);
void openTab(Ui& ui, Tab tab);
/// Opens a page of the Matrices tab.
void openMatrixPage(Ui& ui, MatrixPage page);
/// Also takes the timeline to where the steps end, so that the object is seen close up.
void openSteps(Ui& ui);
/// Both views, then each alone in the whole window.
void cycleViews(Ui& ui);
void present(Ui& ui, bool presenting);
/// By tenths; 0 goes back to normal.
void scaleInterface(Ui& ui, int direction);
void startLesson(Ui& ui, const std::string& id, int step = 0);
void restartLesson(Ui& ui);
void undo(Ui& ui);
void redo(Ui& ui);

/// The id of the built-in lesson that follows this one.
std::optional<std::string> lessonAfter(const std::string& id);
/// To the answer, the next step or the next lesson, or else out of the lesson.
void goOnInLesson(Ui& ui);

} // namespace viewlab
