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

bool concerns(const ViewingChange& given, MatrixKind role) {
    if (role == MatrixKind::View)
        return given.eye || given.gaze || given.target || given.up || given.preset;
    if (role == MatrixKind::Viewport)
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
void addFaultsOfShape(const MatrixToJudge& subject, ReviewedMatrix& matrix) {
    if (!matrix.diagnosis || !matrix.diagnosis->explanations.empty() || !matrix.matrix ||
        subject.which == MatrixKind::Projection || matrix.which != subject.which)
        return;
    Viewing viewing = matrix.viewing;
    Explanation faults =
        diagnoseAlone(computedMatrix(*matrix.matrix, MatrixOrder::Columns, ""), subject.which, viewing).causes();
    const std::string name = lowerCase(subject.call ? subject.call->name : "");
    if (faults.empty() && subject.which == MatrixKind::Model && cpp::containsAny(name, {"rot"}) &&
        !cpp::containsAny(name, {"scal"}) && subject.call->arguments.size() <= 2 && !isRigid(*matrix.matrix, 1e-3))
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

const cpp::Call* CodeReviewer::intendedCall(const MatrixToJudge& subject) const {
    const cpp::Call* real =
        subject.call && withRealDivisions_ ? counterpartIn(*withRealDivisions_, *subject.call) : nullptr;
    return real ? real : subject.call;
}

std::vector<Viewing> CodeReviewer::camerasFor(const cpp::FoundMatrix& found, MatrixKind role, const cpp::Call* call,
                                              const Viewing& base) const {
    const bool isTrial = call && call->isTrial;
    if (request_.source == CameraSource::Scene && !isTrial)
        return {base};
    const bool isGiven = concerns(request_.given, role);
    // What neither the arguments nor the flags say is taken from the matrix itself.
    const MatrixOrder order = numbersOf(found).order.value_or(MatrixOrder::Columns);
    const Mat4 upright = orderByShape(found.numbers).value_or(order) == MatrixOrder::Rows
                             ? glm::transpose(found.numbers)
                             : found.numbers;
    std::vector<Viewing> bases = fitsFloat(upright) && !isGiven && role != MatrixKind::Viewport
                                     ? camerasOf(upright, role, base)
                                     : std::vector<Viewing>();
    if (bases.empty())
        bases.push_back(base);
    if (role == MatrixKind::View && !isGiven && glm::dmat3(upright) == glm::dmat3(1))
        bases.front().camera = {{0, 0, 0}, {0, 0, base.convention().forwardZ}, false, {0, base.convention().viewUp, 0}};
    if (role == MatrixKind::Projection && upright[2][3] == 0 && !isGiven)
        bases.front().projection.kind = ProjectionKind::Orthographic;
    std::vector<Viewing> cameras = camerasMeantBy(call ? *call : outerValues_, role, bases);
    cameras.erase(std::unique(cameras.begin(), cameras.end()), cameras.end());
    if (isGiven && (cameras.empty() || !call))
        return {base};
    for (Viewing& camera : cameras)
        if (isGiven && (!isTrial || role == MatrixKind::View))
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
        for (const MatrixToJudge& subject : subjects_)
            if (subject.isWhole && subject.found.doubt == 0 && isCamera(subject.which) && ++counted <= 4) {
                const auto role = subject.which;
                const std::vector<Viewing> cameras = camerasFor(subject.found, role, intendedCall(subject), bases[i]);
                const int own = cameras.empty() && role != MatrixKind::Projection
                                    ? 0
                                    : bestFit(numbersOf(subject.found), role, cameras, bases[i]).cost;
                cost += own == 0 ? 0 : own + (bases[i].reversedZ ? 4 : i > 1 ? 2 : 0);
            }
        if (cost < least) {
            least = cost;
            base_ = bases[i];
        }
    }
}

bool CodeReviewer::judgeCamera(const MatrixToJudge& subject, ReviewedMatrix& matrix, PrintedMatrix& numbers) {
    const auto role = subject.which;
    const cpp::Call* call = intendedCall(subject);
    std::vector<Viewing> cameras = camerasFor(subject.found, role, call, base_);
    for (const Viewing& base :
         program_.mentions("RH") && program_.mentions("LH") ? possibleConventions() : std::vector<Viewing>())
        for (const Viewing& camera :
             camerasFor(subject.found, role, call, base)) // code for both hands has no one convention
            cameras.push_back(camera);
    if (cameras.empty())
        return false;
    const Fit fit = bestFit(numbers, role, cameras, base_);
    const bool isStated = concerns(request_.given, role) || request_.source == CameraSource::Scene;
    // Loose variables need not be this matrix's camera, and viewports have many conventions.
    if (fit.cost == unexplainedCost && !isStated &&
        (!subject.call || !subject.call->result || role == MatrixKind::Viewport))
        return false;
    numbers.order = fit.order;
    matrix.viewing = fit.viewing;
    const std::string camera = cameraText(fit.viewing, role);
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
    Diagnosis diagnosis = diagnose(numbers, fit.viewing, role, fit.order, fit.cost < unexplainedCost ? 2 : 3);
    // A small change after the call, such as a jitter, may be meant.
    const bool isAdjusted =
        subject.call && subject.call->result && subject.call->result->numbers != subject.found.numbers;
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

bool CodeReviewer::judgeModel(const MatrixToJudge& subject, ReviewedMatrix& matrix, const PrintedMatrix& numbers) {
    const cpp::Steps* steps = run_.stepsOf(subject.found.numbers);
    const cpp::Call* call = intendedCall(subject);
    std::vector<Sequence> candidates = call ? stepsMeantBy(*call) : std::vector<Sequence>();
    if (const auto usual = steps ? withUsualUnits(steps->steps) : std::nullopt)
        candidates.insert(candidates.begin(), *usual);
    const auto isNamedModel = [](const MatrixToJudge& other) {
        return other.isWhole && lowerCase(other.found.name).find("model") != std::string::npos;
    };
    const bool isTheOne = request_.modelIsGiven &&
                          (subject.found.name == request_.name || isNamedModel(subject) ||
                           (request_.name.empty() && std::none_of(subjects_.begin(), subjects_.end(), isNamedModel)));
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

void CodeReviewer::judge(const MatrixToJudge& subject, ReviewedMatrix& matrix) {
    PrintedMatrix numbers = numbersOf(subject.found);
    const auto isFactor = [](const MatrixToJudge& other) {
        return other.isWhole && other.which <= MatrixKind::Projection;
    };
    const bool isStatedProduct =
        subject.which == MatrixKind::Product && std::none_of(subjects_.begin(), subjects_.end(), isFactor) &&
        fitsFloat(numbers.asColumns) && !findProblem(base_) &&
        (request_.source == CameraSource::Scene ||
         (concerns(request_.given, MatrixKind::View) && concerns(request_.given, MatrixKind::Projection)));
    if (isStatedProduct) {
        adopt(matrix, diagnoseAny(numbers, base_, request_.modelIsGiven ? request_.model : Sequence(),
                                  MatrixKind::Product, numbers.order));
    } else if (!(subject.which == MatrixKind::Model
                     ? judgeModel(subject, matrix, numbers)
                     : isCamera(subject.which) && judgeCamera(subject, matrix, numbers))) {
        const MatrixOrder usual =
            subject.found.storage == cpp::Storage::Nested ? MatrixOrder::Rows : MatrixOrder::Columns;
        numbers.order = numbers.order.value_or(orderByShape(numbers.asColumns).value_or(usual));
        // A view that calls scale means to zoom or to mirror.
        const cpp::Steps* steps = subject.which == MatrixKind::View ? run_.stepsOf(subject.found.numbers) : nullptr;
        const bool scales =
            steps && std::any_of(steps->steps.begin(), steps->steps.end(),
                                 [](const TransformStep& step) { return step.kind == StepKind::Scale; });
        adopt(matrix, diagnoseAlone(numbers, scales ? MatrixKind::Product : subject.which, matrix.viewing));
        if (isCamera(subject.which) && matrix.cameraNote.empty())
            matrix.cameraNote = tr("Nothing in the code names its camera, so that is read from the matrix.");
    }
    matrix.printed = numbers;
    addFaultsOfShape(subject, matrix);
    if (matrix.diagnosis && subject.found.storage == cpp::Storage::Library)
        matrix.diagnosis->reading.clear();
    if (isCamera(subject.which))
        matrix.cameraNote = sentences({matrix.cameraNote, conventionNote(matrix.viewing, request_.conventionIsGiven)});
}

} // namespace viewlab
