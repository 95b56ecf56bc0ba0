#include "style/displayed_maths.hpp"

#include "base/limits.hpp"
#include "text/latex_scanner.hpp"
#include "text/text.hpp"

#include <numeric>
#include <utility>

namespace viewlab {
namespace {

using ShapeKind = DisplayedMaths::Shape::Kind;

/// A part of a formula. Its origin is the left end of its baseline.
struct MathsBox {
    DisplayedMaths content;
    double width = 0, above = 0, below = 0;

    void place(const MathsBox& part, const Vec2& at) {
        for (PlacedRun run : part.content.text.runs) {
            run.baseline += at;
            content.text.runs.push_back(std::move(run));
        }
        for (DisplayedMaths::Shape shape : part.content.shapes) {
            shape.box = {shape.box.low + at, shape.box.high + at};
            content.shapes.push_back(std::move(shape));
        }
        width = std::max(width, at.x + part.width);
        above = std::max(above, part.above - at.y);
        below = std::max(below, part.below + at.y);
    }
    void append(const MathsBox& part, double gap = 0) { place(part, {width + gap, 0}); }
};

/// Splits at a separator, except inside braces or brackets.
std::vector<std::string_view> partsOf(std::string_view text, std::string_view separator) {
    std::vector<std::string_view> parts;
    std::size_t start = 0;
    int depth = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        depth +=
            static_cast<int>(text[i] == '{' || text[i] == '(') - static_cast<int>(text[i] == '}' || text[i] == ')');
        if (depth == 0 && i >= start && text.substr(i).starts_with(separator)) {
            parts.push_back(trim(text.substr(start, i - start)));
            start = i + separator.size();
        }
    }
    parts.push_back(trim(text.substr(start)));
    return parts;
}

class FormulaSetter {
public:
    FormulaSetter(double size, double blankHeight, const Measure& measure)
        : size_(size), axis_(-0.31 * size), blankHeight_(blankHeight), measure_(measure) {}

    MathsBox row(std::string_view source, std::optional<Ink> ink = {}) {
        MathsBox box;
        std::string letters;
        ++depth_;
        for (LatexScanner text(source); !text.atEnd();) {
            if (const auto built = depth_ < limits::nesting ? construct(text, ink) : std::nullopt) {
                box.append(plain(std::exchange(letters, ""), ink));
                box.append(*built);
            } else {
                const std::size_t begin = text.place();
                text.takeArgument(); // a character, or the whole group of a subscript or a vector
                letters += text.since(begin);
            }
        }
        --depth_;
        box.append(plain(letters, ink));
        return box;
    }

private:
    using Cells = std::vector<std::vector<std::string_view>>;

    std::optional<MathsBox> construct(LatexScanner& text, std::optional<Ink> ink) {
        if (text.takeWord("\\color")) {
            const std::optional<Ink> inner = inkNamed(text.takeArgument());
            return row(text.takeArgument(), inner);
        }
        if (text.takeWord("\\frac")) {
            const MathsBox upper = row(text.takeArgument(), ink);
            return fraction(upper, row(text.takeArgument(), ink), ink);
        }
        if (const bool isTable = text.takeWord("\\table"); isTable || text.takeWord("\\matrix")) {
            Cells cells;
            for (const std::string_view line : partsOf(text.takeArgument(), "\\\\"))
                cells.push_back(partsOf(line, "&"));
            return isTable ? table(cells) : bracketed(table(cells), ink);
        }
        if (text.takeWord("\\column")) {
            std::string_view list = trim(text.takeArgument());
            if (partsOf(list, ",").size() == 1 && list.starts_with('(') && list.ends_with(')'))
                list = list.substr(1, list.size() - 2); // as a live vector is written
            Cells cells;
            for (const std::string_view entry : partsOf(list, ","))
                cells.push_back({entry});
            return bracketed(table(cells), ink);
        }
        if (text.takeWord("\\when")) {
            const bool isKnown = text.takeArgument() != "0";
            const std::string_view entry = text.takeArgument();
            return isKnown ? row(entry, ink) : marked(plain("?", Ink::Grey), Ink::Grey);
        }
        if (text.takeWord("\\compare")) {
            const std::string left(text.takeArgument());
            const std::string right(text.takeArgument());
            return plain(left + (left == right ? " = " : " ≠ ") + right, left == right ? Ink::Good : Ink::Bad);
        }
        if (text.takeWord("\\mark"))
            return marked(row(text.takeArgument(), ink), Ink::Point);
        if (text.takeWord("\\blank"))
            return blank(text.takeArgument());
        return std::nullopt;
    }

    MathsBox plain(const std::string& letters, std::optional<Ink> ink) const {
        if (letters.empty())
            return {};
        MathsBox box{{typeset(parseMarkup(maths(letters)), size_, measure_)}};
        box.width = box.content.text.size.x;
        box.above = 0.82 * size_;
        box.below = 0.26 * size_;
        for (PlacedRun& run : box.content.text.runs) {
            run.baseline.y -= firstBaseline * size_;
            run.ink = run.ink ? run.ink : ink;
            box.above = std::max(box.above, 0.82 * run.size - run.baseline.y);
            box.below = std::max(box.below, 0.26 * run.size + run.baseline.y);
        }
        return box;
    }

    MathsBox fraction(const MathsBox& upper, const MathsBox& lower, std::optional<Ink> ink) const {
        const double width = std::max(upper.width, lower.width) + 0.4 * size_;
        MathsBox box{{}, width};
        box.place(upper, {(width - upper.width) / 2, axis_ - 0.08 * size_ - upper.below});
        box.place(lower, {(width - lower.width) / 2, axis_ + 0.12 * size_ + lower.above});
        box.content.shapes.push_back(
            {ShapeKind::Rule, Rect::around({width / 2, axis_}, {width - 0.2 * size_, 0.06 * size_}), ink});
        return box;
    }

    MathsBox marked(const MathsBox& inner, Ink ink) const {
        MathsBox box{{}, inner.width + 0.4 * size_};
        box.content.shapes.push_back({ShapeKind::Plate, {{0, -inner.above}, {box.width, inner.below}}, ink});
        box.place(inner, {0.2 * size_, 0});
        return box;
    }

    MathsBox blank(std::string_view name) const {
        MathsBox box{{}, std::max(3 * size_, 46.0), blankHeight_ / 2 - axis_, blankHeight_ / 2 + axis_};
        box.content.shapes.push_back(
            {ShapeKind::Blank, {{0, -box.above}, {box.width, box.below}}, {}, std::string(name)});
        return box;
    }

    /// Zeros are pale, so that the other entries stand out.
    MathsBox table(const Cells& cells) {
        std::vector<std::vector<MathsBox>> entries(cells.size());
        std::vector<double> widths;
        const double gap = std::min(0.6 * size_, 2 * size_ - 20); // small type is used only where room is short
        for (std::size_t r = 0; r < cells.size(); ++r)
            for (std::size_t c = 0; c < cells[r].size(); ++c) {
                entries[r].push_back(row(cells[r][c], cells[r][c] == "0" ? std::optional(Ink::Grey) : std::nullopt));
                widths.resize(std::max(widths.size(), c + 1));
                widths[c] = std::max(widths[c], entries[r][c].width + gap);
            }
        const double margin = 0.2 * size_;
        MathsBox grid;
        for (const std::vector<MathsBox>& line : entries) {
            MathsBox set;
            double left = margin;
            for (std::size_t c = 0; c < line.size(); left += widths[c++])
                set.place(line[c], {left + (widths[c] - line[c].width) / 2, 0});
            grid.place(set, {0, grid.below + 0.1 * size_ + set.above});
        }
        const double height = grid.below + 0.1 * size_;
        MathsBox box{{}, std::accumulate(widths.begin(), widths.end(), 2 * margin), 0, height / 2 + axis_};
        box.place(grid, {0, axis_ - height / 2});
        return box;
    }

    MathsBox bracketed(MathsBox box, std::optional<Ink> ink) const {
        const Rect whole{{0.08 * size_, 2 * axis_ - box.below}, {box.width - 0.08 * size_, box.below}};
        const double thickness = 0.085 * size_;
        for (Rect side : {Rect(whole).takeLeft(0.3 * size_), Rect(whole).takeRight(0.3 * size_)})
            for (const Rect& rule : {side.takeTop(thickness), side.takeBottom(thickness)})
                box.content.shapes.push_back({ShapeKind::Rule, rule, ink});
        for (const Rect& rule : {Rect(whole).takeLeft(thickness), Rect(whole).takeRight(thickness)})
            box.content.shapes.push_back({ShapeKind::Rule, rule, ink});
        return box;
    }

    double size_;
    double axis_; ///< the height of a minus sign
    double blankHeight_;
    const Measure& measure_;
    int depth_ = 0;
};

/// One line of the source, as one line on the screen or, if `mayBreak`, as several.
std::vector<MathsBox> setLine(std::string_view source, const FormulaRoom& room, const Measure& measure, bool mayBreak) {
    FormulaSetter setter(room.size, room.blankHeight, measure);
    std::vector<MathsBox> lines(1);
    const auto add = [&](const MathsBox& part, double gap, double indent) {
        if (mayBreak && lines.back().width > 0 && lines.back().width + gap + part.width > room.width) {
            lines.emplace_back();
            gap = std::clamp(room.width - part.width, 0.0, indent);
        }
        lines.back().append(part, gap);
    };
    const std::vector<std::string_view> sides = partsOf(source, "\\hfill");
    for (const std::string_view equation : partsOf(sides.front(), "\\quad")) {
        const double gap = lines.back().width > 0 ? 1.2 * room.size : 0;
        if (const MathsBox whole = setter.row(equation); whole.width <= room.width || !mayBreak) {
            add(whole, gap, 0);
            continue;
        }
        const std::vector<std::string_view> terms = partsOf(equation, " = ");
        add(setter.row(terms.front()), gap, 0);
        for (std::size_t i = 1; i < terms.size(); ++i)
            add(setter.row("= " + std::string(terms[i])), 0.32 * room.size, room.size);
    }
    if (sides.size() > 1) {
        const MathsBox remark = setter.row(sides.back());
        add(remark, std::max(room.width - lines.back().width - remark.width - 0.01, room.size), room.width);
    }
    return lines;
}

std::vector<MathsBox> fittedLine(std::string_view source, FormulaRoom room, const Measure& measure) {
    const double wanted = room.size;
    std::vector<MathsBox> lines;
    for (const bool mayBreak : {false, true}) {
        const double least = mayBreak ? room.leastSize : std::max(std::floor(0.75 * wanted), room.leastSize);
        for (int less = 0; less == 0 || wanted - less >= least; ++less) {
            room.size = wanted - less;
            lines = setLine(source, room, measure, mayBreak);
            if (std::all_of(lines.begin(), lines.end(), [&](const MathsBox& line) { return line.width <= room.width; }))
                return lines;
        }
    }
    return lines;
}

} // namespace

DisplayedMaths setFormula(std::string_view source, const FormulaRoom& room, const Measure& measure) {
    MathsBox all;
    for (const std::string_view text : partsOf(source, "\\\\"))
        for (const MathsBox& line : fittedLine(text, room, measure))
            all.place(line, {0, all.below + (all.below > 0 ? 0.3 * room.size : 0) + line.above});
    all.content.text.size = {all.width, all.below};
    return all.content;
}

} // namespace viewlab
