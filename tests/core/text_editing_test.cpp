// The editor sets and scans again only what a change touches. That must give what a fresh start gives.

#include "ui/my_code/listing_pieces.hpp"
#include "workspace/text_editing.hpp"

#include "text/decode.hpp"

#include <gtest/gtest.h>

#include <array>
#include <random>

namespace viewlab::test {

TEST(TextEditing, AnyKeysLeaveWholeCharactersAndTheRowsOfAFreshStart) {
    constexpr std::array words{"float ", "-1.5f", "/*", "*/", "\"", "近平面", "👍🏽",
                               "{",      "}",     "\t", "\n", "\\", "// "};
    constexpr std::array keys{Key::Left,      Key::Right,  Key::Home,  Key::End,
                              Key::Backspace, Key::Delete, Key::Enter, Key::Tab};
    std::mt19937 random(7);
    EditedText edited;
    while (edited.text.size() < 4500) // more than one scan takes
        edited.insert(words.at(random() % words.size()));
    ListingRows rows;
    ListingPieces pieces;
    rows.setColumns(20);
    for (int step = 0; step < 300; ++step) {
        const ListingRow somewhere = rows[static_cast<int>(random() % rows.count())];
        const Key key = keys.at(random() % keys.size());
        if (step > 0 && step % 8 == 0)
            edited.selection.moveTo(rows.byteNear(somewhere, static_cast<double>(random() % 20)), false);
        else if (step % 2 == 0)
            edited.type(words.at(random() % words.size()));
        else
            edited.press({key, key != Key::Home && key != Key::End && step % 3 == 0, step % 5 == 0});
        ASSERT_LE(edited.selection.end(), edited.text.size());
        const std::string head = edited.text.substr(0, edited.selection.caret);
        ASSERT_EQ(withValidCharacters(head), head);
        if (const auto splice = rows.setText(edited.text))
            pieces.forgetFrom(splice->at);

        ListingRows freshRows;
        ListingPieces freshPieces;
        freshRows.setText(edited.text);
        freshRows.setColumns(20);
        ASSERT_EQ(rows.count(), freshRows.count());
        for (int row = 0; row < rows.count(); ++row)
            ASSERT_EQ(rows[row], freshRows[row]) << "step " << step;
        for (const int row : {rows.rowOfByte(edited.selection.caret), rows.count() - 1})
            ASSERT_EQ(pieces.of(rows, rows[row]), freshPieces.of(freshRows, freshRows[row])) << "step " << step;
    }
}

} // namespace viewlab::test
