// Things to click. Labels are markup. An option of the control "x" is named "x/option".
#pragma once

#include "widgets/gui.hpp"
#include "widgets/label.hpp"

namespace viewlab {

/// A filled button if it has an accent.
bool button(Gui& gui, const std::string& name, const Rect& box, std::string_view label,
            const std::optional<Colour>& accent = {});
double buttonWidth(Gui& gui, std::string_view label);
/// The usual width, or more if the label would not fit that.
double buttonWidth(Gui& gui, std::string_view label, double usual);

/// Only a word, until it is pointed at.
bool link(Gui& gui, const std::string& name, const Rect& box, std::string_view label, bool chosen = false);
double linkWidth(Gui& gui, std::string_view label);

/// A row of links, taken off the left or the right of `row`. Returns the one that was clicked.
std::optional<int> links(Gui& gui, const std::string& name, Rect& row, Align side, const std::vector<Label>& labels,
                         int chosen);

/// Side by side, or in a list that drops down if the box is too narrow for that.
std::optional<int> segments(Gui& gui, const std::string& name, const Rect& box, const std::vector<Label>& labels,
                            int chosen, const Colour& accent);

/// Taken off the top of `room`. Returns whether it was changed.
bool checkbox(Gui& gui, const std::string& name, Rect& room, std::string_view label, bool& value);

enum class Icon { Reset, Enlarge, Shrink, Close, Menu, Previous, Next };
bool iconButton(Gui& gui, const std::string& name, const Rect& box, Icon icon, const std::string& hint);

/// What is drawn of a box that is taller than it looks, so that a finger can hit it.
Rect faceOf(const Rect& box, double tallest = 34);

void drawTick(Gui& gui, const Vec2& centre, const Colour& colour);

} // namespace viewlab
