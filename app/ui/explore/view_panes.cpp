#include "ui/explore/view_panes.hpp"

#include "figure/labels.hpp"
#include "figure/picking.hpp"
#include "figure/views.hpp"
#include "pipeline/camera_moves.hpp"
#include "ui/actions.hpp"
#include "ui/layout.hpp"
#include "ui/panels.hpp"
#include "widgets/buttons.hpp"

namespace viewlab {
namespace {

constexpr double secondsToReframe = 0.4;

/// Units of the interface to a unit of a picture. On a wall, lines and labels are thicker still.
double magnification(const Ui& ui) {
    return ui.arrangement.presenting ? 1.2 : 1;
}

Vec2 pointerIn(const Ui& ui, const Rect& box) {
    return (ui.gui.pointer() - box.low) / magnification(ui);
}

/// Has the GPU draw the picture, and draws its labels over it, clear of what is `taken`.
void showPicture(Ui& ui, const Rect& box, Picture picture, std::vector<Rect> taken) {
    Gui& gui = ui.gui;
    const double zoom = magnification(ui);
    for (Rect& rect : taken)
        rect = {(rect.low - box.low) / zoom, (rect.high - box.low) / zoom};
    for (PlacedLabel& label : placeLabels(picture, gui.fonts.typefaces().measure(), taken)) {
        for (PlacedRun& run : label.text.runs) {
            run.size = std::round(run.size * zoom);
            run.baseline *= zoom;
        }
        if (label.plate)
            gui.fill({box.low + label.plate->low * zoom, box.low + label.plate->high * zoom},
                     faded(picture.background, plateOpacity * label.colour.a));
        gui.block(label.text, box.low + label.topLeft * zoom, label.colour);
    }
    for (const Sketch& sketch : picture.sketches)
        for (const Label& label : sketch.labels)
            gui.written.push_back(label.markup);
    const glm::ivec2 low = glm::round(box.low * gui.scale);
    const glm::ivec2 high = glm::round(box.high * gui.scale);
    ui.pictures.push_back({std::move(picture), low, glm::max(high - low, 1)});
}

/// Returns the room that it takes.
Rect drawPaneTitle(Ui& ui, const Rect& pane, const std::string& title) {
    Rect row = Rect(pane).takeTop(32).grown(-6, -5);
    const Rect box = row.takeLeft(std::min(ui.gui.widthOf(title, 14, Face::Heading) + 12, row.width() - 26));
    ui.gui.fill(box, faded(ui.palette().card, 0.85), 5);
    ui.gui.text(box.grown(-6, 0), title, {ui.palette().ink, 14, Align::Left, Face::Heading});
    return box;
}

Rect cornerOf(const Rect& pane) {
    return Rect(pane).takeTop(32).takeRight(32);
}

void drawMirrorNote(Ui& ui, const Rect& pane) {
    if (!ui.work.moment().pipeline.convention.isLeftHanded())
        return;
    const char* note = "left-handed: the mirror scene";
    const Rect box = Rect(pane).takeBottom(30).grown(-6, -4).takeRight(ui.gui.widthOf(note, 13) + 12);
    ui.gui.fill(box, faded(ui.palette().card, 0.85), 5);
    ui.gui.text(box, note, {ui.palette().quiet, 13, Align::Centre});
}

/// A vertex is traced, a triangle is clipped, and an object is chosen.
void pick(Ui& ui, const Picture& picture, const Vec2& place) {
    const auto picked = pickAt(picture, place);
    if (!picked || !ui.work.scene().has(picked->object))
        return;
    Display& display = ui.work.display;
    if (display.tab == Tab::Clipping && picked->triangle) {
        display.triangle = picked->triangle;
        display.clipStep = 0;
        return;
    }
    display.chosen = picked->object;
    if (picked->vertex) {
        display.traced = {*picked->vertex, picked->object};
        display.tab = display.tab == Tab::Matrices ? Tab::Trace : display.tab;
    }
}

void moveCamera(Ui& ui, const Touch& touch, const Vec2& size) {
    if (findProblem(ui.work.viewing()))
        return;
    Viewing moved = ui.work.viewing();
    const Vec2 motion = touch.dragged ? touch.motion * Vec2(1, -1) : Vec2(0);
    if (motion != Vec2(0) && touch.sliding)
        pan(moved, motion / size);
    else if (motion != Vec2(0))
        orbit(moved, motion * 0.007);
    if (touch.wheel != 0)
        dolly(moved, std::pow(0.9, touch.wheel));
    if (!findProblem(moved))
        ui.work.viewing() = moved;
}

void drawCameraPane(Ui& ui, const Rect& pane, const Moment& moment, const std::string& name, const std::string& title) {
    drawEnlargeButton(ui, name == "picture" ? Pane::Picture : Pane::Outside, cornerOf(pane));
    const bool needsAllItsCorners = moment.display.tab == Tab::Pixels; // the indices are in the outermost cells
    Rect room = pane.grown(-1);
    room.takeTop(needsAllItsCorners ? 30 : 0);
    const Vec2 size = letterboxed(moment.scene.viewing.viewport, room.grown(needsAllItsCorners ? -4 : 0).size());
    const Rect box = Rect::at(glm::round(room.centre() - size / 2.0), size);
    const Touch touch = ui.gui.touch(name, box, Cursor::Arrow);
    Picture picture = cameraPicture(moment, size / magnification(ui));
    moveCamera(ui, touch, size);
    if (touch.clicked)
        pick(ui, picture, pointerIn(ui, box));

    // What is beside the picture is not part of it.
    Rect bars = pane;
    for (const Rect& bar : {bars.takeTop(box.low.y - pane.low.y), bars.takeBottom(pane.high.y - box.high.y),
                            bars.takeLeft(box.low.x - pane.low.x), bars.takeRight(pane.high.x - box.high.x)})
        if (std::min(bar.width(), bar.height()) > 2)
            ui.gui.fill(bar, faded(ui.palette().ink, 0.07));
    const Rect titleBox = drawPaneTitle(ui, pane, title);
    drawMirrorNote(ui, pane);
    if (isAllClipped(picture))
        ui.gui.text(box, "A GPU would clip all of the scene.", {ui.palette().quiet, 15, Align::Centre});
    const Clip clip(box);
    showPicture(ui, box, std::move(picture), {titleBox});
}

} // namespace

void ViewPanes::drawRight(Ui& ui, const Rect& pane) {
    const Moment& moment = ui.work.moment();
    drawCameraPane(ui, pane, moment, "picture",
                   comparesPictures(ui.work)                                         ? "Through the expected matrix"
                   : moment.display.walkPasted && moment.optics.expectedMorph        ? "Through your matrix"
                   : moment.display.tab == Tab::Depth && moment.display.depthPicture ? "The depth buffer"
                                                                                     : "What the camera sees");
}

void ViewPanes::useHandles(Ui& ui, const Touch& touch, Picture& picture, const Rect& pane) {
    Workspace& work = ui.work;
    const Vec2 place = pointerIn(ui, pane);
    if (drag_ && !touch.held) {
        drag_.reset();
        afterDrag_ = framing_;
        dragEnded_ = work.now();
        work.animate(secondsToReframe);
    }
    if (!drag_ && !touch.hovered)
        return;
    const std::vector<Handle> handles = handlesOf(work.moment(), picture);
    const bool isOrbiting = touch.held && !touch.pressed;
    const auto under = drag_ ? drag_->handle() : isOrbiting ? std::nullopt : handleAt(handles, picture, place);
    if (under && touch.pressed && !touch.sliding)
        drag_.emplace(*under, work.moment(), picture, place);
    if (drag_ && touch.dragged)
        drag_->moveTo(place, work.scene(), work.display);
    if (under) {
        ui.gui.cursor = Cursor::Hand;
        work.pointedAt |= under->corner < 0 ? ParameterSet{under->parameter} : ParameterSet{};
    }
    for (const Handle& handle : handles)
        if (const auto at = picture.placeOfClip(picture.clipFromWorld() * Vec4(handle.at, 1)))
            ui.gui.places["handle/" + handle.name] = Rect::at(pane.low + *at * magnification(ui), Vec2(0)).grown(4);
    if (drag_ || !isOrbiting)
        addHandles(picture, work.moment(), handles, under);
}

void ViewPanes::drawLeft(Ui& ui, const Rect& pane) {
    Workspace& work = ui.work;
    if (const auto theirs = comparesPictures(work) ? work.throughPasted() : std::nullopt)
        return drawCameraPane(ui, pane, *theirs, "your picture", "Through your matrix");

    const Moment& moment = work.moment();
    Observer& observer = work.display.observer;
    drawEnlargeButton(ui, Pane::Outside, cornerOf(pane));
    const Rect foot = Rect(pane).takeBottom(30).grown(-6, -3);
    Rect rest = foot;
    if (const auto vantage = links(ui.gui, "vantage", rest, Align::Left, {"3D", "top", "side", "front"},
                                   static_cast<int>(observer.vantage)))
        reframe(ui, static_cast<Vantage>(*vantage));
    const Rect box = pane.grown(-1);
    const Touch touch = ui.gui.touch("outside", box, Cursor::Arrow);

    const Vec2 size = glm::max(box.size() / magnification(ui), 1.0);
    if (!drag_) {
        framing_ = frameOutside(moment, size);
        if (const double back = glm::smoothstep(0.0, secondsToReframe, work.now() - dragEnded_); back < 1)
            framing_.clipFromShown = afterDrag_.clipFromShown * (1 - back) + framing_.clipFromShown * back;
    }
    Picture picture = outsidePicture(moment, size, framing_);
    useHandles(ui, touch, picture, box);
    if (touch.dragged && !drag_ && touch.motion != Vec2(0)) {
        if (touch.sliding)
            shiftObserver(observer, touch.motion, box.size());
        else
            turnObserver(observer, touch.motion, work.display.stage);
    }
    if (touch.wheel != 0)
        zoomObserver(observer, std::pow(1.15, touch.wheel), pointerIn(ui, box), size);
    if (touch.clicked)
        pick(ui, picture, pointerIn(ui, box));

    const Rect title = drawPaneTitle(
        ui, pane, "From outside: " + spaceTitle(nearestStage(moment.display.stage), moment.scene.viewing));
    drawMirrorNote(ui, pane);
    showPicture(ui, box, std::move(picture), {title, {foot.low, {rest.low.x, foot.high.y}}, cornerOf(pane)});
}

} // namespace viewlab
