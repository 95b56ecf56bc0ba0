#include "ui/learn/dragging.hpp"
#include "workspace/lesson_actions.hpp"

namespace viewlab {

void dragDrawings(Ui& ui, const Picture& picture, const Rect& box, bool Drawing::*isInView) {
    Workspace& work = ui.work;
    Gui& gui = ui.gui;
    if (!work.lesson())
        return;
    const LessonStep& step = work.lesson()->step();
    for (const Drawing& drawing : work.settled().drawings) {
        const auto at =
            drawing.isDraggable && drawing.*isInView ? picture.placeOfWorld(drawing.points.back()) : std::nullopt;
        // A drawing that is in both views is dragged from outside. The views may still show the step before.
        if (!at || (drawing.inOutside && isInView != &Drawing::inOutside) ||
            drawing.source >= std::ssize(step.drawings) ||
            step.drawings[drawing.source].style.identity != drawing.identity ||
            step.drawings[drawing.source].draggedKnobs.empty())
            continue;
        const LiveDrawing& live = step.drawings[drawing.source];
        const Rect grip = Rect::around(box.low + *at, Vec2(gui.target(30)));
        const Touch touch = gui.touch("drag/" + live.draggedKnobs.front(), grip, Cursor::Hand, Keys::PressAndArrows);
        if (touch.pressed)
            gui.grip = *at;
        if (touch.lit())
            gui.outline(Rect::around(grip.centre(), Vec2(28)), drawing.colour, 14, 1.5);
        if (!touch.dragged && touch.nudge == Vec2(0))
            continue;
        const Variables before = work.lesson()->variables();
        const Variables after = draggedTo(live, work.settled(), before, picture,
                                          touch.dragged ? gui.grip + touch.travel : *at + 4.0 * touch.nudge);
        double largest = 0; // of the changes, in each knob's own steps: a key makes that one a whole step
        for (const Knob& knob : step.knobs)
            largest =
                std::max(largest, knob.step > 0 ? std::abs(after.at(knob.name) - before.at(knob.name)) / knob.step : 0);
        const double stretch = !touch.dragged && largest > 1e-6 && largest < 1 ? 1 / largest : 1;
        for (const Knob& knob : step.knobs)
            if (const double change = after.at(knob.name) - before.at(knob.name); change != 0 && fitsFloat(change))
                turnKnob(work, knob, std::clamp(before.at(knob.name) + stretch * change, knob.least, knob.most));
    }
}

} // namespace viewlab
