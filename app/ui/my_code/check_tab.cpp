// The verdict in a pane of its own, or with the text in a lesson's tab.

#include "text/text.hpp"
#include "ui/my_code/comparison.hpp"
#include "ui/my_code/verdict.hpp"
#include "ui/panels.hpp"
#include "widgets/sections.hpp"

namespace viewlab {

void drawVerdictPane(Ui& ui, const Rect& card) {
    ScrollArea area(ui.gui, "verdict", card.grown(-1, -2), ui.layout.isDesk() ? 18 : 11);
    area.room.takeTop(ui.layout.isDesk() ? 12 : 6);
    drawVerdict(ui, area.room);
    if (const ReviewedMatrix* shown = ui.work.judged(); shown && shown->diagnosis) {
        drawComparison(ui, area.room, 112, *shown->diagnosis);
        drawDetails(ui, area.room, *shown, *shown->diagnosis);
    }
    ui.gui.paragraph(area.room, join(ui.work.review().notes, "\n"), {ui.palette().quiet, 13});
}

void drawCheckTab(Ui& ui, Rect& room, double height) {
    const Section text{250, 380,
                       [&](Rect& column, double seen) { drawCodePane(ui, column.takeTop(std::max(seen, 150.0))); }};
    const Section verdict{260, HUGE_VAL, [&](Rect& column, double) { drawVerdict(ui, column); }};
    const ReviewedMatrix* shown = ui.work.judged();
    bool& isBeingWritten = ui.arrangement.pastedTextComesFirst;
    isBeingWritten = !shown || (isBeingWritten && ui.gui.isTyping());
    if (!shown || !shown->diagnosis)
        return drawSections(room, height, {text, verdict});
    const Diagnosis& diagnosis = *shown->diagnosis;
    const Section comparison{380, 640, [&](Rect& column, double seen) {
                                 drawComparison(ui, column, std::clamp(seen * 0.42, 108.0, 220.0), diagnosis);
                                 drawDetails(ui, column, *shown, diagnosis);
                             }};
    // What is being typed in, or mended, must not move with the verdict's length.
    drawSections(room, height,
                 room.width() >= 920 ? std::vector{text, comparison, verdict}
                 : isBeingWritten    ? std::vector{text, verdict, comparison}
                                     : std::vector{comparison, verdict, text});
}

} // namespace viewlab
