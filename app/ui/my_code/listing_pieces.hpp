// The words, numbers and signs of a row. The text is scanned only as far down as it is looked at.
#pragma once

#include "diagnose/cpp/scanner.hpp"
#include "ui/my_code/listing_rows.hpp"

namespace viewlab {

struct ListingPiece {
    cpp::TokenKind kind = cpp::TokenKind::Sign;
    std::size_t begin = 0;
    std::size_t end = 0;
    int ordinal = 0; ///< among the numbers, each of which has its own minus sign in it
    int column = 0;
    int width = 0;
    bool isWholeToken = true;

    bool operator==(const ListingPiece&) const = default;
};

class ListingPieces {
public:
    /// Call when the text has changed from this byte on.
    void forgetFrom(std::size_t byte);
    std::vector<ListingPiece> of(const ListingRows& rows, const ListingRow& row);

private:
    void scanOn(std::string_view text);

    std::vector<ListingPiece> tokens_;
    std::vector<std::size_t> stops_{0}; ///< where each scan ended: outside any token, so the next can start there
};

/// The literal `old`, with another value. It stays a float if it was one.
std::string literalFor(double value, std::string_view old, int decimals);

} // namespace viewlab
