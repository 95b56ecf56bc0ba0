// Practice, which has the window to itself: the problem, its pictures, and the answer to one part at a time.
#pragma once

#include "ui/ui.hpp"

namespace viewlab {

/// Goes on with the problem that was begun, if it is of this kind. Otherwise it sets one in the convention that the
/// user is working in, with a seed that they have probably not had before.
void startPractice(Ui& ui, std::optional<ExerciseKind> kind = {});

/// The button that leads from a lesson's recap to its problems.
void offerPractice(Ui& ui, Rect& room, ExerciseKind kind);

void arrangePractice(Ui& ui, Rect room);
void drawProblemPane(Ui& ui, Rect card);
void drawPracticePictures(Ui& ui, Rect card);
void drawAnswerPane(Ui& ui, Rect card);
/// While presenting: the title and the menu, off the top of the card. That menu may end the practice.
void drawTitleOnWall(Ui& ui, Rect& card);

// These take what they need off the top of a room that scrolls.
void drawProblem(Ui& ui, PracticeRun& run, Rect& room);
/// What the problem says of its convention.
void drawRules(Ui& ui, const Exercise& exercise, Rect& room);
void drawWorkedSolution(Gui& gui, const ExercisePart& part, Rect& room, double size);

/// As it stands between double dollar signs.
std::string displayedPiece(const EquationPiece& piece);

double practiceTextSize(const Ui& ui);
/// The same kind and convention, with the next seed.
void setAnotherProblem(Ui& ui);
/// What a clicker's keys do: they lead through each part and its solution.
void turnPracticePage(Ui& ui, int direction);

} // namespace viewlab
