#include "ui/shortcuts.hpp"

#include "ui/actions.hpp"
#include "ui/dialogs.hpp"
#include "ui/files/file_actions.hpp"
#include "ui/learn/practice_panes.hpp"
#include "ui/my_code/pasting.hpp"
#include "ui/panels.hpp"
#include "ui/spotlight.hpp"
#include "workspace/lesson_actions.hpp"

#include <utility>

namespace viewlab {
namespace {

void applyControlShortcut(Ui& ui, const KeyPress& press) {
    const bool once = !press.repeat;
    const bool undoes = (!ui.gui.isTyping() || ui.gui.editorHasKeys()) && !ui.work.practice();
    if (press.key == Key::Z && undoes)
        press.shift ? redo(ui) : undo(ui);
    else if (press.key == Key::Y && undoes)
        redo(ui);
    else if (press.key == Key::V && !ui.gui.isTyping() && once)
        pasteClipboard(ui);
    else if (press.key == Key::O && once)
        askToOpen(ui);
    else if (press.key == Key::S && once)
        press.shift ? askToSave(ui) : save(ui);
    else if (press.key == Key::L && once)
        copyLink(ui);
    else if (press.key == Key::Plus || press.key == Key::Minus || press.key == Key::Zero)
        scaleInterface(ui, press.key == Key::Plus ? 1 : press.key == Key::Minus ? -1 : 0);
}

void openNextTab(Ui& ui, int direction) {
    // A clicker does not lead into a place that has nothing in it.
    const CodeWork* myCode = ui.work.places.find<CodeWork>();
    const CodeEditor* code = ui.work.lesson() || !myCode ? ui.work.code() : &myCode->code;
    const auto count = static_cast<int>(code && !code->paste.text.empty() ? tabTitles.size() : tabsInExplore);
    openTab(ui, static_cast<Tab>((static_cast<int>(ui.work.display().tab) + count + direction) % count));
}

/// On a wall the two keys of a clicker lead through everything: the stages, and then each tab from top to bottom.
void clickThroughTabs(Ui& ui, int direction) {
    Workspace& work = ui.work;
    Display& display = work.display();
    const int nextPlane = display.clipStep + direction;
    if (display.tab == Tab::Clipping && nextPlane >= 0 && nextPlane <= 6) {
        display.clipStep = nextPlane;
    } else if (display.tab == Tab::Matrices && (direction < 0 || display.stage < stepCount)) {
        work.playback.step(display.stage, direction, work.now());
    } else if (!ui.gui.turnPage("tab " + tabNames[display.tab], direction)) {
        if (display.tab == Tab::Matrices)
            work.playback.glide(display.stage, positionOf(Stage::World), work.now());
        openNextTab(ui, direction);
    }
}

void turnPage(Ui& ui, int direction) {
    Workspace& work = ui.work;
    ui.gui.focus.hide();
    if (!work.lesson())
        return ui.arrangement.presenting ? clickThroughTabs(ui, direction)
                                         : work.playback.step(work.display().stage, direction, work.now());
    // Nothing of a step may go by unseen.
    if (ui.arrangement.presenting &&
        (ui.gui.turnPage("lesson", direction) || ui.gui.turnPage("tab " + tabNames[work.display().tab], direction)))
        return;
    const std::optional<Task>& task = work.lesson()->step().task;
    if (direction < 0)
        goToStep(work, work.lesson()->index - 1);
    else if (!ui.arrangement.presenting)
        stepOn(work);
    else if (task && work.lesson()->asksTask() && !work.lesson()->isSolved &&
             !std::exchange(work.lesson()->solutionWasShown, true))
        show(work, task->solution);
    else
        goOnInLesson(ui);
}

void leaveInnermost(Ui& ui) {
    if (ui.arrangement.enlarged)
        ui.arrangement.enlarged.reset();
    else if (ui.arrangement.presenting)
        present(ui, false);
    else
        ui.notice.reset();
}

/// The sliders and the rows of controls that stand in a step's text.
std::vector<std::string> controlsInStep(const Workspace& work) {
    std::vector<std::string> names;
    if (!work.lesson())
        return names;
    for (const Knob& knob : work.lesson()->step().knobs)
        if (knob.hasSlider)
            names.push_back("knob/" + knob.name + " slider");
    for (const LiveDrawing& drawing : work.lesson()->step().drawings)
        if (drawing.style.isDraggable)
            names.push_back("drag/" + drawing.draggedKnobs.front());
    for (const Parameter control : controlsOf(work))
        if (work.lesson()->step().controls.has(control))
            names.push_back(firstControlOf(control, work.editor().scene.viewing.camera));
    return names;
}

void focusNextOf(Ui& ui, const std::vector<std::string>& names, int direction) {
    Focus& focus = ui.gui.focus;
    const auto here = std::find(names.begin(), names.end(), focus.name());
    const auto count = std::ssize(names);
    const auto next = here == names.end() || !focus.isShown() ? 0 : (here - names.begin() + count + direction) % count;
    focus.moveTo(names[next], Level::Window, true);
}

/// Up and Down choose the control on a wall, and elsewhere scroll the lesson or the tab.
void goUpOrDown(Ui& ui, int direction) {
    const std::vector<std::string> inStep = controlsInStep(ui.work);
    if (ui.arrangement.presenting && !inStep.empty())
        focusNextOf(ui, inStep, direction);
    else if (ui.arrangement.presenting && ui.work.display().shows(Part::Controls))
        spotlightNextControl(ui, direction);
    else if (!ui.gui.turnPage("lesson", direction))
        ui.gui.turnPage("tab " + tabNames[ui.work.display().tab], direction);
}

void applyPlainShortcut(Ui& ui, const KeyPress& press) {
    Workspace& work = ui.work;
    const int onwards = press.shift ? -1 : 1;
    switch (press.key) {
    case Key::PageDown:
    case Key::PageUp:
        return turnPage(ui, press.key == Key::PageDown ? 1 : -1);
    case Key::Right:
    case Key::Left:
        return work.playback.step(work.display().stage, press.key == Key::Right ? 1 : -1, work.now());
    case Key::Down:
    case Key::Up:
        return goUpOrDown(ui, press.key == Key::Down ? 1 : -1);
    case Key::Space:
        return work.playback.playOrPause(work.display().stage, work.now());
    case Key::P:
        return switchProjection(ui, work.viewing().projection.isPerspective() ? ProjectionKind::Orthographic
                                                                              : ProjectionKind::Perspective);
    case Key::C:
        return toggleBothProjections(ui);
    case Key::K:
        return togglePin(ui);
    case Key::M:
        return spotlightNextMatrix(ui, onwards);
    case Key::T:
        return openNextTab(ui, onwards);
    case Key::V:
        return cycleViews(ui);
    case Key::Q:
        return showLink(ui);
    case Key::R:
        return reframe(ui, work.display().observer.vantage);
    case Key::F1:
        ui.dialog = helpDialog();
        return;
    case Key::F5:
        return present(ui, !ui.arrangement.presenting);
    case Key::Escape:
        return leaveInnermost(ui);
    default:
        return;
    }
}

/// The user's own scene is out of sight, so no key may change it.
void applyPracticeShortcut(Ui& ui, const KeyPress& press) {
    const int direction = press.key == Key::PageDown || press.key == Key::Down ? 1 : -1;
    if (press.key == Key::PageDown || press.key == Key::PageUp)
        turnPracticePage(ui, direction);
    else if (press.key == Key::Down || press.key == Key::Up)
        ui.gui.turnPage("answer", direction);
    else if (press.key == Key::F1 || press.key == Key::F5 || press.key == Key::Escape || press.key == Key::Q)
        applyPlainShortcut(ui, press);
}

} // namespace

void applyShortcut(Ui& ui, const KeyPress& press) {
    if (ui.dialog || ui.gui.menuIsOpen())
        return;
    const bool turnsPage = (press.key == Key::PageUp || press.key == Key::PageDown) && !ui.gui.editorHasKeys();
    const bool isNoText = press.key == Key::F1 || press.key == Key::F5 || turnsPage;
    if (press.control)
        applyControlShortcut(ui, press);
    else if (!press.repeat && (isNoText || !ui.gui.isTyping()))
        (ui.work.practice() ? applyPracticeShortcut : applyPlainShortcut)(ui, press);
}

} // namespace viewlab
