// The problem over its pictures, and the answer beside them. An upright screen has one card for all the text.

#include "ui/learn/practice_panes.hpp"

namespace viewlab {

void arrangePractice(Ui& ui, Rect room) {
    Layout& layout = ui.layout;
    const double gutter = layout.gutter;
    const auto takeBar = [&](Rect& from) {
        if (!layout.isDesk() && !ui.arrangement.presenting)
            layout.topBar = from.takeTop(ui.gui.target(34) + 2, gutter);
    };
    if (layout.kind == ScreenKind::Upright) {
        takeBar(room);
        if (room.height() >= 440)
            layout.views = layout.practicePictures = room.takeTop(std::round(0.24 * room.height()), gutter);
        layout.answer = room;
        return;
    }
    layout.answer = room.takeRight(std::round((layout.isDesk() ? 0.44 : 0.48) * room.width()), gutter);
    takeBar(room);
    if (room.height() >= 280)
        layout.views = layout.practicePictures =
            room.takeBottom(std::round((layout.isDesk() ? 0.48 : 0.36) * room.height()), gutter);
    layout.problem = room;
}

double practiceTextSize(const Ui& ui) {
    return ui.arrangement.presenting ? smallestType : ui.layout.isDesk() ? 15 : 14;
}

} // namespace viewlab
