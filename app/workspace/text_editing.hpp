// What the keys of an editor do to a text. Dear ImGui's own field can neither wrap nor colour, and before 1.91 it
// holds no emoji; stb_textedit lays out the whole text for each move.
#pragma once

#include "platform/input.hpp"

#include <algorithm>
#include <string>
#include <string_view>

namespace viewlab {

inline constexpr int columnsOfATab = 4;

/// In bytes, and never inside a character.
struct Selection {
    std::size_t anchor = 0;
    std::size_t caret = 0;

    std::size_t begin() const { return std::min(anchor, caret); }
    std::size_t end() const { return std::max(anchor, caret); }
    bool isEmpty() const { return anchor == caret; }
    void moveTo(std::size_t byte, bool extends) { *this = {extends ? anchor : byte, byte}; }

    bool operator==(const Selection&) const = default;
};

struct EditedText {
    std::string text;
    Selection selection;

    /// In place of the selection.
    void insert(std::string_view inserted);
    /// The same, but a closing brace that begins a line takes one indent back.
    void type(std::string_view typed);
    /// Returns false for a key that means nothing here. Up and Down are such, as they depend on how lines are wrapped.
    bool press(const KeyPress& press);
};

/// Whether an edit leaves each file's heading whole, but for the files that were selected from heading to end.
/// With `namesMayChange`, a name can be edited within its line.
bool keepsHeadings(const EditedText& before, const std::string& after, bool namesMayChange);

/// Accents and the parts of an emoji belong to the character before them.
std::size_t afterCharacter(std::string_view text, std::size_t at);
/// The word, the number, the blanks or the one sign that the byte lies in.
Selection wordAround(std::string_view text, std::size_t at);
/// With its line feed.
Selection lineAround(std::string_view text, std::size_t at);

} // namespace viewlab
