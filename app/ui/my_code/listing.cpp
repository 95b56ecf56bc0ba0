#include "ui/my_code/listing.hpp"

#include "diagnose/cpp/number.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"
#include "ui/my_code/listing_marks.hpp"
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
        : ui_(ui), gui_(ui.gui), editing_(ui.arrangement.codeEditing), rows_(editing_.rows), box_(box),
          size_(box.width() >= 450 ? 13 : smallestType), height_(std::round(size_ * 1.6)),
          letter_(gui_.widthOf("0000000000", size_, Face::Digits) / 10), marks_(ui.work, rows_) {
        const std::size_t digits = std::to_string(rows_[rows_.count() - 1].line).size();
        left_ = box.low.x + (std::max(static_cast<double>(digits), 2.0) + 1.8) * letter_;
        columns_ = std::max(static_cast<int>((box.high.x - 10 - left_) / letter_), 16);
        editing_.rows.setColumns(columns_ - ListingRows::overhang - 1);
    }

    void draw(bool isTyping) {
        isTyping_ = isTyping;
        {
            // In My code it stands for the tab, so the keys that turn a tab's pages scroll it.
            ScrollArea area(gui_, ui_.work.myCode() ? "tab check" : "listing", box_, 0);
            top_ = area.room.low.y;
            // Even a short last file can be scrolled to the top.
            const int lastHeading = rows_.rowOfLine(rows_.files().files().back().firstLine - 1);
            area.room.low.y +=
                std::max(rows_.count() * height_, lastHeading > 0 ? lastHeading * height_ + box_.height() : 0);
            scroll(area);
            for (int row = std::max(rowAt(box_.low.y), 0); row <= std::min(rowAt(box_.high.y), rows_.count() - 1);
                 ++row)
                drawRow(rows_[row], stripOf(row));
            if (isTyping_)
                gui_.fill(caretBox(), gui_.palette.ink);
            const Touch touch = gui_.touch("pasted text", {box_.low, box_.high - Vec2(12, 0)}, Cursor::Text);
            if (touch.clicked && touch.focused)
                isTyping_ = editing_.showsCaret = true;
            else
                select(touch, gui_.leastTarget > 0);
        }
        if (pointedAt_)
            drawValue(gui_, *pointedAt_, pointedName_, box_);
        if (isTyping_) {
            const Rect caret = caretBox();
            gui_.caret = Rect::at(glm::clamp(caret.low, box_.low, box_.high - caret.size()), caret.size());
            gui_.focus.moveTo("pasted text", gui_.level(), gui_.focus.isShown());
        }
        if (isTyping)
            typeCode(ui_, std::max(static_cast<int>(box_.height() / height_) - 1, 1));
        if (dragged_ && editing_.follow(*dragged_))
            ui_.work.code()->drag(std::move(*dragged_), ui_.work.now());
    }

private:
    int rowAt(double y) const { return static_cast<int>(std::floor((y - top_) / height_)); }
    double columnAt(double x) const { return (x - left_) / letter_; }
    Rect stripOf(int row) const { return Rect::at({box_.low.x, top_ + row * height_}, {box_.width(), height_}); }
    Rect cellsOf(const Rect& strip, double from, double to) const {
        return {{left_ + from * letter_, strip.low.y}, {left_ + to * letter_, strip.high.y}};
    }

    Rect caretBox() const {
        const int row = editing_.rowOfCaret();
        const int column = rows_.columnOf(rows_[row], editing_.selection.caret);
        return cellsOf(stripOf(row), column, column).grown(0.75, -2);
    }

    void scroll(ScrollArea& area) {
        const double at = box_.low.y - top_;
        double wanted = at;
        if (const auto row = std::exchange(editing_.rowForTop, {}))
            wanted = *row * height_;
        if (const double caret = editing_.rowOfCaret() * height_; std::exchange(editing_.showsCaret, false))
            wanted = std::min(std::max(wanted, std::ceil(caret + height_ - box_.height())), caret);
        // Nothing moves under the hands of someone who is editing.
        if (const int line = marks_.blamedLine(); !ui_.work.reviewIsBehind() &&
                                                  std::exchange(editing_.lineShown, line) != line && line > 0 &&
                                                  !isTyping_ && !gui_.pointerIsDown()) {
            const double blamed = rows_.rowOfLine(line) * height_;
            if (blamed < wanted || blamed + height_ > wanted + box_.height())
                wanted = blamed - std::floor(box_.height() / 3 / height_) * height_;
        }
        wanted = std::clamp(wanted, 0.0, std::max(std::ceil(area.used() - box_.height()), 0.0));
        if (std::abs(wanted - at) >= 1)
            area.scrollTo(wanted);
        editing_.topRow = static_cast<int>(std::round(wanted / height_));
        editing_.rowsShown = static_cast<int>(std::ceil(box_.height() / height_));
    }

    /// With `onRelease` a press alone does nothing, as it may be the start of a scroll, or of a number's drag.
    void select(const Touch& touch, bool onRelease) {
        using Drag = CodeEditing::Drag;
        if (touch.pressed)
            editing_.drag = Drag::None;
        if (touch.held ? !touch.byLeftButton : !touch.clicked || touch.focused)
            return;
        if (editing_.drag == Drag::None) {
            if (onRelease && !touch.clicked && !touch.dragged && !touch.doubleClicked && !touch.tripleClicked &&
                !touch.sliding)
                return;
            const Vec2 start = gui_.pointer() - touch.travel;
            if (touch.tripleClicked) {
                editing_.selectLine(rowAt(start.y));
            } else if (touch.doubleClicked) {
                editing_.selectWords(rowAt(start.y), columnAt(start.x));
            } else {
                editing_.putCaret(rowAt(start.y), columnAt(start.x), touch.sliding);
                editing_.drag = Drag::ByLetter;
            }
            isTyping_ = true;
        }
        if (touch.dragged && gui_.pointer() != pointerAway)
            selectTo(gui_.pointer());
    }

    void selectTo(const Vec2& pointer) {
        const int row = rowAt(std::clamp(pointer.y, box_.low.y, box_.high.y - 1));
        if (editing_.drag == CodeEditing::Drag::ByWord)
            editing_.selectWords(row, columnAt(pointer.x));
        else
            editing_.putCaret(row, columnAt(pointer.x), true);
        const double beyond = pointer.y - std::clamp(pointer.y, box_.low.y, box_.high.y);
        if (beyond != 0 && ui_.work.now() >= editing_.nextScroll) {
            const double rows = std::copysign(std::ceil(std::min(std::abs(beyond) / height_, 10.0)), beyond);
            editing_.rowForTop = editing_.topRow + static_cast<int>(rows);
            editing_.nextScroll = ui_.work.now() + 0.04;
            gui_.wantsAnotherPass = true;
        }
        if (beyond != 0)
            gui_.askForFrame(editing_.nextScroll);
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
        if (!touch.dragged)
            select(touch, true);
        const char before = piece.begin > 0 ? rows_.text()[piece.begin - 1] : ' ';
        if (touch.pressed || touch.nudge.x != 0) {
            const double size = std::abs(value);
            gui_.grip = {value, before == '[' || size >= 10 ? 0
                                : size >= 1 || size == 0    ? 1
                                                            : 1 - std::floor(std::log10(size) + 1e-6)};
        }
        if (touch.dragged || touch.nudge.x != 0) {
            const int decimals = static_cast<int>(std::min(gui_.grip.y, 9.0));
            const double next =
                gui_.grip.x + std::pow(10.0, -decimals) * (touch.dragged ? touch.travel.x / 3 : touch.nudge.x);
            dragged_.emplace(rows_.text())
                .replace(piece.begin, spelling.size(),
                         (before == '-' && next < 0 ? " " : "") + literalFor(next, spelling, decimals));
        }
        return touch.lit();
    }

    void drawRow(const ListingRow& row, const Rect& strip) {
        const Palette& palette = gui_.palette;
        const SourceLine place = rows_.files().at(row.line);
        const LineMarks marks = marks_.of(row.line);
        const bool hasCaret = isTyping_ && row.line == rows_[editing_.rowOfCaret()].line;
        const bool isHeading = place.line == 0;
        if (isHeading) {
            gui_.fill(strip, palette.tint(palette.ink, 0.11F));
        } else if (marks.isFaulty || marks.isSuspect) {
            const Colour mark = marks.isFaulty ? palette.bad : palette[MatrixKind::Model];
            gui_.fill(strip, palette.tint(mark, 0.13F));
            gui_.fill(Rect(strip).takeLeft(3), mark);
        }
        drawSelection(row, strip);
        if (isHeading && !hasCaret)
            return gui_.text(strip.grown(-10, 0), row.continues ? "" : escapeMarkup(place.file),
                             {palette.ink, 13, Align::Left, Face::Heading});
        if (!row.continues && !isHeading && (isTyping_ || !rows_.text().empty()))
            gui_.text({strip.low, {left_ - letter_, strip.high.y}}, std::to_string(place.line),
                      {marks.isFaulty ? palette.bad
                       : hasCaret     ? palette.ink
                                      : palette.faint,
                       smallestType, Align::Right, Face::Digits});
        for (const ListingPiece& piece : editing_.pieces.of(rows_, row))
            drawPiece(piece, cellsOf(strip, piece.column, piece.column + piece.width), marks_.isLive(row.line, piece),
                      marks.isFaulty);
        if (row.hasMargin && row.width + 2 <= columns_)
            drawMargin(marks, cellsOf(strip, row.width + 1, columns_));
    }

    void drawSelection(const ListingRow& row, const Rect& strip) {
        const Selection& selection = editing_.selection;
        if (!isTyping_ || selection.isEmpty() || selection.end() <= row.begin || selection.begin() > row.end)
            return;
        const double lineFeed = selection.end() > row.end && rows_.text()[row.end] == '\n' ? 0.6 : 0;
        gui_.fill(cellsOf(strip, rows_.columnOf(row, selection.begin()),
                          rows_.columnOf(row, std::min(selection.end(), row.end)) + lineFeed),
                  faded(gui_.palette[MatrixKind::View], 0.3));
    }

    void drawPiece(const ListingPiece& piece, const Rect& box, bool isLive, bool isFaulty) {
        const Palette& palette = gui_.palette;
        const std::string spelling = rows_.text().substr(piece.begin, piece.end - piece.begin);
        const bool isNumber = isLive && piece.kind == cpp::TokenKind::Number;
        // While one types, a drag selects, as in any editor.
        if (isNumber && piece.isWholeToken && !isTyping_ && gui_.leastTarget == 0 && box_.contains(box) &&
            dragNumber(piece, box, spelling))
            gui_.fill(box.grown(2, -1), faded(palette[MatrixKind::Projection], 0.14), 3);
        if (isPointedAt(box))
            pointAt(marks_.valueOf(piece), box);
        const bool isQuiet =
            (ui_.work.review().isCode && !isLive && !isFaulty) || piece.kind == cpp::TokenKind::Comment;
        gui_.text({box.low, box.high + Vec2(40, 0)}, escapeMarkup(spelling),
                  {isQuiet                                          ? (isTyping_ ? palette.quiet : palette.faint)
                   : isNumber && spelling != "0" && spelling != "1" ? palette[MatrixKind::Projection]
                                                                    : palette.ink,
                   size_, Align::Left, Face::Digits});
    }

    /// The pointer rests where the caret was put, and a value there would cover what is being typed.
    bool isPointedAt(const Rect& box) const {
        return !gui_.pointerIsDown() && box_.contains(gui_.pointer()) && gui_.isOn(box) &&
               (!isTyping_ || gui_.pointerHasMoved());
    }

    void pointAt(const cpp::Shown* value, const Rect& box) {
        pointedAt_ = value;
        pointedName_ = box;
    }

    void drawMargin(const LineMarks& marks, const Rect& room) {
        const bool isSkipped = !marks.whySkipped.empty();
        if (!isSkipped && !marks.values)
            return;
        std::vector<std::string> wordings{trIn("a line of code", "skipped"), "–"};
        if (!isSkipped) {
            const std::string sizes = marginText(*marks.values, 0);
            wordings = {marginText(*marks.values, 4), marginText(*marks.values, 2),
                        sizes.find("×") != std::string::npos ? sizes : "…", "…"};
        }
        gui_.text(room, gui_.firstThatFits(wordings, room.width(), smallestType, Face::Digits),
                  {marks.isFaulty ? gui_.palette.bad : gui_.palette.quiet, smallestType, Align::Right, Face::Digits});
        const Rect end = Rect(room).takeRight(60);
        if (isPointedAt(end) && isSkipped)
            gui_.hint(escapeMarkup(marks.whySkipped));
        else if (isPointedAt(end))
            pointAt(&marks.values->rbegin()->second, end);
    }

    Ui& ui_;
    Gui& gui_;
    CodeEditing& editing_;
    const ListingRows& rows_;
    Rect box_;
    double size_;
    double height_; ///< of a row
    double letter_;
    ListingMarks marks_;
    double left_ = 0;
    double top_ = 0; ///< of the first row, which may be scrolled away
    int columns_ = 0;
    bool isTyping_ = false;
    const cpp::Shown* pointedAt_ = nullptr;
    Rect pointedName_;
    std::optional<std::string> dragged_; ///< the text with its new number
};

} // namespace

void drawListing(Ui& ui, const Rect& box, bool isTyping) {
    Listing(ui, box).draw(isTyping);
}

} // namespace viewlab
