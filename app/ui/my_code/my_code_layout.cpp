// My code: the text, the two pictures, and the verdict.

#include "ui/layout.hpp"

namespace viewlab {

void arrangeMyCode(Ui& ui, Rect room) {
    Layout& layout = ui.layout;
    const double gutter = layout.gutter;
    const bool hasControls = layout.isDesk() && ui.work.code()->paste.meansScene;
    const auto takeBar = [&](Rect& from) {
        if (!layout.isDesk() && !ui.arrangement.presenting)
            layout.topBar = from.takeTop(ui.gui.target(34) + 2, gutter);
    };
    if (layout.kind == ScreenKind::Upright) {
        takeBar(room);
        // The text is at the top, where a phone's keyboard does not cover it.
        const bool needsRoom = ui.gui.editorHasKeys() || ui.work.review().matrices.empty();
        layout.code = room.takeTop(std::round((needsRoom ? 0.45 : 0.33) * room.height()), gutter);
    } else {
        if (hasControls)
            layout.controls = room.takeRight(ui.arrangement.sidebarWidth, gutter);
        std::optional<double>& width = ui.arrangement.codeWidth;
        const double usual = std::round((layout.isDesk() ? 0.43 : 0.5) * room.width());
        layout.code =
            room.takeLeft(std::min(layout.isDesk() ? width.value_or(usual) : usual, room.width() - 270), gutter);
        if (const auto dragged = dragDivider(ui, "code", layout.code, 0))
            width = std::max(*dragged, 280.0);
        takeBar(room);
    }
    if (ui.work.judged() && room.height() >= 290) {
        const double height = std::min(0.42 * room.height(), 0.375 * room.width() + 34);
        Rect pictures = layout.views =
            room.takeTop(std::round(layout.isDesk() ? height : std::min(height, 0.36 * room.height())), gutter);
        layout.outside = pictures.takeLeft(std::round((pictures.width() - gutter) / 2), gutter);
        layout.picture = pictures;
    }
    layout.verdict = room;
}

} // namespace viewlab
