// Every pane at once: controls or a lesson at the left, and the views, the timeline and the tabs at the right.

#include "ui/layout.hpp"

namespace viewlab {
namespace {

constexpr double timelineHeight = 58;
constexpr double groupOfControlsHeight = 222;

void arrangeSidebar(Ui& ui, Rect& room) {
    Layout& layout = ui.layout;
    Arrangement& arrangement = ui.arrangement;
    const Display& display = ui.work.display();
    const double gutter = layout.gutter;
    const bool hasLesson = ui.work.lesson() != nullptr;
    if (!hasLesson && !display.shows(Part::Controls))
        return;
    const double width =
        hasLesson ? arrangement.lessonWidth.value_or(std::clamp(std::round(0.34 * room.width()), 350.0, 540.0))
                  : arrangement.sidebarWidth;
    Rect sidebar = room.takeLeft(std::min(width, room.width() - 400), gutter);
    if (const auto dragged = dragDivider(ui, "sidebar", sidebar, 0); dragged && hasLesson)
        arrangement.lessonWidth = std::clamp(*dragged, 260.0, 900.0);
    else if (dragged)
        arrangement.sidebarWidth = std::clamp(*dragged, 220.0, 900.0);
    if (!hasLesson) {
        layout.controls = sidebar;
        return;
    }
    // The lesson comes first. The controls shrink to their headings, unless the step or the user wants them.
    const double spare = sidebar.height() - arrangement.lessonHeight - gutter;
    const bool isOpen = spare >= groupOfControlsHeight || arrangement.controlsGroup;
    if (display.shows(Part::Controls))
        layout.controls = sidebar.takeBottom(isOpen ? std::clamp(spare, groupOfControlsHeight, 260.0) : 36, gutter);
    layout.lesson = sidebar;
}

} // namespace

void arrangeDesk(Ui& ui, Rect room) {
    Arrangement& arrangement = ui.arrangement;
    const Display& display = ui.work.display();
    arrangeSidebar(ui, room);
    const double gutter = ui.layout.gutter;
    const double height = room.height();
    const bool hasViews = display.shows(Part::Outside) || display.shows(Part::Picture);
    const double freed = display.shows(Part::Timeline) && comparesPictures(ui.work) ? timelineHeight + gutter : 0;
    if (display.shows(Part::Tabs)) {
        ui.layout.tabs = room.takeBottom(hasViews ? arrangement.tabsHeight + freed : height, gutter);
        if (const auto dragged = hasViews ? dragDivider(ui, "tabs", room, 1) : std::nullopt)
            arrangement.tabsHeight = std::max(height - std::max(*dragged, 0.0) - gutter - freed, 36.0);
    }
    arrangeTimeline(ui, room, timelineHeight);
    arrangeViews(ui, room);
}

} // namespace viewlab
