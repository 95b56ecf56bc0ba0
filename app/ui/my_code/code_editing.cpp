#include "ui/my_code/code_editing.hpp"

#include "base/limits.hpp"
#include "text/decode.hpp"
#include "ui/my_code/pasting.hpp"
#include "ui/ui.hpp"

namespace viewlab {
namespace {

bool moveUpOrDown(CodeEditing& editing, const KeyPress& press, int rowsOfAPage) {
    const bool byPage = press.key == Key::PageUp || press.key == Key::PageDown;
    if (!byPage && press.key != Key::Up && press.key != Key::Down)
        return false;
    const int step = (byPage ? rowsOfAPage : 1) * (press.key == Key::Up || press.key == Key::PageUp ? -1 : 1);
    const int row = editing.rowOfCaret();
    const int column = editing.keptColumn.value_or(editing.rows.columnOf(editing.rows[row], editing.selection.caret));
    editing.putCaret(row + step, column, press.shift);
    editing.keptColumn = column;
    editing.showsCaret = true;
    if (byPage)
        editing.rowForTop = editing.topRow + step;
    return true;
}

bool useClipboard(Host& host, EditedText& edited, const KeyPress& press) {
    const Selection& selection = edited.selection;
    if (press.key == Key::V) {
        const std::string pasted = withValidCharacters(withLineFeeds(host.clipboard()));
        if (!pasted.empty())
            edited.insert(pasted);
        return true;
    }
    if ((press.key == Key::C || press.key == Key::X) && !selection.isEmpty()) {
        host.setClipboard(edited.text.substr(selection.begin(), selection.end() - selection.begin()));
        if (press.key == Key::X)
            edited.insert("");
    }
    return press.key == Key::X;
}

} // namespace

bool CodeEditing::follow(const std::string& text) {
    const std::optional<Splice> splice = rows.setText(text);
    if (!splice)
        return false;
    constexpr std::size_t bytesOfAPage = 1000; // what is longer is better seen from its start
    pieces.forgetFrom(splice->at);
    selection.moveTo(splice->at + (splice->inserted.size() < bytesOfAPage ? splice->inserted.size() : 0), false);
    isAtEndOfRow = false;
    keptColumn.reset();
    drag = Drag::None;
    return true;
}

int CodeEditing::rowOfCaret() const {
    const int row = rows.rowOfByte(selection.caret);
    return isAtEndOfRow && rows[row].continues && rows[row].begin == selection.caret ? row - 1 : row;
}

void CodeEditing::putCaret(int row, double column, bool extends) {
    const bool isInText = row >= 0 && row < rows.count();
    selection.moveTo(isInText ? rows.byteNear(rows[row], column) : row < 0 ? 0 : rows.text().size(), extends);
    isAtEndOfRow = isInText && selection.caret == rows[row].end;
    keptColumn.reset();
}

void CodeEditing::selectWords(int row, double column) {
    const Selection word = wordAround(rows.text(), rows.byteAt(rows[std::clamp(row, 0, rows.count() - 1)], column));
    if (drag != Drag::ByWord)
        firstWord = word;
    selection = word.begin() < firstWord.begin() ? Selection{firstWord.end(), word.begin()}
                                                 : Selection{firstWord.begin(), word.end()};
    drag = Drag::ByWord;
    isAtEndOfRow = selection.caret == word.end();
    keptColumn.reset();
}

void CodeEditing::selectLine(int row) {
    selection = lineAround(rows.text(), rows[std::clamp(row, 0, rows.count() - 1)].begin);
    drag = Drag::ByLetter;
    isAtEndOfRow = false;
    keptColumn.reset();
}

void typeCode(Ui& ui, int rowsOfAPage) {
    CodeEditing& editing = ui.arrangement.codeEditing;
    CodeEditor& code = *ui.work.code();
    const std::optional<KeyPress> press = ui.gui.key();
    if (press ? moveUpOrDown(editing, *press, rowsOfAPage) : ui.gui.typed.empty())
        return;
    EditedText edited{code.paste.text, editing.selection};
    if (!press)
        edited.type(ui.gui.typed);
    else if (!edited.press(*press) && !(press->control && useClipboard(ui.host, edited, *press)))
        return;
    if (edited.text.size() > std::max(limits::codeBytes, code.paste.text.size()))
        return ui.complain(tr("That would make the text longer than viewlab can read, so nothing was added."));
    const bool namesFilesOnDisk =
        ui.work.myCode() && !ui.work.myCode()->file.path.empty() && ui.work.myCode()->project.hasHeadings();
    if (edited.text != code.paste.text &&
        !keepsHeadings({code.paste.text, editing.selection}, edited.text, !namesFilesOnDisk))
        return ui.tell(tr("That would damage a file's heading, so nothing was changed."));
    const bool pastesOverAll =
        press && press->key == Key::V && editing.selection.end() - editing.selection.begin() == code.paste.text.size();
    if (editing.follow(edited.text)) {
        code.type(std::move(edited.text), ui.work.now());
        if (pastesOverAll)
            forgetChoices(ui);
    }
    editing.selection = edited.selection;
    editing.isAtEndOfRow = false;
    editing.keptColumn.reset();
    editing.showsCaret = true;
}

} // namespace viewlab
