#include "ui/dialogs.hpp"

#include "lesson/lesson_file.hpp"
#include "text/text.hpp"
#include "ui/files/file_actions.hpp"
#include "ui/notices.hpp"
#include "widgets/buttons.hpp"
#include "widgets/fields.hpp"

#include <utility>

namespace viewlab {

DialogFrame::DialogFrame(Ui& ui, const std::string& title, const Vec2& size)
    : ui_(ui), gui_(ui.gui), layer_(ui.gui, "dialog", ui.gui.screen(), Level::Dialog) {
    Gui& gui = ui.gui;
    gui.fill(gui.screen(), Colour(0, 0, 0, 0.35));
    const Vec2 most = glm::max(gui.screen().size() - 8.0, 0.0);
    const double width = std::min(size.x, most.x);
    const double margin = width < 400 ? 12 : 20;
    const double errorHeight = hasError(ui) ? noticeSize(gui, *ui.notice, width - 2 * margin).y : 0;
    const double height = size.y > 0 ? size.y : ui.dialogHeight + gui.target(30) + gui.target(32) + 46;
    const Vec2 fitting(width, std::min(height + (errorHeight > 0 ? errorHeight + 10 : 0), most.y));
    Vec2 corner = glm::round(gui.screen().centre() - fitting / 2.0);
    corner.y = gui.byFinger ? 4 : corner.y; // clear of the keyboard
    const Rect card = Rect::at(corner, fitting);
    gui.fill(card, gui.palette.card, 10);
    room = card.grown(-margin, -14);
    Rect head = room.takeTop(gui.target(30), 8);
    dismissed_ = iconButton(gui, "dialog/close", head.takeRight(gui.target(24)), Icon::Close, tr("Close (Esc)")) ||
                 (gui.pressed(Key::Escape) && !gui.menuIsOpen());
    gui.text(head, title, {gui.palette.ink, 17, Align::Left, Face::Heading});
    foot = room.takeBottom(gui.target(32), 10);
    if (errorHeight > 0)
        drawNotice(ui, room.takeBottom(errorHeight, 10), width - 2 * margin);
    if (errorHeight > 0 && dismissed_)
        ui.notice.reset();
    if (size.y > 0)
        return;
    room = body_.emplace(gui, "dialog", room.grown(margin - 1, 0), margin - 1).room;
    if (gui.pressed(Key::PageDown) || gui.pressed(Key::PageUp))
        gui.turnPage("dialog", gui.pressed(Key::PageDown) ? 1 : -1);
}

bool DialogFrame::accepted(const std::string& label, bool byEnter) {
    if (body_) {
        body_->room = room;
        const double height = std::ceil(body_->used() - 0.01);
        gui_.wantsAnotherPass |= std::exchange(ui_.dialogHeight, height) != height;
        body_.reset();
    }
    return button(gui_, "dialog/accept", foot.takeRight(buttonWidth(gui_, label) + 16, 10), label,
                  gui_.palette[MatrixKind::View]) ||
           (byEnter && gui_.pressed(Key::Enter));
}

Rect DialogFrame::row(const std::string& label, double height) {
    Rect line = room.takeTop(gui_.target(height), 8);
    const double labelWidth = std::max(room.width() < 360 ? 56.0 : 70.0, std::ceil(gui_.widthOf(label)) + 2);
    gui_.text(line.takeLeft(labelWidth).takeTop(gui_.target(30)), label, {gui_.palette.quiet});
    return line;
}

Dialog addStepDialog() {
    return [first = true, inText = false](Ui& ui) mutable {
        Gui& gui = ui.gui;
        StepDraft& draft = ui.stepDraft;
        DialogFrame frame(ui, tr("Add this view as a step"), {640, 0});
        const Rect titleBox = frame.row(trIn("in a dialog", "title"));
        const Rect textBox =
            frame.row(trIn("in a dialog", "text"), std::clamp(gui.screen().height() - 260, 60.0, 150.0));
        const bool movesOn = gui.focus.name() == "step title" && gui.pressed(Key::Enter);
        const bool takesFocus = std::exchange(first, false) || movesOn;
        inText = inText || movesOn;
        textField(gui, "step title", titleBox, draft.title, {false, false, takesFocus && !inText});
        textField(gui, "step text", textBox, draft.text, {true, false, takesFocus && inText});
        gui.paragraph(frame.room,
                      tr("Write \\$x_1\\$ for mathematics, \\*stars\\* for bold, and {} for a live value.", "{{near}}"),
                      {ui.palette().quiet, 13});

        const Path lesson = ui.lessonBeingWritten;
        const bool accepted = frame.accepted(
            lesson.empty() ? tr("Add to…") : tr("Add to {}", escapeMarkup(textOf(lesson.filename()))), false);
        const std::string another = tr("Another lesson…");
        const bool elsewhere = !lesson.empty() && button(gui, "step elsewhere",
                                                         frame.foot.takeRight(buttonWidth(gui, another, 160)), another);
        if (!accepted && !elsewhere)
            return !frame.dismissed();
        first = inText = true; // for the way back to a mistake
        const NewStep step{draft.title, draft.text, ui.work.editor().drawable(), ui.work.display(),
                           ui.work.shownDocument().snapshot.paste};
        checkWords(step);
        ui.notice.reset();
        const auto append = [step](Ui& later, const Path& path) {
            const std::size_t count = appendStep(path, step, later.work.bench().models);
            later.lessonBeingWritten = path;
            later.stepDraft = {};
            later.dialog = nullptr;
            later.host.deliver(path);
            later.tell(tr("It is step {} of {}.", count, textOf(path.filename())));
        };
        if (lesson.empty() || elsewhere) {
            const SourceFile* open = ui.work.lesson() ? ui.work.openFile() : nullptr;
            const std::string name = open ? textOf(open->path.filename()) : "my-lesson.toml";
            chooseFile(ui, {tr("The lesson to add to, or a new one"), {".toml"}, name, false}, append, addStepDialog());
            return true; // the system's chooser may be cancelled without a word
        }
        append(ui, lesson);
        return false;
    };
}

Dialog renameDialog(const std::string& name) {
    return [name, text = name, first = true](Ui& ui) mutable {
        Scene& scene = ui.work.scene();
        const auto object = std::find_if(scene.objects.begin(), scene.objects.end(),
                                         [&](const Object& one) { return one.name == name; });
        if (first && object != scene.objects.end())
            text = shownName(*object);
        DialogFrame frame(ui, tr("Rename the object"), {440, 0});
        textField(ui.gui, "new name", frame.row(trIn("in a dialog", "name")), text,
                  {false, false, std::exchange(first, false)});
        if (!frame.accepted(tr("Rename")))
            return !frame.dismissed();
        if (object == scene.objects.end())
            throw InputError(tr("'{}' has gone from the scene's file, so nothing was renamed.", name));
        if (!trim(text).empty() && trim(text) != shownName(*object)) {
            object->name.clear();
            object->name = unusedName(scene, std::string(trim(text)));
        }
        return false;
    };
}

Dialog pageAddressDialog(const Settings& settings, const std::string& label, const Action& then) {
    return [label, then, address = settings.pageAddress, first = true](Ui& ui) mutable {
        DialogFrame frame(ui, tr("The address for links"), {600, 0});
        ui.gui.paragraph(frame.room, tr("Where your course publishes viewlab.html. Your links will open there."),
                         {ui.palette().quiet}, 12);
        textField(ui.gui, "page address", frame.row(trIn("in a dialog", "address")), address,
                  {false, false, std::exchange(first, false)});
        if (!frame.accepted(label))
            return !frame.dismissed();
        first = true; // for the way back to a mistake
        ui.settings.pageAddress = trim(address);
        then(ui);
        return false;
    };
}

} // namespace viewlab
