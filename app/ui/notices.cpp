// Messages over the views: a broken camera, long work, and what has just happened.

#include "ui/notices.hpp"

#include "ui/explore/view_panes.hpp"
#include "ui/layout.hpp"
#include "ui/panels.hpp"
#include "widgets/buttons.hpp"

namespace viewlab {
namespace {

void drawNoticeCard(Gui& gui, const Rect& card, const Colour& accent) {
    gui.fill(card, gui.palette.tint(accent, 0.1F), 8);
    gui.outline(card, accent, 8, 1.5);
}

void drawProblem(Ui& ui, Rect& room, const Problem& problem) {
    Gui& gui = ui.gui;
    const bool isTight = room.width() < 400;
    const std::string meanwhile = ui.work.editor().hadGoodCamera() ? tr("The views keep the last camera that worked.")
                                                                   : tr("The views show the default camera instead.");
    const std::string text = problem.message + (isTight ? "" : "\n" + meanwhile);
    const TextBlock& lines = gui.measure(text, isTight ? 13 : 14, Face::Text, std::min(520.0, room.width() - 28));
    const Vec2 size = lines.size + Vec2(28, 20);
    const Rect card = Rect::at({room.low.x, std::max(room.high.y - size.y, 0.0)}, size);
    room.high.y = card.low.y - 6;
    const Layer layer(gui, "problem", card.grown(1));
    gui.places["problem"] = card;
    drawNoticeCard(gui, card, ui.palette().bad);
    gui.block(lines, card.low + Vec2(14, 10), ui.palette().ink);
    gui.written.push_back(text);
}

void drawJob(Ui& ui, Rect& room, const Job& job) {
    Gui& gui = ui.gui;
    const Rect card = room.takeBottom(gui.target(32) + 20, 8).grown(std::min(0.0, 230 - room.width() / 2), 0);
    const Layer layer(gui, "job", card);
    drawNoticeCard(gui, card, ui.palette()[MatrixKind::View]);
    Rect inside = card.grown(-12, -10);
    if (const std::string label = tr("Cancel");
        button(gui, "job/cancel", inside.takeRight(buttonWidth(gui, label, 80), 14), label))
        job.progress->cancel();
    Rect bar = inside.takeBottom(6, 4);
    gui.text(inside, escapeMarkup(job.title), {ui.palette().ink});
    gui.fill(bar, ui.palette().border, 3);
    gui.fill(bar.takeLeft(std::max(6.0, bar.width() * job.progress->fraction())), ui.palette()[MatrixKind::View], 3);
}

double widthOfChoices(Gui& gui, const Notice& notice) {
    double width = 0;
    for (const auto& [label, action] : notice.choices)
        width += buttonWidth(gui, label.words) + 8;
    return width;
}

/// Where they would leave the words too little room, the choices go below them, one to a line.
bool hasChoicesBelow(Gui& gui, const Notice& notice, double mostWidth) {
    return !notice.choices.empty() && mostWidth - widthOfChoices(gui, notice) < 280;
}

double widthBesideWords(Gui& gui, const Notice& notice, double mostWidth) {
    return gui.target(24) + 34 + (hasChoicesBelow(gui, notice, mostWidth) ? 0 : widthOfChoices(gui, notice));
}

const TextBlock& linesOf(Gui& gui, const Notice& notice, double mostWidth) {
    return gui.measure(notice.markup, 14, Face::Text,
                       std::min(640.0, mostWidth - widthBesideWords(gui, notice, mostWidth)));
}

double heightBelowWords(Gui& gui, const Notice& notice, double mostWidth) {
    return hasChoicesBelow(gui, notice, mostWidth) ? static_cast<double>(notice.choices.size()) * (gui.target(28) + 4)
                                                   : 0;
}

} // namespace

bool hasError(const Ui& ui) {
    return ui.notice && ui.notice->isError;
}

Vec2 noticeSize(Gui& gui, const Notice& notice, double mostWidth) {
    const Vec2 text = linesOf(gui, notice, mostWidth).size;
    const double below = heightBelowWords(gui, notice, mostWidth);
    return {below > 0 ? mostWidth : text.x + widthBesideWords(gui, notice, mostWidth),
            std::max(text.y, 26.0) + 18 + below};
}

void drawNotice(Ui& ui, const Rect& card, double mostWidth) {
    Gui& gui = ui.gui;
    const Notice notice = *ui.notice; // a copy, because its buttons replace it
    const TextBlock& lines = linesOf(gui, notice, mostWidth);
    gui.places["notice"] = card;
    drawNoticeCard(gui, card, notice.isError ? ui.palette().bad : ui.palette()[MatrixKind::View]);
    Rect words = card;
    Rect below = words.takeBottom(heightBelowWords(gui, notice, mostWidth)).grown(-10, 0);
    gui.block(lines, {card.low.x + 14, words.centre().y - lines.size.y / 2}, ui.palette().ink);
    gui.written.push_back(notice.markup);

    Rect row = Rect::around(words.centre(), {words.width() - 16, gui.target(28)});
    if (iconButton(gui, "notice/close", row.takeRight(gui.target(24), 6), Icon::Close, tr("Close")))
        ui.notice.reset();
    const bool areBelow = !below.empty();
    row.low.x = row.high.x - widthOfChoices(gui, notice) + 8;
    for (const auto& [label, action] : notice.choices)
        if (button(gui, "notice/" + label.name,
                   areBelow ? below.takeTop(gui.target(28), 4) : row.takeLeft(buttonWidth(gui, label.words), 8),
                   label.words)) {
            ui.notice.reset();
            action(ui);
        }
}

Rect roomOverViews(const Ui& ui) {
    Rect room = ui.layout.views.grown(-8);
    room.high.y = std::min(std::max(room.high.y - ui.gui.target(28) + 6, room.low.y + 110), ui.gui.screen().high.y - 8);
    return room;
}

void drawNotices(Ui& ui) {
    const Rect screen = ui.gui.screen().grown(-8);
    Rect room = roomOverViews(ui);
    if (ui.work.editor().problem() && !comparesPictures(ui.work) && !ui.work.practice())
        drawProblem(ui, room, *ui.work.editor().problem());
    drawAdviceOverViews(ui, room);
    const bool isBesideLesson = ui.arrangement.presenting && ui.work.lesson(); // whose buttons must not be covered
    if (room.width() < 400 && ui.work.showsListing() && ui.layout.verdict.width() >= 260) {
        room = ui.layout.verdict.grown(-4); // at its foot, where neither the code nor the verdict's first words are
    } else if (room.width() < (isBesideLesson ? 260 : 400)) {
        room.low.x = screen.low.x;
        room.high.x = screen.high.x;
    }
    room.low.y = std::min(room.low.y, room.high.y - 70);
    if (ui.job)
        drawJob(ui, room, Job(*ui.job));
    if (ui.notice && ui.work.now() >= ui.notice->until)
        ui.notice.reset();
    if (ui.notice)
        ui.notice->markup = ui.host.withoutOwnFolders(ui.notice->markup);
    if (!ui.notice || (ui.dialog && hasError(ui)))
        return;
    const Vec2 size = noticeSize(ui.gui, *ui.notice, room.width());
    const Rect card = Rect::at({std::round(room.centre().x - size.x / 2), std::max(room.high.y - size.y, 0.0)}, size);
    const Layer layer(ui.gui, "notice", card.grown(1));
    drawNotice(ui, card, room.width());
}

} // namespace viewlab
