#include "workspace/text_editing.hpp"

#include "text/source_map.hpp"
#include "text/splice.hpp"
#include "text/text.hpp"

namespace viewlab {
namespace {

constexpr char32_t emojiJoiner = 0x200D;

enum class CharacterClass { Blank, LineEnd, Letter, Sign };

char32_t characterAt(std::string_view text, std::size_t at) {
    text.remove_prefix(at);
    return text.empty() ? '\n' : takeCharacter(text).value_or('?');
}

std::size_t beforeCodePoint(std::string_view text, std::size_t at) {
    while (at > 0 && (text[--at] & 0xC0) == 0x80) {
    }
    return at;
}

bool joinsTheOneBefore(std::string_view text, std::size_t at) {
    if (at == 0 || at >= text.size() || (text[at] & 0x80) == 0 || text[at - 1] == '\n')
        return false;
    const char32_t character = characterAt(text, at);
    const auto isIn = [&](char32_t first, char32_t last) { return character >= first && character <= last; };
    const bool isAccent = isIn(0x300, 0x36F);
    const bool variesEmoji = isIn(0xFE00, 0xFE0F) || isIn(0x1F3FB, 0x1F3FF);
    return isAccent || variesEmoji || character == emojiJoiner ||
           characterAt(text, beforeCodePoint(text, at)) == emojiJoiner;
}

std::size_t beforeCharacter(std::string_view text, std::size_t at) {
    do
        at = beforeCodePoint(text, at);
    while (joinsTheOneBefore(text, at));
    return at;
}

CharacterClass classAt(std::string_view text, std::size_t at) {
    const char32_t character = characterAt(text, at);
    if (character <= ' ')
        return character == '\n' ? CharacterClass::LineEnd : CharacterClass::Blank;
    constexpr std::u32string_view signs = U"!\"#$%&'()*+,-./:;<=>?@[\\]^`{|}~，。、；：？！（）";
    const bool isDecimalPoint = character == '.' && at > 0 && isDigit(text[at - 1]);
    return isDecimalPoint || signs.find(character) == signs.npos ? CharacterClass::Letter : CharacterClass::Sign;
}

std::size_t startOfRun(std::string_view text, std::size_t at, CharacterClass kind) {
    while (at > 0 && classAt(text, beforeCharacter(text, at)) == kind)
        at = beforeCharacter(text, at);
    return at;
}

std::size_t endOfRun(std::string_view text, std::size_t at, CharacterClass kind) {
    while (at < text.size() && classAt(text, at) == kind)
        at = afterCharacter(text, at);
    return at;
}

std::size_t beforeWord(std::string_view text, std::size_t at) {
    const std::size_t end = startOfRun(text, at, CharacterClass::Blank);
    const CharacterClass kind = classAt(text, beforeCharacter(text, end));
    return kind != CharacterClass::LineEnd ? startOfRun(text, end, kind) : end < at ? end : beforeCharacter(text, at);
}

std::size_t afterWord(std::string_view text, std::size_t at) {
    const std::size_t start = endOfRun(text, at, CharacterClass::Blank);
    const CharacterClass kind = classAt(text, start);
    return kind != CharacterClass::LineEnd ? endOfRun(text, start, kind)
           : start > at                    ? start
                                           : afterCharacter(text, at);
}

std::size_t startOfLine(std::string_view text, std::size_t at) {
    return text.substr(0, at).rfind('\n') + 1;
}

std::size_t endOfLine(std::string_view text, std::size_t at) {
    return std::min(text.find('\n', at), text.size());
}

std::size_t endOfIndent(std::string_view text, std::size_t at) {
    return endOfRun(text, startOfLine(text, at), CharacterClass::Blank);
}

/// Two if the first block of the text is indented so.
std::size_t spacesOfAnIndent(std::string_view text) {
    const std::size_t block = text.find("{\n ");
    const bool isTwo = block != std::string_view::npos && endOfIndent(text, block + 2) == block + 4;
    return isTwo ? 2 : columnsOfATab;
}

/// Up to the next tab stop, in the way that the text is indented already.
std::string oneIndent(std::string_view text, std::size_t column = 0) {
    const bool usesTabs = text.starts_with('\t') || text.find("\n\t") != std::string_view::npos;
    const std::size_t spaces = spacesOfAnIndent(text);
    return usesTabs ? "\t" : std::string(spaces - column % spaces, ' ');
}

/// That of the line which is broken, and one more after an opening brace.
std::string indentBelow(std::string_view text, const Selection& selection) {
    const std::size_t line = startOfLine(text, selection.begin());
    const std::string_view kept = text.substr(line, selection.begin() - line);
    const bool opensBlock = trim(kept).ends_with('{') && !text.substr(selection.end()).starts_with('}');
    return std::string(kept.substr(0, endOfIndent(text, line) - line)) + (opensBlock ? oneIndent(text) : "");
}

void indentLines(EditedText& edited, bool outwards) {
    const std::string_view text = edited.text;
    const Selection before = edited.selection;
    const std::string indent = oneIndent(text);
    const std::size_t mostSpaces = spacesOfAnIndent(text);
    const std::size_t first = startOfLine(text, before.begin());
    const std::size_t last = endOfLine(text, before.isEmpty() ? before.end() : before.end() - 1);
    std::string lines;
    for (std::size_t at = first; at <= last; at = endOfLine(text, at) + 1) {
        const std::string_view line = text.substr(at, endOfLine(text, at) - at);
        const std::size_t spaces = std::min({line.find_first_not_of(' '), line.size(), mostSpaces});
        const std::size_t removed = !outwards ? 0 : line.starts_with('\t') ? 1 : spaces;
        const std::string added = outwards || line.empty() || line.starts_with(fileHeading) ? "" : indent;
        lines.append(at > first ? "\n" : "").append(added).append(line.substr(removed));
        for (const auto end : {&Selection::anchor, &Selection::caret})
            if (before.*end > at)
                edited.selection.*end += added.size() - std::min(removed, before.*end - at);
    }
    edited.text.replace(first, last - first, lines);
}

} // namespace

std::size_t afterCharacter(std::string_view text, std::size_t at) {
    do
        ++at;
    while (at < text.size() && (text[at] & 0x80) != 0 && ((text[at] & 0xC0) == 0x80 || joinsTheOneBefore(text, at)));
    return std::min(at, text.size());
}

Selection wordAround(std::string_view text, std::size_t at) {
    if (classAt(text, at) == CharacterClass::LineEnd && at > startOfLine(text, at))
        at = beforeCharacter(text, at);
    const CharacterClass kind = classAt(text, at);
    if (kind == CharacterClass::LineEnd || kind == CharacterClass::Sign)
        return {at, kind == CharacterClass::Sign ? afterCharacter(text, at) : at};
    return {startOfRun(text, at, kind), endOfRun(text, at, kind)};
}

Selection lineAround(std::string_view text, std::size_t at) {
    return {startOfLine(text, at), std::min(endOfLine(text, at) + 1, text.size())};
}

bool keepsHeadings(const EditedText& before, const std::string& after, bool namesMayChange) {
    const std::string& text = before.text;
    const Splice splice = spliceBetween(text, after);
    if (const std::size_t line = startOfLine(text, splice.at);
        namesMayChange && std::string_view(text).substr(line, splice.at - line).starts_with(fileHeading) &&
        splice.at + splice.removed <= endOfLine(text, line) && splice.inserted.find('\n') == std::string::npos)
        return true;
    const SourceMap old(text);
    const SourceMap edited(after);
    auto next = edited.files().begin();
    for (const SourceMap::File& file : old.files()) {
        if (file.begin == 0) // it has no heading
            continue;
        const std::size_t heading = startOfLine(text, file.begin - 1);
        if (before.selection.begin() <= heading && before.selection.end() >= endOfLine(text, file.end - 1))
            continue;
        next = std::find_if(next, edited.files().end(),
                            [&](const SourceMap::File& one) { return one.begin > 0 && one.name == file.name; });
        if (next == edited.files().end() || (heading == 0 && !namesMayChange && !after.starts_with(fileHeading)))
            return false;
        ++next;
    }
    return true;
}

void EditedText::insert(std::string_view inserted) {
    text.replace(selection.begin(), selection.end() - selection.begin(), inserted);
    selection.moveTo(selection.begin() + inserted.size(), false);
}

void EditedText::type(std::string_view typed) {
    const std::size_t caret = selection.caret;
    if (typed.starts_with('}') && selection.isEmpty() && endOfIndent(text, caret) == caret &&
        endOfLine(text, caret) == caret)
        indentLines(*this, true);
    insert(typed);
}

bool EditedText::press(const KeyPress& press) {
    const std::size_t caret = selection.caret;
    const bool goesBack = press.key == Key::Left || press.key == Key::Backspace;
    const auto step = [&] {
        return press.control ? (goesBack ? beforeWord : afterWord)(text, caret)
                             : (goesBack ? beforeCharacter : afterCharacter)(text, caret);
    };
    const std::size_t line = startOfLine(text, selection.begin());
    switch (press.key) {
    case Key::Left:
    case Key::Right:
        if (selection.isEmpty() || press.shift || press.control)
            selection.moveTo(step(), press.shift);
        else
            selection.moveTo(goesBack ? selection.begin() : selection.end(), false);
        return true;
    case Key::Home: {
        const std::size_t code = endOfIndent(text, caret);
        selection.moveTo(press.control ? 0 : caret == code ? startOfLine(text, caret) : code, press.shift);
        return true;
    }
    case Key::End:
        selection.moveTo(press.control ? text.size() : endOfLine(text, caret), press.shift);
        return true;
    case Key::Backspace:
    case Key::Delete:
        if (selection.isEmpty())
            selection.caret = step();
        insert("");
        return true;
    case Key::Enter:
        insert(press.shift ? "\n" : "\n" + indentBelow(text, selection));
        return true;
    case Key::Tab:
        if (press.control)
            return false;
        if (selection.isEmpty() && !press.shift)
            insert(oneIndent(text, columnsOf(std::string_view(text).substr(line, caret - line))));
        else
            indentLines(*this, press.shift);
        return true;
    case Key::A:
        if (press.control)
            selection = {0, text.size()};
        return press.control;
    default:
        return false;
    }
}

} // namespace viewlab
