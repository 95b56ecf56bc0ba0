// Messages over the views: a broken camera, long work, and what has just happened.

#include "ui/notices.hpp"

#include "ui/layout.hpp"
#include "ui/panels.hpp"
#include "widgets/buttons.hpp"

namespace viewlab {
namespace {

void drawNoticeCard(Gui& gui, const Rect& card, const Colour& accent) {
    gui.fill(card, gui.palette.tint(accent, 0.1F), 8);
    gui.outline(card, accent, 8, 1.5);
}

/// Returns its top.
double drawProblem(Ui& ui, const Rect& views, const Problem& problem) {
    Gui& gui = ui.gui;
    const std::string text = problem.message + "\nThe views keep the last camera that worked.";
    const TextBlock& lines = gui.measure(text, 14, Face::Text, std::min(520.0, views.width() - 50));
    const Rect card = Rect::at({views.low.x + 8, views.high.y - lines.size.y - 52}, lines.size + Vec2(28, 20));
    const Layer layer("problem", card);
    gui.places["problem"] = card;
    drawNoticeCard(gui, card, ui.palette().bad);
    gui.block(lines, card.low + Vec2(14, 10), ui.palette().ink);
    gui.written.push_back(text);
    return card.low.y;
}

void drawJob(Ui& ui, Rect& room, const Job& job) {
    Gui& gui = ui.gui;
    const Rect card = room.takeBottom(52, 8).grown(std::min(0.0, 230 - room.width() / 2), 0);
    const Layer layer("job", card);
    drawNoticeCard(gui, card, ui.palette()[Role::View]);
    Rect inside = card.grown(-12, -10);
    if (button(gui, "job/cancel", inside.takeRight(80, 14), "Cancel"))
        job.progress->cancel();
    Rect bar = inside.takeBottom(6, 4);
    gui.text(inside, escapeMarkup(job.title), {ui.palette().ink});
    gui.fill(bar, ui.palette().border, 3);
    gui.fill(bar.takeLeft(std::max(6.0, bar.width() * job.progress->fraction())), ui.palette()[Role::View], 3);
}

double widthOfButtons(Gui& gui, const Notice& notice) {
    double width = 30;
    for (const auto& [label, action] : notice.choices)
        width += buttonWidth(gui, label) + 8;
    return width;
}

const TextBlock& linesOf(Gui& gui, const Notice& notice, double mostWidth) {
    return gui.measure(notice.markup, 14, Face::Text, std::min(640.0, mostWidth - widthOfButtons(gui, notice) - 32));
}

} // namespace

bool hasError(const Ui& ui) {
    return ui.notice && ui.notice->isError;
}

Vec2 noticeSize(Gui& gui, const Notice& notice, double mostWidth) {
    const Vec2 text = linesOf(gui, notice, mostWidth).size;
    return {text.x + widthOfButtons(gui, notice) + 32, std::max(text.y, 26.0) + 18};
}

void drawNotice(Ui& ui, const Rect& card, double mostWidth) {
    Gui& gui = ui.gui;
    const Notice notice = *ui.notice; // a copy, because its buttons replace it
    const TextBlock& lines = linesOf(gui, notice, mostWidth);
    gui.places["notice"] = card;
    drawNoticeCard(gui, card, notice.isError ? ui.palette().bad : ui.palette()[Role::View]);
    gui.block(lines, {card.low.x + 14, card.centre().y - lines.size.y / 2}, ui.palette().ink);
    gui.written.push_back(notice.markup);

    Rect row = card.grown(-8, 14 - card.height() / 2);
    if (iconButton(gui, "notice/close", row.takeRight(24, 6), Icon::Close, "Close"))
        ui.notice.reset();
    for (auto choice = notice.choices.rbegin(); choice != notice.choices.rend(); ++choice)
        if (button(gui, "notice/" + choice->first, row.takeRight(buttonWidth(gui, choice->first), 8), choice->first)) {
            ui.notice.reset();
            choice->second(ui);
        }
}

void drawNotices(Ui& ui, const Rect& views) {
    Rect room = views.grown(-10);
    if (const auto& problem = ui.work.editor.problem(); problem && !comparesPictures(ui.work))
        room.high.y = drawProblem(ui, views, *problem) - 6;
    if (ui.job)
        drawJob(ui, room, Job(*ui.job));
    if (ui.notice && ui.work.now() >= ui.notice->until)
        ui.notice.reset();
    if (!ui.notice || (ui.dialog && hasError(ui)))
        return;
    const double mostWidth = room.width() - 18;
    const Vec2 size = noticeSize(ui.gui, *ui.notice, mostWidth);
    const Rect card = Rect::at({std::round(room.centre().x - size.x / 2), std::max(room.high.y - size.y, 0.0)}, size);
    const Layer layer("notice", card);
    drawNotice(ui, card, mostWidth);
}

} // namespace viewlab
