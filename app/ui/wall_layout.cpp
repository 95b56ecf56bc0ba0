// Presenting: the two views, one matrix, and the control in use.

#include "ui/layout.hpp"

namespace viewlab {
namespace {

void arrangeLessonOnWall(Ui& ui, Rect& room) {
    Layout& layout = ui.layout;
    const Display& display = ui.work.display();
    const double gutter = layout.gutter;
    if (layout.kind == ScreenKind::Upright) {
        layout.lesson = room.takeBottom(std::round(0.58 * room.height()), gutter);
        return;
    }
    layout.lesson = room.takeLeft(
        std::clamp(std::round((display.shows(Part::Tabs) ? 0.43 : 0.46) * room.width()), 272.0, 360.0), gutter);
    if (display.shows(Part::Controls) && ui.arrangement.spotlight.control)
        layout.controls = layout.lesson.takeBottom(ui.gui.target(32), gutter);
    if (!display.shows(Part::Tabs))
        return;
    const bool hasViews = display.shows(Part::Outside) || display.shows(Part::Picture);
    const bool isOneMatrix = showsOneMatrix(display);
    layout.tabs = room.takeBottom(!hasViews     ? room.height()
                                  : isOneMatrix ? 120
                                                : std::round(0.52 * room.height()),
                                  gutter);
}

} // namespace

void arrangeWall(Ui& ui, Rect room) {
    Layout& layout = ui.layout;
    const Display& display = ui.work.display();
    const double gutter = layout.gutter;
    const double line = ui.gui.target(30);
    const bool isOneMatrix = showsOneMatrix(display);
    if (ui.work.lesson()) {
        arrangeLessonOnWall(ui, room);
        arrangeTimeline(ui, room, line);
    } else if (layout.kind == ScreenKind::Upright) {
        layout.controls = room.takeBottom(2 * line + 2, gutter);
        layout.tabs = room.takeBottom(isOneMatrix ? 112 : std::round(room.height() / 2), gutter);
        arrangeTimeline(ui, room, line);
    } else if (isOneMatrix) {
        layout.tabs = room.takeBottom(std::max(134.0, 3 * line + gutter), gutter);
        layout.controls = layout.tabs.takeRight(
            std::max(std::round((ui.work.shown().compared ? 0.3 : 0.35) * room.width()), 214.0), gutter);
        arrangeTimeline(ui, layout.controls, ui.gui.target(42));
    } else {
        layout.tabs = room.takeRight(std::round(0.58 * room.width()), gutter);
        layout.controls = layout.tabs.takeBottom(ui.gui.target(32), gutter);
        arrangeTimeline(ui, room, line);
    }
    arrangeViews(ui, room);
}

} // namespace viewlab
