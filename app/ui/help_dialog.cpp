// The list of keys and gestures.

#include "ui/dialogs.hpp"
#include "widgets/sections.hpp"

namespace viewlab {
namespace {

using HelpLines = std::vector<std::pair<std::string, std::string>>;

Section helpSection(Gui& gui, const std::string& title, const HelpLines& lines) {
    const auto draw = [&gui, title, lines](Rect& column, double) {
        gui.paragraph(column, title, {gui.palette[MatrixKind::View], 14, Align::Left, Face::Heading}, 4);
        for (const auto& [key, meaning] : lines) {
            Rect meanings = column;
            Rect keys = meanings.takeLeft(std::min(0.42 * column.width(), 165.0), 8);
            gui.paragraph(keys, key, {gui.palette.ink, 13, Align::Left, Face::Heading}, 3);
            gui.paragraph(meanings, meaning, {gui.palette.quiet, 13}, 3);
            column.low.y = std::max(keys.low.y, meanings.low.y);
        }
    };
    return {340, 520, draw};
}

Section keysSection(Gui& gui) {
    return helpSection(gui, trIn("of a keyboard", "Keys"),
                       {{"P", trIn("its effect", "perspective or orthographic")},
                        {"C", trIn("its effect", "both, side by side")},
                        {"K", trIn("its effect", "pin this camera, and compare")},
                        {trIn("input", "Space"), trIn("its effect", "play the pipeline")},
                        {trIn("input", "Left, Right"), trIn("its effect", "one stage")},
                        {trIn("input", "Page Up, Page Down"), trIn("its effect", "one lesson step, or one stage")},
                        {"M, T, V", trIn("its effect", "the next matrix, tab, view")},
                        {"R", trIn("its effect", "frame the outside view again")},
                        {trIn("input", "F5, Esc"), trIn("its effect", "present, and leave")},
                        {"Q", trIn("its effect", "show the link as a QR code")},
                        {trIn("input", "Ctrl+Z, Ctrl+Y"), trIn("its effect", "undo, redo")},
                        {trIn("input", "Ctrl+O, Ctrl+S"), trIn("its effect", "open, save")},
                        {trIn("input", "Ctrl+L"), trIn("its effect", "copy a link to this view")},
                        {trIn("input", "Ctrl+V"), trIn("its effect", "paste code, a matrix or a link")},
                        {trIn("input", "Ctrl+plus, minus, 0"), trIn("its effect", "larger, smaller, normal")},
                        {"F1", trIn("its effect", "this list")}});
}

Section pointerSection(Gui& gui) {
    return helpSection(gui, tr("Pointer"),
                       {{trIn("input", "drag a number"), trIn("its effect", "change it")},
                        {trIn("input", "click a number"), trIn("its effect", "type it; Tab goes to the next")},
                        {trIn("input", "right-click a number"), trIn("its effect", "reset it")},
                        {trIn("input", "drag in a view"), trIn("its effect", "orbit")},
                        {trIn("input", "Shift-drag, right-drag"), trIn("its effect", "pan")},
                        {trIn("input", "wheel"), trIn("its effect", "zoom outside; dolly the camera")},
                        {trIn("input", "drag a ring"), trIn("its effect", "move the eye, a plane, an object")},
                        {trIn("input", "click a vertex"), trIn("its effect", "trace it")},
                        {trIn("input", "click an object"), trIn("its effect", "choose it")},
                        {trIn("input", "click a matrix"), trIn("its effect", "open its factors")},
                        {trIn("input", "right-click a matrix"), trIn("its effect", "copy it as LaTeX or code")},
                        {trIn("input", "drag between panes"), trIn("its effect", "resize them")}});
}

Section fingersSection(Gui& gui) {
    return helpSection(gui, tr("Fingers"),
                       {{trIn("input", "drag a number"), trIn("its effect", "sideways, to change it")},
                        {trIn("input", "tap a number"), trIn("its effect", "type it")},
                        {trIn("input", "drag in a view"), trIn("its effect", "orbit, or move the eye or a plane")},
                        {trIn("input", "two fingers"), trIn("its effect", "pan and zoom")},
                        {trIn("input", "tap the small view"), trIn("its effect", "make it the large one")},
                        {trIn("input", "tap a vertex"), trIn("its effect", "trace it")},
                        {trIn("input", "tap a matrix's name"), trIn("its effect", "its formulas and its factors")},
                        {trIn("input", "tap an entry"), trIn("its effect", "how it is worked out")}});
}

Section focusSection(Gui& gui) {
    return helpSection(
        gui, tr("Without a pointer"),
        {{trIn("input", "Tab, Shift+Tab"), trIn("its effect", "from control to control")},
         {trIn("input", "Enter"), trIn("its effect", "press it, or type the number")},
         {trIn("input", "Left, Right"), trIn("its effect", "change a number or a slider")},
         {trIn("input", "Delete"), trIn("its effect", "reset a number")},
         {trIn("input", "arrows in a view"), trIn("its effect", "orbit; with Shift, pan")},
         {trIn("input", "plus, minus in a view"), trIn("its effect", "zoom outside; dolly the camera")},
         {trIn("input", "Enter in the outside view"), trIn("its effect", "choose a ring for the arrows")},
         {trIn("input", "Shift+Enter"), trIn("its effect", "as a right click")},
         {trIn("input", "Up, Down"), trIn("its effect", "scroll; when presenting, choose the control")},
         {trIn("input", "Esc"), trIn("its effect", "let the control go")}});
}

} // namespace

Dialog helpDialog() {
    return [](Ui& ui) {
        Gui& gui = ui.gui;
        DialogFrame frame(ui, gui.byFinger ? tr("Gestures and keys") : tr("Keys and pointer"), {1220, 0});
        drawSections(frame.room, 0,
                     gui.byFinger ? std::vector{fingersSection(gui), keysSection(gui), focusSection(gui)}
                                  : std::vector{keysSection(gui), pointerSection(gui), focusSection(gui)});
        const bool accepted = frame.accepted(tr("Close"));
        gui.text(
            frame.foot,
            gui.firstThatFits({tr("viewlab {}, under the MIT licence", VIEWLAB_VERSION), "viewlab " VIEWLAB_VERSION},
                              frame.foot.width(), 13),
            {ui.palette().quiet, 13});
        return !accepted && !frame.dismissed();
    };
}

} // namespace viewlab
