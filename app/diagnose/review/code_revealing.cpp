// One camera can hide a mistake, or make one look like another. So only what holds for several is named.

#include "diagnose/cpp/scanner.hpp"
#include "diagnose/cpp/words.hpp"
#include "diagnose/mistakes/model_check.hpp"
#include "diagnose/review/code_reviewer.hpp"
#include "diagnose/review/printed_review.hpp"
#include "text/translation.hpp"

#include <algorithm>
#include <functional>
#include <numbers>

namespace viewlab {
namespace {

bool isPartOf(const Explanation& part, const Explanation& whole) {
    return std::all_of(part.begin(), part.end(), [&](const Cause& cause) { return hasCause(whole, cause.id); });
}

/// With `mayBePart`, the trial may also show further mistakes, which the first camera hid.
bool holdsIn(const Explanation& explanation, const Trial& trial, bool mayBePart) {
    const std::vector<Explanation>& others = trial.diagnosis.explanations;
    return std::any_of(others.begin(), others.end(), [&](const Explanation& other) {
        return (mayBePart || other.size() == explanation.size()) && isPartOf(explanation, other);
    });
}

void keepWhatHoldsInAll(ReviewedMatrix& matrix, const std::vector<Trial>& trials) {
    const auto holds = [&](const Explanation& explanation, bool mayBePart) {
        return std::all_of(trials.begin(), trials.end(),
                           [&](const Trial& trial) { return holdsIn(explanation, trial, mayBePart); });
    };
    const std::vector<Explanation> all = matrix.diagnosis.value_or(Diagnosis()).explanations;
    const bool isOneWhole = std::any_of(all.begin(), all.end(), [&](const auto& one) { return holds(one, false); });
    keepExplanations(matrix, [&](const Explanation& explanation) { return holds(explanation, !isOneWhole); });
}

/// Whether it tests or clamps a value, and so may take only some cameras.
bool hasConditions(const cpp::Program& program, const cpp::Function& function) {
    const std::vector<cpp::Token> tokens = cpp::scan(program.textOf(function.span));
    return std::any_of(tokens.begin(), tokens.end(), [](const cpp::Token& token) {
        return cpp::isAmong(token.text, {"if", "?", "min", "max", "fmin", "fmax", "fminf", "fmaxf"}) ||
               cpp::containsAny(token.text, {"clamp", "Clamp", "CLAMP"});
    });
}

/// A variable that is passed in this call, and that changes by more than a whole turn of radians, holds degrees.
bool isStepInDegrees(const cpp::Program& program, const cpp::Call& call) {
    std::set<std::string> passed;
    for (const cpp::Token& token : cpp::scan(program.textOf(call.site)))
        passed.insert(token.text);
    bool isLarge = false;
    const auto visit = [&](const cpp::Expression& part) {
        isLarge = isLarge || (part.form == cpp::Form::Assignment && passed.contains(part.parts[0].name.word) &&
                              (part.op == cpp::Operator::Add || part.op == cpp::Operator::Subtract) &&
                              part.parts[1].literal.value > 2 * std::numbers::pi);
    };
    for (const auto& function : program.functions)
        cpp::visitExpressionsIn(function->body, visit);
    // The function's name and the brackets: anything more may convert the angle on its way.
    return isLarge && passed.size() == 4;
}

} // namespace

bool CodeReviewer::hasOtherCallers(const cpp::Function& function) const {
    std::set<int> wrongSites;
    for (std::size_t i = 0; i < matricesToJudge_.size(); ++i)
        if (const cpp::Call* call = matricesToJudge_[i].call;
            call && call->function == &function && !call->isTrial && review_.matrices[i].isWrong())
            wrongSites.insert(call->site.begin);
    return usesOf(program_, function.name) > wrongSites.size();
}

std::vector<Trial> CodeReviewer::tryRevealingAngles(const MatrixToJudge& toJudge, const ReviewedMatrix& matrix) {
    const cpp::Call& call = *toJudge.call;
    if (matrix.isWrong()) {
        const Mat4 expected = matrix.diagnosis.value_or(Diagnosis()).expected.value_or(Mat4(0));
        for (const Sequence& meant : stepsMeantBy(call)) {
            const auto isDegrees = [&](const cpp::Argument& argument) {
                return argument.numbers.size() == 1 && asTyped(argument.numbers[0]) == meant.front().amount;
            };
            if (Goal{.expected = {expected}}.isMetBy(productOf(meant)))
                return tryCameras(toJudge, matrix,
                                  {std::none_of(call.arguments.begin(), call.arguments.end(), isDegrees)});
        }
        return {};
    }
    // An angle of 0 hides every mistake, and does not tell its unit.
    if (call.isTrial || toJudge.found.numbers != Mat4(1) || !takesAnAngle(call) || request_.modelIsGiven)
        return {};
    std::vector<Trial> best;
    const bool isInDegrees = isStepInDegrees(program_, call);
    for (const ArgumentConventions& conventions : argumentConventionsFor(*call.function))
        if (auto trials = isInDegrees && conventions.wantsRadians ? std::vector<Trial>()
                                                                  : tryCameras(toJudge, matrix, conventions);
            !trials.empty() &&
            (best.empty() || explanationCost(trials.front().diagnosis) < explanationCost(best.front().diagnosis)))
            best = std::move(trials);
    return best;
}

/// Shows the first trial in place of a matrix that is right only by chance.
bool CodeReviewer::revealHidden(const MatrixToJudge& toJudge, ReviewedMatrix& matrix,
                                const std::vector<Trial>& trials) {
    const cpp::Function& function = *toJudge.call->function;
    const Trial& first = trials.front();
    ReviewedMatrix other = matrix;
    adopt(other, first.diagnosis);
    keepWhatHoldsInAll(other, trials);
    const bool isModel = toJudge.kind == MatrixKind::Model;
    const bool isExplained = !hasCause(other.problems, "unexplained") && !hasCause(other.problems, "one-entry");
    if (cpp::containsAny(program_.textOf(function.span), {"assert", "ASSERT", "Assert"}) || !other.diagnosis ||
        (!isExplained && hasConditions(program_, function)) || (isModel && explanationCost(*other.diagnosis) > 3))
        return false;
    // Homework leaves a function empty until it is needed.
    if (isModel && first.diagnosis.matrix == Mat4(1) ? !traits_.isHomework || isAlwaysCalledWithZero(function)
                                                     : !isSurelyUnintended(toJudge, other.diagnosis->causes()))
        return false;
    // Read in any other way, it would be wrong for the first camera too, and so need one more mistake.
    other.guess.reset();
    other.otherGuesses.clear();
    other.diagnosis->summary =
        isModel
            ? tr("It is right for an angle of 0, which hides a mistake. The numbers here are for {}°.", trialDegrees)
            : tr("It is right for {}, but that camera hides a mistake. The numbers here are for {}.",
                 cameraText(matrix.viewing, toJudge.kind), cameraText(first.viewing, toJudge.kind));
    other.cameraNote =
        sentences({other.cameraNote, tr("The matrix that is shown comes from a second call, which viewlab made.")});
    other.diagnosis->blindSpot.reset();
    other.diagnosis->suspectsFovy = false;
    other.diagnosis->reading = matrix.diagnosis.value_or(Diagnosis()).reading;
    other.viewing = first.viewing;
    other.printed = first.numbers;
    other.steps.reset();
    matrix = std::move(other);
    return true;
}

Revealing CodeReviewer::tryRevealingCamera(const MatrixToJudge& toJudge, ReviewedMatrix& matrix) {
    const cpp::Call* call = toJudge.call;
    const bool isPlaced =
        std::any_of(matrix.problems.begin(), matrix.problems.end(), [](const Cause& cause) { return cause.line > 0; });
    if (!call && isCamera(toJudge.kind) && matrix.isWrong() && !isPlaced && matrix.diagnosis &&
        matrix.diagnosis->expected) {
        std::vector<Trial> trials = tryOtherValues(toJudge, matrix);
        keepWhatHoldsInAll(matrix, trials);
        return {std::move(trials)};
    }
    if (!call || !call->function || !call->result || call->result->numbers != toJudge.found.numbers ||
        !matrix.diagnosis || toJudge.kind == MatrixKind::Product ||
        (isCamera(toJudge.kind) && !matrix.diagnosis->expected))
        return {};
    const Explanation causes = matrix.diagnosis->causes();
    const auto settled = call->isTrial ? argumentConventions_.find(call->name) : argumentConventions_.end();
    ArgumentConventions conventions =
        settled == argumentConventions_.end() ? argumentConventionsOf(*call, matrix.viewing) : settled->second;
    // If negative planes are the mistake, the function is to be right for positive ones.
    conventions.wantsNegativePlanes &= call->isTrial || !hasCause(causes, "near-far-negative");
    std::vector<Trial> trials =
        isCamera(toJudge.kind) ? tryCameras(toJudge, matrix, conventions) : tryRevealingAngles(toJudge, matrix);
    if (trials.empty())
        return {};
    if (std::none_of(trials.begin(), trials.end(), std::mem_fn(&Trial::isWrong))) {
        if (!matrix.isWrong() && isCamera(toJudge.kind))
            matrix.cameraNote = sentences(
                {matrix.cameraNote, tr("viewlab also tried other cameras, because a simple one can hide a mistake. It "
                                       "is right for them too.")});
        return {.isCallsFault = !call->isTrial};
    }
    if (!matrix.isWrong()) {
        const bool isHidden = std::all_of(trials.begin(), trials.end(), std::mem_fn(&Trial::isWrong)) &&
                              revealHidden(toJudge, matrix, trials);
        return isHidden ? Revealing{std::move(trials), true} : Revealing();
    }
    // What the code itself shows, such as a result that is thrown away, needs no camera.
    if (isPlaced)
        return {std::move(trials)};
    // A function that is right in the other unit, or for the other sign, may be called so elsewhere.
    if (!call->isTrial && !traits_.isHomework && hasOtherCallers(*call->function))
        for (const ArgumentConventions& other : {ArgumentConventions{false}, {true}, {false, true}, {true, true}})
            if (const auto trial = tryWith(toJudge, matrix, other, 1, false); trial && !trial->isWrong())
                return {.isCallsFault = true};
    const auto isBeyondIt = [&](const Trial& trial) { return !holdsIn(causes, trial, false); };
    if (hasConditions(program_, *call->function) && !std::all_of(trials.begin(), trials.end(), isBeyondIt))
        std::erase_if(trials, isBeyondIt);
    keepWhatHoldsInAll(matrix, trials);
    // What looked like a known mistake by chance may be the program's own way.
    if (const Explanation left = matrix.diagnosis.value_or(Diagnosis()).causes();
        isCamera(toJudge.kind) && !isStated(toJudge.kind) && !isPartOf(causes, left) &&
        !isSurelyUnintended(toJudge, left)) {
        PrintedMatrix numbers = matrix.printed.value_or(numbersOf(toJudge.found));
        describe(toJudge, matrix, numbers, "");
        matrix.guess.reset();
        matrix.otherGuesses.clear();
    }
    return {std::move(trials)};
}

} // namespace viewlab
