// What each matrix of the code was meant to be, and its verdict.

#include "diagnose/cpp/words.hpp"
#include "diagnose/mistakes/model_check.hpp"
#include "diagnose/mistakes/other_conventions.hpp"
#include "diagnose/mistakes/own_camera.hpp"
#include "diagnose/mistakes/plain_mistakes.hpp"
#include "diagnose/review/code_reviewer.hpp"
#include "diagnose/review/printed_review.hpp"
#include "pipeline/problems.hpp"
#include "pipeline/transform/sequence_text.hpp"
#include "text/markup.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

namespace viewlab {
namespace {

bool concerns(const ViewingChange& given, MatrixKind kind) {
    if (kind == MatrixKind::View)
        return given.eye || given.gaze || given.target || given.up || given.preset;
    if (kind == MatrixKind::Viewport)
        return given.width || given.origin || given.centres || given.offset;
    return given.kind || given.left || given.fovyDegrees || given.fovxDegrees || given.aspect || given.intrinsics ||
           given.nearPlane || given.farPlane || given.preset;
}

/// Nobody means 45 radians, or 1.571°.
std::optional<Sequence> withUsualUnits(Sequence steps) {
    const auto isRound = [](double degrees) {
        return std::abs(degrees) >= 10 && std::abs(degrees) <= 720 && std::abs(std::remainder(degrees, 5)) < 1e-3;
    };
    bool isChanged = false;
    for (TransformStep& step : steps)
        if (const double degrees = step.amount;
            step.kind == StepKind::Rotate && std::abs(std::remainder(degrees, 0.5)) > 1e-3) {
            const bool isInRadians = isRound(glm::degrees(degrees)) && std::abs(degrees) < 7;
            step.amount = isRound(glm::radians(degrees)) ? glm::radians(degrees)
                          : isInRadians                  ? glm::degrees(degrees)
                                                         : degrees;
            isChanged = isChanged || step.amount != degrees;
        }
    return isChanged ? std::optional(steps) : std::nullopt;
}

std::string unitWantedBy(const ArgumentConventions& conventions) {
    return conventions.wantsRadians ? tr("It wants radians.") : tr("It wants degrees.");
}

std::string conventionNote(const Viewing& viewing, bool isChosen) {
    const std::string name = conventionInWords(viewing.conventionId);
    if (viewing.reversedZ)
        return isChosen ? tr("Convention: {} with reversed Z, as chosen.", name)
                        : tr("Convention: {} with reversed Z.", name);
    return isChosen ? tr("Convention: {}, as chosen.", name) : tr("Convention: {}.", name);
}

/// Where no set of mistakes gives the numbers, what is wrong with them for any camera may still be said.
void addFaultsOfShape(const MatrixToJudge& toJudge, ReviewedMatrix& matrix) {
    if (!matrix.diagnosis || !matrix.diagnosis->explanations.empty() || !matrix.matrix ||
        toJudge.kind == MatrixKind::Projection || matrix.which != toJudge.kind)
        return;
    Viewing viewing = matrix.viewing;
    Explanation faults =
        diagnoseAlone(computedMatrix(*matrix.matrix, MatrixOrder::Columns, ""), toJudge.kind, viewing).causes();
    const std::string name = lowerCase(toJudge.call ? toJudge.call->name : "");
    if (faults.empty() && toJudge.kind == MatrixKind::Model && cpp::containsAny(name, {"rot"}) &&
        !cpp::containsAny(name, {"scal"}) && toJudge.call->arguments.size() <= 2 && !isRigid(*matrix.matrix, 1e-3))
        faults = {{"not-a-rotation", Frequency::Common,
                   tr("It is no rotation: its columns are not perpendicular unit vectors, or they mirror."),
                   tr("The object is stretched or sheared as it turns."),
                   tr("Check each sign of a sine, and that the axis is a unit vector.")}};
    if (faults.empty())
        return;
    Diagnosis diagnosis = *matrix.diagnosis;
    diagnosis.verdict = Verdict::Wrong;
    diagnosis.explanations = {faults};
    diagnosis.summary = tr("It is wrong, whatever was meant.");
    adopt(matrix, std::move(diagnosis));
}

} // namespace

std::vector<Viewing> CodeReviewer::possibleConventions() const {
    using enum ConventionId;
    if (request_.conventionIsGiven)
        return {request_.viewing};
    const auto mentions = [&](std::initializer_list<std::string_view> words) {
        return cpp::containsAny(program_.source, words);
    };
    const auto isSet = [&](const char* macro) { return program_.directives.macros.contains(macro); };
    const bool isZeroToOne = isSet("GLM_FORCE_DEPTH_ZERO_TO_ONE") || mentions({"_ZO"});
    const bool isLeftHanded = isSet("GLM_FORCE_LEFT_HANDED") || mentions({"LH", "_lh", "XMMATRIX", "D3D"});
    const std::vector<ConventionId> conventions =
        isLeftHanded                                                ? std::vector{Direct3d, Babylon, OpenGl}
        : mentions({"Vk", "vk::", "ulkan", "ubo."})                 ? std::vector{Vulkan, WebGpu}
        : isZeroToOne                                               ? std::vector{WebGpu, Vulkan}
        : mentions({"glm::", "glUniform", "GLfloat", "glu", "GL_"}) ? std::vector{OpenGl}
        : mentions({"Eigen", "Matrix4f"}) && mentions({"<<", "Identity"})
            ? std::vector{Textbook, OpenGl}
            : std::vector{OpenGl, Textbook, WebGpu, Vulkan, Direct3d, Babylon};
    return inConventions(request_.viewing, conventions);
}

PrintedMatrix CodeReviewer::numbersOf(const cpp::FoundMatrix& found) const {
    return computedMatrix(found.numbers, found.storage == cpp::Storage::Library ? MatrixOrder::Columns : order_,
                          tr("its order in memory"));
}

const cpp::Call* CodeReviewer::intendedCall(const MatrixToJudge& toJudge) const {
    const cpp::Call* real =
        toJudge.call && withRealDivisions_ ? counterpartIn(*withRealDivisions_, *toJudge.call) : nullptr;
    return real ? real : toJudge.call;
}

std::vector<Viewing> CodeReviewer::camerasFor(const cpp::FoundMatrix& found, MatrixKind kind, const cpp::Call* call,
                                              const Viewing& base) const {
    const bool isTrial = call && call->isTrial;
    if (request_.source == CameraSource::Scene && !isTrial)
        return {base};
    const bool isGiven = concerns(request_.given, kind);
    // What neither the arguments nor the flags say is taken from the matrix itself.
    const Mat4 upright = inOrderOfShape(found.numbers, numbersOf(found).order.value_or(MatrixOrder::Columns));
    std::vector<Viewing> bases = fitsFloat(upright) && !isGiven && kind != MatrixKind::Viewport
                                     ? camerasOf(upright, kind, base)
                                     : std::vector<Viewing>();
    if (bases.empty())
        bases.push_back(base);
    if (kind == MatrixKind::View && !isGiven && glm::dmat3(upright) == glm::dmat3(1))
        bases.front().camera = {{0, 0, 0}, {0, 0, base.convention().forwardZ}, false, {0, base.convention().viewUp, 0}};
    if (kind == MatrixKind::Projection && upright[2][3] == 0 && !isGiven)
        bases.front().projection.kind = ProjectionKind::Orthographic;
    std::vector<Viewing> cameras = camerasMeantBy(call ? *call : outerValues_, kind, bases);
    cameras.erase(std::unique(cameras.begin(), cameras.end()), cameras.end());
    if (isGiven && (cameras.empty() || !call))
        return {base};
    for (Viewing& camera : cameras)
        if (isGiven && (!isTrial || kind == MatrixKind::View))
            applyChange(camera, request_.given);
    return cameras;
}

void CodeReviewer::chooseConvention() {
    int least = INT_MAX;
    const std::vector<Viewing> bases = possibleConventions();
    base_ = bases.front();
    for (std::size_t i = 0; i < bases.size() && bases.size() > 1 && least > 0; ++i) {
        // A mistake in the usual convention is likelier than a smaller one in another.
        int cost = 0;
        int counted = 0;
        for (const MatrixToJudge& toJudge : matricesToJudge_)
            if (toJudge.isWhole && toJudge.found.isKnown() && isCamera(toJudge.kind) && ++counted <= 4) {
                const std::vector<Viewing> cameras =
                    camerasFor(toJudge.found, toJudge.kind, intendedCall(toJudge), bases[i]);
                const int own = cameras.empty() && toJudge.kind != MatrixKind::Projection
                                    ? 0
                                    : bestFit(numbersOf(toJudge.found), toJudge.kind, cameras, bases[i]).cost;
                cost += own == 0 ? 0 : own + (bases[i].reversedZ ? 4 : i > 1 ? 2 : 0);
            }
        if (cost < least) {
            least = cost;
            base_ = bases[i];
        }
    }
}

bool CodeReviewer::judgeCamera(const MatrixToJudge& toJudge, ReviewedMatrix& matrix, PrintedMatrix& numbers) {
    const auto kind = toJudge.kind;
    const cpp::Call* call = intendedCall(toJudge);
    std::vector<Viewing> cameras = camerasFor(toJudge.found, kind, call, base_);
    for (const Viewing& base :
         program_.mentions("RH") && program_.mentions("LH") ? possibleConventions() : std::vector<Viewing>())
        for (const Viewing& camera :
             camerasFor(toJudge.found, kind, call, base)) // code for both hands has no one convention
            cameras.push_back(camera);
    if (cameras.empty())
        return false;
    const Fit fit = bestFit(numbers, kind, cameras, base_);
    const bool isStated = concerns(request_.given, kind) || request_.source == CameraSource::Scene;
    // Loose variables need not be this matrix's camera, and viewports have many conventions.
    if (fit.cost == unexplainedCost && !isStated &&
        (!toJudge.call || !toJudge.call->result || kind == MatrixKind::Viewport))
        return false;
    numbers.order = fit.order;
    matrix.viewing = fit.viewing;
    const std::string camera = cameraText(fit.viewing, kind);
    if (call && call->isTrial) {
        const auto conventions = argumentConventions_.find(call->name);
        const ArgumentConventions own =
            conventions == argumentConventions_.end() ? argumentConventionsOf(*call, fit.viewing) : conventions->second;
        matrix.cameraNote = sentences(
            {tr("Nothing calls {}, so it was called with the scene's camera: {}.", escapeMarkup(call->name), camera),
             !takesAnAngle(*call)          ? ""
             : fit.cost == unexplainedCost ? tr("The angle was given in degrees.")
                                           : unitWantedBy(own),
             own.wantsNegativePlanes ? tr("It wants $n$ and $f$ negative.") : ""});
    } else {
        matrix.cameraNote = isStated ? tr("The camera is the one that was given: {}.", camera)
                            : call   ? tr("The camera was taken from line {}: {}.", call->site.line, camera)
                                     : tr("The camera was taken from the code's variables: {}.", camera);
    }
    if (!fitsFloat(numbers.asColumns) && !findProblem(fit.viewing))
        return false;
    Diagnosis diagnosis = diagnose(numbers, fit.viewing, kind, fit.order, fit.cost < unexplainedCost ? 2 : 3);
    // A small change after the call, such as a jitter, may be meant.
    const bool isAdjusted =
        toJudge.call && toJudge.call->result && toJudge.call->result->numbers != toJudge.found.numbers;
    if (isAdjusted && !isStated && diagnosis.verdict == Verdict::Wrong &&
        (diagnosis.causes().empty() || diagnosis.causes()[0].id == "one-entry")) {
        matrix.cameraNote.clear();
        return false;
    }
    diagnosis.suspectsFovy = false;
    if (call)
        diagnosis.blindSpot.reset();
    adopt(matrix, std::move(diagnosis));
    return true;
}

bool CodeReviewer::judgeModel(const MatrixToJudge& toJudge, ReviewedMatrix& matrix, const PrintedMatrix& numbers) {
    const cpp::Steps* steps = run_.stepsOf(toJudge.found.numbers);
    const cpp::Call* call = intendedCall(toJudge);
    std::vector<Sequence> candidates = call ? stepsMeantBy(*call) : std::vector<Sequence>();
    if (const auto usual = steps ? withUsualUnits(steps->steps) : std::nullopt)
        candidates.insert(candidates.begin(), *usual);
    const auto isNamedModel = [](const MatrixToJudge& other) {
        return other.isWhole && lowerCase(other.found.name).find("model") != std::string::npos;
    };
    const bool isTheOne =
        request_.modelIsGiven &&
        (toJudge.found.name == request_.name || isNamedModel(toJudge) ||
         (request_.name.empty() && std::none_of(matricesToJudge_.begin(), matricesToJudge_.end(), isNamedModel)));
    if (isTheOne)
        candidates = {request_.model};
    std::optional<std::pair<Diagnosis, Sequence>> best;
    for (const Sequence& meant : fitsFloat(numbers.asColumns) ? candidates : std::vector<Sequence>())
        if (Diagnosis diagnosis = diagnoseModel(numbers, meant, numbers.order);
            !best || explanationCost(diagnosis) < explanationCost(best->first))
            best = {std::move(diagnosis), meant};
    // Only a function that is named for one step promises to make just that step.
    const bool isPromised = call && candidates.size() <= 2 && !cpp::containsAny(lowerCase(call->name), {"model"}) &&
                            call->arguments.size() <= 4 &&
                            std::none_of(call->arguments.begin(), call->arguments.end(),
                                         [](const cpp::Argument& argument) { return argument.numbers.empty(); });
    if (!best || (!isTheOne && !isPromised && (explanationCost(best->first) > 3 || best->first.matrix == Mat4(1))))
        return false;
    adopt(matrix, best->first);
    const std::string meant = escapeMarkup(sequenceText(best->second, 4));
    const auto conventions = call && call->isTrial && takesAnAngle(*call) ? argumentConventions_.find(call->name)
                                                                          : argumentConventions_.end();
    matrix.cameraNote = sentences({tr("It is taken to mean {}.", meant),
                                   conventions == argumentConventions_.end() ? "" : unitWantedBy(conventions->second)});
    return true;
}

void CodeReviewer::judge(const MatrixToJudge& toJudge, ReviewedMatrix& matrix) {
    PrintedMatrix numbers = numbersOf(toJudge.found);
    const auto isFactor = [](const MatrixToJudge& other) {
        return other.isWhole && other.kind <= MatrixKind::Projection;
    };
    const bool isStatedProduct =
        toJudge.kind == MatrixKind::Product &&
        std::none_of(matricesToJudge_.begin(), matricesToJudge_.end(), isFactor) && fitsFloat(numbers.asColumns) &&
        !findProblem(base_) &&
        (request_.source == CameraSource::Scene ||
         (concerns(request_.given, MatrixKind::View) && concerns(request_.given, MatrixKind::Projection)));
    if (isStatedProduct) {
        adopt(matrix, diagnoseAny(numbers, base_, request_.modelIsGiven ? request_.model : Sequence(),
                                  MatrixKind::Product, numbers.order));
    } else if (!(toJudge.kind == MatrixKind::Model ? judgeModel(toJudge, matrix, numbers)
                                                   : isCamera(toJudge.kind) && judgeCamera(toJudge, matrix, numbers))) {
        numbers.order = numbers.order.value_or(orderByShape(numbers.asColumns).value_or(usualOrderOf(toJudge.found)));
        // A view that calls scale means to zoom or to mirror.
        const cpp::Steps* steps = toJudge.kind == MatrixKind::View ? run_.stepsOf(toJudge.found.numbers) : nullptr;
        const bool scales =
            steps && std::any_of(steps->steps.begin(), steps->steps.end(),
                                 [](const TransformStep& step) { return step.kind == StepKind::Scale; });
        adopt(matrix, diagnoseAlone(numbers, scales ? MatrixKind::Product : toJudge.kind, matrix.viewing));
        if (isCamera(toJudge.kind) && matrix.cameraNote.empty())
            matrix.cameraNote = tr("Nothing in the code names its camera, so that is read from the matrix.");
    }
    matrix.printed = numbers;
    addFaultsOfShape(toJudge, matrix);
    if (matrix.diagnosis && toJudge.found.storage == cpp::Storage::Library)
        matrix.diagnosis->reading.clear();
    if (isCamera(toJudge.kind))
        matrix.cameraNote = sentences({matrix.cameraNote, conventionNote(matrix.viewing, request_.conventionIsGiven)});
}

} // namespace viewlab
