#pragma once

#include "ui/ui.hpp"

namespace viewlab {

/// A pane that is not shown is empty.
struct Layout {
    Rect topBar, lesson, controls, outside, picture, timeline, tabs;
    Rect main; ///< all that is right of the sidebar
};

/// Pixels to a unit of the interface: what the user and the screen ask for, or less if the panes would not fit.
double interfaceScale(const Ui& ui, const glm::ivec2& pixels, double density);

/// Lays the panes out, and lets their dividers be dragged.
Layout arrangePanes(Ui& ui);

/// The page between the panes, and their borders. The window is cleared to the panes' colour, and the views are in
/// it already, so this comes last and paints as few pixels as it can.
void drawGutters(Gui& gui, const Layout& layout);

/// Whether the two views show the scene through the pasted and through the expected matrix.
bool comparesPictures(const Workspace& work);

} // namespace viewlab
