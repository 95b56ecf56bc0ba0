// Giving out the window's room. Where it is short, panes are left out: nothing is shrunk.
#pragma once

#include "ui/ui.hpp"

namespace viewlab {

/// Sets the scale of the interface and the least size of its targets, from what the user and the screen ask for.
void fitInterface(Ui& ui, const FrameInput& input);

/// Sets ui.layout, and lets its dividers be dragged.
void arrangePanes(Ui& ui);
void arrangeDesk(Ui& ui, Rect room);
void arrangeSmallScreen(Ui& ui, Rect room);
void arrangeWall(Ui& ui, Rect room);
void arrangeMyCode(Ui& ui, Rect room);
void arrangeViews(Ui& ui, Rect room);

/// Whether, away from a desk, the open tab is a single matrix, which needs less room than the others.
bool showsOneMatrix(const Display& display);

/// Takes the timeline off the bottom of the room, if it is to be shown.
void arrangeTimeline(Ui& ui, Rect& room, double height);

/// Lets the gutter after `pane` be dragged. Returns the pane's new width or height.
std::optional<double> dragDivider(Ui& ui, const std::string& name, const Rect& pane, int axis);

/// The page between the panes, and their borders. The window is cleared to the panes' colour, and the views are in
/// it already, so this comes last and paints as few pixels as it can.
void drawGutters(Gui& gui, const Layout& layout);

/// Whether the two views show the scene through the pasted and through the expected matrix.
bool comparesPictures(const Workspace& work);

} // namespace viewlab
