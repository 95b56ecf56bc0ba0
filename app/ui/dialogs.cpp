#include "ui/dialogs.hpp"

#include "base/limits.hpp"
#include "base/text.hpp"
#include "lesson/lesson_file.hpp"
#include "ui/buttons.hpp"
#include "ui/fields.hpp"
#include "ui/file_actions.hpp"

#include <fmt/format.h>

#include <utility>

namespace viewlab {

DialogFrame::DialogFrame(Gui& gui, const std::string& title, const Vec2& size)
    : gui_(gui), layer_("dialog", gui.screen()) {
    gui.fill(gui.screen(), Colour(0, 0, 0, 0.35));
    const Vec2 fitting = glm::max(glm::min(size, gui.screen().size() - 8.0), 0.0);
    const Rect card = Rect::at(glm::round(gui.screen().centre() - fitting / 2.0), fitting);
    gui.fill(card, gui.palette.card, 10);
    room = card.grown(-20, -14);
    Rect head = room.takeTop(30, 8);
    dismissed_ =
        iconButton(gui, "dialog/close", head.takeRight(24), Icon::Close, "Close (Esc)") || gui.pressed(Key::Escape);
    gui.text(head, title, {gui.palette.ink, 17, Align::Left, Face::Heading});
    foot = room.takeBottom(32, 10);
}

bool DialogFrame::accepted(const std::string& label, bool byEnter) {
    return button(gui_, "dialog/accept", foot.takeRight(buttonWidth(gui_, label) + 16, 10), label,
                  gui_.palette[Role::View]) ||
           (byEnter && gui_.pressed(Key::Enter));
}

Rect DialogFrame::row(const std::string& label, double height) {
    Rect line = room.takeTop(height, 8);
    gui_.text(line.takeLeft(70).takeTop(30), label, {gui_.palette.quiet});
    return line;
}

Dialog exportDialog(const Viewport& viewport) {
    return [viewport, figure = 0, format = 0, size = Vec2(1280, 720)](Ui& ui) mutable {
        Gui& gui = ui.gui;
        DialogFrame frame(gui, "Export a figure", {560, 225});
        const Colour accent = ui.palette()[Role::View];
        if (const auto picked = segments(gui, "export figure", frame.row("figure"),
                                         {"From outside", "What the camera sees", "The whole walk"}, figure, accent)) {
            figure = *picked;
            size = std::array{Vec2(1280, 720), Vec2(viewport.width, viewport.height), Vec2(800, 450)}.at(figure);
        }
        const bool isFilm = figure == 2;
        if (isFilm)
            gui.text(frame.row("format"), "a looping GIF through all eight stages", {ui.palette().ink});
        else
            format = segments(gui, "export format", frame.row("format").takeLeft(200), {"PNG", "SVG"}, format, accent)
                         .value_or(format);
        Rect sizes = frame.row("pixels");
        const bool wasTyping = gui.isTyping();
        numberField(gui, "export width", sizes.takeLeft(97, 6), size.x, {4, {}, "", true});
        numberField(gui, "export height", sizes.takeLeft(97), size.y, {4, {}, "", true});
        size = glm::clamp(glm::round(size), 1.0, 1.0 * (isFilm ? limits::gifSide : limits::imageSide));
        if (!frame.accepted("Export…", !wasTyping))
            return !frame.dismissed();
        askToExport(ui, figure == 1 ? ViewKind::Camera : ViewKind::Outside,
                    isFilm        ? ".gif"
                    : format == 0 ? ".png"
                                  : ".svg",
                    size);
        return false;
    };
}

Dialog addStepDialog() {
    return [step = NewStep(), first = true](Ui& ui) mutable {
        Gui& gui = ui.gui;
        DialogFrame frame(gui, "Add this view as a step", {640, 360});
        textField(gui, "step title", frame.row("title"), step.title, {false, false, std::exchange(first, false)});
        textField(gui, "step text", frame.row("text", 150), step.text, {true});
        gui.fitted(frame.row("", 40),
                   "Write \\$x_1\\$ for mathematics, \\*stars\\* for bold, and {{near}} for a live value.",
                   {ui.palette().quiet, 13});
        step.scene = ui.work.editor.drawable();
        step.display = ui.work.display;
        const auto append = [step](Ui& later, const Path& path) {
            const std::size_t count = appendStep(path, step);
            later.lessonBeingWritten = path;
            later.host.deliver(path);
            later.tell(fmt::format("It is step {} of {}.", count, textOf(path.filename())));
        };
        const Path lesson = ui.lessonBeingWritten;
        if (frame.accepted(lesson.empty() ? "Add to…" : "Add to " + escapeMarkup(textOf(lesson.filename())), false)) {
            if (!lesson.empty()) {
                append(ui, lesson);
                return false;
            }
        } else if (lesson.empty() || !button(gui, "step elsewhere", frame.foot.takeRight(160), "Another lesson…")) {
            return !frame.dismissed();
        }
        chooseFile(ui, {"The lesson to add to, or a new one", {".toml"}, "my-lesson.toml", false}, append);
        return false;
    };
}

Dialog renameDialog(int object, const std::string& name) {
    return [object, text = name, first = true](Ui& ui) mutable {
        DialogFrame frame(ui.gui, "Rename the object", {440, 150});
        textField(ui.gui, "new name", frame.row("name"), text, {false, false, std::exchange(first, false)});
        if (!frame.accepted("Rename"))
            return !frame.dismissed();
        Scene& scene = ui.work.scene();
        if (scene.has(object) && !trim(text).empty()) {
            scene.objects[object].name.clear();
            scene.objects[object].name = unusedName(scene, std::string(trim(text)));
        }
        return false;
    };
}

Dialog pageAddressDialog(const Settings& settings) {
    return [address = settings.pageAddress, first = true](Ui& ui) mutable {
        DialogFrame frame(ui.gui, "The address for links", {600, 200});
        ui.gui.paragraph(frame.room, "Where your course publishes viewlab.html. Links that you copy will open there.",
                         {ui.palette().quiet}, 12);
        textField(ui.gui, "page address", frame.row("address"), address, {false, false, std::exchange(first, false)});
        if (!frame.accepted("Keep it and copy the link"))
            return !frame.dismissed();
        ui.settings.pageAddress = trim(address);
        copyLink(ui);
        return false;
    };
}

} // namespace viewlab
