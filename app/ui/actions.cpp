#include "ui/actions.hpp"

#include "base/decode.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"
#include "export/link.hpp"
#include "lesson/lesson_file.hpp"
#include "ui/dialogs.hpp"
#include "ui/files/file_actions.hpp"

namespace viewlab {
namespace {

void pasteAnywhere(Ui& ui) {
    const std::string text = withValidCharacters(decodeText(ui.host.clipboard()));
    if (looksLikeLink(trim(text)))
        return openLink(ui, text);
    if (text.size() > limits::pastedBytes)
        return ui.complain("The clipboard holds more than 64 KB. Copy just the lines with the matrix.");
    ui.work.display.pasted = text;
    ui.work.display.tab = Tab::Check;
}

void applyControlShortcut(Ui& ui, const KeyPress& press) {
    const bool once = !press.repeat;
    const bool free = !ui.gui.isTyping();
    if (press.key == Key::Z && free)
        press.shift ? redo(ui) : undo(ui);
    else if (press.key == Key::Y && free)
        redo(ui);
    else if (press.key == Key::V && free && once)
        pasteAnywhere(ui);
    else if (press.key == Key::O && once)
        askToOpen(ui);
    else if (press.key == Key::S && once)
        press.shift ? askToSave(ui) : save(ui);
    else if (press.key == Key::L && once)
        copyLink(ui);
    else if (press.key == Key::Plus || press.key == Key::Minus || press.key == Key::Zero)
        scaleInterface(ui, press.key == Key::Plus ? 1 : press.key == Key::Minus ? -1 : 0);
}

void applyPlainShortcut(Ui& ui, Key key) {
    Workspace& work = ui.work;
    if (key == Key::PageDown && work.lesson)
        work.stepOn();
    else if (key == Key::PageUp && work.lesson)
        work.goToStep(work.lesson->index - 1);
    else if (key == Key::Right || key == Key::PageDown || key == Key::Left || key == Key::PageUp)
        work.playback.step(work.display.stage, key == Key::Right || key == Key::PageDown ? 1 : -1, work.now());
    else if (key == Key::Space)
        work.playback.playOrPause(work.display.stage, work.now());
    else if (key == Key::P)
        switchProjection(ui, work.viewing().projection.isPerspective() ? ProjectionKind::Orthographic
                                                                       : ProjectionKind::Perspective);
    else if (key == Key::R)
        reframe(ui, work.display.observer.vantage);
    else if (key == Key::F1)
        ui.dialog = helpDialog();
    else if (key == Key::F5)
        present(ui, !ui.arrangement.presenting);
    else if (key == Key::Escape && ui.arrangement.enlarged)
        ui.arrangement.enlarged.reset();
    else if (key == Key::Escape && ui.arrangement.presenting)
        present(ui, false);
    else if (key == Key::Escape)
        ui.notice.reset();
}

} // namespace

void switchProjection(Ui& ui, ProjectionKind kind) {
    ui.work.animate();
    ui.work.editor.switchProjection(kind, ui.settings.keepSubject);
}

void reframe(Ui& ui, Vantage vantage) {
    ui.work.animate(0.4);
    ui.work.display.observer = reframed(ui.work.editor.drawable().viewing, vantage);
}

void present(Ui& ui, bool presenting) {
    ui.arrangement.presenting = presenting;
    ui.host.setFullScreen(presenting);
    if (presenting && !ui.notice)
        ui.tell("Page Down goes on, Esc leaves, and F1 lists the keys.", 2.5);
}

void scaleInterface(Ui& ui, int direction) {
    double& scale = ui.settings.scale;
    scale = direction == 0 ? 1 : std::clamp((std::round(scale * 10) + direction) / 10, smallestScale, largestScale);
}

void startLesson(Ui& ui, const std::string& id) {
    ui.work.open(documentOf(builtInLesson(id), 0));
    ui.settings.offerLesson = false;
}

void undo(Ui& ui) {
    ui.work.animate(0.25);
    ui.work.editor.undo();
}

void redo(Ui& ui) {
    ui.work.animate(0.25);
    ui.work.editor.redo();
}

void applyShortcut(Ui& ui, const KeyPress& press) {
    if (ui.dialog || ui.gui.menuIsOpen())
        return;
    const bool isNoText =
        press.key == Key::F1 || press.key == Key::F5 || press.key == Key::PageUp || press.key == Key::PageDown;
    if (press.control)
        applyControlShortcut(ui, press);
    else if (!press.repeat && (isNoText || !ui.gui.isTyping()))
        applyPlainShortcut(ui, press.key);
}

} // namespace viewlab
