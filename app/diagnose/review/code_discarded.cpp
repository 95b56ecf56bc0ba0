// A call whose result is thrown away, as if it changed its argument.

#include "base/error.hpp"
#include "diagnose/cpp/parser.hpp"
#include "diagnose/review/code_reviewer.hpp"
#include "diagnose/review/small_edits.hpp"
#include "text/markup.hpp"
#include "text/translation.hpp"

#include <algorithm>

namespace viewlab {
namespace {

Cause discarded(const cpp::Remark& remark) {
    const bool hasTarget = !remark.about.empty();
    return {"result-discarded",
            Frequency::Commonest,
            escapeMarkup(
                hasTarget
                    ? tr("The result of {} is thrown away. It returns a new value, and leaves {} as it was.",
                         remark.text, remark.about)
                    : tr("The result of {} is thrown away. It only returns a matrix, and sets nothing.", remark.text)),
            tr("That step has no effect."),
            hasTarget ? escapeMarkup(tr("Assign the result to {}.", remark.about))
                      : tr("Assign the result to the matrix that you draw with."),
            remark.span.line};
}

bool mayBeConst(const cpp::Program& program, const std::string& name) {
    const auto isIt = [&](const cpp::Declarator& variable) { return variable.name == name && variable.type.isConst; };
    bool isFound = std::any_of(program.functions.begin(), program.functions.end(), [&](const auto& function) {
        return std::any_of(function->parameters.begin(), function->parameters.end(), isIt);
    });
    visitProgram(program, [&](const cpp::Statement& statement) {
        isFound = isFound || std::any_of(statement.variables.begin(), statement.variables.end(), isIt);
    });
    return isFound;
}

} // namespace

/// All are assigned at once, since a change that leaves one of them would not mend the matrix.
void CodeReviewer::findDroppedResults() try {
    std::map<int, const cpp::Remark*> remarks; // by place
    for (const cpp::Remark& remark : run_.remarks)
        if (remark.kind == cpp::RemarkKind::ResultDropped)
            remarks.emplace(remark.span.begin, &remark);
    if (remarks.empty())
        return;
    std::vector<Edit> edits;
    for (const auto& [place, remark] : remarks)
        if (const std::string call = program_.textOf(remark->span);
            !remark->about.empty() && !mayBeConst(program_, remark->about))
            edits.push_back({remark->span, call.ends_with(".transpose()") ? remark->about + ".transposeInPlace()"
                                                                          : remark->about + " = " + call});
    const long cost = stepsToParse(program_.source) + run_.steps;
    const bool isTried = !edits.empty() && stepsForProofs_ >= cost;
    stepsForProofs_ -= isTried ? cost : 0;
    const std::string mended = isTried ? edited(program_.source, edits) : "";
    const cpp::Program program = cpp::parse(mended);
    const cpp::Run after = cpp::run(program, optionsFor(request_.viewing));
    for (const auto& entry : remarks) {
        const cpp::Remark& remark = *entry.second;
        const Cause cause = discarded(remark);
        for (std::size_t i = 0; i < matricesToJudge_.size(); ++i) {
            const MatrixToJudge& toJudge = matricesToJudge_[i];
            const cpp::FoundMatrix* other = counterpartIn(after, toJudge);
            // No number is needed to see that.
            const bool isItsUnknownTarget =
                toJudge.found.name == remark.about && (!toJudge.found.isKnown() || (other && !other->isKnown())) &&
                program_.files.indexOfFileAt(toJudge.found.line) == program_.files.indexOfFileAt(cause.line);
            const bool isItsResult = remark.about.empty() && toJudge.call && toJudge.call->site == remark.span;
            if (ReviewedMatrix& matrix = review_.matrices[i]; matrix.isWhole && (isItsUnknownTarget || isItsResult)) {
                if (matrix.diagnosis) {
                    matrix.diagnosis->summary = tr("The code does not do what it seems to.");
                    matrix.diagnosis->expected.reset();
                }
                addProblem(matrix, cause);
            }
        }
        blameIfItMatters(cause, mended, after, [&](const ReviewedMatrix&, const cpp::FoundMatrix& changed) {
            return !remark.about.empty() && (edits.size() == 1 || linesFeeding(after, changed).contains(cause.line));
        });
    }
} catch (const InputError&) { // the edits have taken the text beyond a limit
}

} // namespace viewlab
