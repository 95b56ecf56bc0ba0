// What the review says of each line of the listing.
#pragma once

#include "ui/my_code/listing_pieces.hpp"
#include "workspace/workspace.hpp"

#include <set>

namespace viewlab {

struct LineMarks {
    bool isFaulty = false;
    bool isSuspect = false;
    const std::map<int, cpp::Shown>* values = nullptr;
    std::string whySkipped; ///< if what was skipped begins in this line
};

/// While a long text is typed in, the review is of an older one. Its marks then move with their lines.
class ListingMarks {
public:
    ListingMarks(const Workspace& work, const ListingRows& rows);

    LineMarks of(int line) const;
    /// Whether the piece is part of code that was run.
    bool isLive(int line, const ListingPiece& piece) const;
    const cpp::Shown* valueOf(const ListingPiece& piece) const;
    /// The one that the verdict on the screen is about, or 0.
    int blamedLine() const { return blamedLine_; }

private:
    // Each gives the place in the text that was reviewed, or −1 for what has been written since.
    int reviewedLine(int line) const;
    int reviewedByte(std::size_t byte) const;

    const Review& review_;
    Splice since_;
    int lastEdited_ = 0; ///< the last line before the change, or the one that it began in
    int firstKept_ = 0;  ///< after the change
    int moreLines_ = 0;
    std::set<int> faulty_;
    std::set<int> suspect_;
    int blamedLine_ = 0;
};

} // namespace viewlab
