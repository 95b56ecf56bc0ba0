// The pane with the student's text: a listing, which a click turns into a field to type in.

#include "diagnose/review/examples.hpp"
#include "ui/files/file_actions.hpp"
#include "ui/my_code/listing.hpp"
#include "ui/my_code/pasting.hpp"
#include "ui/panels.hpp"
#include "widgets/buttons.hpp"
#include "widgets/fields.hpp"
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
        keepingCaret(ui, [&] { ui.work.undoCode(); });
    if (code.history.canRedo() && head.width() > 50 && action(phraseIn("a button over the code", "redo")))
        keepingCaret(ui, [&] { ui.work.redoCode(); });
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
    if (gui.touch("pasted text", box, Cursor::Text).clicked) {
        ui.arrangement.codeEditing.passesTyping = 0;
        ui.arrangement.codeEditing.caret = 0;
    }
}

/// Dear ImGui edits a copy of the text. To make it take a new one, the field is left out for one pass.
void drawField(Ui& ui, CodeEditor& code, const Rect& box) {
    constexpr int passesToTakeFocus = 3;
    CodeEditing& editing = ui.arrangement.codeEditing;
    const int passes = editing.passesTyping.emplace(editing.passesTyping.value_or(0) + 1);
    const bool isNew = passes <= passesToTakeFocus;
    const TextFieldStyle style{.multiline = true,
                               .digits = true,
                               .takeFocus = passes == 1,
                               .caret = isNew ? std::optional(editing.caret) : std::nullopt,
                               .hasOwnUndo = true};
    if (std::string typed = code.paste.text;
        passes > 0 && textField(ui.gui, "pasted text", box, typed, style) && !isNew)
        code.type(std::move(typed), ui.work.now());
    ui.gui.wantsAnotherPass |= isNew;
    if (!isNew && !ui.gui.isTyping())
        editing.passesTyping.reset();
}

} // namespace

void drawCodePane(Ui& ui, Rect card) {
    Gui& gui = ui.gui;
    CodeEditing& editing = ui.arrangement.codeEditing;
    CodeEditor& code = *ui.work.code();
    const std::string& text = code.paste.text;
    if (editing.of != &code)
        editing = {&code};
    drawCodeHead(ui, card.takeTop(gui.target(33)).grown(-10, gui.leastTarget > 0 ? 0 : -4));
    if (card.height() > 300 && gui.leastTarget == 0 && !text.empty() && !ui.arrangement.presenting) {
        const Rect foot = card.takeBottom(28).grown(-12, 0);
        const std::vector<std::string> hints =
            editing.passesTyping ? std::vector<std::string>{tr("Esc shows the values again")}
            : ui.work.review().isCode
                ? std::vector<std::string>{tr("drag a number; point at a name for its value; click to type"),
                                           tr("drag a number, or click to type")}
                : std::vector<std::string>{tr("click to type")};
        gui.text(foot, gui.firstThatFits(hints, foot.width(), 12), {ui.palette().quiet, 12});
    }
    if (card.height() < 30)
        return;
    if (editing.passesTyping) {
        drawField(ui, code, card.grown(-6, -2));
    } else if (text.empty()) {
        drawInvitation(ui, card);
    } else if (const auto caret = drawListing(ui, card.grown(-1, -2))) {
        editing.passesTyping = 0;
        editing.caret = *caret;
    }
}

} // namespace viewlab
