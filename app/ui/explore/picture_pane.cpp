// What a camera sees, under a line that names it or says what is wrong with it.

#include "figure/advice.hpp"
#include "figure/views.hpp"
#include "pipeline/camera_moves.hpp"
#include "ui/actions.hpp"
#include "ui/explore/camera_views.hpp"
#include "ui/explore/view_panes.hpp"
#include "ui/explore/view_parts.hpp"
#include "ui/layout.hpp"
#include "ui/learn/dragging.hpp"
#include "ui/notices.hpp"
#include "ui/panels.hpp"
#include "widgets/buttons.hpp"

namespace viewlab {
namespace {

void moveCamera(Ui& ui, const Touch& touch, const Vec2& size) {
    const Vec2 motion = motionOf(touch) * Vec2(1, -1);
    if ((motion == Vec2(0) && touch.wheel == 0) || findProblem(ui.work.viewing()))
        return;
    Viewing moved = ui.work.viewing();
    if (motion != Vec2(0) && touch.sliding)
        pan(moved, motion / size);
    else if (motion != Vec2(0))
        orbit(moved, motion * 0.007);
    if (touch.wheel != 0)
        dolly(moved, std::pow(0.9, touch.wheel));
    if (!findProblem(moved))
        ui.work.viewing() = moved;
}

/// The words, and the button beside them or, where that would leave them too narrow, below them.
struct AdviceLayout {
    Rect words, remedy;
    double height = 0;

    AdviceLayout(Gui& gui, const Advice& advice, const Vec2& corner, double width) {
        const Vec2 button = advice.mended ? Vec2(buttonWidth(gui, advice.remedy), gui.target(22)) : Vec2(0);
        const bool isBelow = width - button.x < 110;
        const double wordsWidth = width - 14 - (isBelow ? 0 : button.x);
        const Vec2 size(wordsWidth, gui.measure(advice.why, 13, Face::Text, wordsWidth).size.y);
        const double row = isBelow ? size.y + 7 : gui.target(size.y + 7);
        height = isBelow ? row + button.y + 3 : row;
        words = Rect::at(corner + Vec2(6, (row - size.y) / 2), size);
        remedy = Rect::at(corner + Vec2(width - button.x - 2, isBelow ? row : (row - button.y) / 2), button);
    }
};

double adviceHeight(Gui& gui, const Advice& advice, double width) {
    return AdviceLayout(gui, advice, Vec2(0), width).height;
}

void drawAdvice(Ui& ui, const Rect& box, const Advice& advice) {
    Gui& gui = ui.gui;
    gui.fill(box, ui.palette().tint(ui.palette().point, 0.14F), 5);
    const double top = box.centre().y - adviceHeight(gui, advice, box.width()) / 2;
    AdviceLayout layout(gui, advice, {box.low.x, top}, box.width());
    if (advice.mended && button(gui, "mend", layout.remedy, advice.remedy)) {
        ui.work.animate();
        ui.work.viewing() = *advice.mended;
    }
    gui.paragraph(layout.words, advice.why, {ui.palette().ink, 13});
}

/// With `endsComparison` it has the button that ends that, or the walk with a pasted matrix.
void drawCameraPane(Ui& ui, Rect pane, const std::string& name, const CameraView& what, bool endsComparison) {
    const FrameState& state = what.through ? *what.through : ui.work.shown();
    Gui& gui = ui.gui;
    const bool hasButton = endsComparison || !ui.layout.compared.empty() || ui.arrangement.enlarged;
    Rect strip = pane.takeTop(hasButton ? gui.target(30) : 30);
    if (!endsComparison)
        drawEnlargeButton(ui, name == "your picture" ? Pane::Outside : Pane::Picture, strip);
    else if (ui.layout.compared.empty() && ui.work.code())
        ui.work.code()->paste.isWalked &= !iconButton(gui, "end walk", strip.takeRight(gui.target(26)), Icon::Close,
                                                      tr("Back to the right matrices"));
    else if (iconButton(gui, "end comparison", strip.takeRight(gui.target(26)), Icon::Close, tr("Back to one picture")))
        endComparison(ui);

    // Advice that is longer than a line lies over the picture's foot: taking room would move the picture in a drag.
    const Rect room{pane.low + Vec2(4, 0), pane.high - 4.0};
    const bool isInStrip = what.advice && ui.layout.compared.empty() &&
                           adviceHeight(gui, *what.advice, strip.width() - 6) <= strip.height();
    Rect adviceBox = isInStrip ? strip.grown(-3, -2.5) : Rect{};
    if (what.advice && !isInStrip && room.width() > 110 &&
        adviceHeight(gui, *what.advice, room.width()) < room.height())
        adviceBox = Rect(room).takeBottom(adviceHeight(gui, *what.advice, room.width()));
    if (!isInStrip)
        gui.text(strip.grown(-10, 0), gui.firstThatFits(what.titles, strip.width() - 20, 13, Face::Heading),
                 {ui.palette().ink, 14, Align::Left, Face::Heading});
    if (room.empty())
        return;

    const Vec2 size = letterboxed(state.scene.viewing.viewport, room.size() - 2.0);
    const Rect box = Rect::at(glm::round(room.centre() - size / 2.0), size);
    gui.outline(box.grown(1), ui.palette().faint);
    if (what.advice && !adviceBox.empty())
        drawAdvice(ui, adviceBox, *what.advice);
    if (name == "picture")
        dragDrawings(ui, {size, {}, {}, state.transforms.view, state.transforms.projection}, box, &Drawing::inPicture);
    const Touch touch =
        gui.touch(name, std::min(size.x, size.y) < gui.target(24) ? room : box, Cursor::Arrow, Keys::PressAndArrows);
    Picture picture = cameraPicture(state, size, what.ifAllClipped());
    moveCamera(ui, touch, size);
    if (touch.clicked && (touch.focused || box.contains(gui.pointer())))
        (name == "picture" ? pickInCamerasPicture : pick)(ui, picture,
                                                          touch.focused ? size / 2.0 : gui.pointer() - box.low);
    for (const Rect& over : {adviceBox, ui.layout.inset ? ui.layout.outside : Rect{}})
        picture.covered.push_back({over.low - box.low, over.high - box.low});
    showPicture(ui, box, std::move(picture));
}

void drawOneOfTwo(Ui& ui, const Rect& pane, bool isLeft) {
    const CameraView view = cameraView(ui.work, ui.work.shown(), isLeft);
    drawCameraPane(ui, pane, view.through ? "compared picture" : "picture", view, isLeft);
}

} // namespace

void drawComparedPane(Ui& ui, const Rect& pane) {
    drawOneOfTwo(ui, pane, true);
}

void drawPastedPane(Ui& ui, const Rect& pane) {
    drawCameraPane(ui, pane, "your picture", cameraView(ui.work, ui.work.shown(), true), false);
}

void drawPicturePane(Ui& ui, const Rect& pane) {
    const FrameState& state = ui.work.shown();
    if (!ui.layout.compared.empty())
        return drawOneOfTwo(ui, pane, false);
    if (ui.layout.inset == Pane::Picture) {
        const Vec2 size = letterboxed(state.scene.viewing.viewport, pane.size());
        return showInset(ui, Rect::at(pane.low, size), cameraPicture(state, 2.0 * size));
    }
    const bool walksPasted = state.paste.isWalked && state.transforms.expectedMorph;
    drawCameraPane(ui, pane, "picture", cameraView(ui.work, state, false), walksPasted && !ui.work.lesson());
}

Rect placeOfAdviceOverViews(Ui& ui) {
    const auto advice = ui.layout.inset == Pane::Picture ? adviceToShow(ui.work) : std::nullopt;
    Rect room = roomOverViews(ui);
    return advice ? room.takeBottom(adviceHeight(ui.gui, *advice, room.width())) : Rect{};
}

void drawAdviceOverViews(Ui& ui, Rect& room) {
    const Rect box = placeOfAdviceOverViews(ui);
    if (const auto advice = box.empty() ? std::nullopt : adviceToShow(ui.work)) {
        room.takeBottom(box.height(), 4);
        const Layer layer(ui.gui, "advice", box);
        drawAdvice(ui, box, *advice);
    }
}

} // namespace viewlab
