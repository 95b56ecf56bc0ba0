// The line to blame for a wrong matrix, and the change that mends it.

#include "diagnose/mistakes/judgement.hpp"
#include "diagnose/review/code_reviewer.hpp"
#include "text/text.hpp"

namespace viewlab {
namespace {

/// The last of those that feed the most wrong entries and the fewest right ones.
int likeliestLine(const cpp::Run& run, const MatrixToJudge& toJudge, const std::vector<int>& wrong) {
    std::map<int, int> scores;
    std::map<int, int> counts;
    for (int entry = 0; entry < 16; ++entry)
        for (const int line : linesFeeding(run, toJudge.found, {entry})) {
            scores[line] += std::count(wrong.begin(), wrong.end(), entry) > 0 ? 2 : -1;
            ++counts[line];
        }
    // A line that only hands the whole matrix on, or the arguments in, tells nothing.
    const int head = toJudge.call && toJudge.call->function ? toJudge.call->function->span.line : 0;
    std::erase_if(scores, [&](const auto& score) {
        return counts[score.first] == 16 || score.first == head ||
               (toJudge.call && score.first == toJudge.call->site.line);
    });
    const auto best = std::max_element(scores.rbegin(), scores.rend(),
                                       [](const auto& a, const auto& b) { return a.second < b.second; });
    return best == scores.rend() || (toJudge.call && !toJudge.call->function)
               ? (toJudge.call ? toJudge.call->site.line : toJudge.found.line)
               : best->first;
}

/// With several edits, each cause gets the line of the first after which it is gone.
void giveLines(ReviewedMatrix& matrix, const Repair& repair, MatrixOrder order) {
    for (Cause& cause : matrix.problems) {
        cause.line = repair.stages.front().first;
        for (std::size_t i = 0; i < repair.stages.size() && matrix.problems.size() > 1 && matrix.diagnosis &&
                                matrix.which != MatrixKind::Model && matrix.which != MatrixKind::Product;
             ++i) {
            const PrintedMatrix numbers = computedMatrix(repair.stages[i].second, {}, "");
            const auto left = simplestExplanation(
                readingOf(numbers.asColumns, numbers.slackIfRounded, order, matrix.diagnosis->kind), matrix.viewing);
            if (left && !hasCause(*left, cause.id)) {
                cause.line = repair.stages[i].first;
                break;
            }
        }
    }
}

} // namespace

void adoptMended(ReviewedMatrix& matrix, const std::string& source, const std::string& mended) {
    const std::vector<std::string> before = split(source, '\n');
    const std::vector<std::string> after = split(mended, '\n');
    matrix.mendedCode = mended;
    matrix.mendedLines.clear();
    for (std::size_t i = 0; i < std::min(before.size(), after.size()); ++i)
        if (before[i] != after[i])
            matrix.mendedLines.emplace_back(static_cast<int>(i) + 1, trim(after[i]));
}

void CodeReviewer::blameLine(const MatrixToJudge& toJudge, ReviewedMatrix& matrix,
                             const std::optional<Goal>& revealing) {
    if (!matrix.isWrong() || !matrix.diagnosis || !matrix.mendedCode.empty())
        return;
    Diagnosis& diagnosis = *matrix.diagnosis;
    const MatrixOrder order = orderReadIn(matrix, toJudge.found);
    std::vector<int> wrong;
    for (int i = 0; i < 16; ++i)
        if (!diagnosis.expected || (order == MatrixOrder::Rows ? diagnosis.differs.at(i / 4).at(i % 4)
                                                               : diagnosis.differs.at(i % 4).at(i / 4)))
            wrong.push_back(i);
    matrix.suspectLines = linesFeeding(run_, toJudge.found, wrong);
    if (diagnosis.expected) {
        // If only the revealing camera shows the fault, the matrix for this one must stay as it is.
        const bool isHidden = matrix.matrix != diagnosis.matrix;
        const Mat4 expected = inOrder(*diagnosis.expected, order);
        std::vector<Goal> goals{
            {optionsFor(request_.viewing), "", toJudge, isHidden ? toJudge.found.numbers : expected}};
        goals[0].suspectLines = matrix.suspectLines;
        // Each edit is a run, so only what makes this matrix is run.
        if (toJudge.isResult && toJudge.call && toJudge.call->isTrial && toJudge.call->name == toJudge.found.name) {
            goals[0].only = toJudge.call->name;
        } else {
            goals[0].options.triesFunctions = false;
            const cpp::Run alone = cpp::run(program_, goals[0].options);
            const cpp::FoundMatrix* same = counterpartIn(alone, toJudge);
            goals[0].options.triesFunctions = !same || !same->isKnown() || same->numbers != toJudge.found.numbers;
        }
        if (revealing)
            goals.insert(isHidden ? goals.begin() : goals.end(), *revealing);
        const std::set<int> lines = linesFeeding(run_, toJudge.found);
        const bool negatesPlanes =
            hasCause(matrix.problems, "near-far-positive") || hasCause(matrix.problems, "near-far-negative");
        if (const auto repair = findRepair(program_.source, goals, lines, negatesPlanes, stepsForRepairs_)) {
            adoptMended(matrix, program_.source, repair->source);
            giveLines(matrix, *repair, order);
        }
    }
    for (Cause& cause : matrix.problems)
        cause.line = cause.line > 0 ? cause.line : likeliestLine(run_, toJudge, wrong);
    if (!diagnosis.explanations.empty())
        diagnosis.explanations.front() = matrix.problems;
}

} // namespace viewlab
