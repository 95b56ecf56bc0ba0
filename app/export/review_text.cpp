#include "export/review_text.hpp"

#include "diagnose/review/verdict_words.hpp"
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

// The answer for a whole project must fit a screen or two. JSON leaves nothing out.
constexpr std::size_t mostInFull = 6;
constexpr std::size_t mostListed = 12;
constexpr std::size_t mostSkipped = 4;

/// Empty if there are no lines.
std::string section(const std::string& title, const std::vector<std::string>& lines, std::size_t most = mostInFull) {
    std::string text = lines.empty() ? "" : fmt::format("\n{}\n", title);
    for (std::size_t i = 0; i < std::min(lines.size(), most); ++i)
        text += "  " + lines[i] + "\n";
    if (lines.size() > most)
        text += "  " + tr("and {} more, which --format json lists", lines.size() - most) + "\n";
    return text;
}

std::vector<std::string> plainLines(std::vector<std::string> markup) {
    for (std::string& line : markup)
        line = plainText(line);
    return markup;
}

std::string causesText(const Explanation& causes, const SourceMap& files) {
    std::string text;
    for (const Cause& cause : causes) {
        // Translators: the id of a mistake, and its line in the student's code.
        const std::string place =
            cause.line > 0 ? trIn("a mistake and its line", "{}, {}", cause.id, files.lineName(cause.line)) : cause.id;
        text += fmt::format("\n{}\n  {}\n  {}\n", tr("{}: {}", place, plainText(cause.message)),
                            tr("On screen: {}", plainText(cause.symptom)), tr("Fix: {}", plainText(cause.fix)));
    }
    return text;
}

std::string linesText(const ReviewedMatrix& one, const SourceMap& files) {
    std::string text =
        one.mendedLines.empty() ? "" : "\n" + tr("The code was run again with this change, and was right:") + "\n";
    for (const auto& [line, mended] : one.mendedLines)
        text += fmt::format("  {:>3}  {}\n", files.shortLineName(line), mended);
    std::vector<std::string> suspects;
    suspects.reserve(one.suspectLines.size());
    for (const int line : one.suspectLines)
        suspects.push_back(files.lineName(line));
    if (text.empty() && !suspects.empty())
        text = "\n" + tr("No one line is sure. The wrong entries come from {}.", listWithCommas(suspects)) + "\n";
    return text;
}

std::string guessText(const ReviewedMatrix& one) {
    if (!one.guess)
        return "";
    std::vector<std::string> others;
    others.reserve(one.otherGuesses.size());
    for (const Interpretation& other : one.otherGuesses)
        others.push_back(flagsFor(other));
    return sentences({tr("viewlab had to guess. If it guessed right, say so with {}.", flagsFor(*one.guess)),
                      others.empty() ? "" : tr("If not, give {}.", listWithOr(others))}) +
           "\n";
}

std::string aroundText(const Review& review) {
    const bool isMoreThanAMatrix = review.isCode || review.matrices.size() > 1;
    std::vector<std::string> needs;
    for (const Blank& blank : review.blanks)
        if (!blank.isFilled)
            needs.push_back("--let '" + blank.name + "=VALUE'");
    std::vector<std::string> skipped;
    skipped.reserve(review.skipped.size());
    for (const auto& [line, why] : review.skipped)
        skipped.push_back(tr("{}: {}", review.files.lineName(line), why.second));
    return section(tr("The code needs values that it does not hold. Give a number, or X,Y,Z:"), needs, mostListed) +
           (isMoreThanAMatrix ? section(tr("Beware:"), plainLines(review.warnings)) : "") +
           section(tr("Notes:"), plainLines(review.notes)) + section(tr("Skipped:"), skipped, mostSkipped) +
           (isMoreThanAMatrix ? section(tr("If the picture is still wrong:"), plainLines(review.nextSteps)) : "");
}

std::string gridOf(const Mat4& matrix, const Review& review) {
    return numberGrid(review.isCode ? withoutFloatDust(matrix) : matrix);
}

std::string verdictOf(const ReviewedMatrix& one) {
    if (!one.diagnosis)
        return one.isWrong() ? verdictsInTerminal[Verdict::Wrong]
               : one.matrix  ? trIn("a verdict on a matrix", "not judged")
                             : trIn("a verdict on a matrix", "unknown");
    return underGuess(one.diagnosis->expected || one.isWrong() ? verdictsInTerminal[one.diagnosis->verdict]
                                                               : tr("no fault found"),
                      one);
}

std::string headingOf(const ReviewedMatrix& one, const std::string& name, const SourceMap& files) {
    // Translators: a matrix's name, its line of code, and which matrix it is, such as "view".
    return tr("{} ({}, {})", name, files.lineName(one.line),
              one.isWhole ? matrixKindWords[one.which] : tr("a step on the way"));
}

std::string inOneLine(const ReviewedMatrix& one, const SourceMap& files) {
    const std::string verdict =
        one.isWrong() ? trIn("a verdict and a mistake's id", "{}, {}", verdictOf(one), one.problems.front().id)
                      : verdictOf(one);
    return tr("{}: {}", headingOf(one, one.name, files), verdict); // with the name that --name takes
}

std::string inFull(const ReviewedMatrix& one, const Review& review) {
    const auto line = [](const std::string& markup) {
        return markup.empty() ? "" : std::string(trim(plainText(markup))) + "\n";
    };
    const std::string summary =
        one.diagnosis ? plainText(one.diagnosis->summary)
        : one.whyUnknown.empty() || one.isWrong()
            ? ""
            : tr("{}: {}", review.files.leadingLineName(one.unknownLine), plainText(one.whyUnknown));
    const std::string verdict =
        summary.empty() ? verdictOf(one) : trIn("a verdict and its summary", "{}. {}", verdictOf(one), summary);
    return tr("{}: {}", headingOf(one, one.shownName(), review.files), verdict) + "\n" +
           (one.matrix ? gridOf(*one.matrix, review) : "") + line(one.matrix || summary.empty() ? one.behaviour : "") +
           line(one.cameraNote) + line(one.diagnosis ? one.diagnosis->reading : "") + guessText(one) +
           causesText(one.problems, review.files) + linesText(one, review.files);
}

bool isMainCamera(const ReviewedMatrix& one, const Review& review) {
    return (one.which == MatrixKind::Projection || one.which == MatrixKind::View) &&
           &one == review.mainCamera(one.which);
}

/// The wrong ones first, and the unknown ones last. Of many, the scene's camera comes before the rest.
std::vector<const ReviewedMatrix*> wholeMatricesOf(const Review& review, const std::string& firstName) {
    std::vector<const ReviewedMatrix*> whole;
    for (const ReviewedMatrix& one : review.matrices)
        if (one.isWhole)
            whole.push_back(&one);
    const auto rank = [&](const ReviewedMatrix* one) {
        return std::tuple(one->name != firstName, !one->isWrong(),
                          whole.size() > mostInFull && !isMainCamera(*one, review), one->which == MatrixKind::Model,
                          !one->matrix);
    };
    std::stable_sort(whole.begin(), whole.end(), [&](const auto* a, const auto* b) { return rank(a) < rank(b); });
    return whole;
}

} // namespace

std::string checkAsText(const Check& check, const Review& review) {
    const ReviewedMatrix& described = check.matrix;
    if (!described.diagnosis)
        return inFull(described, review) + causesText(review.problems, review.files) + aroundText(review);
    const Diagnosis& diagnosis = *described.diagnosis;
    const SourceMap& files = review.files;
    std::string text =
        tr("{}: {}", verdictOf(described), sentences({plainText(diagnosis.summary), check.otherFault})) + "\n";
    if (review.isCode || review.matrices.size() > 1)
        text += sentences({tr("This is about {}.", headingOf(described, described.shownName(), files)),
                           plainText(described.cameraNote)}) +
                "\n";
    text += guessText(described) + causesText(diagnosis.causes(), files) + linesText(described, files);
    if (diagnosis.explanations.size() > 1)
        text += "\n" + alternativesOf(diagnosis) + "\n";
    text += causesText(review.problems, files);
    text += fmt::format("\n{}\n{}", diagnosis.reading.empty() ? tr("Yours:") : diagnosis.reading,
                        gridOf(diagnosis.matrix, review));
    if (diagnosis.expected && diagnosis.verdict != Verdict::Correct)
        text +=
            "\n" + tr("Expected:") + "\n" + numberGrid(*diagnosis.expected) +
            (differingEntries(diagnosis).empty() ? "" : tr("They differ in {}.", differingEntries(diagnosis)) + "\n");
    text += "\n" + tr("What it does: {}", plainText(diagnosis.behaviour)) + "\n";
    if (const auto& spot = diagnosis.blindSpot)
        text += "\n" + sentences({spot->message, tr("Test your program with {} too.", spot->flags)}) + "\n";
    std::vector<std::string> others;
    for (const ReviewedMatrix* other : wholeMatricesOf(review, ""))
        if (other != &described)
            others.push_back(inOneLine(*other, files));
    return text + section(tr("The others, which --name chooses:"), others, mostListed) + aroundText(review);
}

std::string reviewAsText(const Review& review, const std::string& name) {
    std::vector<std::string> parts;
    if (!review.problems.empty())
        parts.push_back(causesText(review.problems, review.files).substr(1));
    const std::vector<const ReviewedMatrix*> whole = wholeMatricesOf(review, name);
    std::vector<std::string> others;
    for (std::size_t i = 0; i < whole.size(); ++i)
        if (whole.size() <= mostInFull || whole[i]->name == name ||
            (i < mostInFull && (whole[i]->isWrong() || isMainCamera(*whole[i], review))))
            parts.push_back(inFull(*whole[i], review));
        else
            others.push_back(inOneLine(*whole[i], review.files));
    std::string text = join(parts, "\n") + section(tr("These are given in full with --name:"), others, mostListed);
    std::vector<std::string> factors;
    for (const ReviewedMatrix& one : review.matrices)
        if (!one.isWhole && std::count(factors.begin(), factors.end(), one.name) == 0 && factors.size() <= mostListed)
            factors.push_back(factors.size() == mostListed ? "…" : one.name);
    if (!factors.empty())
        text += "\n" + tr("Steps on the way, which --name shows: {}.", listWithCommas(factors)) + "\n";
    text += aroundText(review);
    return text.starts_with('\n') ? text.substr(1) : text;
}

} // namespace viewlab
