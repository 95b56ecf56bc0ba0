// The view from outside.

#include "base/error.hpp"
#include "figure/views.hpp"
#include "figure/walk_sketch.hpp"
#include "ui/actions.hpp"
#include "ui/explore/view_panes.hpp"
#include "ui/explore/view_parts.hpp"
#include "ui/learn/dragging.hpp"
#include "ui/panels.hpp"
#include "widgets/buttons.hpp"
#include "widgets/menu.hpp"
#include "widgets/widths.hpp"

namespace viewlab {
namespace {

constexpr double secondsToReframe = 0.4;

/// A lesson's flat diagram is not turned, and has no choice of views.
bool isFlatDiagram(const FrameState& state) {
    return !state.framed.empty() && state.display.observer.vantage != Vantage::Free;
}

/// The title and the buttons that lie over the view.
class Overlays {
public:
    Overlays(Ui& ui, const Rect& pane) : ui_(ui), gui_(ui.gui), pane_(pane) {
        if (ui.layout.inset)
            cover(ui.layout.picture);
    }

    void drawHead(const FrameState& state, const Framing& framing) {
        Rect head = Rect(pane_).takeTop(ui_.arrangement.enlarged ? gui_.target(30) : 30);
        const Rect whole = head;
        drawEnlargeButton(ui_, Pane::Outside, head);
        cover({{head.high.x, whole.low.y}, whole.high});
        head.takeLeft(ui_.layout.inset ? ui_.layout.picture.width() + 10 : 5);
        const Stage stage = nearestStage(state.display.stage);
        const std::string space = spaceTitle(stage, state.scene.viewing);
        std::vector<std::string> titles = walkTitles(state);
        if (const auto& caption = ui_.work.settled().caption)
            return writeCaption(head, *caption);
        if (titles.empty())
            titles = {tr("*From outside: {}*", space), "*" + space + "*", "*" + stageWords[stage] + "*", ""};
        write(head, gui_.firstThatFits(titles, head.width() - 16), 14, ui_.palette().ink);
        Rect note = Rect::at({head.low.x, head.low.y + 25}, {head.width(), 19});
        for (const std::string& words : outsideNotes(state, framing))
            if (gui_.widthOf(words, smallestType) + 14 < note.width() && pane_.height() > 110) {
                write(note, words, smallestType, ui_.palette().quiet);
                note = Rect::at(note.low + Vec2(0, 19), note.size());
            }
    }

    void drawFoot(const Framing& framing) {
        Display& display = ui_.work.display();
        if (pane_.height() < 110 || pane_.width() < 120 || !ui_.work.shown().framed.empty())
            return;
        Rect foot = Rect(pane_).takeBottom(gui_.target(28)).grown(-5, 0);
        const std::vector<Label> labels{Label::verbatim("3D"), phraseIn("seen from", "top"),
                                        phraseIn("seen from", "side"), phraseIn("seen from", "front")};
        std::vector<std::string> words;
        double sideBySide = 0;
        for (const Label& one : labels)
            sideBySide += gui_.widthOf(words.emplace_back(one.words), 13) + 12;
        const int vantage = static_cast<int>(display.observer.vantage);
        Rect rest = foot;
        std::optional<int> chosen;
        const bool hasRoom = ui_.layout.isDesk() && foot.width() > 270;
        const Rect used = Rect(foot).takeLeft(hasRoom ? std::max(sideBySide, 146.0)
                                                      : widthOfDropDown(gui_, words, 56, DropLook::Bare));
        gui_.fill(faceOf(used, 22), faded(ui_.palette().card, 0.85), 5);
        if (hasRoom)
            chosen = links(gui_, "vantage", rest, Align::Left, labels, vantage);
        else if (Menu menu =
                     dropDown(gui_, "vantage", rest.takeLeft(used.width()), words.at(vantage), DropLook::Bare, 120))
            for (int i = 0; i < 4; ++i)
                chosen = menu.item(labels.at(i), i == vantage) ? i : chosen;
        if (chosen)
            reframe(ui_, static_cast<Vantage>(*chosen));
        cover(faceOf(used, 22));

        if (!framing.leavesOut && !display.wholeVolume)
            return;
        const std::string label = gui_.firstThatFits(
            display.wholeVolume
                ? std::vector<std::string>{tr("back to the scene"), trIn("to the scene", "back")}
                : std::vector<std::string>{tr("show the whole volume"), trIn("of the volume", "show all")},
            rest.width() - 14, 13);
        const Rect box = rest.takeRight(linkWidth(gui_, label));
        gui_.fill(faceOf(box, 22), ui_.palette().card, 5);
        gui_.outline(faceOf(box, 22), ui_.palette().border, 5);
        if (link(gui_, "whole volume", box, label, false))
            showWholeVolume(ui_, !display.wholeVolume);
        cover(faceOf(box, 22));
    }

    /// From the corner of the picture, which is inside the pane's border.
    std::vector<Rect> covered;

private:
    void cover(const Rect& box) { covered.push_back({box.low - pane_.low - 1.0, box.high - pane_.low - 1.0}); }

    void writeCaption(const Rect& head, const std::string& markup) {
        const TextBlock& text =
            gui_.measure(markup, pane_.height() < 260 || pane_.width() < 340 ? 13 : 15, Face::Text, head.width() - 12);
        const Rect box = Rect::at(head.low + Vec2(6, 5), text.size);
        gui_.fill(box, faded(ui_.palette().card, 0.85), 5);
        gui_.block(text, box.low, ui_.palette().ink);
        gui_.written.push_back(markup);
        cover(box);
    }

    void write(Rect row, const std::string& markup, double size, const Colour& colour) {
        const Rect box = faceOf(row.takeLeft(gui_.widthOf(markup, size) + 12), 1.5 * size);
        gui_.fill(box, faded(ui_.palette().card, 0.85), 5);
        gui_.text(box, markup, {colour, size, Align::Centre});
        cover(box);
    }

    Ui& ui_;
    Gui& gui_;
    Rect pane_;
};

/// Frames the scene in what is below `top`, so that an inset up there does not hide the eye.
Framing frameBelow(const FrameState& state, const Vec2& size, double top) {
    Framing framing = frameOutside(state, size - Vec2(0, top));
    const double share = top / size.y;
    framing.clipFromShown = translation({0, -share, 0}) * scaling({1, 1 - share, 1}) * framing.clipFromShown;
    return framing;
}

} // namespace

void OutsidePane::dragHandles(Ui& ui, const Touch& touch, Picture& picture, const Rect& pane) {
    Workspace& work = ui.work;
    const Vec2 place = ui.gui.pointer() - pane.low;
    if (drag_ && !touch.held) {
        drag_.reset();
        afterDrag_ = framing_;
        dragEnded_ = work.now();
        work.animate(secondsToReframe);
    }
    if (!drag_ && !touch.hovered)
        return;
    const std::vector<Handle> handles = handlesOf(work.shown(), picture);
    const bool isOrbiting = touch.held && !touch.pressed;
    const double reach = ui.gui.target(26) / 2;
    const auto under = drag_ ? drag_->handle() : isOrbiting ? std::nullopt : handleAt(handles, picture, place, reach);
    if (under && touch.pressed && !touch.sliding)
        drag_.emplace(*under, work.shown(), picture, place);
    if (drag_ && touch.dragged) {
        drag_->moveTo(place, work.scene(), work.display());
        work.frame.heldEnd = drag_->brokenEndAt(place);
    }
    if (under) {
        ui.gui.cursor = Cursor::Hand;
        work.frame.pointedAt |= under->corner < 0 ? ParameterSet{under->parameter} : ParameterSet{};
    }
    for (const Handle& handle : handles)
        if (const auto at = picture.placeOfWorld(handle.at))
            ui.gui.places["handle/" + handle.name] = Rect::around(pane.low + *at, Vec2(8));
    if (drag_ || !isOrbiting)
        addHandles(picture, work.shown(), handles, under);
}

bool OutsidePane::nudgeHandles(Ui& ui, const Touch& touch, Picture& picture) {
    Workspace& work = ui.work;
    const std::vector<Handle> handles = handlesOf(work.shown(), picture);
    auto chosen =
        std::find_if(handles.begin(), handles.end(), [&](const Handle& one) { return one.name == chosenByKey_; });
    if (touch.clicked)
        chosen = chosen == handles.end() ? handles.begin() : chosen + 1;
    chosenByKey_ = chosen == handles.end() ? "" : chosen->name;
    if (chosen == handles.end())
        return false;
    if (const auto at = picture.placeOfWorld(chosen->at); at && touch.nudge != Vec2(0))
        HandleDrag(*chosen, work.shown(), picture, *at).moveTo(*at + 5.0 * touch.nudge, work.scene(), work.display());
    addHandles(picture, work.shown(), handles, *chosen);
    return true;
}

void OutsidePane::draw(Ui& ui, const Rect& pane) {
    Workspace& work = ui.work;
    const FrameState& state = work.shown();
    const Rect box = pane.grown(-1);
    const Vec2 size = glm::max(box.size(), 1.0);
    if (ui.layout.inset == Pane::Outside) // as a small copy of a large one, whose lines are then thin enough
        return showInset(ui, pane,
                         outsidePicture(state, 2.0 * size, frameOutside(state, 2.0 * size), {{Vec2(0), 2.0 * size}}));

    if (!drag_) {
        framing_ = frameBelow(state, size, ui.layout.inset ? 0.6 * ui.layout.picture.height() : 0);
        if (const double back = glm::smoothstep(0.0, secondsToReframe, work.now() - dragEnded_); back < 1)
            framing_.clipFromShown = afterDrag_.clipFromShown * (1 - back) + framing_.clipFromShown * back;
    }
    Overlays overlays(ui, pane);
    overlays.drawHead(state, framing_);
    overlays.drawFoot(framing_);
    dragDrawings(ui, {size, {}, {}, state.transforms.morph.shownFromWorld, framing_.clipFromShown}, box,
                 &Drawing::inOutside);
    const Touch touch = ui.gui.touch("outside", box, Cursor::Arrow, Keys::PressAndArrows);
    if (const Rect advice = placeOfAdviceOverViews(ui); !advice.empty())
        overlays.covered.push_back({advice.low - box.low, advice.high - box.low});
    Picture picture = outsidePicture(state, size, framing_, std::move(overlays.covered));
    dragHandles(ui, touch, picture, box);
    const bool movesHandle = drag_ || (touch.focused && nudgeHandles(ui, touch, picture));

    Observer& observer = work.display().observer;
    const Vec2 place = touch.focused ? size / 2.0 : ui.gui.pointer() - box.low;
    if (const Vec2 motion = motionOf(touch); motion != Vec2(0) && !movesHandle) {
        if (touch.sliding)
            shiftObserver(observer, motion, size);
        else if (!isFlatDiagram(state))
            turnObserver(observer, motion, state);
    }
    if (touch.wheel != 0)
        zoomObserver(observer, std::pow(1.15, touch.wheel), place, size);
    if (touch.clicked && !touch.focused)
        pick(ui, picture, place);
    showPicture(ui, box, std::move(picture));
}

} // namespace viewlab
