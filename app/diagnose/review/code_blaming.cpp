// The line to blame for a wrong matrix, and the mistake that its mending shows.

#include "diagnose/mistakes/judgement.hpp"
#include "diagnose/mistakes/plain_mistakes.hpp"
#include "diagnose/review/code_reviewer.hpp"
#include "diagnose/review/printed_review.hpp"
#include "text/translation.hpp"

#include <algorithm>

namespace viewlab {
namespace {

/// Those that feed only wrong entries, and those that feed all the wrong ones. A line that feeds the whole matrix tells
/// nothing, unless it holds a formula: a product of matrices spreads each line over every entry.
std::set<int> tellingLines(const cpp::Program& program, const EntriesByLine& entries, const std::vector<int>& wrong,
                           const Editable& editable) {
    std::set<int> formulas;
    visitEditable(program, editable, [&](const cpp::Statement& statement, bool) {
        if (statement.parts.empty())
            cpp::visitExpressionsIn(statement, [&](const cpp::Expression& part) {
                if (part.op == cpp::Operator::Add || part.op == cpp::Operator::Subtract ||
                    part.op == cpp::Operator::Divide || part.sign == "-")
                    formulas.insert(part.span.line);
            });
    });
    const auto mayTell = [&](int line, const std::vector<int>& fed) {
        return editable.lines.contains(line) &&
               (formulas.contains(line) || (fed.size() < 16 && (line != editable.home || editable.hasOutermostLines)));
    };
    std::set<int> lines;
    std::set<int> unaccounted(wrong.begin(), wrong.end());
    for (const auto& [line, fed] : entries)
        if (mayTell(line, fed) && (std::includes(wrong.begin(), wrong.end(), fed.begin(), fed.end()) ||
                                   std::includes(fed.begin(), fed.end(), wrong.begin(), wrong.end()))) {
            lines.insert(line);
            for (const int entry : fed)
                unaccounted.erase(entry);
        }
    // With several slips, no line need fit the wrong entries so well.
    for (const auto& [line, fed] : entries)
        if (mayTell(line, fed) &&
            std::any_of(fed.begin(), fed.end(), [&](int one) { return unaccounted.contains(one); }))
            lines.insert(line);
    return lines.empty() ? std::set{editable.home} : lines;
}

bool blamesPlanes(const Explanation& causes) {
    return hasCause(causes, "near-far-positive") || hasCause(causes, "near-far-negative");
}

bool blamesDivision(const Explanation& causes) {
    return hasCause(causes, "aspect-integer-division");
}

/// Where the catalogue has no explanation that agrees with the edits, they are the explanation.
void explainByRepair(ReviewedMatrix& matrix, const Repair& repair) {
    const bool negatesPlanes = repair.stages.front().negatesPlanes;
    const auto agrees = [&](const Explanation& causes) {
        // A top that is worked out from n changes its sign with n.
        const std::size_t mended = repair.stages.size() + (negatesPlanes && hasCause(causes, "xy-negated") ? 1 : 0);
        return causes.size() <= mended && !hasCause(causes, "one-entry") &&
               (blamesPlanes(causes) == negatesPlanes || (!negatesPlanes && repair.stages.size() > 1));
    };
    const bool hadExpected = matrix.diagnosis && matrix.diagnosis->expected;
    const std::string entry = hasCause(matrix.problems, "one-entry") ? matrix.problems.front().message : "";
    keepExplanations(matrix, [&](const Explanation& causes) { return hadExpected && agrees(causes); });
    if (!matrix.diagnosis || !matrix.diagnosis->explanations.empty())
        return;
    matrix.problems.clear();
    for (const Repair::Stage& stage : repair.stages)
        addProblem(matrix, {"slip", Frequency::Common, sentences({matrix.isWrong() ? "" : entry, stage.shows}),
                            tr("See what it does."), tr("Make the change that is shown below."), stage.line});
}

/// The line of the first edit after which the cause is gone. `viewing` and `order` are those of the first goal.
int lineThatMends(const Cause& cause, const Repair& repair, const ReviewedMatrix& matrix, const Viewing& viewing,
                  MatrixOrder order) {
    if (matrix.problems.size() == 1 || !isCamera(matrix.which))
        return repair.stages.front().line;
    const auto endsIt = [&](const Repair::Stage& stage) {
        const PrintedMatrix numbers = computedMatrix(stage.after, {}, "");
        const auto left =
            simplestExplanation(readingOf(numbers.asColumns, numbers.slackIfRounded, order, matrix.which), viewing);
        return left && !hasCause(*left, cause.id);
    };
    return std::find_if(repair.stages.begin(), repair.stages.end() - 1, endsIt)->line;
}

} // namespace

EntriesByLine entriesByLine(const cpp::Run& run, const cpp::FoundMatrix& found) {
    EntriesByLine entries;
    for (int entry = 0; entry < 16; ++entry)
        for (const int line : linesFeeding(run, found, {entry}))
            entries[line].push_back(entry);
    return entries;
}

void keepExplanations(ReviewedMatrix& matrix, const std::function<bool(const Explanation&)>& holds) {
    if (!matrix.diagnosis || !matrix.printed || matrix.diagnosis->explanations.empty())
        return;
    Diagnosis diagnosis = *matrix.diagnosis;
    // Only a summary that counts the mistakes depends on which they are.
    const bool counts = diagnosis.summary == summaryOf(diagnosis.causes(), *matrix.printed) ||
                        hasCause(diagnosis.causes(), "one-entry");
    const bool keepsFirst = holds(diagnosis.causes());
    std::erase_if(diagnosis.explanations, std::not_fn(holds));
    if (counts && !keepsFirst)
        diagnosis.summary = diagnosis.explanations.empty()
                                ? tr("No known mistake gives these numbers for every camera.")
                                : summaryOf(diagnosis.causes(), *matrix.printed);
    if (Diagnosis lone = diagnosis; lone.explanations.empty()) {
        nameLoneEntry(lone);
        if (!lone.explanations.empty() && holds(lone.causes()))
            diagnosis = std::move(lone);
    }
    adopt(matrix, std::move(diagnosis));
}

/// The code's own run is the last goal.
RepairTask CodeReviewer::taskFor(const MatrixToJudge& toJudge, const ReviewedMatrix& matrix,
                                 const Revealing& revealing) {
    RepairTask task{.editable = editableFor(program_, run_, toJudge, revealing.isCallsFault)};
    for (const Trial& trial : revealing.trials)
        task.goals.push_back(trial.goal);
    const Diagnosis diagnosis = matrix.diagnosis.value_or(Diagnosis());
    Goal& own = task.goals.emplace_back(Goal{optionsFor(request_.viewing), {}, toJudge});
    own.options.keepsNotes = false;
    if (diagnosis.expected)
        own.expected = {revealing.isHidden ? toJudge.found.numbers
                                           : inOrder(*diagnosis.expected, orderReadIn(matrix, toJudge.found))};
    // Each edit is a run, so only what makes this matrix is run.
    if (toJudge.isResult && toJudge.call && toJudge.call->isTrial && toJudge.call->name == toJudge.found.name) {
        for (std::size_t i = 0; i < program_.functions.size(); ++i)
            own.only = program_.functions[i].get() == toJudge.call->function ? i : own.only;
    } else if (stepsForRepairs_ > 0) {
        own.options.triesFunctions = false;
        const cpp::Run alone = own.runIn(program_, stepsForRepairs_);
        const cpp::FoundMatrix* same = counterpartIn(alone, toJudge);
        own.options.triesFunctions = !same || !same->isKnown() || same->numbers != toJudge.found.numbers;
    }
    const Goal& first = task.goals.front();
    task.suspectLines = tellingLines(program_,
                                     revealing.trials.empty() ? entriesByLine(run_, toJudge.found)
                                                              : revealing.trials.front().entriesByLine,
                                     first.wrongEntriesOf(&first.toJudge.found), task.editable);
    task.isSureOfPlanes = hasCause(matrix.problems, "near-far-positive");
    task.suspectsPlanes = !hasCause(matrix.problems, "depth-offset-sign") &&
                          std::any_of(diagnosis.explanations.begin(), diagnosis.explanations.end(), blamesPlanes);
    task.mostEdits = revealing.trials.empty() ? std::min<std::size_t>(matrix.problems.size(), 3) : 3;
    return task;
}

void CodeReviewer::blameLine(const MatrixToJudge& toJudge, ReviewedMatrix& matrix, const Revealing& revealing) {
    if (!matrix.isWrong() || !matrix.diagnosis)
        return;
    const auto hasLine = [](const Cause& cause) { return cause.line > 0; };
    const bool isPlaced = std::any_of(matrix.problems.begin(), matrix.problems.end(), hasLine);
    if (!isPlaced && run_.ledger.lostFractions.empty())
        keepExplanations(matrix, std::not_fn(blamesDivision));
    RepairTask task = taskFor(toJudge, matrix, revealing);
    if (!matrix.mendedCode.empty() && adoptMended(toJudge, matrix, std::string(matrix.mendedCode), task))
        return;
    matrix.mendedCode.clear();
    task.isSafe = [&](const std::string& mended) { return adoptMended(toJudge, matrix, mended, task); };
    const bool hasGoal = !task.goals.back().expected.empty() || (toJudge.kind == MatrixKind::View && !isPlaced);
    // Many edits give one number, and many cameras fit a wrong projection. Only other cameras tell which is meant.
    const bool isLoose = revealing.trials.empty() && !isPlaced && !isStated(toJudge.kind) &&
                         (hasCause(matrix.problems, "one-entry") ||
                          (toJudge.kind == MatrixKind::Projection && judgedAlone_.contains(&toJudge)));
    const auto repair =
        hasGoal && !isLoose && !matrix.guess ? findRepair(program_, task, stepsForRepairs_) : std::nullopt;
    if (repair && !isPlaced) {
        const std::string summary = matrix.diagnosis ? matrix.diagnosis->summary : "";
        explainByRepair(matrix, *repair);
        if (matrix.diagnosis && hasCause(matrix.problems, "slip"))
            matrix.diagnosis->summary = revealing.isHidden ? summary : tr("The code does not do what it seems to.");
    }
    if (!repair && !std::all_of(matrix.problems.begin(), matrix.problems.end(), hasLine))
        matrix.suspectLines = task.suspectLines;
    const Viewing& viewing = revealing.trials.empty() ? matrix.viewing : revealing.trials.front().viewing;
    for (Cause& cause : matrix.problems)
        if (repair && cause.id != "slip")
            cause.line = lineThatMends(cause, *repair, matrix, viewing, orderReadIn(matrix, toJudge.found));
        else if (cause.line == 0)
            cause.line = task.suspectLines.size() == 1 ? *task.suspectLines.begin() : task.editable.home;
        else if (!matrix.suspectLines.empty())
            matrix.suspectLines.insert(cause.line);
    if (matrix.diagnosis && !matrix.diagnosis->explanations.empty())
        matrix.diagnosis->explanations.front() = matrix.problems;
}

} // namespace viewlab
