#include "export/latex_markup.hpp"

#include "text/markup.hpp"
#include "text/text.hpp"

namespace viewlab {
namespace {

std::string runAsLatex(const Run& run) {
    const std::initializer_list<std::pair<const char*, const char*>> signs{
        {"−", "-"},     {"·", "\\cdot "}, {"×", "\\times "}, {"°", "^\\circ"},  {"√3", "\\sqrt{3}"},
        {"≥", "\\ge "}, {"≤", "\\le "},   {"π", "\\pi "},    {"tan", "\\tan "}, {", ", ",\\, "}};
    std::string text = run.text;
    for (const auto& [from, to] : signs)
        text = replaceAll(text, from, to);
    if (run.face == Face::Vector)
        text = "\\mathbf{" + text + "}";
    if (run.script == Script::None)
        return text;
    const bool isWord = run.face == Face::Italic && text.size() > 1;
    return (run.script == Script::Sub ? "_{" : "^{") + (isWord ? "\\mathrm{" + text + "}" : text) + "}";
}

std::string formulaAsLatex(const std::string& formula) {
    std::string text;
    for (const Run& run : parseMarkup(maths(formula)))
        text += runAsLatex(run);
    return text;
}

} // namespace

std::string proseWithLatex(std::string_view markup, const ProseStyle& style) {
    std::string text;
    bool inMaths = false;
    for (const Run& run : parseMarkup(markup)) {
        if (run.isMaths() != inMaths)
            text += inMaths ? "\\)" : "\\(";
        inMaths = run.isMaths();
        if (run.face == Face::Heading)
            text.append(style.boldOpens).append(style.escaped(run.text)).append(style.boldCloses);
        else
            text += inMaths ? runAsLatex(run) : style.escaped(run.text);
    }
    return inMaths ? text + "\\)" : text;
}

std::string equationAsLatex(const std::vector<EquationPiece>& equation) {
    std::vector<std::string> pieces;
    pieces.reserve(equation.size());
    for (const EquationPiece& piece : equation) {
        std::vector<std::string> rows;
        rows.reserve(piece.cells.size());
        for (std::vector<std::string> cells : piece.cells) {
            std::transform(cells.begin(), cells.end(), cells.begin(), formulaAsLatex);
            rows.push_back(join(cells, " & "));
        }
        pieces.push_back(rows.empty() ? formulaAsLatex(piece.text) + (piece.text.ends_with(',') ? "\\qquad" : "")
                                      : "\\begin{bmatrix} " + join(rows, " \\\\ ") + " \\end{bmatrix}");
    }
    return join(pieces, " ");
}

} // namespace viewlab
