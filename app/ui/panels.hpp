#pragma once

// The parts of the window, a file for each. A panel draws itself in a rectangle and edits the workspace.

#include "ui/ui.hpp"

namespace viewlab {

void drawTopBar(Ui& ui, Rect bar);
void drawMenus(Ui& ui, Rect& bar);
void drawControls(Ui& ui, const Rect& card);
void drawLesson(Ui& ui, const Rect& card);
void drawTimeline(Ui& ui, Rect card);
void drawNotices(Ui& ui, const Rect& views);

void drawTabs(Ui& ui, Rect card);
void drawMatricesTab(Ui& ui, Rect body);
void drawGpuPage(Ui& ui, Rect room, double size);
void drawTraceTab(Ui& ui, Rect body);
void drawClippingTab(Ui& ui, Rect body);
void drawDepthTab(Ui& ui, Rect body);
void drawPixelsTab(Ui& ui, Rect body);
void drawCheckTab(Ui& ui, Rect body);

/// The button in a pane's corner that lets it fill the window.
void drawEnlargeButton(Ui& ui, Pane pane, const Rect& box);

} // namespace viewlab
