// The pictures that show what a student's answer does.

#include "figure/views.hpp"
#include "ui/explore/view_parts.hpp"
#include "ui/learn/practice_panes.hpp"
#include "workspace/practice_views.hpp"

namespace viewlab {
namespace {

void drawPracticeView(Ui& ui, Rect pane, const PracticeView& view) {
    Gui& gui = ui.gui;
    const double size = std::min(practiceTextSize(ui), 14.0);
    const Rect strip = pane.takeTop(size + 10).grown(-6, 0);
    gui.text(strip, gui.firstThatFits(view.captions, strip.width(), size), {gui.palette.quiet, size, Align::Centre});
    pane = {pane.low + Vec2(5, 0), pane.high - 5.0};
    if (pane.empty())
        return;
    if (view.isFromOutside)
        return showPicture(ui, pane, outsidePicture(view.state, pane.size(), frameOutside(view.state, pane.size())));

    const Vec2 shape = letterboxed(view.state.scene.viewing.viewport, pane.size() - 2.0);
    const Rect box = Rect::at(glm::round(pane.centre() - shape / 2.0), shape);
    gui.outline(box.grown(1), gui.palette.faint);
    Picture picture = cameraPicture(view.state, shape);
    if (isAllClipped(picture))
        picture.sketches.push_back(
            {Mat4(1), true, {}, {}, {{Vec3(0), tr("Nothing is in view."), gui.palette.quiet, size, Vec3(0)}}});
    showPicture(ui, box, std::move(picture));
}

} // namespace

void drawPracticePictures(Ui& ui, Rect card) {
    if (!ui.work.practice())
        return;
    PracticeRun& run = *ui.work.practice();
    const Vec2 drag = motionOf(ui.gui.touch("practice/picture", card, Cursor::Arrow, Keys::PressAndArrows));
    if (!ui.gui.isSeen && drag == Vec2(0))
        return;
    const std::vector<PracticeView> views = viewsOf(run, ui.palette());
    if (views.front().isFromOutside)
        turnObserver(run.observer, drag, views.front().state);
    const double width = card.width() / static_cast<double>(views.size());
    for (const PracticeView& view : views)
        drawPracticeView(ui, card.takeLeft(width), view);
}

} // namespace viewlab
