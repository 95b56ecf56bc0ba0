// The views in their panes, and what dragging and clicking in them does.
#pragma once

#include "figure/framing.hpp"
#include "figure/handles.hpp"
#include "ui/ui.hpp"

namespace viewlab {

class OutsidePane {
public:
    void draw(Ui& ui, const Rect& pane);

private:
    void dragHandles(Ui& ui, const Touch& touch, Picture& picture, const Rect& pane);
    /// Returns whether the arrow keys have a handle to move.
    bool nudgeHandles(Ui& ui, const Touch& touch, Picture& picture);

    std::optional<HandleDrag> drag_;
    std::string chosenByKey_; ///< a handle's name
    Framing framing_;         ///< holds still during a drag, or the handle would run from the pointer
    Framing afterDrag_;       ///< from which it then glides back
    double dragEnded_ = -HUGE_VAL;
};

/// What the camera sees, or the second of two pictures that are compared.
void drawPicturePane(Ui& ui, const Rect& pane);
/// The first of those two.
void drawComparedPane(Ui& ui, const Rect& pane);
/// The scene through the pasted matrix.
void drawPastedPane(Ui& ui, const Rect& pane);
/// A picture that is only an inset has no room for its advice, so that lies over the views. Empty if there is none.
Rect placeOfAdviceOverViews(Ui& ui);
/// Takes it off the bottom of the room that notices have.
void drawAdviceOverViews(Ui& ui, Rect& room);

} // namespace viewlab
