#include "export/review_text.hpp"

#include "export/matrix_text.hpp"
#include "text/markup.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <fmt/format.h>

namespace viewlab {
namespace {

constexpr EnumWords<Verdict, 3> verdictsInTerminal{{phraseIn("a verdict on a matrix", "correct"),
                                                    phraseIn("a verdict on a matrix", "equivalent"),
                                                    phraseIn("a verdict on a matrix", "wrong")}};

std::string causesText(const Explanation& causes) {
    std::string text;
    for (const Cause& cause : causes) {
        const std::string message = plainText(cause.message);
        const std::string heading =
            // Translators: the id of a mistake, a line of the student's code, and what the mistake is.
            cause.line > 0 ? tr("{}, line {}: {}", cause.id, cause.line, message) : tr("{}: {}", cause.id, message);
        text += fmt::format("\n{}\n  {}\n  {}\n", heading, tr("On screen: {}", plainText(cause.symptom)),
                            tr("Fix: {}", plainText(cause.fix)));
    }
    return text;
}

std::string linesText(const ReviewedMatrix& one) {
    std::string text =
        one.mendedLines.empty() ? "" : "\n" + tr("The code was run again with this change, and was right:") + "\n";
    for (const auto& [line, mended] : one.mendedLines)
        text += fmt::format("  {:>3}  {}\n", line, mended);
    std::vector<std::string> suspects;
    suspects.reserve(one.suspectLines.size());
    for (const int line : one.suspectLines)
        suspects.push_back(std::to_string(line));
    if (text.empty() && !suspects.empty())
        text = "\n" +
               trCount("No one line is sure. The wrong entries come from line {1}.",
                       "No one line is sure. The wrong entries come from lines {1}.", suspects.size(),
                       listWithCommas(suspects)) +
               "\n";
    return text;
}

std::string aroundText(const Review& review) {
    std::string text = causesText(review.problems);
    const auto section = [&](const std::string& title, const std::vector<std::string>& lines) {
        text += lines.empty() ? "" : fmt::format("\n{}\n", title);
        for (const std::string& line : lines)
            text += "  " + plainText(line) + "\n";
    };
    std::vector<std::string> lines;
    for (const Blank& blank : review.blanks)
        if (!blank.isFilled)
            lines.push_back(escapeMarkup("--let '" + blank.name + "=VALUE'"));
    section(tr("The code needs values that it does not hold. Give a number, or X,Y,Z:"), lines);
    if (review.isCode || review.matrices.size() > 1)
        section(tr("Beware:"), review.warnings);
    section(tr("Notes:"), review.notes);
    lines.clear();
    for (const auto& [line, skipped] : review.skipped)
        lines.push_back(escapeMarkup(tr("line {}: {}", line, skipped.second)));
    section(tr("Skipped:"), lines);
    if (review.isCode || review.matrices.size() > 1)
        section(tr("If the picture is still wrong:"), review.nextSteps);
    return text;
}

std::string gridOf(const Mat4& matrix, const Review& review) {
    return numberGrid(review.isCode ? withoutFloatDust(matrix) : matrix);
}

std::string verdictOf(const ReviewedMatrix& one) {
    if (!one.diagnosis)
        return trIn("a verdict on a matrix", "unknown");
    return one.diagnosis->expected || one.isWrong() ? verdictsInTerminal[one.diagnosis->verdict] : tr("no fault found");
}

std::string headingOf(const ReviewedMatrix& one, const std::string& name) {
    // Translators: a matrix's name, its line of code, and which matrix it is, such as "view".
    return one.isWhole ? tr("{} (line {}, {})", name, one.line, matrixKindWords[one.which])
                       : tr("{} (line {}, a step on the way)", name, one.line);
}

} // namespace

std::string diagnosisAsText(const ReviewedMatrix& described, const Review& review) {
    const Diagnosis diagnosis = described.diagnosis.value_or(Diagnosis());
    const bool isOneOfSeveral = review.isCode || review.matrices.size() > 1;
    std::string text = tr("{}: {}", verdictsInTerminal[diagnosis.verdict], plainText(diagnosis.summary)) + "\n";
    if (isOneOfSeveral)
        text += sentences({tr("This is about {}.", headingOf(described, described.shownName())),
                           plainText(described.cameraNote)}) +
                "\n";
    text += causesText(diagnosis.causes()) + linesText(described);
    if (diagnosis.explanations.size() > 1)
        text += "\n" + alternativesOf(diagnosis) + "\n";
    text += fmt::format("\n{}\n{}", diagnosis.reading.empty() ? tr("Yours:") : diagnosis.reading,
                        gridOf(diagnosis.matrix, review));
    if (diagnosis.expected && diagnosis.verdict != Verdict::Correct)
        text +=
            "\n" + tr("Expected:") + "\n" + numberGrid(*diagnosis.expected) +
            (differingEntries(diagnosis).empty() ? "" : tr("They differ in {}.", differingEntries(diagnosis)) + "\n");
    text += "\n" + tr("What it does: {}", plainText(diagnosis.behaviour)) + "\n";
    if (const auto& spot = diagnosis.blindSpot)
        text += "\n" + sentences({spot->message, tr("Test your program with {} too.", spot->flags)}) + "\n";
    std::string others;
    for (const ReviewedMatrix& other : review.matrices) {
        if (!other.isWhole || &other == &described)
            continue;
        const std::string heading = headingOf(other, other.name); // as --name takes it
        std::string verdict = verdictOf(other);
        if (other.isWrong())
            verdict = trIn("a verdict and a mistake's id", "{}, {}", verdict, other.problems.front().id);
        others += "  " + tr("{}: {}", heading, verdict) + "\n";
    }
    return text + (others.empty() ? "" : "\n" + tr("The others, which --name chooses:") + "\n" + others) +
           aroundText(review);
}

std::string reviewAsText(const Review& review) {
    std::vector<std::string> parts;
    std::vector<std::string> factors;
    for (const ReviewedMatrix& one : review.matrices) {
        if (!one.isWhole) {
            factors.push_back(one.name);
            continue;
        }
        const std::string verdict = one.diagnosis ? trIn("a verdict and its summary", "{}. {}", verdictOf(one),
                                                         plainText(one.diagnosis->summary))
                                                  : verdictOf(one);
        const auto line = [](const std::string& markup) {
            return markup.empty() ? "" : std::string(trim(plainText(markup))) + "\n";
        };
        parts.push_back(fmt::format("{}\n{}{}{}{}{}{}", tr("{}: {}", headingOf(one, one.shownName()), verdict),
                                    one.matrix ? gridOf(*one.matrix, review) : "", line(one.behaviour),
                                    line(one.cameraNote), line(one.diagnosis ? one.diagnosis->reading : ""),
                                    causesText(one.problems), linesText(one)));
    }
    if (!factors.empty())
        parts.push_back(tr("Steps on the way, which --name shows: {}.", listWithCommas(factors)) + "\n");
    return join(parts, "\n") + aroundText(review);
}

} // namespace viewlab
