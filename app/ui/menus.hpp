// The window's menus: a row of them on a desk, and all behind one button elsewhere.
#pragma once

#include "ui/ui.hpp"
#include "widgets/menu.hpp"

namespace viewlab {

/// In the order of ProjectionKind.
inline constexpr std::array projectionChoices{phrase("Perspective"), phrase("Orthographic"), phrase("Oblique")};

/// Taken off the left of `bar`.
void drawMenus(Ui& ui, Rect& bar);
void drawMainMenu(Ui& ui, const Rect& box);

} // namespace viewlab
