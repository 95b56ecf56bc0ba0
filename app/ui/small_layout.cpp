// A phone, a tablet or a frame in a course page: the views, one matrix or tab, and one group of controls.

#include "ui/layout.hpp"

namespace viewlab {
namespace {

/// Takes what goes with the views off the bottom of `room`. The room is all theirs if `fills`.
void arrangeCards(Ui& ui, Rect& room, bool fills) {
    Layout& layout = ui.layout;
    const Display& display = ui.work.display();
    const double height = room.height();
    const double gutter = layout.gutter;
    const bool isOneMatrix = showsOneMatrix(display);
    const double matrixHeight = std::clamp(std::round((fills ? 0.36 : 0.18) * height), 96.0, 190.0);
    if (ui.work.lesson()) {
        // What has no card of its own follows the step's text, and scrolls with it.
        const bool hasMatrixCard = isOneMatrix && display.shows(Part::Tabs) && height > 600;
        layout.lesson = room.takeBottom(fills ? height - (hasMatrixCard ? 150 + gutter : 0)
                                              : std::round((hasMatrixCard ? 0.46 : 0.56) * height),
                                        gutter);
        layout.tabs = hasMatrixCard ? room.takeBottom(fills ? 150 : 100, gutter) : Rect{};
        return;
    }
    const bool hasTabs = display.shows(Part::Tabs);
    if (display.shows(Part::Controls)) {
        const bool isOpen = isOneMatrix || !hasTabs || ui.arrangement.controlsGroup;
        const double open = !fills        ? std::clamp(std::round(0.245 * height), 120.0, 330.0)
                            : !hasTabs    ? height
                            : isOneMatrix ? height - matrixHeight - gutter
                                          : height / 2;
        layout.controls = room.takeBottom(isOpen ? open : ui.gui.target(32), gutter);
    }
    if (hasTabs)
        layout.tabs = room.takeBottom(fills         ? room.height()
                                      : isOneMatrix ? matrixHeight
                                                    : std::round(0.48 * room.height()),
                                      gutter);
}

} // namespace

void arrangeSmallScreen(Ui& ui, Rect room) {
    Layout& layout = ui.layout;
    const Display& display = ui.work.display();
    const double barHeight = ui.gui.target(34) + 2;
    if (layout.kind == ScreenKind::Sideways) {
        Rect side = room.takeRight(std::clamp(std::round(0.46 * room.width()), 300.0, 480.0), layout.gutter);
        layout.topBar = side.takeTop(barHeight, layout.gutter);
        arrangeCards(ui, side, true);
    } else {
        layout.topBar = room.takeTop(barHeight, layout.gutter);
        arrangeCards(ui, room, !display.shows(Part::Outside) && !display.shows(Part::Picture));
    }
    arrangeTimeline(ui, room, ui.gui.target(34));
    arrangeViews(ui, room);
}

} // namespace viewlab
