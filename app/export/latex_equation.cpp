#include "export/latex_equation.hpp"

#include "export/latex_text.hpp"
#include "export/latex_width.hpp"
#include "pipeline/formula_text.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

namespace viewlab {
namespace {

// Widths are in points of a 10 pt article, whose line has 345. At 11 pt and 12 pt the line holds a little less.
constexpr double lineWidth = 322;
constexpr double leftSideWidth = 42; // of "M_parent" or "p_window"
constexpr double rightSideWidth = lineWidth - leftSideWidth;
constexpr double signWidth = 16; // of "=" or "×", with its spaces

std::string latexMaths(std::string text) {
    const std::initializer_list<std::pair<const char*, const char*>> signs{
        {"−", "-"},       {"·", "\\cdot "},  {"cos", "\\cos"},   {"sin", "\\sin"}, {"α", "\\alpha "},
        {"β", "\\beta "}, {"γ", "\\gamma "}, {"φ", "\\varphi "}, {"θ", "\\theta "}};
    for (const auto& [from, to] : signs)
        text = replaceAll(text, from, to);
    return text;
}

std::string alignedLines(const std::string& lines) {
    return "\\begin{align*}\n" + lines + "\n\\end{align*}\n";
}

double widthOf(const Grid<std::string>& cells) {
    double width = 3 * 10 + 14; // the gaps between the columns, and the brackets
    for (int column = 0; column < 4; ++column)
        width += std::max({latexWidth(cells[0][column]), latexWidth(cells[1][column]), latexWidth(cells[2][column]),
                           latexWidth(cells[3][column])});
    return width;
}

std::string environment(const char* name, const Grid<std::string>& cells, int height = 4, int width = 4) {
    std::vector<std::string> rows(height);
    for (int row = 0; row < height; ++row)
        rows[row] = "  " + join({cells.at(row).begin(), cells.at(row).begin() + width}, " & ");
    return fmt::format("\\begin{{{0}}}\n{1}\n\\end{{{0}}}", name, join(rows, " \\\\\n"));
}

/// A sum, broken before a sign wherever the line is full.
std::string brokenSum(const std::string& sum) {
    std::string text;
    std::string line;
    std::size_t termStart = 0;
    int depth = 0;
    for (std::size_t i = 1; i <= sum.size(); ++i) {
        depth += (sum[i - 1] == '{') - (sum[i - 1] == '}');
        if (i < sum.size() && (depth > 0 || (sum[i] != '+' && sum[i] != '-')))
            continue;
        const std::string term = sum.substr(termStart, i - termStart);
        if (!line.empty() && 2 * signWidth + latexWidth(line + term) > rightSideWidth)
            text += std::exchange(line, "") + " \\\\\n&\\quad ";
        line += term;
        termStart = i;
    }
    return text + line;
}

} // namespace

std::string latexName(const Factor& factor) {
    std::string name = replaceAll(replaceAll(factor.name, "Rt", "[R \\; t]"), "…", "\\ldots ");
    for (std::size_t at = name.find("_{"); at != std::string::npos; at = name.find("_{", at + 1))
        name.insert(name.find('}', at), "}").insert(at + 2, "\\mathrm{");
    return replaceAll(name, "·", " \\, ");
}

std::string latexNumber(double value) {
    const std::vector<std::string> parts = split(formatShort(snapToZero(value), 5), 'e');
    return parts.size() == 1 ? parts[0] : fmt::format("{} \\times 10^{{{}}}", parts[0], std::stoi(parts[1]));
}

LatexBlock latexColumn(const Vec4& v) {
    LatexBlock column;
    std::vector<std::string> numbers;
    for (int i = 0; i < 4; ++i) {
        numbers.push_back(latexNumber(v[i]));
        column.width = std::max(column.width, 14 + latexWidth(numbers.back()));
    }
    column.text = R"(\begin{bmatrix} )" + join(numbers, R"( \\ )") + R"( \end{bmatrix})";
    return column;
}

void LatexEquation::startLine(const LatexBlock& block) {
    text_ += used_ > 0 ? " \\displaybreak[0] \\\\\n&= " : " &= ";
    text_ += block.text;
    used_ = signWidth + block.width;
}

void LatexEquation::equals(const LatexBlock& block) {
    if (!append("\n= ", signWidth, block))
        startLine(block);
}

void LatexEquation::times(const LatexBlock& block) {
    if (append("\n", 2, block))
        return;
    text_ += " \\displaybreak[0] \\\\\n&\\times " + block.text;
    used_ = signWidth + block.width;
}

LatexBlock LatexEquation::matrix(const Factor& factor, bool symbols) {
    Grid<std::string> cells;
    for (int i = 0; i < 16; ++i)
        cells[i / 4][i % 4] = symbols ? latexMaths(formulaText(factor.formulas[i / 4][i % 4], FormulaStyle::Fractions))
                                      : latexNumber(factor.matrix[i % 4][i / 4]);
    if (factor.rows < 4)
        return {environment("bmatrix", cells, factor.rows, factor.columns), widthOf(cells)};
    const auto fits = [&] { return signWidth + widthOf(cells) <= rightSideWidth; };
    if (!symbols && !fits())
        return {"\\left[" + environment("smallmatrix", cells) + "\\right]", 0.8 * widthOf(cells)};
    if (!fits())
        abbreviate(cells);
    return {environment("bmatrix", cells), widthOf(cells)};
}

std::string LatexEquation::text() const {
    const bool isSingleLine = text_.find("\\displaybreak") == std::string::npos;
    std::string display = isSingleLine ? "\\[\n" + replaceAll(text_, " &= ", " = ") + "\n\\]\n" : alignedLines(text_);
    if (definitions_.empty())
        return display;
    const std::string where = latexText(trIn("between an equation and what its letters stand for", "where"));
    return display + packageNoteFor(where) + where + "\n" +
           alignedLines(join(definitions_, " \\displaybreak[0] \\\\\n"));
}

bool LatexEquation::append(const char* joint, double jointWidth, const LatexBlock& block) {
    if (used_ + jointWidth + block.width > rightSideWidth)
        return false;
    text_ += joint + block.text;
    used_ += jointWidth + block.width;
    return true;
}

void LatexEquation::abbreviate(Grid<std::string>& cells) {
    const char letter = "mqghc"[abbreviated_++ % 5];
    for (int i = 0; i < 16; ++i)
        if (std::string& cell = cells[i / 4][i % 4]; latexWidth(cell) > 45) {
            const std::string name = fmt::format("{}_{{{}{}}}", letter, i / 4 + 1, i % 4 + 1);
            definitions_.push_back(name + " &= " + brokenSum(cell));
            cell = name;
        }
}

} // namespace viewlab
