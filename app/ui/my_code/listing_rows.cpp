#include "ui/my_code/listing_rows.hpp"

#include "text/text.hpp"
#include "workspace/text_editing.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace viewlab {
namespace {

bool mayNotBeginARow(std::string_view character) {
    constexpr std::array signs{" ", "\t", ";", ",", ")", "；", "，", "）", "。", "、", "：", "？", "！"};
    return std::find(signs.begin(), signs.end(), character) != signs.end();
}

/// Chinese has no spaces to wrap at.
bool mayWrapBetween(std::string_view before, std::string_view after) {
    return !mayNotBeginARow(after) &&
           (before.find_first_of(" \t,;({") == 0 || takesTwoColumns(before) || takesTwoColumns(after));
}

int columnAfterCharacter(std::string_view character, int column) {
    if (character.size() > 1)
        return column + (takesTwoColumns(character) ? 2 : 1);
    return character[0] == '\t' ? (column / columnsOfATab + 1) * columnsOfATab : column + 1;
}

} // namespace

bool takesTwoColumns(std::string_view character) {
    constexpr char32_t firstEmoji = 0x1F000;
    const char32_t first = character.size() > 1 ? takeCharacter(character).value_or('?') : '?';
    return first >= firstEmoji || isWide(first);
}

void ListingRows::fill(ListingRow& row, std::size_t endOfLine) const {
    const std::string_view text = text_;
    row.end = row.begin;
    row.width = row.indent;
    if (const std::string_view rest = text.substr(row.begin, endOfLine - row.begin);
        std::ssize(rest) + row.indent <= columns_ && rest.find('\t') == std::string_view::npos) {
        row.end = endOfLine;
        row.width = columnOf(row, endOfLine);
        return;
    }
    std::optional<ListingRow> wrapped;
    for (std::string_view before; row.end < endOfLine;) {
        const std::string_view next = text.substr(row.end, afterCharacter(text, row.end) - row.end);
        const int width = columnAfterCharacter(next, row.width);
        if (row.width > columns_ / 2 && mayWrapBetween(before, next))
            wrapped = row;
        if (width > columns_ && width > columns_ + (mayNotBeginARow(next) ? overhang : 0)) {
            row = wrapped.value_or(row);
            return;
        }
        row.end += next.size();
        row.width = width;
        before = next;
    }
}

std::vector<ListingRow> ListingRows::rowsOf(std::size_t begin, std::size_t end, int line) const {
    std::vector<ListingRow> rows;
    for (; begin <= end; begin = rows.back().end + 1, ++line) {
        const std::size_t endOfLine = std::min(text_.find('\n', begin), text_.size());
        const auto first = std::ssize(rows);
        fill(rows.emplace_back(ListingRow{.begin = begin, .line = line}), endOfLine);
        if (rows.back().end < endOfLine) {
            const std::size_t code = std::min(text_.find_first_not_of(" \t", begin), endOfLine);
            const int indent = std::min(columnAfter(begin, code, 0) + 2, columns_ / 4);
            while (rows.back().end < endOfLine)
                fill(rows.emplace_back(
                         ListingRow{.begin = rows.back().end, .line = line, .indent = indent, .continues = true}),
                     endOfLine);
        }
        std::min_element(rows.begin() + first, rows.end(), [](const ListingRow& a, const ListingRow& b) {
            return a.width < b.width;
        })->hasMargin = true;
    }
    return rows;
}

std::optional<Splice> ListingRows::setText(const std::string& text) {
    if (text == text_)
        return std::nullopt;
    Splice splice = spliceBetween(text_, text);
    const auto first = rows_.begin() + rowOfLine(rows_[rowOfByte(splice.at)].line);
    const auto after = rows_.begin() + rowOfLine(rows_[rowOfByte(splice.at + splice.removed)].line + 1);
    const auto moved = [&](std::size_t byte) { return byte + splice.inserted.size() - splice.removed; };
    text_.replace(splice.at, splice.removed, splice.inserted);
    files_ = SourceMap(text_);
    const std::vector<ListingRow> fresh = rowsOf(first->begin, moved((after - 1)->end), first->line);
    const int moreLines = fresh.back().line - (after - 1)->line;
    std::for_each(after, rows_.end(), [&](ListingRow& row) {
        row.begin = moved(row.begin);
        row.end = moved(row.end);
        row.line += moreLines;
    });
    rows_.insert(rows_.erase(first, after), fresh.begin(), fresh.end());
    return splice;
}

void ListingRows::setColumns(int columns) {
    if (std::exchange(columns_, columns) != columns)
        rows_ = rowsOf(0, text_.size(), 1);
}

int ListingRows::rowOfByte(std::size_t byte) const {
    const auto startsBefore = [&](const ListingRow& row) { return row.begin <= byte; };
    return static_cast<int>(std::partition_point(rows_.begin(), rows_.end(), startsBefore) - rows_.begin()) - 1;
}

int ListingRows::rowOfLine(int line) const {
    const auto isAbove = [&](const ListingRow& row) { return row.line < line; };
    return static_cast<int>(std::partition_point(rows_.begin(), rows_.end(), isAbove) - rows_.begin());
}

int ListingRows::columnAfter(std::size_t begin, std::size_t end, int column) const {
    const std::string_view text = text_;
    while (begin < end) {
        const std::size_t next = afterCharacter(text, begin);
        column = columnAfterCharacter(text.substr(begin, next - begin), column);
        begin = next;
    }
    return column;
}

std::size_t ListingRows::byteAt(const ListingRow& row, double column) const {
    std::size_t at = row.begin;
    for (int reached = row.indent; at < row.end; at = afterCharacter(text_, at))
        if (reached = columnAfter(at, at + 1, reached); reached > column)
            break;
    return at;
}

std::size_t ListingRows::byteNear(const ListingRow& row, double column) const {
    const std::size_t left = byteAt(row, column);
    const std::size_t right = std::min(afterCharacter(text_, left), row.end);
    return 2 * column < columnOf(row, left) + columnOf(row, right) ? left : right;
}

} // namespace viewlab
