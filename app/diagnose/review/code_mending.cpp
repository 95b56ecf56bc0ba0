// The one gate that every change passes before it is offered.

#include "base/error.hpp"
#include "diagnose/cpp/parser.hpp"
#include "diagnose/review/code_reviewer.hpp"
#include "diagnose/review/small_edits.hpp"
#include "text/text.hpp"

#include <algorithm>

namespace viewlab {
namespace {

/// What a compiler may refuse: a statement that is no C++, a name that is not declared, an index out of range.
std::size_t doubtsAbout(const cpp::Program& program, const cpp::Run& run) {
    std::size_t count = program.linesWithoutSemicolon.size();
    visitProgram(program, [&](const cpp::Statement& one) { count += one.action == cpp::Action::Unreadable; });
    for (const cpp::Remark& remark : run.remarks)
        count += remark.kind != cpp::RemarkKind::ResultDropped;
    return count;
}

bool isSame(const cpp::FoundMatrix& before, const cpp::FoundMatrix* after) {
    return after && after->isKnown() == before.isKnown() &&
           (!before.isKnown() || after->numbers == before.numbers ||
            (!fitsFloat(before.numbers) && !fitsFloat(after->numbers)));
}

/// Whether every number that went into `part` went into `whole` too, as far as their lines tell.
bool isMadeFrom(const cpp::Run& run, const cpp::FoundMatrix& whole, const cpp::FoundMatrix& part) {
    const std::set<int> all = linesFeeding(run, whole);
    const std::set<int> some = linesFeeding(run, part);
    return std::includes(all.begin(), all.end(), some.begin(), some.end());
}

bool isFedByAny(const cpp::Run& run, const cpp::FoundMatrix& found, const std::set<int>& lines) {
    const std::set<int> feeding = linesFeeding(run, found);
    return std::any_of(lines.begin(), lines.end(), [&](int line) { return feeding.contains(line); });
}

} // namespace

bool CodeReviewer::leavesOthersAlone(const MatrixToJudge& toJudge, const cpp::Run& after,
                                     const cpp::FoundMatrix& mended, const Editable& editable,
                                     const std::set<int>& changedLines) const {
    const cpp::Function* maker = editable.hasOutermostLines ? nullptr : toJudge.call->function;
    std::vector<const cpp::FoundMatrix*> results{&mended}; // each call of a mended function is mended
    for (const cpp::Call& call : after.calls)
        if (maker && call.function && call.function->span.line == maker->span.line && call.name == maker->name &&
            call.result)
            results.push_back(&*call.result);
    for (std::size_t i = 0; i < matricesToJudge_.size(); ++i) {
        const MatrixToJudge& other = matricesToJudge_[i];
        const cpp::FoundMatrix* now = counterpartIn(after, other);
        // Of an unknown matrix, only the lines that feed it can be compared.
        const bool mayDiffer = !maker && !other.found.isKnown() && other.kind != MatrixKind::Product &&
                               isFedByAny(run_, other.found, changedLines);
        // A local variable of the function need not reach its result.
        const bool isLocal = maker && !other.isWhole && editable.lines.contains(other.found.line);
        if ((isSame(other.found, now) && !mayDiffer) || isLocal)
            continue;
        const bool wasRight =
            other.isWhole && other.call && maker && other.call->function == maker && !review_.matrices[i].isWrong();
        const auto isRelated = [&](const cpp::FoundMatrix* result) {
            return isMadeFrom(after, *now, *result) || (!other.isWhole && isMadeFrom(after, *result, *now));
        };
        if (!now || wasRight || std::none_of(results.begin(), results.end(), isRelated))
            return false;
    }
    return true;
}

void CodeReviewer::withdrawChangesThatLeaveFaults() {
    for (ReviewedMatrix& matrix : review_.matrices) {
        const long cost = 2 * (stepsToParse(program_.source) + run_.steps);
        if (matrix.mendedLines.empty() || stepsForProofs_ < cost)
            continue;
        CodeReviewer second(matrix.mendedCode, request_);
        second.stepsForRepairs_ = 0;
        second.stepsForProofs_ = 0; // so it offers nothing itself
        stepsForProofs_ -= cost;
        const Review after = second.review();
        const auto isItStillWrong = [&](const ReviewedMatrix& other) {
            return other.name == matrix.name && other.line == matrix.line && other.isWrong();
        };
        if (std::any_of(after.matrices.begin(), after.matrices.end(), isItStillWrong)) {
            matrix.mendedCode.clear();
            matrix.mendedLines.clear();
        }
    }
}

bool CodeReviewer::adoptMended(const MatrixToJudge& toJudge, ReviewedMatrix& matrix, const std::string& mended,
                               const RepairTask& task) try {
    const long cost = stepsToParse(mended) + run_.steps;
    if (matrix.guess || stepsForProofs_ < cost)
        return false;
    stepsForProofs_ -= cost;
    const std::vector<std::string> oldLines = split(program_.source, '\n');
    std::vector<std::string> newLines = split(mended, '\n');
    if (oldLines.size() != newLines.size())
        return false;
    const cpp::Program program = cpp::parse(mended); // so what is offered is what was run
    const cpp::Run after = cpp::run(program, optionsFor(request_.viewing));
    const cpp::FoundMatrix* found = counterpartIn(after, toJudge);
    if (!found || !task.goals.back().wrongEntriesOf(found).empty())
        return false;
    // A change that mends several matrices is cut down to the lines of this one.
    std::set<int> feeding = linesFeeding(after, *found);
    feeding.insert(task.editable.lines.begin(), task.editable.lines.end());
    std::vector<std::pair<int, std::string>> changes;
    std::set<int> changedLines;
    bool isCut = false;
    for (std::size_t i = 0, start = 0; i < oldLines.size(); start += oldLines[i++].size() + 1) {
        const std::string& old = oldLines[i];
        const int line = static_cast<int>(i) + 1;
        const bool followsChange = !changes.empty() && changes.back().first == line - 1;
        if (old == newLines[i])
            continue;
        const auto first = std::mismatch(old.begin(), old.end(), newLines[i].begin(), newLines[i].end()).first;
        const auto last =
            std::mismatch(old.rbegin(), old.rend(), newLines[i].rbegin(), newLines[i].rend()).first.base();
        const auto isEditable = [&](std::string::const_iterator place) {
            return mayBeEdited(program_, task.editable, static_cast<int>(start + (place - old.begin())));
        };
        if (!feeding.contains(line) && !followsChange && mended == matrix.mendedCode) {
            newLines[i] = old;
            isCut = true;
        } else if (isEditable(first) && isEditable(std::max(first, last))) {
            changes.emplace_back(line, trim(newLines[i]));
            changedLines.insert(line);
        } else {
            return false;
        }
    }
    if (isCut)
        return adoptMended(toJudge, matrix, join(newLines, "\n"), task);
    const auto isMet = [&](const Goal& goal) {
        const cpp::Run trial = goal.runIn(program, stepsForProofs_);
        return goal.wrongEntriesOf(counterpartIn(trial, goal.toJudge)).empty();
    };
    if (changes.empty() || doubtsAbout(program, after) > doubtsAbout(program_, run_) ||
        !std::all_of(task.goals.begin(), task.goals.end() - 1, isMet) ||
        !leavesOthersAlone(toJudge, after, *found, task.editable, changedLines))
        return false;
    matrix.mendedCode = mended;
    matrix.mendedLines = std::move(changes);
    return true;
} catch (const InputError&) { // the change has taken the text beyond a limit
    return false;
}

} // namespace viewlab
