// A function may be right only for the arguments that it was given, so it is called again with some that hide nothing.

#include "diagnose/review/code_reviewer.hpp"
#include "diagnose/review/printed_review.hpp"
#include "pipeline/problems.hpp"
#include "text/translation.hpp"

namespace viewlab {
namespace {

/// Off centre and off every axis, with no 1 and no usual aspect in it.
Viewing revealingCamera(Viewing viewing) {
    viewing.camera = {{4, 3, 5}, {-0.5, 0.7, -0.3}, true, {0.2, 1, 0.1}};
    viewing.projection = {ProjectionKind::Perspective, {-0.9, 1.9, -0.7, 1.1}, {}, 2.5, 11};
    viewing.viewport = {642, 482};
    return viewing;
}

/// Null unless it made a matrix that is known.
const cpp::Call* trialOf(const cpp::Run& run, const cpp::Function* function) {
    for (const cpp::Call& call : run.calls)
        if (call.function == function && call.isTrial && call.result && call.result->isKnown() &&
            fitsFloat(call.result->numbers))
            return &call;
    return nullptr;
}

} // namespace

std::optional<Goal> CodeReviewer::tryRevealingAngle(const MatrixToJudge& toJudge, ReviewedMatrix& matrix) {
    const cpp::Call& call = *toJudge.call;
    std::optional<std::pair<ReviewedMatrix, Goal>> best;
    for (const ArgumentConventions& conventions : possibleArgumentConventions(*call.function)) {
        Goal goal{
            {.bind = [conventions](const cpp::Function& function, const std::string& parameter,
                                   int size) { return argumentFor(function, parameter, size, {}, {}, conventions); },
             .only = call.function},
            call.name};
        const cpp::Run trial = cpp::run(program_, goal.options);
        const cpp::Call* again = trialOf(trial, call.function);
        ReviewedMatrix other = matrix;
        if (!again || !again->result ||
            !judgeModel({*again->result, MatrixKind::Model, true, true, again}, other, numbersOf(*again->result)) ||
            !other.diagnosis)
            continue;
        if (!other.isWrong())
            return std::nullopt;
        goal.toJudge = {*again->result, MatrixKind::Model, true, true};
        const Mat4 expected = other.diagnosis->expected.value_or(Mat4(1));
        goal.expected = other.matrix == again->result->numbers ? expected : glm::transpose(expected);
        if (!best || explanationCost(*other.diagnosis) < explanationCost(best->first.diagnosis.value_or(Diagnosis())))
            best = {std::move(other), std::move(goal)};
    }
    if (!best)
        return std::nullopt;
    best->first.matrix = matrix.matrix;
    matrix = std::move(best->first);
    matrix.cameraNote =
        sentences({tr("The angle of its call hides a mistake, so it was called with another."), matrix.cameraNote});
    return best->second;
}

std::optional<Goal> CodeReviewer::tryRevealingCamera(const MatrixToJudge& toJudge, ReviewedMatrix& matrix) {
    const cpp::Call* call = toJudge.call;
    if (call && call->function && !call->isTrial && toJudge.kind == MatrixKind::Model &&
        toJudge.found.numbers == Mat4(1) && takesAnAngle(*call) && !matrix.isWrong() && !request_.modelIsGiven &&
        run_.steps < 50'000)
        return tryRevealingAngle(toJudge, matrix);
    if (!call || !call->function || !call->result || !isCamera(toJudge.kind) || !matrix.diagnosis ||
        !matrix.diagnosis->expected || !matrix.printed || call->result->numbers != toJudge.found.numbers ||
        run_.steps > 50'000)
        return std::nullopt;
    const auto kind = toJudge.kind;
    argumentConventions_.try_emplace(call->name, argumentConventionsOf(*call, matrix.viewing));
    Goal goal{optionsFor(revealingCamera(base_)), call->name};
    goal.options.given.clear();
    goal.options.only = call->function;
    const cpp::Run trial = cpp::run(program_, goal.options);
    const cpp::Call* again = trialOf(trial, call->function);
    const cpp::FoundMatrix* result = again && again->result ? &*again->result : nullptr;
    if (!result)
        return std::nullopt;
    PrintedMatrix numbers = computedMatrix(result->numbers, matrix.printed->order, tr("its order in memory"));
    const std::vector<Viewing> cameras = camerasMeantBy(*again, kind, {matrix.viewing});
    const Fit fit = bestFit(numbers, kind, cameras, base_);
    if (cameras.empty() || findProblem(fit.viewing))
        return std::nullopt;
    const Mat4 expected = productFor(kind, fit.viewing).whole.matrix;
    goal.toJudge = {*result, toJudge.kind, true, true};
    goal.expected = inOrder(expected, fit.order);
    if (!matrix.isWrong() && fit.cost == 0) {
        matrix.cameraNote = sentences({matrix.cameraNote, tr("It is also right for a camera that hides nothing.")});
    } else if (!matrix.isWrong()) {
        Diagnosis other = diagnose(numbers, fit.viewing, kind, fit.order, 3);
        other.summary = tr("It is right for this camera, which hides a mistake. The numbers here are for {}.",
                           cameraText(fit.viewing, kind));
        other.blindSpot.reset();
        other.reading = matrix.diagnosis->reading;
        if (other.verdict != Verdict::Wrong)
            return std::nullopt;
        const auto own = matrix.matrix;
        matrix.viewing = fit.viewing;
        adopt(matrix, std::move(other));
        matrix.matrix = own;
    }
    return goal;
}

} // namespace viewlab
