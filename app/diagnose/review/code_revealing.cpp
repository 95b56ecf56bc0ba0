// One camera can hide a mistake, or make one look like another. So a function is called again with several that hide
// nothing.

#include "diagnose/cpp/scanner.hpp"
#include "diagnose/cpp/words.hpp"
#include "diagnose/mistakes/model_check.hpp"
#include "diagnose/mistakes/own_camera.hpp"
#include "diagnose/review/code_reviewer.hpp"
#include "diagnose/review/printed_review.hpp"
#include "pipeline/problems.hpp"
#include "text/translation.hpp"

#include <algorithm>
#include <numbers>

namespace viewlab {
namespace {

constexpr std::size_t trialCount = 3;
constexpr long mostStepsOfATrial = 50'000;

/// Off centre and off every axis, with no 1 and no usual aspect in them. Their angles lie far apart, so that a function
/// which clamps its angle still takes one as it is. Their aspects do not all round down to the same.
Viewing revealingCamera(Viewing viewing, std::size_t index) {
    const std::array<Camera, trialCount> cameras{{{{4, 3, 5}, {-0.5, 0.7, -0.3}, true, {0.2, 1, 0.1}},
                                                  {{-3, 1.4, 7}, {0.6, -0.8, 1.3}, true, {-0.3, 0.9, 0.2}},
                                                  {{2.2, -1.7, -6}, {-1.2, 0.4, 0.9}, true, {0.1, 1.2, -0.4}}}};
    const std::array<Projection, trialCount> projections{
        {{ProjectionKind::Perspective, {-0.9, 1.9, -0.7, 1.1}, {}, 2.5, 11},
         {ProjectionKind::Perspective, {-0.5, 0.28, -0.11, 0.23}, {}, 0.7, 37},
         {ProjectionKind::Perspective, {-1.1, 1.6, -1.3, 0.9}, {}, 1.6, 83}}};
    const std::array<Viewport, trialCount> viewports{{{642, 482}, {1026, 434}, {810, 650}}};
    viewing.camera = cameras.at(index);
    viewing.projection = projections.at(index);
    viewing.viewport = viewports.at(index);
    return viewing;
}

Sequence revealingSteps(std::size_t index) {
    const Vec3 vector = std::array<Vec3, trialCount>{{{1, 2, 3}, {-2.5, 0.7, 1.3}, {0.6, -1.9, 2.2}}}.at(index);
    return {{StepKind::Rotate, vector, std::array{trialDegrees, 113.0, -71.0}.at(index)},
            {StepKind::Translate, vector},
            {StepKind::Scale, glm::abs(vector)}};
}

/// The same with a centred volume and this up, for a function that has no place for any other.
Viewing plainer(Viewing viewing, const Vec3& up) {
    Sides& sides = viewing.projection.sides;
    const Vec2 half = Vec2(sides.right - sides.left, sides.top - sides.bottom) / 2.0;
    sides = {-half.x, half.x, -half.y, half.y};
    viewing.camera.up = up;
    return viewing;
}

bool isCentred(const Mat4& projection) {
    return Vec2(projection[2]) == Vec2(0) && Vec2(projection[3]) == Vec2(0);
}

/// What the arguments leave open is fixed inside the function: at what it was before, or an up along an axis, or else
/// at what the matrix shows.
std::vector<Viewing> camerasMeant(const cpp::Call& call, const Mat4& matrix, MatrixKind kind, const Viewing& before) {
    std::vector<Viewing> bases{before};
    for (int axis = 0; axis < 3 && kind == MatrixKind::View; ++axis)
        bases.emplace_back(before).camera.up = glm::dmat3(1)[axis];
    for (const Viewing& own : kind == MatrixKind::Viewport ? std::vector<Viewing>() : camerasOf(matrix, kind, before))
        bases.push_back(own);
    std::vector<Viewing> cameras;
    for (const Viewing& camera : camerasMeantBy(call, kind, bases))
        if (!findProblem(camera) && std::find(cameras.begin(), cameras.end(), camera) == cameras.end() &&
            camera.viewport.origin == before.viewport.origin && camera.viewport.centres == before.viewport.centres)
            cameras.push_back(camera);
    return cameras;
}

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

bool isWrong(const Trial& trial) {
    return trial.diagnosis.verdict == Verdict::Wrong;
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

std::optional<Trial> CodeReviewer::tryWith(const MatrixToJudge& toJudge, const ReviewedMatrix& matrix,
                                           const Viewing& viewing, const Sequence& model,
                                           const ArgumentConventions& conventions) {
    const cpp::Function* function = toJudge.call->function;
    const auto isIt = [&](const auto& other) { return other.get() == function; };
    Goal goal{{.given = request_.values,
               .bind = [=](const cpp::Function& taker, const std::string& parameter,
                           int size) { return argumentFor(taker, parameter, size, viewing, model, conventions); },
               .mostSteps = mostStepsOfATrial},
              std::find_if(program_.functions.begin(), program_.functions.end(), isIt) - program_.functions.begin()};
    for (const cpp::Argument& argument : toJudge.call->arguments)
        goal.options.given.erase(argument.name);
    const cpp::Run run = stepsForProofs_ > 0 ? goal.runIn(program_, stepsForProofs_) : cpp::Run();
    const auto again = std::find_if(run.calls.begin(), run.calls.end(),
                                    [&](const cpp::Call& call) { return call.function == function && call.isTrial; });
    const std::optional<cpp::FoundMatrix> found = again == run.calls.end() ? std::nullopt : again->result;
    if (!found || !found->isKnown() || !fitsFloat(found->numbers))
        return std::nullopt;
    const MatrixOrder order = orderReadIn(matrix, toJudge.found);
    Trial trial{.numbers = computedMatrix(found->numbers, order, tr("its order in memory")), .viewing = matrix.viewing};
    if (toJudge.kind == MatrixKind::Model) {
        for (const Sequence& meant : stepsMeantBy(*again)) {
            Diagnosis diagnosis = diagnoseModel(trial.numbers, meant, order);
            const bool isBest = goal.expected.empty() || explanationCost(diagnosis) < explanationCost(trial.diagnosis);
            goal.expected.push_back(inOrder(productOf(meant), order));
            if (isBest)
                trial.diagnosis = std::move(diagnosis);
        }
    } else if (const auto cameras = camerasMeant(*again, inOrder(found->numbers, order), toJudge.kind, matrix.viewing);
               !cameras.empty()) {
        const Fit fit = bestFit(trial.numbers, toJudge.kind, cameras, base_);
        trial.viewing = fit.viewing;
        trial.diagnosis = diagnose(trial.numbers, fit.viewing, toJudge.kind, order,
                                   fit.cost == 0                ? 0
                                   : fit.cost < unexplainedCost ? 2
                                                                : 3);
        for (const Viewing& camera : cameras)
            goal.expected.push_back(inOrder(productFor(toJudge.kind, camera).whole.matrix, order));
    }
    if (goal.expected.empty())
        return std::nullopt;
    goal.toJudge = {*found, toJudge.kind, true, true};
    goal.options.keepsNotes = false;
    trial.entriesByLine = entriesByLine(run, *found);
    trial.goal = std::move(goal);
    return trial;
}

std::vector<Trial> CodeReviewer::tryCameras(const MatrixToJudge& toJudge, const ReviewedMatrix& matrix,
                                            const ArgumentConventions& conventions) {
    const auto tryPlain = [&](std::size_t index, bool isPlain) {
        const Viewing camera = revealingCamera(base_, index);
        return tryWith(toJudge, matrix, isPlain ? plainer(camera, matrix.viewing.camera.up) : camera,
                       revealingSteps(index), conventions);
    };
    std::vector<Trial> trials;
    bool isPlain = false;
    for (std::size_t i = 0; i < trialCount; ++i) {
        std::optional<Trial> trial = tryPlain(i, isPlain);
        // A function that never looks at up, or at the centre of the volume, promises only the usual one.
        if (i == 0 && trial && isWrong(*trial) && isCamera(toJudge.kind)) {
            const Mat4 expected = trial->diagnosis.expected.value_or(Mat4(1));
            const bool ignoresCentre = toJudge.kind == MatrixKind::Projection && isCentred(trial->diagnosis.matrix) &&
                                       !isCentred(expected) &&
                                       isCentred(matrix.diagnosis.value_or(Diagnosis()).expected.value_or(Mat4(1)));
            auto plain = ignoresCentre || (toJudge.kind == MatrixKind::View && !matrix.isWrong()) ? tryPlain(0, true)
                                                                                                  : std::nullopt;
            isPlain = plain && (ignoresCentre || plain->diagnosis.matrix == trial->diagnosis.matrix);
            if (isPlain)
                trial = std::move(plain);
        }
        if (trial)
            trials.push_back(std::move(*trial));
    }
    return trials.size() > 1 ? trials : std::vector<Trial>();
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
    if (std::none_of(trials.begin(), trials.end(), isWrong)) {
        if (!matrix.isWrong() && isCamera(toJudge.kind))
            matrix.cameraNote = sentences(
                {matrix.cameraNote, tr("viewlab also tried other cameras, because a simple one can hide a mistake. It "
                                       "is right for them too.")});
        return {.isCallsFault = !call->isTrial};
    }
    if (!matrix.isWrong()) {
        const bool isHidden =
            std::all_of(trials.begin(), trials.end(), isWrong) && revealHidden(toJudge, matrix, trials);
        return isHidden ? Revealing{std::move(trials), true} : Revealing();
    }
    // What the code itself shows, such as a result that is thrown away, needs no camera.
    if (std::any_of(causes.begin(), causes.end(), [](const Cause& cause) { return cause.line > 0; }))
        return {std::move(trials)};
    const auto isBeyondIt = [&](const Trial& trial) { return !holdsIn(causes, trial, false); };
    if (hasConditions(program_, *call->function) && !std::all_of(trials.begin(), trials.end(), isBeyondIt))
        std::erase_if(trials, isBeyondIt);
    keepWhatHoldsInAll(matrix, trials);
    return {std::move(trials)};
}

} // namespace viewlab
