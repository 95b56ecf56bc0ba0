#include "widgets/equation.hpp"

#include "base/numbers.hpp"
#include "pipeline/formula_text.hpp"

#include <fmt/format.h>

namespace viewlab {
namespace {

// In ems.
constexpr double rowHeight = 1.36;
constexpr double titleHeight = 1.75;
constexpr double bracketRoom = 0.36;
constexpr double partGap = 0.25;

Entry numberEntry(double value) {
    return {fitsFloat(value) ? formatCompact(value) : "large", withoutDust(value) == 0};
}

double columnWidth(Gui& gui, const EquationPart& part, std::size_t column, double size) {
    double width =
        part.isFormulas ? 1.1 * size : gui.widthOf(part.varies[column] ? "-00.00" : "00", size, Face::Digits);
    for (const Entry& entry : part.columns[column])
        width = std::max(width, gui.widthOf(entry.markup, size, Face::Digits));
    return width + (part.isFormulas ? 0.8 : part.varies[column] ? 0.28 : 0.5) * size;
}

double partWidth(Gui& gui, const EquationPart& part, double size) {
    if (part.columns.empty())
        return gui.widthOf(part.title, size + 1);
    double width = 2 * bracketRoom * size;
    for (std::size_t column = 0; column < part.columns.size(); ++column)
        width += columnWidth(gui, part, column, size);
    return width;
}

/// "2n/(r−l) = 2·(−2.5)/(1.2−(−1.2)) = −2.083"
std::string workedOut(const Formula& formula) {
    const std::string value = withMinusSigns(formatShort(withoutDust(formula.value()), 6));
    if (formula.isConstant())
        return "always " + maths(value);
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

void drawMatrix(Gui& gui, Rect box, const EquationPart& part, double size, EquationResult& result) {
    const Palette& palette = gui.palette;
    if (part.atWork)
        gui.fill(box.grown(2, 2), palette.tint(part.colour, 0.11F), 6);
    const Rect title = box.takeTop(titleHeight * size);
    gui.text(title.grown(size, 0), part.title,
             {part.colour, part.title.starts_with('$') ? size + 1 : size, Align::Centre});
    drawBrackets(gui, box, part.colour, part.chosen || part.atWork ? 2.8 : 1.5);
    const Touch onTitle = part.name.empty() ? Touch{} : gui.touch(part.name, title);
    noteTouch(result, onTitle, part.name);
    result.onTitle = result.onTitle || onTitle.hovered;
    box = box.grown(-bracketRoom * size, -1);
    box.low.x -= part.isFormulas ? 0 : 0.15 * size; // numbers stand at the right of their columns
    for (std::size_t column = 0; column < part.columns.size(); ++column) {
        Rect cells = box.takeLeft(columnWidth(gui, part, column, size));
        for (int row = 0; row < 4; ++row) {
            const Entry& entry = part.columns[column][row];
            const Rect cell = cells.takeTop(rowHeight * size);
            const Touch touch =
                entry.formula ? gui.touch(fmt::format("{}/{}{}", part.name, row + 1, column + 1), cell) : Touch{};
            noteTouch(result, touch, part.name);
            if (touch.hovered) {
                result.pointedAt = entry.formula->sources();
                gui.hint(workedOut(*entry.formula));
            }
            if (entry.marked || touch.hovered)
                gui.fill(cell.grown(-0.5), palette.tint(part.colour, touch.hovered ? 0.32F : 0.2F), 4);
            const Colour colour = entry.faint ? palette.faint : part.isFormulas ? part.colour : palette.ink;
            gui.text(cell.grown(-0.14 * size, 0), entry.markup,
                     {colour, size, part.isFormulas ? Align::Centre : Align::Right, Face::Digits});
        }
    }
}

} // namespace

EquationPart matrixPart(const Factor& factor, const Colour& colour, const MatrixLook& look) {
    EquationPart part{factor.plainName(), maths(factor.name + (look.transposed ? "^T" : "")), colour};
    part.isFormulas = look.formulas;
    for (int column = 0; column < 4; ++column) {
        auto& entries = part.columns.emplace_back();
        bool varies = false;
        for (int row = 0; row < 4; ++row) {
            const Formula& formula = look.transposed ? factor.formulas[column][row] : factor.formulas[row][column];
            entries[row] = look.formulas
                               ? Entry{maths(formulaText(formula)), formula.isConstant() && formula.value() == 0}
                               : numberEntry(look.transposed ? factor.matrix[row][column] : factor.matrix[column][row]);
            entries[row].marked = formula.sources().meets(look.lit);
            entries[row].formula = &formula;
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

double fittingSize(Gui& gui, const std::vector<EquationPart>& parts, const Vec2& room) {
    constexpr double probe = 14;
    double width = 0;
    for (const EquationPart& part : parts)
        width += partWidth(gui, part, probe) + partGap * probe;
    return std::clamp(std::floor(std::min(probe * room.x / width, (room.y - 2) / (titleHeight + 4 * rowHeight))), 7.0,
                      30.0);
}

EquationResult drawEquation(Gui& gui, const Rect& room, const std::vector<EquationPart>& parts, double size) {
    EquationResult result{room};
    const double height = (titleHeight + 4 * rowHeight) * size + 2;
    for (const EquationPart& part : parts) {
        Rect box = result.rest.takeLeft(partWidth(gui, part, size), partGap * size).takeTop(height);
        if (part.columns.empty()) {
            box.takeTop(titleHeight * size);
            gui.text(box, part.title, {part.colour, size + 1, Align::Centre});
        } else {
            drawMatrix(gui, box, part, size, result);
        }
    }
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
