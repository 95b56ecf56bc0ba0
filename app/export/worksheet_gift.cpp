// GIFT has no question with several blanks. So each number is a question of its own, which repeats the whole problem
// because a quiz may shuffle them. A wrong number that a known mistake gives is answered with that mistake.
#include "export/latex_markup.hpp"
#include "export/worksheet.hpp"
#include "practice/marking.hpp"
#include "text/markup.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <fmt/format.h>

namespace viewlab {
namespace {

std::string giftEscaped(std::string_view text) {
    std::string escaped;
    for (const char letter : text) {
        if (std::string_view("\\~=#{}:").find(letter) != std::string_view::npos)
            escaped += '\\';
        escaped += letter == '\n' ? ' ' : letter; // an empty line would end the question
    }
    return escaped;
}

std::string wordsAsHtml(std::string_view words) {
    return replaceAll(replaceAll(replaceAll(words, "&", "&amp;"), "<", "&lt;"), ">", "&gt;");
}

std::string giftProse(std::string_view markup) {
    return giftEscaped(proseWithLatex(markup, {wordsAsHtml, "<b>", "</b>"}));
}

std::string giftSolution(const ExercisePart& part) {
    std::string text;
    for (const SolutionLine& line : part.solution) {
        if (!line.words.empty())
            text += "<p>" + giftProse(line.words) + "</p>";
        if (!line.equation.empty())
            text += "<p>" + giftEscaped("\\[" + wordsAsHtml(equationAsLatex(line.equation)) + "\\]") + "</p>";
    }
    return text;
}

/// All of a vector but a w of 1. Of a matrix, four that take work, from the last column and the diagonal first.
std::vector<std::size_t> entriesToAsk(const ExercisePart& part) {
    const bool isMatrix = part.form == AnswerForm::Matrix;
    const std::vector<std::size_t> order = isMatrix ? std::vector<std::size_t>{11, 5, 2, 3, 10, 7, 0, 6, 1, 4, 8, 9}
                                                    : std::vector<std::size_t>{0, 1, 2, 3};
    std::vector<std::size_t> asked;
    for (const std::size_t i : order) {
        if (i >= part.answer.size() || asked.size() == 4)
            break;
        const bool isOne = std::abs(part.answer[i] - 1) < 1e-9;
        if (isMatrix ? !isOne && std::abs(part.answer[i]) > 1e-9 : !(i == 3 && isOne))
            asked.push_back(i);
    }
    std::sort(asked.begin(), asked.end());
    return asked;
}

std::string numericAnswers(const ExercisePart& part, std::size_t entry, const std::vector<WrongAnswer>& wrong) {
    const double tolerance = answerTolerance + (part.leeway.empty() ? 0 : part.leeway[entry]);
    const auto range = [&](double value) { return formatFixed(value, 5) + ":" + formatFixed(tolerance, 4); };
    std::string text = "#\n  =" + range(part.answer[entry]) + "\n";
    std::vector<double> listed{part.answer[entry]};
    for (const WrongAnswer& answer : wrong) {
        const double value = answer.entries[entry];
        const auto overlaps = [&](double other) { return std::abs(value - other) <= 2 * tolerance; };
        if (listed.size() > 4 || std::any_of(listed.begin(), listed.end(), overlaps))
            continue;
        listed.push_back(value);
        text += fmt::format("  =%0%{}#{}\n", range(value),
                            giftProse(tr("One mistake that gives this number: {}", answer.cause.message)));
    }
    return text;
}

std::string choiceAnswers(const ExercisePart& part, const std::vector<WrongAnswer>& wrong) {
    std::string text = "\n";
    for (std::size_t i = 0; i < part.labels.size(); ++i) {
        const Entries chosen{static_cast<double>(i)};
        text += (chosen == part.answer ? "  =" : "  ~") + giftProse(part.options[i]);
        for (const WrongAnswer& answer : wrong)
            if (answer.entries == chosen)
                text += "#" + giftProse(answer.cause.message);
        text += "\n";
    }
    return text;
}

std::string whatToGive(const ExercisePart& part, const std::string& letter, std::size_t entry) {
    if (part.form == AnswerForm::Matrix)
        // Translators: "row 2, column 3", and a part of the problem such as "(a)".
        return tr("Give the entry in {} of your answer to {}, to at least two decimals.", entryName(part, entry),
                  letter);
    if (part.form == AnswerForm::Vector)
        // Translators: a coordinate such as y, and a part of the problem such as "(a)".
        return tr("Give the entry for {} of your answer to {}, to at least two decimals.", entryName(part, entry),
                  letter);
    return part.form == AnswerForm::Number ? tr("Give your answer to {}, to at least two decimals.", letter)
                                           : tr("Give your answer to {}.", letter);
}

/// A part is asked after those that lead up to it, since it may speak of them.
std::string giftQuestionText(const Exercise& exercise, std::size_t index, std::size_t entry) {
    std::string text = fmt::format("<p>{}</p><p>{}</p>", giftProse(exercise.situation), giftProse(exercise.rules));
    for (std::size_t i = 0; i <= index; ++i)
        text += fmt::format("<p>{} {}</p>", partLetter(i), giftProse(exercise.parts[i].question));
    return text + "<p><b>" + giftProse(whatToGive(exercise.parts[index], partLetter(index), entry)) + "</b></p>";
}

} // namespace

std::string worksheetAsGift(const std::vector<Exercise>& exercises) {
    std::string text;
    for (const Exercise& exercise : exercises) {
        const ExerciseId& id = exercise.id;
        // untranslated: a question bank knows a category by this path
        text += fmt::format("$CATEGORY: viewlab/{}/{}/seed {}\n\n", id.convention.name, exerciseKindNames[id.kind],
                            id.seed);
        for (std::size_t index = 0; index < exercise.parts.size(); ++index) {
            const ExercisePart& part = exercise.parts[index];
            const std::vector<WrongAnswer> wrong = knownWrongAnswers(exercise, part);
            for (const std::size_t entry : entriesToAsk(part))
                text += fmt::format("::{}::[html]{} {{{}  ####{}\n}}\n\n",
                                    giftEscaped(trim(fmt::format("{} {} {}", nameOfExercise(id), partLetter(index),
                                                                 plainText(entryName(part, entry))))),
                                    giftQuestionText(exercise, index, entry),
                                    part.form == AnswerForm::Choice ? choiceAnswers(part, wrong)
                                                                    : numericAnswers(part, entry, wrong),
                                    giftSolution(part));
        }
    }
    return text;
}

} // namespace viewlab
