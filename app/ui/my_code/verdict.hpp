// What is said of the paste. Each part takes what it needs off the top of `room`.
#pragma once

#include "ui/ui.hpp"

namespace viewlab {

/// The matrices to choose from, the values to fill in, and the verdict with its causes.
void drawVerdict(Ui& ui, Rect& room);
/// What the matrix does, what it was judged against, and what can be done with it.
void drawDetails(Ui& ui, Rect& room, const ReviewedMatrix& shown, const Diagnosis& diagnosis);

/// Buttons side by side, in as many rows as they need.
class ButtonRows {
public:
    ButtonRows(Gui& gui, Rect& room) : gui_(gui), room_(room) {}

    Rect take(double width) {
        if (row_.width() < width)
            row_ = room_.takeTop(gui_.target(28), 6);
        return row_.takeLeft(width, 6);
    }

private:
    Gui& gui_;
    Rect& room_;
    Rect row_;
};

} // namespace viewlab
