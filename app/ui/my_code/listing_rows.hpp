// A text cut into pieces, and set in rows of a fixed number of columns.
#pragma once

#include "diagnose/cpp/scanner.hpp"

namespace viewlab {

struct ListingPiece {
    cpp::TokenKind kind = cpp::TokenKind::Sign;
    int begin = 0;
    int end = 0;
    int column = 0;
    int width = 0;
    int ordinal = 0; ///< among the numbers, each of which has its own minus sign in it
};

struct ListingRow {
    int line = 0;
    int end = 0;            ///< the byte after its last piece
    bool continues = false; ///< the line above
    std::vector<ListingPiece> pieces;
    bool hasMargin = false; ///< it is its line's shortest

    int width() const { return pieces.empty() ? 0 : pieces.back().column + pieces.back().width; }
};

/// Closing signs may reach `overhang` columns further. If any line must wrap, statements are indented half as far.
std::vector<ListingRow> listingRows(const std::string& text, int columns, int overhang);

/// The literal `old`, with another value. It stays a float if it was one.
std::string literalFor(double value, std::string_view old, int decimals);

} // namespace viewlab
