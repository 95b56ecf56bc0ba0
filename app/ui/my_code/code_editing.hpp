// What is under way in the code pane, and what the keyboard and the pointer do to it.
#pragma once

#include "ui/my_code/listing_pieces.hpp"
#include "workspace/code_editor.hpp"
#include "workspace/text_editing.hpp"

#include <map>

namespace viewlab {

struct Ui;

struct CodeEditing {
    enum class Drag { None, ByLetter, ByWord };

    const CodeEditor* of = nullptr; ///< only compared: the rest starts afresh for another
    ListingRows rows;
    ListingPieces pieces;

    Selection selection;
    bool isAtEndOfRow = false;     ///< where a line wraps, the caret is in the upper row
    std::optional<int> keptColumn; ///< that Up and Down return to after a shorter row
    Drag drag = Drag::None;        ///< what the button that is down selects
    Selection firstWord;           ///< of such a drag
    double nextScroll = 0;         ///< when a drag beyond the edge goes on

    bool showsCaret = false;      ///< it is yet to be scrolled to
    std::optional<int> rowForTop; ///< the same
    int topRow = 0;
    int rowsShown = 0;
    int lineShown = 0; ///< the one at fault that was last scrolled to

    std::map<std::string, std::string> blanks; ///< as they are typed

    /// Returns whether the text has changed. The caret is then where that was.
    bool follow(const std::string& text);
    int rowOfCaret() const;
    /// A row above the first or below the last stands for that end of the text.
    void putCaret(int row, double column, bool extends);
    /// Selects from `firstWord` to the word there.
    void selectWords(int row, double column);
    void selectLine(int row);
};

/// Applies the key and the characters of this pass to the code.
void typeCode(Ui& ui, int rowsOfAPage);

} // namespace viewlab
