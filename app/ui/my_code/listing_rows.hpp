// A text set in rows of a fixed number of columns.
#pragma once

#include "text/source_map.hpp"
#include "text/splice.hpp"

#include <optional>
#include <vector>

namespace viewlab {

struct ListingRow {
    std::size_t begin = 0;
    std::size_t end = 0; ///< before the line feed
    int line = 1;
    int indent = 0;         ///< the column that it begins at
    int width = 0;          ///< the column that it ends at
    bool continues = false; ///< the line above
    bool hasMargin = false; ///< it is its line's shortest

    bool operator==(const ListingRow&) const = default;
};

class ListingRows {
public:
    /// Blanks and closing signs may reach this many columns further, so that no row begins with one.
    static constexpr int overhang = 3;

    /// Each sets again only what it must. `setText` returns the change, if there is one.
    std::optional<Splice> setText(const std::string& text);
    void setColumns(int columns);

    const std::string& text() const { return text_; }
    const SourceMap& files() const { return files_; }
    int count() const { return static_cast<int>(rows_.size()); }
    const ListingRow& operator[](int row) const { return rows_[row]; }

    /// Where a line wraps, the lower row.
    int rowOfByte(std::size_t byte) const;
    int rowOfLine(int line) const;
    /// The column after these bytes, if they begin at `column`.
    int columnAfter(std::size_t begin, std::size_t end, int column) const;
    int columnOf(const ListingRow& row, std::size_t byte) const { return columnAfter(row.begin, byte, row.indent); }
    /// The start of the last character that begins at or before the column, or else the row's end.
    std::size_t byteAt(const ListingRow& row, double column) const;
    /// The place between two characters that is nearest to the column.
    std::size_t byteNear(const ListingRow& row, double column) const;

private:
    /// `begin` and `end` are the start of a line and the end of one.
    std::vector<ListingRow> rowsOf(std::size_t begin, std::size_t end, int line) const;
    void fill(ListingRow& row, std::size_t endOfLine) const;

    std::string text_;
    SourceMap files_;
    int columns_ = 80;
    std::vector<ListingRow> rows_{{.hasMargin = true}};
};

/// Chinese characters and emoji.
bool takesTwoColumns(std::string_view character);

} // namespace viewlab
