#include "export/worksheet.hpp"
#include "text/markup.hpp"
#include "text/text.hpp"

#include <nlohmann/json.hpp>

namespace viewlab {
namespace {

using SheetJson = nlohmann::ordered_json;

/// To twelve decimals, which leaves out the rounding that differs between processors.
double steadyNumber(double value) {
    return std::round(value * 1e12) / 1e12 + 0.0;
}

SheetJson steadyList(Entries entries) {
    std::transform(entries.begin(), entries.end(), entries.begin(), steadyNumber);
    return entries;
}

SheetJson givenAsJson(const GivenValue& given) {
    if (const auto* number = std::get_if<double>(&given.value))
        return steadyNumber(*number);
    if (const auto* entries = std::get_if<Entries>(&given.value))
        return steadyList(*entries);
    return std::get<std::string>(given.value);
}

SheetJson answerAsJson(const ExercisePart& part) {
    if (part.form == AnswerForm::Number)
        return steadyNumber(part.answer[0]);
    if (part.form == AnswerForm::Choice)
        return SheetJson::array({part.labels.at(static_cast<std::size_t>(part.answer[0]))});
    if (part.form == AnswerForm::Vector)
        return steadyList(part.answer);
    SheetJson rows = SheetJson::array();
    for (int row = 0; row < 4; ++row)
        rows.push_back(steadyList(entriesOf(rowOf(asMatrix(part.answer), row))));
    return rows;
}

SheetJson exerciseAsJson(const Exercise& exercise) {
    SheetJson given{{"convention", std::string(exercise.id.convention.name)}};
    for (const GivenValue& value : exercise.given)
        given[value.name] = givenAsJson(value);
    std::string text = plainText(exercise.situation) + "\n" + plainText(exercise.rules);
    SheetJson answers;
    SheetJson parts;
    for (const ExercisePart& part : exercise.parts) {
        const std::string question = plainText(questionWithOptions(part));
        text += "\n" + partLetter(parts.size()) + " " + question;
        answers[SheetJson::json_pointer("/" + replaceAll(part.key, ".", "/"))] = answerAsJson(part);
        parts.push_back({{"key", part.key},
                         {"form", answerFormNames[part.form]},
                         {"question", question},
                         {"solution", solutionAsText(part)}});
    }
    return {{"kind", exerciseKindNames[exercise.id.kind]},
            {"seed", exercise.id.seed},
            {"title", titleOf(exercise.id.kind)},
            {"text", text},
            {"given", given},
            {"answers", answers},
            {"parts", parts}};
}

} // namespace

std::string worksheetAsJson(const std::vector<Exercise>& exercises) {
    std::vector<std::string> lines;
    lines.reserve(exercises.size());
    for (const Exercise& exercise : exercises)
        lines.push_back("  " + exerciseAsJson(exercise).dump());
    return "{\"exercises\": [\n" + join(lines, ",\n") + "\n]}\n";
}

} // namespace viewlab
