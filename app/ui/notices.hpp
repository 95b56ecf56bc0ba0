// The notice as a card, which a dialog can show as well as the views.
#pragma once

#include "ui/ui.hpp"

namespace viewlab {

/// Whether the notice is an error. A dialog draws that itself, since it would otherwise cover it.
bool hasError(const Ui& ui);

Vec2 noticeSize(Gui& gui, const Notice& notice, double mostWidth);
/// Draws ui.notice on a card that is at least its size.
void drawNotice(Ui& ui, const Rect& card, double mostWidth);

/// Where notices may lie: over the views, but above their buttons.
Rect roomOverViews(const Ui& ui);

} // namespace viewlab
