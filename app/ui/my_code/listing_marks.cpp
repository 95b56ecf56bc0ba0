#include "ui/my_code/listing_marks.hpp"

#include <algorithm>

namespace viewlab {

ListingMarks::ListingMarks(const Workspace& work, const ListingRows& rows) : review_(work.review()) {
    if (const std::string& reviewed = work.settled().paste.text; reviewed != rows.text()) {
        since_ = spliceBetween(reviewed, rows.text());
        const int firstChanged = rows[rows.rowOfByte(since_.at)].line;
        const std::size_t end = since_.at + since_.inserted.size();
        const int lastChanged = rows[rows.rowOfByte(end)].line;
        const auto startsLine = [](const std::string& text, std::size_t at) { return at == 0 || text[at - 1] == '\n'; };
        const bool isWhole = startsLine(rows.text(), end) && startsLine(reviewed, since_.at + since_.removed);
        firstKept_ = isWhole ? lastChanged : lastChanged + 1;
        lastEdited_ = isWhole && startsLine(reviewed, since_.at) ? firstChanged - 1 : firstChanged;
        const std::string_view removed = std::string_view(reviewed).substr(since_.at, since_.removed);
        moreLines_ = lastChanged - firstChanged - static_cast<int>(std::count(removed.begin(), removed.end(), '\n'));
    }
    const Paste& paste = work.code()->paste;
    const ReviewedMatrix* shown = review_.isCode ? review_.chosen(paste.name, paste.kind) : nullptr;
    if (shown) {
        for (const auto& [line, mended] : shown->mendedLines)
            faulty_.insert(line);
        if (faulty_.empty() && review_.problems.empty())
            suspect_ = shown->suspectLines;
        for (const Cause& cause : suspect_.empty() ? shown->problems : Explanation())
            faulty_.insert(cause.line);
        if (!shown->matrix)
            suspect_.insert(shown->unknownLine);
    }
    const auto blameFirstOf = [&](const std::set<int>& lines) {
        if (const auto first = lines.upper_bound(0); blamedLine_ == 0 && first != lines.end())
            blamedLine_ = *first;
    };
    blameFirstOf(faulty_);
    for (const Cause& cause : review_.problems)
        faulty_.insert(cause.line);
    blameFirstOf(faulty_);
    blameFirstOf(suspect_);
    if (shown && rows.files().files().size() > 1)
        blameFirstOf({shown->line});
}

int ListingMarks::reviewedLine(int line) const {
    if (line >= firstKept_)
        return line - moreLines_;
    return line <= lastEdited_ ? line : -1;
}

int ListingMarks::reviewedByte(std::size_t byte) const {
    if (byte < since_.at)
        return static_cast<int>(byte);
    const std::size_t added = since_.inserted.size();
    return byte >= since_.at + added ? static_cast<int>(byte - added + since_.removed) : -1;
}

LineMarks ListingMarks::of(int line) const {
    const int reviewed = reviewedLine(line);
    const auto values = review_.margin.find(reviewed);
    const auto skipped = review_.skipped.find(reviewed);
    return {faulty_.contains(reviewed), suspect_.contains(reviewed),
            values == review_.margin.end() ? nullptr : &values->second,
            skipped == review_.skipped.end() ? "" : skipped->second.second};
}

bool ListingMarks::isLive(int line, const ListingPiece& piece) const {
    const int reviewed = reviewedLine(line);
    if (!review_.isCode || std::binary_search(review_.idleLines.begin(), review_.idleLines.end(), reviewed))
        return false;
    const auto below = review_.skipped.upper_bound(reviewed);
    if (below == review_.skipped.begin())
        return true;
    const cpp::Span& skipped = std::prev(below)->second.first;
    const int byte = reviewedByte(piece.begin);
    return byte < skipped.begin || byte > skipped.end;
}

const cpp::Shown* ListingMarks::valueOf(const ListingPiece& piece) const {
    const auto value = review_.names.find(reviewedByte(piece.begin));
    return value == review_.names.end() ? nullptr : &value->second;
}

} // namespace viewlab
