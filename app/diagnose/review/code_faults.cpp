// Faults that show in the code itself.

#include "base/error.hpp"
#include "diagnose/cpp/parser.hpp"
#include "diagnose/cpp/words.hpp"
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

bool dependsOnMacro(const cpp::Call& call, const std::string& macro) {
    if (macro == "GLM_FORCE_LEFT_HANDED")
        return !cpp::containsAny(call.name, {"RH", "LH", "glu", "glF", "glO"});
    return macro == "GLM_FORCE_DEPTH_ZERO_TO_ONE" && kindOf(call) == MatrixKind::Projection &&
           !cpp::containsAny(call.name, {"ZO", "NO", "glu", "glF", "glO"});
}

/// A cast takes only the first operand after it, and % takes no float.
std::string asFloat(const std::string& whole) {
    if (std::all_of(whole.begin(), whole.end(), isDigit))
        return whole + ".0f";
    return whole.find('%') == std::string::npos ? "(float)" + whole : "float(" + whole + ")";
}

} // namespace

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

void CodeReviewer::blameUnknown(const MatrixToJudge& toJudge, ReviewedMatrix& matrix) {
    const cpp::UnknownReason& reason = run_.ledger.reasonAt(toJudge.found.unknownReason);
    matrix.unknownLine = reason.line;
    const std::string known = toJudge.call && !toJudge.call->function ? knownArgumentsText(*toJudge.call) : "";
    matrix.whyUnknown = escapeMarkup(sentences(
        {reason.why.text(), known.empty() ? "" : tr("This much is known of {}: {}.", toJudge.call->name, known)}));
    for (const int index :
         run_.ledger.sourcesOf({toJudge.found.origins.begin(), toJudge.found.origins.end()}).unknownReasons) {
        const cpp::UnknownReason& met = run_.ledger.reasonAt(index);
        const bool mayBeMatrix = met.size == 0 && kindByName(met.name);
        if (met.kind == cpp::UnknownKind::Missing && met.size <= 4 && !mayBeMatrix && matrix.isWhole)
            review_.blanks.push_back({met.name});
        if (met.kind != cpp::UnknownKind::Unset || !matrix.isWhole || matrix.isWrong() || !isSurelyUnset(toJudge, met))
            continue;
        // Many published programs were written for an old GLM, and are right with it.
        const bool isLibrarys = toJudge.found.storage == cpp::Storage::Library;
        const bool mayBeMat4 =
            met.name.empty() ? isLibrarys : met.size == 16 && (isLibrarys || met.name != toJudge.found.name);
        const bool isGlms = mayBeMat4 && program_.mentions("mat4") && !program_.mentions("Matrix4");
        if (isGlms && !traits_.isExcerpt) {
            const std::string warning =
                tr("{}: a glm::mat4 is made without a value. Before GLM 0.9.9 that is the identity. Since then it is "
                   "whatever was in memory, and often nothing is drawn. glm::mat4(1.0f) is right for both.",
                   escapeMarkup(program_.files.leadingLineName(met.line)));
            if (std::count(review_.warnings.begin(), review_.warnings.end(), warning) == 0)
                review_.warnings.push_back(warning);
            continue;
        }
        matrix.problems = {
            {"unset", Frequency::Common, escapeMarkup(met.why.text()),
             tr("The picture differs from run to run, or nothing is drawn."),
             sentences({tr("Give it a value where it is declared: glm::mat4(1.0f), Matrix4f::Identity() or = {0}."),
                        isGlms ? tr("GLM before 0.9.9 starts from the identity: if that is "
                                    "yours, add #define GLM_FORCE_CTOR_INIT here.")
                               : ""}),
             met.line}};
    }
}

/// `after` is a run with the fault taken out. Each matrix that it changes, and that it `concerns`, has the fault.
/// `mended` is its code, and is empty if no edit gives that run.
void CodeReviewer::blameIfItMatters(
    const Cause& cause, const std::string& mended, const cpp::Run& after,
    const std::function<bool(const ReviewedMatrix&, const cpp::FoundMatrix&)>& concerns) {
    for (std::size_t i = 0; i < matricesToJudge_.size(); ++i) {
        ReviewedMatrix& matrix = review_.matrices[i];
        const cpp::FoundMatrix* other = counterpartIn(after, matricesToJudge_[i]);
        if (!matrix.isWhole || !matrix.diagnosis || !other || !other->isKnown() || !fitsFloat(other->numbers) ||
            other->numbers == matricesToJudge_[i].found.numbers || hasCause(matrix.problems, "integer-division") ||
            !concerns(matrix, *other) || (matrix.which == MatrixKind::Product && matricesToJudge_.size() > 1))
            continue;
        Diagnosis& diagnosis = *matrix.diagnosis;
        const Mat4 without = inOrder(other->numbers, orderReadIn(matrix, matricesToJudge_[i].found));
        const PrintedMatrix numbers = computedMatrix(without, MatrixOrder::Columns, "");
        const Reading reading =
            withFloatSlack(readingOf(without, numbers.slackIfRounded, MatrixOrder::Columns, MatrixKind::Model), {});
        const bool isExpected = diagnosis.expected && reading.agrees(*diagnosis.expected);
        const bool wasMeant =
            diagnosis.expected && (matrix.isWrong() || matricesToJudge_[i].call || request_.modelIsGiven);
        if (wasMeant && !isExpected)
            continue; // the search for a line will find it, with whatever else is wrong
        for (Cause& known : matrix.problems)
            if (known.id == "aspect-integer-division" && cause.id == "integer-division")
                known.line = cause.line;
        if (hasCause(matrix.problems, "aspect-integer-division") || (hasCause(matrix.problems, "integer-arguments")))
            continue;
        if (isExpected)
            std::erase_if(matrix.problems, [&](const Cause& one) { return one.id != cause.id; });
        matrix.guess.reset();
        diagnosis.expected = without;
        diagnosis.differs = reading.differencesFrom(diagnosis.matrix);
        diagnosis.summary = tr("The code does not do what it seems to.");
        addProblem(matrix, cause);
        matrix.mendedCode = mended; // blameLine offers it if it is safe
    }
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
    constexpr std::size_t mostDivisions = 32;
    std::map<int, Edit> casts;                  // by the place of the division
    std::vector<std::pair<Cause, bool>> causes; // with whether it may be meant, as in a grid's row number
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
        const bool mayBeMeant = text.find("180") == std::string::npos &&
                                (left.form != cpp::Form::Literal || part.parts[1].form != cpp::Form::Literal);
        if (!isInMacro)
            casts[part.span.end] = {left.span, asFloat(dividend)};
        if (causes.size() < mostDivisions)
            causes.emplace_back(Cause{"integer-division", Frequency::Common,
                                      escapeMarkup(tr("{} divides whole numbers, which drops the fraction.", text)),
                                      tr("A size or an angle is too small, or is 0."),
                                      tr("Make one of the two a float before dividing."), part.span.line},
                                mayBeMeant);
    };
    visitProgram(std::as_const(program_), [&](const cpp::Statement& statement) {
        cpp::visitExpression(statement.value, visit);
        for (const cpp::Declarator& variable : statement.variables)
            for (const cpp::Expression& value : variable.values)
                cpp::visitExpression(value, visit);
    });
    if (causes.empty() || !withRealDivisions_)
        return;
    // The edits are offered only if they make just the change that was run.
    std::vector<Edit> edits;
    for (const auto& [place, cast] : casts)
        if (edits.empty() || cast.span.begin >= edits.back().span.end)
            edits.push_back(cast);
    const bool isMended =
        edits.size() == run_.ledger.lostFractions.size() && withRealDivisions_->ledger.lostFractions.empty();
    const std::string mended = isMended ? edited(program_.source, edits) : "";
    for (const auto& division : causes)
        blameIfItMatters(division.first, mended, *withRealDivisions_,
                         [&](const ReviewedMatrix& matrix, const cpp::FoundMatrix& after) {
                             const bool isPerspective =
                                 matrix.which == MatrixKind::Projection && matrix.matrix && !isAffine(*matrix.matrix);
                             return (!division.second || isPerspective) &&
                                    linesFeeding(*withRealDivisions_, after).contains(division.first.line);
                         });
}

/// With GLM's and Eigen's column vectors, model * view is in the wrong order whatever their values are.
void CodeReviewer::findProductsByName() {
    const auto kindIn = [&](const cpp::Expression& factor) {
        const std::string& word = (factor.form == cpp::Form::Call ? factor.parts[0] : factor).name.word;
        const bool isPlain = cpp::containsAny(plainName(word), {"model", "view", "proj"}) && !namesAFactor(word);
        return isPlain ? kindByName(word).value_or(MatrixKind::Product) : MatrixKind::Product;
    };
    visitProgram(std::as_const(program_), [&](const cpp::Statement& statement) {
        for (std::size_t i = 0; i < matricesToJudge_.size() && !traits_.transposes; ++i) {
            const cpp::FoundMatrix& found = matricesToJudge_[i].found;
            const auto isIt = [&](const cpp::Declarator& one) {
                return one.span.line == found.line && one.name == found.name;
            };
            const auto variable = std::find_if(statement.variables.begin(), statement.variables.end(), isIt);
            if (variable == statement.variables.end() || variable->values.size() != 1 || found.isKnown() ||
                found.storage != cpp::Storage::Library || matricesToJudge_[i].kind != MatrixKind::Product)
                continue;
            std::vector<const cpp::Expression*> factors; // from right to left
            const cpp::Expression* rest = &variable->values[0];
            for (; rest->form == cpp::Form::Binary && rest->op == cpp::Operator::Multiply; rest = &rest->parts[0])
                factors.push_back(&rest->parts[1]);
            factors.push_back(rest);
            const auto isEarlier = [&](const cpp::Expression* a, const cpp::Expression* b) {
                return kindIn(*a) < kindIn(*b);
            };
            if (std::is_sorted(factors.begin(), factors.end(), isEarlier) ||
                std::any_of(factors.begin(), factors.end(),
                            [&](const cpp::Expression* one) { return kindIn(*one) > MatrixKind::Projection; }))
                continue;
            std::stable_sort(factors.begin(), factors.end(), isEarlier);
            std::vector<std::string> texts;
            texts.reserve(factors.size());
            for (auto factor = factors.rbegin(); factor != factors.rend(); ++factor)
                texts.push_back(program_.textOf((*factor)->span));
            addProblem(review_.matrices[i],
                       {"product-order", Frequency::Commonest,
                        escapeMarkup(tr("By their names, the factors of {} are in the wrong order.",
                                        program_.textOf(variable->values[0].span))),
                        tr("Nothing is drawn, or the picture does not answer the camera as it should."),
                        escapeMarkup(
                            tr("Write {}: the matrix that is applied first stands on the right.", join(texts, " * "))),
                        found.line});
        }
    });
}

/// A remark is a fault only of the matrices that it reaches. Otherwise its line is merely skipped.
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
        for (std::size_t i = 0; i < matricesToJudge_.size(); ++i) {
            ReviewedMatrix& matrix = review_.matrices[i];
            const MatrixToJudge& toJudge = matricesToJudge_[i];
            const bool isReached =
                remark.kind == cpp::RemarkKind::LateMacro
                    ? toJudge.call && !toJudge.call->function && dependsOnMacro(*toJudge.call, remark.text)
                    : !matrix.matrix && matrix.unknownLine == cause->line &&
                          (remark.kind == cpp::RemarkKind::AbsOfFloat || !mayLackSetup(toJudge) ||
                           (traits_.isHomework && toJudge.call) || (traits_.isExcerpt && !toJudge.found.isInTrial));
            if (matrix.isWhole && isReached)
                addProblem(matrix, *cause);
        }
    }
}

} // namespace viewlab
