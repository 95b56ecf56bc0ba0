// Faults that show in the code itself, and the line to blame for each fault.

#include "base/error.hpp"
#include "diagnose/cpp/parser.hpp"
#include "diagnose/mistakes/judgement.hpp"
#include "diagnose/review/code_reviewer.hpp"
#include "diagnose/review/next_steps.hpp"
#include "diagnose/review/printed_review.hpp"
#include "diagnose/review/small_edits.hpp"
#include "text/markup.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <utility>

namespace viewlab {
namespace {

MatrixOrder orderReadIn(const ReviewedMatrix& matrix, const cpp::FoundMatrix& found) {
    if (found.storage == cpp::Storage::Library || !matrix.printed)
        return MatrixOrder::Columns;
    return matrix.printed->order.value_or(matrix.matrix == found.numbers ? MatrixOrder::Columns : MatrixOrder::Rows);
}

void addProblem(ReviewedMatrix& matrix, const Cause& cause) {
    matrix.problems.push_back(cause);
    if (!matrix.diagnosis)
        return;
    matrix.diagnosis->verdict = Verdict::Wrong;
    matrix.diagnosis->explanations = {matrix.problems};
}

/// A cast takes only the first operand after it, and % takes no float.
std::string asFloat(const std::string& whole) {
    if (std::all_of(whole.begin(), whole.end(), isDigit))
        return whole + ".0f";
    return whole.find('%') == std::string::npos ? "(float)" + whole : "float(" + whole + ")";
}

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

/// Notes the lines of `mended` that differ from the code as it was pasted.
void adoptMended(ReviewedMatrix& matrix, const std::string& source, const std::string& mended) {
    const std::vector<std::string> before = split(source, '\n');
    const std::vector<std::string> after = split(mended, '\n');
    matrix.mendedCode = mended;
    matrix.mendedLines.clear();
    for (std::size_t i = 0; i < std::min(before.size(), after.size()); ++i)
        if (before[i] != after[i])
            matrix.mendedLines.emplace_back(static_cast<int>(i) + 1, trim(after[i]));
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

void CodeReviewer::blameUnknown(const MatrixToJudge& toJudge, ReviewedMatrix& matrix) {
    const cpp::UnknownReason& reason = run_.ledger.reasonAt(toJudge.found.unknownReason);
    matrix.unknownLine = reason.line;
    matrix.whyUnknown = escapeMarkup(reason.why.text());
    matrix.behaviour = tr("It cannot be worked out. Line {}: {}", reason.line, matrix.whyUnknown);
    for (const int index :
         run_.ledger.sourcesOf({toJudge.found.origins.begin(), toJudge.found.origins.end()}).unknownReasons) {
        const cpp::UnknownReason& met = run_.ledger.reasonAt(index);
        if (met.kind == cpp::UnknownKind::Missing && met.size <= 4)
            review_.blanks.push_back({met.name});
        if (met.kind == cpp::UnknownKind::Unset && matrix.isWhole && matrix.problems.empty())
            matrix.problems = {
                {"unset", Frequency::Common, escapeMarkup(met.why.text()),
                 tr("The picture differs from run to run, or nothing is drawn."),
                 sentences({tr("Give it a value where it is declared: glm::mat4(1.0f), Matrix4f::Identity() or = {0}."),
                            program_.mentions("mat4") ? tr("GLM before 0.9.9 starts from the identity: if that is "
                                                           "yours, add #define GLM_FORCE_CTOR_INIT here.")
                                                      : ""}),
                 met.line}};
    }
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

/// `after` is a run with the fault taken out. Each matrix that it changes has the fault.
/// `mended` is its code, and is empty if no edit gives that run.
void CodeReviewer::blameIfItMatters(const Cause& cause, const std::string& mended, const cpp::Run& after,
                                    bool sparesModels) {
    for (std::size_t i = 0; i < matricesToJudge_.size(); ++i) {
        ReviewedMatrix& matrix = review_.matrices[i];
        const cpp::FoundMatrix* other = counterpartIn(after, matricesToJudge_[i]);
        if (!matrix.isWhole || !matrix.diagnosis || !other || !other->isKnown() || !fitsFloat(other->numbers) ||
            other->numbers == matricesToJudge_[i].found.numbers ||
            (sparesModels && matrix.which == MatrixKind::Model) ||
            (matrix.which == MatrixKind::Product && matricesToJudge_.size() > 1))
            continue;
        Diagnosis& diagnosis = *matrix.diagnosis;
        const Mat4 without = inOrder(other->numbers, orderReadIn(matrix, matricesToJudge_[i].found));
        const PrintedMatrix numbers = computedMatrix(without, MatrixOrder::Columns, "");
        const Reading reading =
            withFloatSlack(readingOf(without, numbers.slackIfRounded, MatrixOrder::Columns, MatrixKind::Model), {});
        const bool isExpected = diagnosis.expected && reading.agrees(*diagnosis.expected);
        const bool wasMeant =
            diagnosis.expected && (matrix.isWrong() || matricesToJudge_[i].call || request_.modelIsGiven);
        if (wasMeant && (!isExpected || hasCause(matrix.problems, "aspect-integer-division")))
            continue; // the search for a line will find it, with whatever else is wrong
        if (isExpected)
            matrix.problems.clear();
        diagnosis.expected = without;
        diagnosis.differs = reading.differencesFrom(diagnosis.matrix);
        diagnosis.summary = tr("The code does not do what it seems to.");
        addProblem(matrix, cause);
        if (!mended.empty())
            adoptMended(matrix, program_.source, mended);
    }
}

void CodeReviewer::findDroppedResults() try {
    std::vector<Edit> edits;
    Explanation causes;
    for (const cpp::Remark& remark : run_.remarks) {
        if (remark.kind != cpp::RemarkKind::ResultDropped)
            continue;
        const std::string call = program_.textOf(remark.span);
        edits.push_back({remark.span, remark.text == "transpose" && call.ends_with(".transpose()")
                                          ? remark.about + ".transposeInPlace()"
                                          : remark.about + " = " + call});
        causes.push_back(
            {"result-discarded", Frequency::Commonest,
             escapeMarkup(tr("The result of {} is thrown away. It returns a new value, and leaves {} as it was.",
                             remark.text, remark.about)),
             tr("That step has no effect."), escapeMarkup(tr("Assign the result to {}.", remark.about)),
             remark.span.line});
    }
    if (edits.empty())
        return;
    const std::string mended = edited(program_.source, edits);
    const cpp::Program program = cpp::parse(mended);
    blameIfItMatters(causes.front(), mended, cpp::run(program, optionsFor(request_.viewing)), false);
} catch (const InputError&) { // the edits have taken the text beyond a limit
}

void CodeReviewer::runWithRealDivisions() {
    cpp::RunOptions options = optionsFor(request_.viewing);
    std::set<int>& places = options.realDivisions = run_.ledger.lostFractions;
    // A cast at the start of a / 2 / 180 makes both divisions real.
    const auto passLeft = [&](const cpp::Expression& part) {
        if ((part.op != cpp::Operator::Divide && part.op != cpp::Operator::Multiply) || !places.contains(part.span.end))
            return;
        const cpp::Expression& left = part.parts[0];
        if (left.form == cpp::Form::Binary && !left.isInBrackets &&
            program_.textOf(left.span).find('%') == std::string::npos)
            places.insert(left.span.end);
    };
    visitProgram(std::as_const(program_), [&](const cpp::Statement& one) { cpp::visitExpressionsIn(one, passLeft); });
    withRealDivisions_ = cpp::run(program_, options);
}

/// The run with real divisions decides, since it also reaches a division inside a macro, which has no text to edit.
void CodeReviewer::findLostFractions() {
    std::map<int, Edit> casts; // by the place of the division
    std::optional<Cause> cause;
    bool mayBeMeant = true; // as in a grid's row number
    const auto visit = [&](const cpp::Expression& part) {
        if (part.op != cpp::Operator::Divide || part.form != cpp::Form::Binary ||
            !run_.ledger.lostFractions.contains(part.span.end))
            return;
        const cpp::Expression& left = part.parts[0];
        const std::string dividend = program_.textOf(left.span);
        const bool isInMacro = left.span == part.span;
        if (!isInMacro && left.form == cpp::Form::Literal && program_.directives.macros.contains(dividend))
            return; // such as WIDTH / 2, where whole pixels are usually meant
        const std::string text = program_.textOf(part.span);
        mayBeMeant = mayBeMeant && text.find("180") == std::string::npos &&
                     (left.form != cpp::Form::Literal || part.parts[1].form != cpp::Form::Literal);
        if (!isInMacro)
            casts[part.span.end] = {left.span, asFloat(dividend)};
        if (!cause)
            cause = {"integer-division",
                     Frequency::Common,
                     escapeMarkup(tr("{} divides whole numbers, which drops the fraction.", text)),
                     tr("A size or an angle is too small, or is 0."),
                     tr("Make one of the two a float before dividing."),
                     part.span.line};
    };
    visitProgram(std::as_const(program_), [&](const cpp::Statement& statement) {
        cpp::visitExpression(statement.value, visit);
        for (const cpp::Declarator& variable : statement.variables)
            for (const cpp::Expression& value : variable.values)
                cpp::visitExpression(value, visit);
    });
    if (!cause || !withRealDivisions_)
        return;
    // The edits are offered only if they make just the change that was run.
    std::vector<Edit> edits;
    for (const auto& [place, cast] : casts)
        if (edits.empty() || cast.span.begin >= edits.back().span.end)
            edits.push_back(cast);
    const bool isMended =
        edits.size() == run_.ledger.lostFractions.size() && withRealDivisions_->ledger.lostFractions.empty();
    blameIfItMatters(*cause, isMended ? edited(program_.source, edits) : "", *withRealDivisions_, mayBeMeant);
}

void CodeReviewer::findFaultsAround() {
    for (const cpp::Remark& remark : run_.remarks) {
        std::optional<Cause> cause;
        const std::string text = escapeMarkup(remark.text);
        if (remark.kind == cpp::RemarkKind::Mistake)
            cause = {"undefined", Frequency::Common, text,
                     tr("It does not compile, or stops at an assertion, or does something different each time."),
                     tr("Mend that line first.")};
        else if (remark.kind == cpp::RemarkKind::Limit)
            cause = {"does-not-end", Frequency::Common, text, tr("The program hangs or stops."),
                     tr("Mend that line, or paste only the code that makes the matrices.")};
        else if (remark.kind == cpp::RemarkKind::AbsOfFloat)
            cause = {"abs-of-float", Frequency::Common, text,
                     tr("It works on one computer, and draws nothing on another."), tr("Write std::abs or fabs.")};
        else if (remark.kind == cpp::RemarkKind::LateMacro)
            cause = {"macro-after-include", Frequency::Common,
                     tr("{} comes after GLM's first header, so it has no effect.", text),
                     tr("Depth or the hand is that of OpenGL."),
                     tr("Define it before every include, or for the whole project.")};
        if (!cause)
            continue;
        cause->line = remark.span.line;
        bool isPlaced = remark.kind == cpp::RemarkKind::AbsOfFloat;
        for (ReviewedMatrix& matrix : review_.matrices)
            if (matrix.isWhole &&
                (remark.kind == cpp::RemarkKind::LateMacro ? matrix.isWrong() && matrix.matrix
                                                           : !matrix.matrix && matrix.unknownLine == cause->line)) {
                addProblem(matrix, *cause);
                isPlaced = true;
            }
        if (!isPlaced)
            review_.problems.push_back(*cause);
    }
    const auto shader = shaderOrderIn(program_.source);
    if (shader && shader->fault)
        review_.problems.push_back(*shader->fault);
    for (const cpp::Upload& upload : run_.uploads)
        for (std::size_t i = 0;
             i < matricesToJudge_.size() && upload.transposes && !(shader && shader->takesRowVectors); ++i)
            if (const cpp::FoundMatrix& found = matricesToJudge_[i].found;
                matricesToJudge_[i].isWhole && found.storage == cpp::Storage::Library &&
                found.numbers == upload.matrix.numbers && found.numbers != glm::transpose(found.numbers) &&
                !review_.matrices[i].isWrong()) {
                addProblem(
                    review_.matrices[i],
                    {"transposed-upload", Frequency::Common,
                     tr("It is uploaded with the transpose flag set, though it is stored column after column already."),
                     tr("Nothing is drawn, or long spikes are."),
                     tr("Pass GL_FALSE, unless the shader multiplies row vectors."), upload.line});
                if (auto& diagnosis = review_.matrices[i].diagnosis)
                    diagnosis->summary = tr("The matrix is sound, but the shader gets its transpose.");
            }
}

} // namespace viewlab
