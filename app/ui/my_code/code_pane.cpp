// The pane with the student's text: its buttons, its files and its listing.

#include "diagnose/review/examples.hpp"
#include "ui/files/file_actions.hpp"
#include "ui/my_code/listing.hpp"
#include "ui/my_code/pasting.hpp"
#include "ui/panels.hpp"
#include "widgets/buttons.hpp"
#include "widgets/menu.hpp"
#include "widgets/widths.hpp"

namespace viewlab {
namespace {

void drawCodeHead(Ui& ui, Rect head) {
    Gui& gui = ui.gui;
    const CodeEditor& code = *ui.work.code();
    const CodeWork* myCode = ui.work.myCode();
    const bool isEmpty = code.paste.text.empty();
    const auto action = [&](const Label& label) {
        return link(gui, "pasted/" + label.name, head.takeRight(gui.target(linkWidth(gui, label.words))), label.words);
    };
    if (!isEmpty && action(phraseIn("a button over the code", "clear")))
        paste(ui, "");
    if (head.width() > 230 && action(phraseIn("a button over the code", "open")))
        askForCode(ui);
    if (action(phraseIn("a button over the code", "paste")) && !ui.host.pasteLater())
        pasteClipboard(ui);
    const std::string examples = trIn("a button over the code", "examples");
    const Rect examplesBox = head.takeRight(widthOfDropDown(gui, {examples}, 86, DropLook::Bare));
    if (Menu menu = dropDown(gui, "examples", examplesBox, examples, DropLook::Bare, 290)) {
        for (const CodeExample& example : codeExamples(ui.work.scene(), ui.work.display().chosen))
            if (menu.item(example.title))
                pasteExample(ui, example.source);
    }
    if (code.canUndo() && head.width() > 50 && action(phraseIn("a button over the code", "undo")))
        ui.work.undoCode();
    if (code.history.canRedo() && head.width() > 50 && action(phraseIn("a button over the code", "redo")))
        ui.work.redoCode();
    const std::string file = myCode ? escapeMarkup(textOf(myCode->file.path.filename())) : "";
    const std::vector<std::string> titles =
        file.empty() ? std::vector<std::string>{tr("Paste your code, or what it printed"), tr("Your code"), ""}
        : myCode->isUnsaved()
            ? std::vector<std::string>{trIn("a file", "{}, changed only here", file), tr("Changed only here"), ""}
            : std::vector<std::string>{ui.host.reloads() ? file : trIn("a file", "{}, watched", file), file,
                                       tr("Your file"), ""};
    gui.text(head, gui.firstThatFits(titles, head.width(), 14, Face::Heading),
             {ui.palette().ink, 14, Align::Left, Face::Heading});
}

void drawInvitation(Ui& ui, const Rect& box) {
    Gui& gui = ui.gui;
    Rect room = box.grown(-14, -8);
    gui.outline(box.grown(-6, -2), ui.palette().border, 6);
    gui.paragraph(room,
                  gui.byFinger ? tr("Paste, or tap here to type.")
                               : tr("Paste with Ctrl+V, drop a file here, or click and type."),
                  {ui.palette().quiet});
}

/// It names the file that is being typed in, or else the one at the top of the listing.
void drawFileChoice(Ui& ui, Rect row) {
    CodeEditing& editing = ui.arrangement.codeEditing;
    const std::vector<SourceMap::File>& files = editing.rows.files().files();
    const int caret = editing.rowOfCaret();
    const bool caretIsSeen =
        ui.gui.editorHasKeys() && caret >= editing.topRow && caret < editing.topRow + editing.rowsShown;
    const int namedRow = caretIsSeen ? caret : std::min(editing.topRow, editing.rows.count() - 1);
    const std::size_t shown = editing.rows.files().indexOfFileAt(editing.rows[namedRow].line);
    const auto nameOf = [&](std::size_t file) { return files[file].name.empty() ? tr("Your code") : files[file].name; };
    const std::string place = tr("file {} of {}", shown + 1, files.size());
    ui.gui.text(row.takeRight(ui.gui.widthOf(place, 13), 10), place, {ui.palette().quiet, 13});
    const std::string path = nameOf(shown);
    const bool fits = ui.gui.widthOf(path) + 40 <= row.width();
    if (Menu menu = dropDown(ui.gui, "code file", row, fits ? path : path.substr(path.rfind('/') + 1)))
        for (std::size_t file = 0; file < files.size(); ++file)
            if (menu.symbol(std::to_string(file), escapeMarkup(nameOf(file)), file == shown, "")) {
                editing.rowForTop = editing.rows.rowOfLine(files[file].firstLine - 1);
                editing.selection.moveTo(files[file].begin, false);
            }
}

void drawHint(Ui& ui, const Rect& foot, bool isTyping) {
    const std::vector<std::string> hints =
        isTyping
            ? std::vector<std::string>{tr("Tab indents; press Esc to drag numbers again"), tr("Esc leaves the editor")}
        : ui.work.review().isCode
            ? std::vector<std::string>{tr("drag a number; point at a name for its value; click to type"),
                                       tr("drag a number, or click to type")}
            : std::vector<std::string>{tr("click to type")};
    ui.gui.text(foot, ui.gui.firstThatFits(hints, foot.width(), 12), {ui.palette().quiet, 12});
}

} // namespace

void drawCodePane(Ui& ui, Rect card) {
    Gui& gui = ui.gui;
    drawCodeHead(ui, card.takeTop(gui.target(33)).grown(-10, gui.leastTarget > 0 ? 0 : -4));
    CodeEditing& editing = ui.arrangement.codeEditing;
    const CodeEditor& code = *ui.work.code();
    const bool isNew = editing.of != &code;
    if (isNew)
        editing = {.of = &code, .rowForTop = 0};
    // Undo, a mended line or a saved file is shown where it changed the text.
    if (editing.follow(code.paste.text) && !isNew)
        editing.showsCaret = true;
    if (ui.work.reviewIsBehind())
        gui.askForFrame(code.reviewDue());
    if (editing.rows.files().files().size() > 1)
        drawFileChoice(ui, card.takeTop(gui.target(26), 4).grown(-10, 0));
    const bool hasHint = card.height() > 300 && gui.leastTarget == 0 && !ui.arrangement.presenting;
    const Rect foot = card.takeBottom(hasHint && (gui.editorHasKeys() || !code.paste.text.empty()) ? 28 : 0);
    if (card.height() < 30)
        return;
    const Rect box = card.grown(-1, -2);
    const bool isTyping = gui.editorHasKeys() && !isNew && !gui.pressed(Key::Escape) && !ui.dialog &&
                          !gui.menuIsOpen() && (!gui.pointerIsDown() || gui.isOn(box));
    if (!foot.empty())
        drawHint(ui, foot.grown(-12, 0), isTyping);
    if (code.paste.text.empty() && !isTyping)
        drawInvitation(ui, card);
    drawListing(ui, box, isTyping);
}

} // namespace viewlab
