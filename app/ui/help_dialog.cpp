// The list of keys and gestures.

#include "ui/dialogs.hpp"
#include "widgets/sections.hpp"

namespace viewlab {
namespace {

using HelpLines = std::vector<std::pair<const char*, const char*>>;

Section helpSection(Gui& gui, const char* title, const HelpLines& lines) {
    const auto draw = [&gui, title, lines](Rect& column, double) {
        gui.paragraph(column, title, {gui.palette[Role::View], 14, Align::Left, Face::Heading}, 4);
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

} // namespace

Dialog helpDialog() {
    return [](Ui& ui) {
        Gui& gui = ui.gui;
        DialogFrame frame(ui, gui.byFinger ? "Gestures and keys" : "Keys and pointer", {1220, 0});
        const Section keys = helpSection(gui, "Keys",
                                         {{"P", "perspective or orthographic"},
                                          {"C", "both, side by side"},
                                          {"K", "pin this camera, and compare"},
                                          {"Space", "play the pipeline"},
                                          {"Left, Right", "one stage"},
                                          {"Page Up, Page Down", "one lesson step, or one stage"},
                                          {"M, T, V", "the next matrix, tab, view"},
                                          {"R", "frame the outside view again"},
                                          {"F5, Esc", "present, and leave"},
                                          {"Q", "show the link as a QR code"},
                                          {"Ctrl+Z, Ctrl+Y", "undo, redo"},
                                          {"Ctrl+O, Ctrl+S", "open, save"},
                                          {"Ctrl+L", "copy a link to this view"},
                                          {"Ctrl+V", "paste code, a matrix or a link"},
                                          {"Ctrl+plus, minus, 0", "larger, smaller, normal"},
                                          {"F1", "this list"}});
        const Section pointer = helpSection(gui, "Pointer",
                                            {{"drag a number", "change it"},
                                             {"click a number", "type it; Tab goes to the next"},
                                             {"right-click a number", "reset it"},
                                             {"drag in a view", "orbit"},
                                             {"Shift-drag, right-drag", "pan"},
                                             {"wheel", "zoom outside; dolly the camera"},
                                             {"drag a ring", "move the eye, a plane, an object"},
                                             {"click a vertex", "trace it"},
                                             {"click an object", "choose it"},
                                             {"click a matrix", "open its factors"},
                                             {"right-click a matrix", "copy it as LaTeX or code"},
                                             {"drag between panes", "resize them"}});
        const Section fingers = helpSection(gui, "Fingers",
                                            {{"drag a number", "sideways, to change it"},
                                             {"tap a number", "type it"},
                                             {"drag in a view", "orbit, or move the eye or a plane"},
                                             {"two fingers", "pan and zoom"},
                                             {"tap the small view", "make it the large one"},
                                             {"tap a vertex", "trace it"},
                                             {"tap a matrix's name", "its formulas and its factors"},
                                             {"tap an entry", "how it is worked out"}});
        const Section focus = helpSection(gui, "Without a pointer",
                                          {{"Tab, Shift+Tab", "from control to control"},
                                           {"Enter", "press it, or type the number"},
                                           {"Left, Right", "change a number or a slider"},
                                           {"Delete", "reset a number"},
                                           {"arrows in a view", "orbit; with Shift, pan"},
                                           {"plus, minus in a view", "zoom outside; dolly the camera"},
                                           {"Enter in the outside view", "choose a ring for the arrows"},
                                           {"Shift+Enter", "as a right click"},
                                           {"Up, Down", "scroll; when presenting, choose the control"},
                                           {"Esc", "let the control go"}});
        drawSections(frame.room, 0,
                     gui.byFinger ? std::vector{fingers, keys, focus} : std::vector{keys, pointer, focus});
        const bool accepted = frame.accepted("Close");
        gui.text(frame.foot,
                 gui.firstThatFits({"viewlab " VIEWLAB_VERSION ", under the MIT licence", "viewlab " VIEWLAB_VERSION},
                                   frame.foot.width(), 13),
                 {ui.palette().quiet, 13});
        return !accepted && !frame.dismissed();
    };
}

} // namespace viewlab
