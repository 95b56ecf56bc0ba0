// Running the code again with several cameras that hide nothing.

#include "diagnose/mistakes/model_check.hpp"
#include "diagnose/mistakes/own_camera.hpp"
#include "diagnose/review/code_reviewer.hpp"
#include "pipeline/problems.hpp"
#include "text/translation.hpp"

#include <algorithm>
#include <array>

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

} // namespace

std::optional<Trial> CodeReviewer::judgeTrial(Goal goal, const cpp::Run& run, const cpp::Call& call,
                                              const ReviewedMatrix& matrix, MatrixOrder order) const {
    const cpp::FoundMatrix& found = goal.toJudge.found;
    const MatrixKind kind = goal.toJudge.kind;
    if (!found.isKnown() || !fitsFloat(found.numbers))
        return std::nullopt;
    Trial trial{.numbers = computedMatrix(found.numbers, order, tr("its order in memory")), .viewing = matrix.viewing};
    if (kind == MatrixKind::Model) {
        for (const Sequence& meant : stepsMeantBy(call)) {
            Diagnosis diagnosis = diagnoseModel(trial.numbers, meant, order);
            const bool isBest = goal.expected.empty() || explanationCost(diagnosis) < explanationCost(trial.diagnosis);
            goal.expected.push_back(inOrder(productOf(meant), order));
            if (isBest)
                trial.diagnosis = std::move(diagnosis);
        }
    } else if (const auto cameras = camerasMeant(call, inOrder(found.numbers, order), kind, matrix.viewing);
               !cameras.empty()) {
        const Fit fit = bestFit(trial.numbers, kind, cameras, base_);
        const int mostMistakes = fit.cost == 0 ? 0 : fit.cost < unexplainedCost ? 2 : 3;
        trial.viewing = fit.viewing;
        trial.diagnosis = diagnose(trial.numbers, fit.viewing, kind, order, mostMistakes);
        for (const Viewing& camera : cameras)
            goal.expected.push_back(inOrder(productFor(kind, camera).whole.matrix, order));
    }
    if (goal.expected.empty())
        return std::nullopt;
    goal.options.keepsNotes = false;
    trial.entriesByLine = entriesByLine(run, found);
    trial.goal = std::move(goal);
    return trial;
}

std::optional<Trial> CodeReviewer::tryWith(const MatrixToJudge& toJudge, const ReviewedMatrix& matrix,
                                           const ArgumentConventions& conventions, std::size_t index, bool isPlain) {
    const Viewing camera = revealingCamera(base_, index);
    const Viewing viewing = isPlain ? plainer(camera, matrix.viewing.camera.up) : camera;
    const Sequence model = revealingSteps(index);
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
    if (again == run.calls.end() || !again->result)
        return std::nullopt;
    goal.toJudge = {*again->result, toJudge.kind, true, true};
    return judgeTrial(std::move(goal), run, *again, matrix, orderReadIn(matrix, toJudge.found));
}

std::vector<Trial> CodeReviewer::tryOtherValues(const MatrixToJudge& toJudge, const ReviewedMatrix& matrix) {
    const std::vector<cpp::Argument> variables = variablesFeeding(toJudge.found).arguments;
    const std::vector<cpp::Argument> typed = typedAndUsed(program_, variables, toJudge.kind);
    std::vector<Trial> trials;
    for (std::size_t i = 0; i < trialCount && !typed.empty() && stepsForProofs_ > run_.steps; ++i) {
        Goal goal{optionsFor(request_.viewing), {}, toJudge};
        goal.options.triesFunctions = toJudge.found.isInTrial;
        goal.options.varied = variedValues(typed, toJudge.kind, i);
        const cpp::Run run = goal.runIn(program_, stepsForProofs_);
        const cpp::FoundMatrix* found = counterpartIn(run, toJudge);
        if (!found || !run.ledger.lostFractions.empty()) // the variables would then not hold what is meant
            return {};
        goal.toJudge.found = *found;
        cpp::Call camera;
        for (const cpp::Argument& value : run.values)
            if (std::any_of(variables.begin(), variables.end(),
                            [&](const cpp::Argument& one) { return one.line == value.line && one.name == value.name; }))
                camera.arguments.push_back(value);
        auto trial = judgeTrial(std::move(goal), run, camera, matrix, orderReadIn(matrix, toJudge.found));
        if (trial && trial->isWrong())
            trials.push_back(std::move(*trial));
    }
    return trials;
}

std::vector<Trial> CodeReviewer::tryCameras(const MatrixToJudge& toJudge, const ReviewedMatrix& matrix,
                                            const ArgumentConventions& conventions) {
    std::vector<Trial> trials;
    bool isPlain = false;
    for (std::size_t i = 0; i < trialCount; ++i) {
        std::optional<Trial> trial = tryWith(toJudge, matrix, conventions, i, isPlain);
        // A function that never looks at up, or at the centre of the volume, promises only the usual one.
        if (i == 0 && trial && trial->isWrong() && isCamera(toJudge.kind)) {
            const Mat4 expected = trial->diagnosis.expected.value_or(Mat4(1));
            const bool ignoresCentre = toJudge.kind == MatrixKind::Projection && isCentred(trial->diagnosis.matrix) &&
                                       !isCentred(expected) &&
                                       isCentred(matrix.diagnosis.value_or(Diagnosis()).expected.value_or(Mat4(1)));
            auto plain = ignoresCentre || (toJudge.kind == MatrixKind::View && !matrix.isWrong())
                             ? tryWith(toJudge, matrix, conventions, 0, true)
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

} // namespace viewlab
