#include "export/worksheet.hpp"
#include "text/latex_scanner.hpp"
#include "text/line_breaks.hpp"
#include "text/markup.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <fmt/format.h>

namespace viewlab {
namespace {

constexpr std::size_t worksheetColumns = 100;

/// What no line ends inside.
struct UnbrokenText {
    std::string text;
    bool followsSpace = false;
};

/// Words, whole formulas, and in Chinese single characters with the punctuation that clings to them.
std::vector<UnbrokenText> unbrokenTextsOf(std::string_view markup) {
    constexpr char spaceInMaths = '\1';
    std::string joined;
    for (LatexScanner text(markup); !text.atEnd();) {
        const auto formula = text.takeMaths("$");
        joined += formula ? maths(replaceAll(*formula, " ", {&spaceInMaths, 1})) : std::string(text.takeProse());
    }
    const std::string plain = plainText(joined);
    std::vector<UnbrokenText> texts(1);
    char32_t before = ' ';
    for (std::string_view rest = plain; !rest.empty();) {
        const char32_t character = takeCharacter(rest).value_or(U'?');
        if (character == ' ' || (before != ' ' && mayBreakBetween(before, character)))
            texts.push_back({"", character == ' '});
        if (character != ' ')
            appendUtf8(texts.back().text, character == spaceInMaths ? ' ' : character);
        before = character;
    }
    return texts;
}

/// Later lines are indented as far as `lead` is long.
std::string wrappedParagraph(const std::string& lead, const std::string& markup) {
    std::string text;
    std::string line = lead;
    const std::size_t indent = columnsOf(lead);
    for (const UnbrokenText& word : unbrokenTextsOf(markup)) {
        if (columnsOf(line) + columnsOf(word.text) >= worksheetColumns) {
            text += line + "\n";
            line.assign(indent, ' ');
        }
        line += (word.followsSpace && columnsOf(line) > indent ? " " : "") + word.text;
    }
    return text + line + "\n";
}

/// Its rows, all equally long.
std::vector<std::string> rowsOfPiece(const EquationPiece& piece) {
    if (piece.cells.empty())
        return {plainText(maths(piece.text))};
    std::vector<std::string> rows(piece.cells.size(), "[");
    for (std::size_t column = 0; column < piece.cells[0].size(); ++column) {
        const auto cell = [&](std::size_t row) { return plainText(maths(piece.cells[row][column])); };
        std::size_t width = 0;
        for (std::size_t row = 0; row < rows.size(); ++row)
            width = std::max(width, lengthOf(cell(row)));
        for (std::size_t row = 0; row < rows.size(); ++row)
            rows[row] += std::string(width + (column > 0 ? 2 : 1) - lengthOf(cell(row)), ' ') + cell(row);
    }
    for (std::string& row : rows)
        row += " ]";
    return rows;
}

std::string equationAsText(const std::vector<EquationPiece>& equation) {
    std::size_t height = 0;
    for (const EquationPiece& piece : equation)
        height = std::max({height, piece.cells.size(), std::size_t{1}});
    std::vector<std::string> lines(height, "       ");
    for (const EquationPiece& piece : equation) {
        const std::vector<std::string> rows = rowsOfPiece(piece);
        const std::size_t first = (height - rows.size()) / 2;
        for (std::size_t i = 0; i < height; ++i)
            lines[i] +=
                " " + (i >= first && i - first < rows.size() ? rows[i - first] : std::string(lengthOf(rows[0]), ' '));
    }
    std::string text;
    for (const std::string& line : lines)
        text += line.substr(0, line.find_last_not_of(' ') + 1) + "\n";
    return text;
}

std::string solutionAfter(std::string lead, const ExercisePart& part) {
    std::string text;
    for (const SolutionLine& line : part.solution) {
        text += (line.words.empty() ? "" : wrappedParagraph(lead, line.words)) + equationAsText(line.equation);
        lead.assign(lead.size(), ' ');
    }
    return text;
}

} // namespace

std::string nameOfExercise(const ExerciseId& id) {
    // Translators: a kind of problem and a convention, as flags name them, and a number between them.
    return tr("{}, seed {}, {}", exerciseKindNames[id.kind], id.seed, id.convention.name);
}

std::string questionWithOptions(const ExercisePart& part) {
    return part.form == AnswerForm::Choice
               ? sentences({part.question, trIn("among a question's options", "Choose {}.", listWithOr(part.options))})
               : part.question;
}

std::string solutionAsText(const ExercisePart& part) {
    return solutionAfter("", part);
}

std::string worksheetAsText(const std::vector<Exercise>& exercises) {
    std::string problems = fmt::format("{}\n\n{}\n", tr("PROBLEMS"), howToAnswer);
    std::string solutions = "\n\n" + tr("SOLUTIONS") + "\n";
    int number = 0;
    for (const Exercise& exercise : exercises) {
        const std::string heading = "\n" +
                                    trIn("a problem's number, title and name", "{}. {} ({})", ++number,
                                         titleOf(exercise.id.kind), nameOfExercise(exercise.id)) +
                                    "\n\n";
        problems +=
            heading + wrappedParagraph("", exercise.situation) + "\n" + wrappedParagraph("", exercise.rules) + "\n";
        solutions += heading;
        for (std::size_t i = 0; i < exercise.parts.size(); ++i) {
            problems += wrappedParagraph(partLetter(i) + " ", questionWithOptions(exercise.parts[i]));
            solutions += solutionAfter(partLetter(i) + " ", exercise.parts[i]);
        }
    }
    return problems + solutions;
}

std::string worksheetAs(WorksheetFormat format, const std::vector<Exercise>& exercises) {
    constexpr std::array writers{worksheetAsText, worksheetAsJson, worksheetAsLatex, worksheetAsGift};
    return writers.at(static_cast<std::size_t>(format))(exercises);
}

} // namespace viewlab
