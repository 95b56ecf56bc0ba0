#include "export/review_text.hpp"

#include "base/markup.hpp"
#include "base/text.hpp"
#include "export/matrix_text.hpp"

#include <fmt/format.h>

namespace viewlab {
namespace {

std::string causesText(const Explanation& causes) {
    std::string text;
    for (const Cause& cause : causes)
        text += fmt::format("\n{}{}: {}\n  On screen: {}\n  Fix: {}\n", cause.id,
                            cause.line > 0 ? fmt::format(", line {}", cause.line) : "", plainText(cause.message),
                            plainText(cause.symptom), plainText(cause.fix));
    return text;
}

std::string linesText(const ReviewedMatrix& one) {
    std::string text = one.mendedLines.empty() ? "" : "\nThe code was run again with this change, and was right:\n";
    for (const auto& [line, mended] : one.mendedLines)
        text += fmt::format("  {:>3}  {}\n", line, mended);
    std::vector<std::string> suspects;
    suspects.reserve(one.suspectLines.size());
    for (const int line : one.suspectLines)
        suspects.push_back(std::to_string(line));
    if (text.empty() && !suspects.empty())
        text = fmt::format("\nNo one line is sure. The wrong entries come from line{} {}.\n",
                           one.suspectLines.size() > 1 ? "s" : "", join(suspects, ", "));
    return text;
}

std::string aroundText(const Review& review) {
    std::string text = causesText(review.problems);
    const auto section = [&](const char* title, const std::vector<std::string>& lines) {
        text += lines.empty() ? "" : fmt::format("\n{}\n", title);
        for (const std::string& line : lines)
            text += "  " + plainText(line) + "\n";
    };
    std::vector<std::string> lines;
    for (const Blank& blank : review.blanks)
        if (!blank.isFilled)
            lines.push_back(escapeMarkup("--let '" + blank.name + "=VALUE'"));
    section("The code needs values that it does not hold. Give a number, or X,Y,Z:", lines);
    if (review.isCode || review.matrices.size() > 1)
        section("Beware:", review.warnings);
    section("Notes:", review.notes);
    lines.clear();
    for (const auto& [line, skipped] : review.skipped)
        lines.push_back(escapeMarkup(fmt::format("line {}: {}", line, skipped.second)));
    section("Skipped:", lines);
    if (review.isCode || review.matrices.size() > 1)
        section("If the picture is still wrong:", review.nextSteps);
    return text;
}

std::string gridOf(const Mat4& matrix, const Review& review) {
    return numberGrid(review.isCode ? withoutFloatDust(matrix) : matrix);
}

std::string verdictOf(const ReviewedMatrix& one) {
    if (!one.diagnosis)
        return "unknown";
    return one.diagnosis->expected || one.isWrong() ? verdictNames[one.diagnosis->verdict] : "no fault found";
}

std::string headingOf(const ReviewedMatrix& one) {
    return fmt::format("{} (line {}, {})", one.name, one.line,
                       one.isWhole ? whichNames[one.which] : "a step on the way");
}

} // namespace

std::string diagnosisAsText(const ReviewedMatrix& described, const Review& review) {
    const Diagnosis diagnosis = described.diagnosis.value_or(Diagnosis());
    const bool isOneOfSeveral = review.isCode || review.matrices.size() > 1;
    std::string text = fmt::format("{}: {}\n", verdictNames[diagnosis.verdict], plainText(diagnosis.summary));
    if (isOneOfSeveral)
        text += fmt::format("This is about {}. {}\n", headingOf(described), plainText(described.cameraNote));
    text += causesText(diagnosis.causes()) + linesText(described);
    if (diagnosis.explanations.size() > 1)
        text += "\n" + alternativesOf(diagnosis) + "\n";
    text += fmt::format("\n{}\n{}", diagnosis.reading.empty() ? "Yours:" : diagnosis.reading,
                        gridOf(diagnosis.matrix, review));
    if (diagnosis.expected && diagnosis.verdict != Verdict::Correct)
        text += fmt::format("\nExpected:\n{}", numberGrid(*diagnosis.expected)) +
                (differingEntries(diagnosis).empty() ? "" : "They differ in " + differingEntries(diagnosis) + ".\n");
    text += fmt::format("\nWhat it does: {}\n", plainText(diagnosis.behaviour));
    if (diagnosis.blindSpot)
        text += fmt::format("\n{} Test your program with {} too.\n", diagnosis.blindSpot->message,
                            diagnosis.blindSpot->flags);
    std::string others;
    for (const ReviewedMatrix& other : review.matrices)
        if (other.isWhole && &other != &described)
            others += fmt::format("  {}: {}{}\n", headingOf(other), verdictOf(other),
                                  other.isWrong() ? ", " + other.problems.front().id : "");
    return text + (others.empty() ? "" : "\nThe others, which --name chooses:\n" + others) + aroundText(review);
}

std::string reviewAsText(const Review& review) {
    std::vector<std::string> parts;
    std::vector<std::string> factors;
    for (const ReviewedMatrix& one : review.matrices) {
        if (!one.isWhole) {
            factors.push_back(one.name);
            continue;
        }
        const std::string verdict =
            !one.diagnosis ? "unknown" : verdictOf(one) + ". " + plainText(one.diagnosis->summary);
        const auto line = [](const std::string& markup) {
            return markup.empty() ? "" : std::string(trim(plainText(markup))) + "\n";
        };
        parts.push_back(fmt::format("{}: {}\n{}{}{}{}{}{}", headingOf(one), verdict,
                                    one.matrix ? gridOf(*one.matrix, review) : "", line(one.behaviour),
                                    line(one.cameraNote), line(one.diagnosis ? one.diagnosis->reading : ""),
                                    causesText(one.problems), linesText(one)));
    }
    if (!factors.empty())
        parts.push_back("Steps on the way, which --name shows: " + join(factors, ", ") + ".\n");
    return join(parts, "\n") + aroundText(review);
}

} // namespace viewlab
