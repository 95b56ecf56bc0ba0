// The parts of the window, a file for each. A panel draws itself in a rectangle and edits the workspace.
#pragma once

#include "ui/ui.hpp"

namespace viewlab {

void drawTopBar(Ui& ui, Rect bar);
void drawControls(Ui& ui, Rect card);
void drawLesson(Ui& ui, const Rect& card);
void drawTimeline(Ui& ui, Rect card);
void drawTabs(Ui& ui, Rect card);
void drawNotices(Ui& ui);
void drawCodePane(Ui& ui, Rect card);
void drawVerdictPane(Ui& ui, const Rect& card);

// These take what they need off the top of a room that scrolls. `height` is how much of it is seen at once.
void drawOpenTab(Ui& ui, Rect& room, double height);
void drawMatricesTab(Ui& ui, Rect& room, double height);
void drawGpuPage(Ui& ui, Rect& room, double height);
void drawStepsPage(Ui& ui, Rect& room, double height);
void drawIntrinsicsPage(Ui& ui, Rect& room, double height);
void drawTraceTab(Ui& ui, Rect& room, double height);
void drawClippingTab(Ui& ui, Rect& room, double height);
void drawDepthTab(Ui& ui, Rect& room, double height);
void drawPixelsTab(Ui& ui, Rect& room, double height);
void drawCheckTab(Ui& ui, Rect& room, double height);
void drawControlsInLesson(Ui& ui, Rect& room);
void drawRowsOfControls(Ui& ui, Rect& room, ParameterSet only);

/// The matrix in the spotlight, as large as the box allows.
void drawOneMatrix(Ui& ui, const Rect& box);

/// The button that lets a pane fill the window, taken off the right of `row`. A small screen has only the way back.
void drawEnlargeButton(Ui& ui, Pane pane, Rect& row);

inline constexpr std::array tabTitles{phrase("Matrices"), phrase("Trace a point"), phrase("Clipping"),
                                      phrase("Depth"),    phrase("Pixels"),        phrase("My code")};
/// My code is a place of its own, so Explore does not have it among the tabs.
inline constexpr std::size_t tabsInExplore = tabTitles.size() - 1;

} // namespace viewlab
