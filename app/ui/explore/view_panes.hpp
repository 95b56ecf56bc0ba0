#pragma once

#include "figure/framing.hpp"
#include "figure/handles.hpp"
#include "ui/ui.hpp"

namespace viewlab {

/// The two views, and what dragging and clicking in them does.
class ViewPanes {
public:
    /// From outside, or through the pasted matrix.
    void drawLeft(Ui& ui, const Rect& pane);
    /// What the camera sees.
    void drawRight(Ui& ui, const Rect& pane);

private:
    void useHandles(Ui& ui, const Touch& touch, Picture& picture, const Rect& pane);

    std::optional<HandleDrag> drag_;
    Framing framing_;   ///< holds still during a drag, or the handle would run from the pointer
    Framing afterDrag_; ///< from which it then glides back
    double dragEnded_ = -HUGE_VAL;
};

} // namespace viewlab
