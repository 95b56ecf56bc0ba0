// A part's worked solution, set as mathematics.

#include "text/text.hpp"
#include "ui/learn/practice_panes.hpp"
#include "widgets/passage.hpp"

namespace viewlab {

std::string displayedPiece(const EquationPiece& piece) {
    if (piece.cells.empty())
        return piece.text + (piece.text.ends_with(',') ? " \\quad" : "");
    std::vector<std::string> rows;
    rows.reserve(piece.cells.size());
    for (const std::vector<std::string>& cells : piece.cells)
        rows.push_back(join(cells, " & "));
    return "\\matrix{" + join(rows, " \\\\ ") + "}";
}

void drawWorkedSolution(Gui& gui, const ExercisePart& part, Rect& room, double size) {
    const TextStyle style{gui.palette.ink, size};
    const auto wrappable = [](const std::string& formula) { return maths(replaceAll(formula, " ", "$ $")); };
    for (const SolutionLine& line : part.solution) {
        drawPassage(gui, room, line.words, style);
        if (line.equation.empty())
            continue;
        std::vector<std::string> pieces(line.equation.size());
        std::transform(line.equation.begin(), line.equation.end(), pieces.begin(), displayedPiece);
        const std::string source = join(pieces, " ");
        const FormulaRoom narrowest{smallestType, smallestType, room.width()};
        if (setFormula(source, narrowest, gui.fonts.typefaces().measure()).text.size.x <= room.width()) {
            drawPassage(gui, room, "$$" + source + "$$", style);
            continue;
        }
        // On a phone a long sum must wrap like a sentence, and so each row of a column of sums is a line.
        for (const EquationPiece& piece : line.equation) {
            const std::string alone = displayedPiece(piece);
            if (setFormula(alone, narrowest, gui.fonts.typefaces().measure()).text.size.x <= room.width())
                drawPassage(gui, room, "$$" + alone + "$$", style);
            else if (piece.cells.empty())
                gui.paragraph(room, wrappable(piece.text), style, 4);
            else
                for (std::size_t row = 0; row < piece.cells.size(); ++row)
                    gui.paragraph(room,
                                  trIn("of a matrix", "Row {}: {}", row + 1, wrappable(join(piece.cells[row], ", "))),
                                  style, 4);
        }
    }
}

} // namespace viewlab
