#include "widgets/equation.hpp"

#include "pipeline/formula_text.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"

#include <fmt/format.h>

namespace viewlab {
namespace {

// In ems.
constexpr double rowHeight = 1.36;
constexpr double titleHeight = 1.75;
constexpr double bracketRoom = 0.36;
constexpr double partGap = 0.25;
constexpr double digitWidth = 0.6;
constexpr double columnGap = 0.55;

Entry numberEntry(double value) {
    if (!fitsFloat(value))
        return {trIn("in place of a number that is too large", "large")};
    return {formatCompact(value), snapToZero(value) == 0, false, value};
}

std::string textOf(const Entry& entry, std::size_t mostCharacters) {
    return entry.value && entry.markup.size() > mostCharacters ? formatCompact(*entry.value, mostCharacters)
                                                               : entry.markup;
}

/// While things move, a column keeps the width that it had, and its numbers take the digits that fit.
std::size_t charactersIn(Gui& gui, const EquationPart& part, std::size_t column) {
    std::size_t& remembered =
        gui.columnWidths[fmt::format("{}{}{}{}", part.name, part.title, column, part.mostCharacters)];
    const bool isHeld = gui.holdsStill && remembered > 0;
    const std::size_t ordinary = part.columns.size() > 1 && column < 2 ? 5 : 6;
    std::size_t characters = isHeld ? remembered : std::min(part.varies[column] ? ordinary : 2, part.mostCharacters);
    for (const Entry& entry : part.columns[column])
        characters = std::max(characters, textOf(entry, isHeld ? remembered : part.mostCharacters).size());
    return remembered = characters;
}

double columnWidth(Gui& gui, const EquationPart& part, std::size_t column, double size) {
    if (!part.isFormulas)
        return (digitWidth * static_cast<double>(charactersIn(gui, part, column)) + columnGap) * size;
    double width = 1.1 * size;
    for (const Entry& entry : part.columns[column])
        width = std::max(width, gui.widthOf(entry.markup, size, Face::Digits));
    return width + 0.8 * size;
}

double titleSize(const EquationPart& part, double size) {
    return part.columns.empty() || part.title.starts_with('$') ? size + 1 : size;
}

double partWidth(Gui& gui, const EquationPart& part, double size) {
    const double title = gui.widthOf(part.title, titleSize(part, size));
    if (part.columns.empty() || part.isFolded)
        return part.isFolded ? title + 12 : title;
    double width = 2 * bracketRoom * size;
    for (std::size_t column = 0; column < part.columns.size(); ++column)
        width += columnWidth(gui, part, column, size);
    return part.hasTitleAbove ? std::max(width, title) : width;
}

double roomForTitles(const std::vector<EquationPart>& parts) {
    const auto hasOne = [](const EquationPart& part) { return !part.columns.empty() && part.hasTitleAbove; };
    return std::any_of(parts.begin(), parts.end(), hasOne) ? titleHeight : 0;
}

std::string workedOut(const Formula& formula) {
    const std::string value = withMinusSigns(formatShort(snapToZero(formula.value()), 6));
    if (!std::isfinite(formula.value()))
        return tr("{} grows without end as $f$ does. Only the whole product has a limit.", maths(formulaText(formula)));
    if (formula.isConstant())
        return trIn("an entry of a matrix", "always {}", maths(value));
    const std::string numbers = formulaText(formula, FormulaStyle::Numbers);
    const bool isJustTheValue = formula.numerator().size() == 1 && formula.numerator()[0].symbols.size() == 1 &&
                                formulaText(formula).find('/') == std::string::npos;
    return maths(formulaText(formula)) + (isJustTheValue ? "" : " $=$ " + maths(numbers)) + " $= " + value + "$";
}

void noteTouch(EquationResult& result, const Touch& touch, const std::string& name) {
    result.hovered = touch.hovered ? name : result.hovered;
    result.clicked = touch.clicked ? name : result.clicked;
    result.rightClicked = touch.rightClicked ? name : result.rightClicked;
}

void drawEntry(Gui& gui, const Rect& cell, const EquationPart& part, const Entry& entry, const std::string& text,
               double size, const Touch& touch, std::size_t column) {
    const Palette& palette = gui.palette;
    if (touch.hovered)
        gui.hint(explanationOf(entry));
    if (entry.marked || touch.hovered)
        gui.fill(cell.grown(-0.5), palette.tint(part.colour, touch.hovered ? 0.32F : 0.2F), 4);
    if (entry.otherValue)
        gui.outline(cell.grown(-0.5), palette.point, 4, 1.6);
    const Colour colour = entry.faint && !entry.otherValue         ? palette.faint
                          : part.hasAxisColours && column < 3      ? palette.axes.at(column)
                          : part.isFormulas || part.hasAxisColours ? part.colour
                                                                   : palette.ink;
    gui.text(cell.grown(part.isFormulas ? 0 : -0.45 * columnGap * size, 0), text,
             {colour, size, part.isFormulas ? Align::Centre : Align::Right, Face::Digits});
}

void drawMatrix(Gui& gui, Rect box, const EquationPart& part, double size, EquationResult& result) {
    // An entry is too small for a finger, so there the matrix is one target.
    const bool isOneTarget = gui.leastTarget > 0;
    const Rect whole = box;
    if (part.atWork)
        gui.fill(box.grown(2, 2), gui.palette.tint(part.colour, 0.11F), 6);
    if (part.hasTitleAbove) {
        const Rect title = box.takeTop(titleHeight * size);
        gui.text(title, part.title, {part.colour, titleSize(part, size), Align::Centre});
        const Touch onTitle = part.name.empty() ? Touch{} : gui.touch(part.name, isOneTarget ? whole : title);
        noteTouch(result, onTitle, part.name);
        result.onTitle = result.onTitle || onTitle.hovered;
    }
    box = box.grown(0, (part.rows - 4) * rowHeight * size / 2);
    drawBrackets(gui, box, part.colour, part.chosen || part.atWork ? 2.8 : 1.5);
    box = box.grown(-bracketRoom * size, -1);
    for (std::size_t column = 0; column < part.columns.size(); ++column) {
        Rect cells = box.takeLeft(columnWidth(gui, part, column, size));
        const std::size_t characters = part.isFormulas ? 0 : charactersIn(gui, part, column);
        for (int row = 0; row < part.rows; ++row) {
            const Entry& entry = part.columns[column][row];
            const Rect cell = cells.takeTop(rowHeight * size);
            const Touch touch =
                entry.formula && !isOneTarget
                    ? gui.touch(fmt::format("{}/{}{}", part.name, row + 1, column + 1), cell, Cursor::Hand, Keys::None)
                    : Touch{};
            noteTouch(result, touch, part.name);
            if (entry.formula && cell.contains(gui.pointer()))
                result.underPointer = &entry;
            if (touch.hovered)
                result.pointedAt = entry.formula->sources();
            drawEntry(gui, cell, part, entry, textOf(entry, characters), size, touch, column);
        }
    }
}

void drawFolded(Gui& gui, const Rect& box, const EquationPart& part, double size, EquationResult& result) {
    const Rect face = Rect::around(box.centre(), {box.width(), gui.target(2 * size)});
    const Touch touch = part.name.empty() ? Touch{} : gui.touch(part.name, face);
    noteTouch(result, touch, part.name);
    gui.fill(face, gui.palette.tint(part.colour, touch.lit() || part.atWork ? 0.22F : 0.08F), 6);
    gui.text(face, part.title, {part.colour, titleSize(part, size), Align::Centre});
}

} // namespace

std::string explanationOf(const Entry& entry) {
    const auto& other = entry.otherValue;
    return workedOut(*entry.formula) +
           (other ? "\n" + tr("In the other matrix it is {}.", maths(formatShort(snapToZero(*other), 6))) : "");
}

EquationPart matrixPart(const Factor& factor, const Colour& colour, const MatrixLook& look) {
    EquationPart part{factor.plainName(),
                      maths(replaceAll(factor.name + (look.transposed ? "^T" : ""), "^{-1}^T", "^{-T}")), colour};
    part.rows = look.transposed ? factor.columns : factor.rows;
    part.isFormulas = look.formulas;
    for (int column = 0; column < (look.transposed ? factor.rows : factor.columns); ++column) {
        auto& entries = part.columns.emplace_back();
        bool varies = false;
        for (int row = 0; row < 4; ++row) {
            const auto [r, c] = look.transposed ? std::pair(column, row) : std::pair(row, column);
            const Formula& formula = factor.formulas[r][c];
            const double own = factor.matrix[c][r];
            Entry& entry = entries[row];
            entry = look.formulas ? Entry{maths(formulaText(formula)), formula.isConstant() && formula.value() == 0}
                                  : numberEntry(own);
            entry.marked = formula.sources().meets(look.lit);
            entry.formula = &formula;
            const double other = look.comparedWith ? (*look.comparedWith)[c][r] : own;
            if (std::abs(own - other) > 1e-12 + 1e-9 * std::abs(own)) // rounding noise is no difference
                entry.otherValue = other;
            if (entry.otherValue && entry.value)
                entry.markup = formatApart(own, other);
            varies = varies || !formula.isConstant();
        }
        part.varies.push_back(varies);
    }
    return part;
}

EquationPart vectorPart(std::string title, const Vec4& vector, const Colour& colour) {
    return {"",
            std::move(title),
            colour,
            {{numberEntry(vector.x), numberEntry(vector.y), numberEntry(vector.z), numberEntry(vector.w)}},
            {true}};
}

EquationPart signPart(std::string markup, const Colour& colour) {
    return {"", std::move(markup), colour};
}

Vec2 sizeOf(Gui& gui, const std::vector<EquationPart>& parts, double size) {
    double width = -partGap * size;
    for (const EquationPart& part : parts)
        width += partWidth(gui, part, size) + partGap * size;
    return {width, (roomForTitles(parts) + 4 * rowHeight) * size + 2};
}

double fittingSize(Gui& gui, const std::vector<EquationPart>& parts, const Vec2& room) {
    const Vec2 factor = room / sizeOf(gui, parts, smallestType);
    return std::min(std::floor(smallestType * std::min(factor.x, factor.y) + 1e-9), 30.0);
}

void makeFit(Gui& gui, std::vector<EquationPart>& parts, double width, const std::string& kept) {
    const auto fits = [&] { return sizeOf(gui, parts, smallestType).x <= width; };
    const auto keptPart = std::find_if(parts.begin(), parts.end(), [&](const EquationPart& part) {
        return part.columns.size() > 1 && part.name == kept;
    });
    while (!fits()) {
        auto furthest = keptPart;
        for (auto part = parts.begin(); part != parts.end(); ++part)
            if (part->columns.size() > 1 && !part->isFolded &&
                std::abs(part - keptPart) > std::abs(furthest - keptPart))
                furthest = part;
        if (furthest == keptPart)
            break;
        furthest->isFolded = true;
    }
    for (std::size_t most = 7; most >= 3 && !fits(); --most)
        for (EquationPart& part : parts)
            part.mostCharacters = most;
}

EquationResult drawEquation(Gui& gui, const Rect& room, const std::vector<EquationPart>& parts, double size) {
    size = std::max(size, smallestType);
    EquationResult result{room};
    const double height = sizeOf(gui, parts, size).y;
    double x = room.low.x;
    for (const EquationPart& part : parts) {
        Rect box = Rect::at({x, room.low.y}, {partWidth(gui, part, size), height});
        x = box.high.x + partGap * size;
        if (part.columns.empty() || part.isFolded || !part.hasTitleAbove)
            box.takeTop(roomForTitles(parts) * size);
        if (part.columns.empty())
            gui.text(box, part.title, {part.colour, size + 1, Align::Centre});
        else if (part.isFolded)
            drawFolded(gui, box, part, size, result);
        else
            drawMatrix(gui, box, part, size, result);
    }
    result.rest.takeLeft(x - room.low.x);
    return result;
}

void drawBrackets(Gui& gui, const Rect& box, const Colour& colour, double width) {
    for (Rect side : {Rect(box).takeLeft(6), Rect(box).takeRight(6)}) {
        gui.fill(side.takeTop(width), colour);
        gui.fill(side.takeBottom(width), colour);
        gui.fill(side.low.x == box.low.x ? side.takeLeft(width) : side.takeRight(width), colour);
    }
}

} // namespace viewlab
