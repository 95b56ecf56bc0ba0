#include "ui/my_code/listing.hpp"

#include "diagnose/cpp/number.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"
#include "ui/my_code/listing_rows.hpp"
#include "widgets/equation.hpp"

#include <fmt/format.h>

#include <utility>

namespace viewlab {
namespace {

std::string entryText(const std::optional<double>& number, int digits = 4) {
    return number ? formatShort(std::abs(*number) < 5e-7 ? 0 : *number, digits) : "?";
}

std::string marginText(const std::map<int, cpp::Shown>& values, int digits) {
    std::vector<std::string> parts;
    for (const auto& [place, shown] : values) {
        std::vector<std::string> entries;
        entries.reserve(shown.numbers.size());
        for (const auto& number : shown.numbers)
            entries.push_back(entryText(number, digits));
        const bool isKnown = std::count(entries.begin(), entries.end(), "?") == 0;
        parts.push_back(entries.size() == 1                ? entries[0]
                        : !isKnown                         ? "?"
                        : shown.columns == 1 && digits > 0 ? "(" + join(entries, ", ") + ")"
                                                           : fmt::format("{}×{}", shown.rows, shown.columns));
    }
    return join(parts, ", ");
}

/// Beside the name that is pointed at.
void drawValue(Gui& gui, const cpp::Shown& shown, const Rect& name, const Rect& within) {
    const Vec2 cell(62, 19);
    const Vec2 size = cell * Vec2(shown.columns, shown.rows) + Vec2(24, 12);
    const bool fitsBelow = name.high.y + size.y + 4 < within.high.y;
    const Rect box = Rect::at({std::max(std::min(name.low.x, gui.screen().high.x - size.x - 4), 4.0),
                               fitsBelow ? name.high.y + 3 : name.low.y - size.y - 3},
                              size);
    const Layer layer(gui, "value", box);
    gui.fill(box, gui.palette.card, 6);
    gui.outline(box.grown(-0.5), gui.palette.faint, 6);
    if (shown.numbers.size() > 1)
        drawBrackets(gui, box.grown(-7, -6), gui.palette.quiet);
    for (int i = 0; i < static_cast<int>(shown.numbers.size()); ++i) {
        const int row = i / shown.columns;
        const auto& number = shown.numbers[i];
        gui.text(Rect::at(box.low + Vec2(8, 6) + cell * Vec2(i % shown.columns, row), cell),
                 number ? formatCompact(*number, 7) : "?",
                 {number == 0 ? gui.palette.faint : gui.palette.ink, 13, Align::Right, Face::Digits});
    }
}

class Listing {
public:
    Listing(Ui& ui, const Rect& box)
        : ui_(ui), gui_(ui.gui), review_(ui.work.review()), text_(ui.work.code()->paste.text), box_(box) {
        const ReviewedMatrix* shown = review_.chosen(ui.work.code()->paste.name, ui.work.code()->paste.kind);
        for (const Cause& cause : review_.problems)
            faulty_.insert(cause.line);
        if (!shown || !review_.isCode)
            return;
        for (const auto& [line, mended] : shown->mendedLines)
            faulty_.insert(line);
        if (faulty_.empty())
            suspect_ = shown->suspectLines;
        for (const Cause& cause : suspect_.empty() ? shown->problems : Explanation())
            faulty_.insert(cause.line);
        if (!shown->matrix)
            suspect_.insert(shown->unknownLine);
    }

    std::optional<int> draw() {
        std::optional<int> clicked;
        {
            ScrollArea area(gui_, "tab check", box_, 0);
            const double width = area.room.width() - 10;
            size_ = width >= 440 ? 13 : smallestType;
            letter_ = gui_.widthOf("0000000000", size_, Face::Digits) / 10;
            const int lineCount = lineAt(text_, text_.size());
            left_ = area.room.low.x + (lineCount > 99 ? 4.8 : 3.8) * letter_;
            const int columns = std::max(static_cast<int>((area.room.low.x + width - left_) / letter_), 16);
            const std::vector<ListingRow> rows = listingRows(text_, columns - 4, 3);
            const double height = std::round(size_ * 1.6);
            showFault(area, rows, height);
            for (const ListingRow& row : rows)
                if (const Rect strip = area.room.takeTop(height); strip.overlaps(box_))
                    drawRow(row, strip, columns);
            const Rect all{box_.low, box_.high - Vec2(12, 0)};
            if (gui_.touch("pasted text", all, Cursor::Text).clicked)
                clicked = byteAt(rows, (gui_.pointer().y - (area.room.low.y - area.used())) / height);
        }
        if (pointedAt_)
            drawValue(gui_, *pointedAt_, pointedName_, box_);
        if (edit_)
            ui_.work.code()->paste.text =
                text_.substr(0, edit_->span.begin) + edit_->text + text_.substr(edit_->span.end);
        return clicked;
    }

private:
    void showFault(ScrollArea& area, const std::vector<ListingRow>& rows, double height) {
        const int line = !faulty_.empty() ? *faulty_.begin() : !suspect_.empty() ? *suspect_.begin() : 0;
        const auto row =
            std::find_if(rows.begin(), rows.end(), [&](const ListingRow& one) { return one.line == line; });
        const double y = height * static_cast<double>(row - rows.begin());
        const bool isSeen = box_.contains(Rect::at(area.room.low + Vec2(1, y), {1, height}));
        // It is tried until it is seen, since the area learns its length a pass late.
        int& shown = ui_.arrangement.codeEditing.lineShown;
        if (row == rows.end() || isSeen || gui_.pointerIsDown())
            shown = line;
        else if (shown != line)
            area.scrollTo(std::max(y - box_.height() / 3, 0.0));
    }

    int byteAt(const std::vector<ListingRow>& rows, double place) const {
        if (!(place >= 0 && place < static_cast<double>(rows.size())))
            return static_cast<int>(text_.size());
        const ListingRow& row = rows[static_cast<std::size_t>(place)];
        const int column = static_cast<int>(std::round((gui_.pointer().x - left_) / letter_));
        for (const ListingPiece& piece : row.pieces) {
            const int into = std::max(column - piece.column, 0);
            if (into > piece.width)
                continue;
            const bool isAscii = piece.end - piece.begin == piece.width;
            return isAscii ? piece.begin + into : 2 * into > piece.width ? piece.end : piece.begin;
        }
        return row.end;
    }

    const std::pair<cpp::Span, std::string>* skippingOf(const ListingRow& row) const {
        auto skipped = review_.skipped.upper_bound(row.line);
        if (skipped == review_.skipped.begin() || row.pieces.empty())
            return nullptr;
        --skipped;
        return skipped->first == row.line || row.pieces.front().begin < skipped->second.first.end ? &skipped->second
                                                                                                  : nullptr;
    }

    /// Returns whether it is lit.
    bool dragNumber(const ListingPiece& piece, const Rect& box, const std::string& spelling) {
        const bool isNegative = !isDigit(spelling.front()) && spelling.front() != '.';
        const auto literal =
            cpp::readLiteral(spelling.substr(std::min(spelling.find_first_of("0123456789."), spelling.size())));
        if (!literal || !fitsFloat(literal->value))
            return false;
        const double value = isNegative ? -literal->value : literal->value;
        const Touch touch =
            gui_.touch("code/number " + std::to_string(piece.ordinal), box, Cursor::Sideways, Keys::PressAndSideways);
        if (touch.pressed || touch.nudge.x != 0) {
            const bool isIndex = piece.begin > 0 && text_[piece.begin - 1] == '[';
            const double size = std::abs(value);
            gui_.grip = {value, isIndex || size >= 10    ? 0
                                : size >= 1 || size == 0 ? 1
                                                         : 1 - std::floor(std::log10(size) + 1e-6)};
        }
        if (touch.dragged || touch.nudge.x != 0) {
            const int decimals = static_cast<int>(std::min(gui_.grip.y, 9.0));
            const bool followsSign = piece.begin > 0 && text_[piece.begin - 1] == '-';
            const double next =
                gui_.grip.x + std::pow(10.0, -decimals) * (touch.dragged ? touch.travel.x / 3 : touch.nudge.x);
            edit_ = {{piece.begin, piece.end},
                     (followsSign && next < 0 ? " " : "") + literalFor(next, spelling, decimals)};
        }
        return touch.lit();
    }

    void drawRow(const ListingRow& row, const Rect& strip, int columns) {
        const Palette& palette = gui_.palette;
        const bool isFaulty = faulty_.contains(row.line);
        const auto* skipped = skippingOf(row);
        const bool isIdle = std::binary_search(review_.idleLines.begin(), review_.idleLines.end(), row.line);
        if (isFaulty || suspect_.contains(row.line)) {
            const Colour mark = isFaulty ? palette.bad : palette[MatrixKind::Model];
            gui_.fill(strip, palette.tint(mark, 0.13F));
            gui_.fill(Rect(strip).takeLeft(3), mark);
        }
        if (!row.continues)
            gui_.text({strip.low, {left_ - letter_, strip.high.y}}, std::to_string(row.line),
                      {isFaulty ? palette.bad : palette.faint, smallestType, Align::Right, Face::Digits});
        for (const ListingPiece& piece : row.pieces) {
            const Rect box =
                Rect::at({left_ + piece.column * letter_, strip.low.y}, {piece.width * letter_, strip.height()});
            const std::string spelling = text_.substr(piece.begin, piece.end - piece.begin);
            const bool isLive = review_.isCode && !isIdle &&
                                (!skipped || piece.begin < skipped->first.begin || piece.begin > skipped->first.end);
            const bool isNumber = isLive && piece.kind == cpp::TokenKind::Number;
            const bool isMarked = isNumber && spelling != "0" && spelling != "1";
            if (isNumber && gui_.leastTarget == 0 && box_.contains(box) && dragNumber(piece, box, spelling))
                gui_.fill(box.grown(2, -1), palette.tint(palette[MatrixKind::Projection]), 3);
            if (const auto value = review_.names.find(piece.begin); value != review_.names.end() &&
                                                                    !gui_.pointerIsDown() &&
                                                                    box_.contains(gui_.pointer()) && gui_.isOn(box))
                pointAt(&value->second, box);
            const bool isQuiet = (review_.isCode && !isLive && !isFaulty) || piece.kind == cpp::TokenKind::Comment;
            gui_.text({box.low, box.high + Vec2(40, 0)}, escapeMarkup(spelling),
                      {isQuiet    ? palette.faint
                       : isMarked ? palette[MatrixKind::Projection]
                                  : palette.ink,
                       size_, Align::Left, Face::Digits});
        }
        drawMargin(row, strip, columns, skipped ? skipped->second : "");
    }

    void pointAt(const cpp::Shown* value, const Rect& box) {
        pointedAt_ = value;
        pointedName_ = box;
    }

    void drawMargin(const ListingRow& row, const Rect& strip, int columns, const std::string& whySkipped) {
        const int used = row.width();
        const Rect room{{left_ + (used + 1) * letter_, strip.low.y}, {left_ + columns * letter_, strip.high.y}};
        const auto values = review_.margin.find(row.line);
        std::vector<std::string> wordings{trIn("a line of code", "skipped"), "–"};
        if (!row.hasMargin || used + 2 > columns ||
            (whySkipped.empty() ? values == review_.margin.end() : !review_.skipped.contains(row.line)))
            return;
        if (whySkipped.empty())
            wordings = {marginText(values->second, 4), marginText(values->second, 2),
                        marginText(values->second, 0).find("×") != std::string::npos ? marginText(values->second, 0)
                                                                                     : "…",
                        "…"};
        gui_.text(room, gui_.firstThatFits(wordings, room.width(), smallestType, Face::Digits),
                  {faulty_.contains(row.line) ? gui_.palette.bad : gui_.palette.quiet, smallestType, Align::Right,
                   Face::Digits});
        if (gui_.pointerIsDown() || !box_.contains(gui_.pointer()) ||
            !gui_.isOn({{std::max(room.low.x, room.high.x - 60), room.low.y}, room.high}))
            return;
        if (whySkipped.empty())
            pointAt(&values->second.rbegin()->second, {{room.high.x - 60, room.low.y}, room.high});
        else
            gui_.hint(escapeMarkup(whySkipped));
    }

    Ui& ui_;
    Gui& gui_;
    const Review& review_;
    const std::string& text_;
    Rect box_;
    double size_ = 13;
    double letter_ = 8;
    double left_ = 0;
    std::set<int> faulty_;
    std::set<int> suspect_;
    const cpp::Shown* pointedAt_ = nullptr;
    Rect pointedName_;
    std::optional<Edit> edit_;
};

} // namespace

std::optional<int> drawListing(Ui& ui, const Rect& box) {
    return Listing(ui, box).draw();
}

} // namespace viewlab
