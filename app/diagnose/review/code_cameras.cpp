// A view, projection or viewport that the code works out itself: the camera that it is meant for, and its verdict.

#include "diagnose/mistakes/other_conventions.hpp"
#include "diagnose/mistakes/own_camera.hpp"
#include "diagnose/review/code_reviewer.hpp"
#include "diagnose/review/printed_review.hpp"
#include "pipeline/problems.hpp"
#include "text/markup.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

namespace viewlab {
namespace {

constexpr std::size_t mostOtherGuesses = 4;

/// The matrix of one camera in the convention of another.
std::optional<Mat4> matrixIn(const Viewing& convention, Viewing camera, MatrixKind kind) {
    camera.conventionId = convention.conventionId;
    camera.reversedZ = convention.reversedZ;
    return findProblem(camera) ? std::nullopt : std::optional(productFor(kind, camera).whole.matrix);
}

/// Those of the conventions in which this camera has another matrix, one for each such matrix.
std::vector<Viewing> distinctFrom(const Viewing& camera, const std::vector<Viewing>& conventions, MatrixKind kind) {
    std::vector<std::optional<Mat4>> seen{matrixIn(camera, camera, kind)};
    std::vector<Viewing> distinct;
    for (const Viewing& convention : conventions)
        if (const auto matrix = matrixIn(convention, camera, kind); std::count(seen.begin(), seen.end(), matrix) == 0) {
            seen.push_back(matrix);
            distinct.push_back(convention);
        }
    return distinct;
}

/// "In opengl it would be wrong: row 3 must be (0, 0, −1.2, −2.2) there."
std::string differenceIn(const Viewing& convention, const Viewing& camera, MatrixKind kind) {
    const auto own = matrixIn(camera, camera, kind);
    const auto other = matrixIn(convention, camera, kind);
    std::vector<std::string> rows;
    for (int row = 0; row < 4 && own && other; ++row)
        if (const Vec4 wanted = rowOf(withoutFloatDust(*other), row); glm::length(wanted - rowOf(*own, row)) > 1e-9)
            rows.push_back(tr("row {} must be {}", row + 1,
                              withMinusSigns(formatTuple({wanted.x, wanted.y, wanted.z, wanted.w}, 5))));
    return rows.empty() ? ""
                        : tr("For {} it would be wrong: there, {}.", conventionInWords(convention.conventionId),
                             listWithAnd(rows));
}

bool isHeldIn(const cpp::Run& run, double value) {
    return std::any_of(run.names.begin(), run.names.end(), [&](const auto& name) {
        const auto& numbers = name.second.numbers;
        return numbers.size() == 1 && std::abs(numbers[0].value_or(0) / value - 1) < 1e-4;
    });
}

/// Whether it would blame a negative top on code whose top is positive.
bool contradictsCode(const Fit& fit, const PrintedMatrix& numbers, MatrixKind kind, const cpp::Run& run) {
    if (kind != MatrixKind::Projection || fit.mistakes != 1 || findProblem(fit.viewing))
        return false;
    const double top = fit.viewing.sides().top;
    const auto isHeld = [&](double value) { return isHeldIn(run, value) || isHeldIn(run, 2 * value); }; // or a height
    return isHeld(top) && !isHeld(-top) &&
           hasCause(diagnose(numbers, fit.viewing, kind, fit.order, 1).causes(), "xy-negated");
}

/// One wrong sign of nf gives the same numbers as positive planes with a negative top. Code that works out top, but
/// in which no name ever holds −near, has made those two mistakes.
void preferPositivePlanes(Diagnosis& diagnosis, const cpp::Run& run, const Viewing& camera) {
    auto& all = diagnosis.explanations;
    const auto positive = std::find_if(all.begin(), all.end(),
                                       [](const Explanation& causes) { return hasCause(causes, "near-far-positive"); });
    if (positive != all.end() && hasCause(all.front(), "depth-offset-sign") && isHeldIn(run, -camera.sides().top) &&
        !isHeldIn(run, -camera.projection.nearDistance)) {
        std::rotate(all.begin(), positive, positive + 1);
        diagnosis.summary = summaryOf(all.front(), {.isComputed = true});
    }
}

} // namespace

bool CodeReviewer::isStated(MatrixKind kind) const {
    return request_.source == CameraSource::Scene || concerns(request_.given, kind);
}

std::vector<Viewing> CodeReviewer::possibleConventions(const cpp::Call* call) const {
    if (request_.conventionIsGiven)
        return {request_.viewing};
    const std::vector<ConventionId> named = call ? conventionsNamedBy(call->name) : std::vector<ConventionId>();
    std::vector<Viewing> all = inConventions(request_.viewing, named.empty() ? traits_.conventions : named);
    const auto likeliest = std::find_if(all.begin(), all.end(), [&](const Viewing& one) {
        return one.conventionId == base_.conventionId && one.reversedZ == base_.reversedZ;
    });
    if (likeliest != all.end())
        std::rotate(all.begin(), likeliest, likeliest + 1);
    return all;
}

cpp::Call CodeReviewer::variablesFeeding(const cpp::FoundMatrix& found) const {
    const std::set<int> lines = linesFeeding(run_, found);
    cpp::Call variables;
    for (const cpp::Argument& value : (withRealDivisions_ ? *withRealDivisions_ : run_).values)
        if (value.name.size() > 1 && (traits_.isExcerpt || lines.contains(value.line)))
            variables.arguments.push_back(value);
    return variables;
}

std::vector<Viewing> CodeReviewer::camerasFor(const cpp::FoundMatrix& found, MatrixKind kind, const cpp::Call* call,
                                              const Viewing& base) const {
    const bool isTrial = call && call->isTrial;
    if (request_.source == CameraSource::Scene && !isTrial)
        return {base};
    const bool isGiven = concerns(request_.given, kind);
    // What neither the arguments nor the flags say is taken from the matrix itself.
    const Mat4 upright = inOrderOfShape(found.numbers, numbersOf(found).order.value_or(MatrixOrder::Columns));
    const bool isOwnFunction = call && call->function;
    std::vector<Viewing> bases = fitsFloat(upright) && (!isGiven || isOwnFunction) && kind != MatrixKind::Viewport &&
                                         request_.source != CameraSource::Scene
                                     ? camerasOf(upright, kind, base)
                                     : std::vector<Viewing>();
    if (bases.empty())
        bases.push_back(base);
    if (kind == MatrixKind::View && !isGiven && glm::dmat3(upright) == glm::dmat3(1))
        bases.front().camera = {{0, 0, 0}, {0, 0, base.convention().forwardZ}, false, {0, base.convention().viewUp, 0}};
    if (kind == MatrixKind::Projection && upright[2][3] == 0 && !isGiven)
        bases.front().projection.kind = ProjectionKind::Orthographic;
    std::vector<Viewing> cameras = camerasMeantBy(call ? *call : variablesFeeding(found), kind, bases);
    if (isGiven && (cameras.empty() || !call))
        return {base};
    for (Viewing& camera : cameras)
        if (isGiven)
            applyChange(camera, request_.given);
    cameras.erase(std::unique(cameras.begin(), cameras.end()), cameras.end());
    return cameras;
}

/// The one in which the most matrices are right, and then the one with the likeliest mistakes.
void CodeReviewer::chooseConvention() {
    constexpr int mostCounted = 4;
    const std::vector<Viewing> bases = request_.conventionIsGiven
                                           ? std::vector{request_.viewing}
                                           : inConventions(request_.viewing, traits_.conventions);
    std::pair least(mostCounted + 1, 0);
    base_ = bases.front();
    for (std::size_t i = 0; i < bases.size() && bases.size() > 1 && least.first > 0; ++i) {
        std::pair wrongAndCost(0, 0);
        int counted = 0;
        for (const MatrixToJudge& toJudge : matricesToJudge_)
            if (toJudge.isWhole && toJudge.found.isKnown() && isCamera(toJudge.kind) && ++counted <= mostCounted) {
                const std::vector<Viewing> cameras =
                    camerasFor(toJudge.found, toJudge.kind, intendedCall(toJudge.call), bases[i]);
                const int cost = cameras.empty() && toJudge.kind != MatrixKind::Projection
                                     ? 0
                                     : bestFit(numbersOf(toJudge.found), toJudge.kind, cameras, bases[i]).cost;
                // A mistake in the usual convention is likelier than a smaller one in another.
                wrongAndCost.first += cost > 0;
                wrongAndCost.second += cost == 0 ? 0 : cost + (bases[i].reversedZ ? 4 : i > 1 ? 2 : 0);
            }
        if (wrongAndCost < least) {
            least = wrongAndCost;
            base_ = bases[i];
        }
    }
}

std::string CodeReviewer::whereCameraIsFrom(const cpp::Call* call, const Fit& fit, MatrixKind kind) const {
    const std::string camera = cameraText(fit.viewing, kind);
    if (!call || !call->isTrial)
        return isStated(kind) && call && request_.source != CameraSource::Scene
                   ? tr("The camera is what was given, and otherwise what the code says: {}.", camera)
               : isStated(kind) ? tr("The camera is the one that was given: {}.", camera)
               : call ? tr("The camera was taken from {}: {}.", escapeMarkup(program_.files.lineName(call->site.line)),
                           camera)
                      : tr("The camera was taken from the code's variables: {}.", camera);
    const auto settled = argumentConventions_.find(call->name);
    const ArgumentConventions own =
        settled == argumentConventions_.end() ? argumentConventionsOf(*call, fit.viewing) : settled->second;
    return sentences(
        {isStated(kind) ? tr("viewlab called {} with the camera that was given: {}.", escapeMarkup(call->name), camera)
                        : tr("viewlab called {} with this camera: {}.", escapeMarkup(call->name), camera),
         takesAnAngle(*call) ? unitGivenWith(own) : "",
         own.wantsNegativePlanes ? tr("It wants $n$ and $f$ negative.") : ""});
}

bool CodeReviewer::judgeCamera(const MatrixToJudge& toJudge, ReviewedMatrix& matrix, PrintedMatrix& numbers) {
    const auto kind = toJudge.kind;
    const cpp::Call* call = intendedCall(toJudge.call);
    const std::vector<Viewing> conventions = possibleConventions(call);
    std::vector<Fit> fits;
    for (const Viewing& base : conventions)
        if (const auto cameras = camerasFor(toJudge.found, kind, call, base); !cameras.empty()) {
            fits.push_back(bestFit(numbers, kind, cameras, base));
            if (fits.back().cost == 0)
                break;
        }
    if (fits.empty())
        return false;
    // A whole program may name an API only to show a picture that it has drawn itself. And OpenGL prescribes no hand,
    // so a projection of one's own may look along +z, unless a view says otherwise.
    const auto isView = [](const MatrixToJudge& other) { return other.kind == MatrixKind::View; };
    const bool mayBeLeftHanded = kind == MatrixKind::Projection && !program_.mentions("glm") &&
                                 traits_.conventions == std::vector{ConventionId::OpenGl} &&
                                 std::none_of(matricesToJudge_.begin(), matricesToJudge_.end(), isView);
    for (const Viewing& base : inConventions(request_.viewing, allConventionsOfCode()))
        if (!request_.conventionIsGiven && !traits_.isHomework && fits.back().cost > 0 && !base.reversedZ &&
            (!traits_.isExcerpt || (mayBeLeftHanded && base.conventionId == ConventionId::Babylon)))
            if (const auto cameras = camerasFor(toJudge.found, kind, call, base); !cameras.empty())
                if (const Fit other = bestFit(numbers, kind, cameras, base); other.cost == 0)
                    fits.push_back(other);
    const Fit fit = *std::min_element(fits.begin(), fits.end(), [&](const Fit& a, const Fit& b) {
        return a.mistakes != b.mistakes
                   ? a.mistakes < b.mistakes
                   : contradictsCode(b, numbers, kind, run_) && !contradictsCode(a, numbers, kind, run_);
    });
    // Loose variables need not be this matrix's camera, viewports have many conventions, and a width and a height do
    // not say where a box's sides are.
    const auto isLeft = [](const cpp::Argument& one) {
        const auto meaning = meaningOf(one.name, MatrixKind::Projection);
        return meaning && meaning->quantity == Quantity::Left;
    };
    const bool lacksSides = kind == MatrixKind::Projection && !fit.viewing.projection.isPerspective() && call &&
                            std::none_of(call->arguments.begin(), call->arguments.end(), isLeft);
    const bool isOneEntryOff = kind == MatrixKind::Projection && fit.mistakes == 1;
    if (fit.cost == unexplainedCost && !isStated(kind) && !isOneEntryOff &&
        (!toJudge.call || !toJudge.call->result || kind == MatrixKind::Viewport || lacksSides))
        return false;
    const bool isDegenerate = findProblem(fit.viewing).has_value();
    if ((!fitsFloat(numbers.asColumns) && !isDegenerate) || (isDegenerate && mayLackSetup(toJudge)))
        return false;
    numbers.order = fit.order;
    matrix.viewing = fit.viewing;
    const bool looksFurther =
        fit.cost == unexplainedCost && (traits_.isExcerpt || traits_.isHomework || isStated(kind));
    Diagnosis diagnosis = diagnose(numbers, fit.viewing, kind, fit.order, looksFurther ? 3 : 2);
    preferPositivePlanes(diagnosis, run_, fit.viewing);
    const std::vector<int> places = diagnosis.differingPlaces();
    if (kind == MatrixKind::Viewport && !isStated(kind) && !places.empty() && places.front() >= 8 && places.back() < 12)
        return false; // a rasteriser may keep its depth in any range
    if (diagnosis.verdict == Verdict::Wrong && !isStated(kind) && !isSurelyUnintended(toJudge, diagnosis.causes())) {
        const bool isTelling = diagnosis.causes().size() == 1 && toJudge.call;
        describe(toJudge, matrix, numbers,
                 isTelling ? tr("It is not the usual matrix for {}, and viewlab cannot tell whether you meant that. {}",
                                cameraText(fit.viewing, kind), diagnosis.causes().front().message)
                           : "");
        return true;
    }
    diagnosis.suspectsFovy = false;
    if (call)
        diagnosis.blindSpot.reset();
    adopt(matrix, std::move(diagnosis));
    matrix.cameraNote = whereCameraIsFrom(call, fit, kind);

    // A wrong matrix settles its own convention if no other explains it with so few mistakes.
    std::vector<Viewing> rivals = matrix.isWrong() ? std::vector<Viewing>() : conventions;
    for (const Fit& other : fits)
        if (matrix.isWrong() && other.mistakes <= fit.mistakes &&
            !(traits_.prefersFirstConvention && fit.viewing.conventionId == traits_.conventions.front()))
            rivals.push_back(other.viewing);
    rivals = traits_.isHomework || isDegenerate ? std::vector<Viewing>() : distinctFrom(fit.viewing, rivals, kind);
    if (!rivals.empty())
        matrix.guess = {fit.viewing.conventionId, fit.viewing.reversedZ};
    for (std::size_t i = 0; i < rivals.size() && i < mostOtherGuesses; ++i)
        matrix.otherGuesses.push_back({rivals[i].conventionId, rivals[i].reversedZ});
    const ConventionId first = traits_.conventions.front();
    const auto isUsual = [&](const Viewing& one) {
        return one.conventionId == (first == ConventionId::Textbook ? ConventionId::OpenGl : first);
    };
    if (const auto usual = std::find_if(rivals.begin(), rivals.end(), isUsual);
        usual != rivals.end() && !matrix.isWrong())
        matrix.diagnosis->summary = sentences({matrix.diagnosis->summary, differenceIn(*usual, fit.viewing, kind)});
    guessAround(toJudge, matrix, fit.order);
    return true;
}

} // namespace viewlab
