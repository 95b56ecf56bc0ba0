// A library's formula is right, so only its arguments can be wrong. One of them can be wrong whatever the others are,
// and so is named even where the matrix is unknown.

#include "diagnose/cpp/words.hpp"
#include "diagnose/mistakes/catalogue.hpp"
#include "diagnose/mistakes/model_check.hpp"
#include "diagnose/review/code_reviewer.hpp"
#include "diagnose/review/printed_review.hpp"
#include "pipeline/problems.hpp"
#include "text/markup.hpp"
#include "text/translation.hpp"

#include <numbers>

namespace viewlab {
namespace {

std::optional<double> numberNamed(const cpp::Call& call, std::string_view name) {
    for (const cpp::Argument& argument : call.arguments)
        if (argument.name == name && argument.numbers.size() == 1)
            return argument.numbers[0];
    return std::nullopt;
}

/// Why this camera has no matrix, if it has none.
Explanation degeneracyOf(const Viewing& viewing, MatrixKind kind) {
    const auto problem = kind == MatrixKind::View ? cameraProblem(viewing.camera) : projectionProblem(viewing);
    return problem ? diagnose(computedMatrix(Mat4(1), MatrixOrder::Columns, ""), viewing, kind, {}, 0).causes()
                   : Explanation();
}

} // namespace

Explanation CodeReviewer::faultsOfArguments(const cpp::Call& call, bool valuesAreSure) const {
    const MatrixKind kind = kindOf(call).value_or(MatrixKind::Model);
    Explanation faults;
    const auto addIf = [&](bool holds, std::string_view id) {
        if (holds)
            faults.push_back(mistakeNamed(kind, id));
    };
    const auto nearPlane = numberNamed(call, "near");
    const auto farPlane = numberNamed(call, "far");
    if (kind == MatrixKind::View) {
        addIf(hasEyeAndTargetExchanged(call), "eye-target-swapped");
        addIf(hasDirectionForTarget(call), "gaze-as-target");
    } else if (kind == MatrixKind::Projection && !cpp::containsAny(plainName(call.name), {"ortho"})) {
        const bool takesDegrees = call.name.starts_with("glu");
        if (const auto angle = angleOf(call);
            angle && !(call.isInTrial && isOurAngle(*angle) && !cpp::readLiteral(call.arguments[0].text))) {
            addIf(!takesDegrees && *angle > std::numbers::pi, "degrees-as-radians");
            addIf(isRadiansOfRoundAngle(takesDegrees ? *angle : glm::degrees(*angle)), "radians-twice");
        }
        const auto aspect = numberNamed(call, "aspect");
        const auto meant = numberNamed(*intendedCall(&call), "aspect");
        addIf(aspect && meant && *aspect == std::trunc(*meant) && *aspect != *meant, "aspect-integer-division");
        addIf(hasAspectInverted(call), "aspect-inverted");
        addIf(nearPlane && farPlane && *nearPlane < 0 && *farPlane < 0, "near-far-negative");
        addIf(nearPlane && farPlane && *nearPlane > *farPlane && *farPlane > 0 && !traits_.reversesDepth &&
                  base_.convention().lowestDepth() != 0 && !call.name.ends_with("ZO"),
              "near-far-swapped");
        // A near and a far that are both 0 may simply not be set yet.
        if (nearPlane && *nearPlane <= 0 && farPlane.value_or(1) > 0) {
            Viewing viewing;
            viewing.conventionId = ConventionId::OpenGl;
            viewing.projection.nearDistance = *nearPlane;
            for (const Cause& cause : degeneracyOf(viewing, kind))
                faults.push_back(cause);
        }
    }
    const std::vector<Viewing> cameras = faults.empty() ? camerasMeantBy(call, kind, {base_}) : std::vector<Viewing>();
    const bool isBroken =
        call.result && call.result->isKnown() && (!fitsFloat(call.result->numbers) || !inverseOf(call.result->numbers));
    if (isBroken && !cameras.empty()) {
        const Camera& camera = cameras.front().camera;
        const bool isPlainlySet = kind == MatrixKind::View && !call.isInTrial && camera.up != Vec3(0) &&
                                  camera.eye != camera.aim && camera.eye != Vec3(0);
        if (valuesAreSure || isPlainlySet)
            faults = degeneracyOf(cameras.front(), kind);
    }
    for (Cause& cause : faults)
        cause.line = call.site.line;
    return faults;
}

void CodeReviewer::judgeLibraryCall(const MatrixToJudge& toJudge, ReviewedMatrix& matrix, PrintedMatrix& numbers) {
    const Explanation faults = faultsOfArguments(*toJudge.call, !mayLackSetup(toJudge));
    const cpp::Call& call = hasCause(faults, "aspect-integer-division") ? *intendedCall(toJudge.call) : *toJudge.call;
    // The call itself says which convention it follows, and a change to it afterwards is the student's own affair.
    std::vector<Viewing> conventions = possibleConventions();
    for (const Viewing& other : inConventions(request_.viewing, allConventionsOfCode()))
        if (!request_.conventionIsGiven)
            conventions.push_back(other);
    std::erase_if(conventions, [&](const Viewing& one) { // no library follows it, and it would excuse swapped planes
        return one.conventionId == ConventionId::Textbook && !request_.conventionIsGiven;
    });
    std::optional<Fit> best;
    for (const Viewing& base : conventions) {
        std::vector<Viewing> cameras = camerasMeantBy(call, toJudge.kind, {base});
        if (hasCause(faults, "radians-twice") && !cameras.empty())
            cameras.resize(1); // the others take the angle as it is
        if (const Fit fit = bestFit(numbers, toJudge.kind, cameras, base);
            !cameras.empty() && (!best || fit.mistakes < best->mistakes))
            best = fit;
        if (cameras.empty() || (best && best->mistakes <= faults.size()))
            break;
    }
    const std::string camera = best ? cameraText(best->viewing, toJudge.kind) : "";
    const std::string site = escapeMarkup(program_.files.lineName(call.site.line));
    if (best && (fitsFloat(numbers.asColumns) || findProblem(best->viewing))) {
        matrix.viewing = best->viewing;
        Diagnosis diagnosis = diagnose(numbers, best->viewing, toJudge.kind, best->order, 2);
        const auto hasTheFaults = [&](const Explanation& causes) {
            return std::is_permutation(causes.begin(), causes.end(), faults.begin(), faults.end(),
                                       [](const Cause& a, const Cause& b) { return a.id == b.id; });
        };
        const bool breaksChosenConvention =
            request_.conventionIsGiven && diagnosis.verdict == Verdict::Wrong && !diagnosis.rightFor.empty();
        if (!faults.empty() || breaksChosenConvention) {
            if (!faults.empty() && !hasTheFaults(diagnosis.causes()))
                diagnosis.explanations = {faults};
            for (std::size_t i = 0; i < faults.size(); ++i) // the call has them, even if no change is found
                diagnosis.explanations.front()[i].line = call.site.line;
            if (best->mistakes != faults.size() && !breaksChosenConvention) // so mending them would not give it
                diagnosis.expected.reset();
            diagnosis.verdict = Verdict::Wrong;
            diagnosis.summary = faults.empty() ? diagnosis.summary : tr("The call is given wrong arguments.");
            diagnosis.suspectsFovy = false;
            diagnosis.blindSpot.reset();
            adopt(matrix, std::move(diagnosis));
            matrix.cameraNote = tr("The camera that seems to be meant in {}: {}.", site, camera);
            return;
        }
    }
    if (!best || !fitsFloat(numbers.asColumns))
        return judgeAlone(toJudge, matrix, numbers);
    const bool isAdjusted = toJudge.call->result && toJudge.call->result->numbers != toJudge.found.numbers;
    describe(toJudge, matrix, numbers,
             isAdjusted ? tr("It comes from {} in {}, with {}, and is changed after that. Only you can tell whether "
                             "that is what you want.",
                             escapeMarkup(call.name), site, camera)
                        : tr("{} makes it from {}. Only you can tell whether that is the camera that you want.",
                             escapeMarkup(call.name), camera));
    if (best->cost == 0)
        matrix.viewing = best->viewing;
}

/// A product has the faults of its factors, and those are named there.
void CodeReviewer::blameWhatItFeeds(const Cause& cause, bool isInTrial) {
    for (const bool mayBeProduct : {false, true})
        for (std::size_t i = 0; i < matricesToJudge_.size(); ++i) {
            const MatrixToJudge& toJudge = matricesToJudge_[i];
            ReviewedMatrix& matrix = review_.matrices[i];
            if (!matrix.isWhole || (toJudge.kind == MatrixKind::Product) != mayBeProduct ||
                (toJudge.call && toJudge.call->isTrial && !isInTrial) ||
                !((toJudge.call && toJudge.call->site.line == cause.line) ||
                  linesFeeding(run_, toJudge.found).contains(cause.line)))
                continue;
            if (!hasCause(matrix.problems, cause.id) &&
                !(matrix.isWrong() && matrix.diagnosis && matrix.diagnosis->expected)) {
                if (matrix.diagnosis) {
                    matrix.diagnosis->summary = tr("A call that it is made from is given wrong arguments.");
                    matrix.diagnosis->expected.reset();
                }
                matrix.guess.reset();
                addProblem(matrix, cause);
            }
            return;
        }
}

bool CodeReviewer::handsOnWrongArguments(const cpp::Call& call) const {
    return std::any_of(run_.calls.begin(), run_.calls.end(), [&](const cpp::Call& inner) {
        return !inner.function && inner.caller == &call - run_.calls.data() && !faultsOfArguments(inner, false).empty();
    });
}

void CodeReviewer::findFaultsOfArguments() {
    std::set<std::pair<int, std::string>> found;
    const auto blameOnce = [&](Cause cause, int line, bool isInTrial = true) {
        cause.line = line;
        if (found.emplace(line, cause.id).second)
            blameWhatItFeeds(cause, isInTrial);
    };
    for (const cpp::Call& call : run_.calls)
        for (const Cause& cause : call.function ? Explanation() : faultsOfArguments(call, false))
            blameOnce(cause, call.site.line, call.isInTrial);
    for (const cpp::Turn& turn : run_.turns) {
        const auto meant = turn.isInTrial && isOurAngle(turn.step.amount) ? std::nullopt : withUsualUnits({turn.step});
        const auto mayBeRight = [&](const MatrixToJudge& toJudge) {
            return linesFeeding(run_, toJudge.found).contains(turn.line) &&
                   mayHaveGrownWithTime(toJudge.found, glm::radians(turn.step.amount));
        };
        if (!meant || std::any_of(matricesToJudge_.begin(), matricesToJudge_.end(), mayBeRight))
            continue;
        for (const Cause& cause :
             diagnoseModel(computedMatrix(matrixOfStep(turn.step), MatrixOrder::Columns, ""), *meant, {}).causes())
            if (cause.id.find("radians") != std::string::npos)
                blameOnce(cause, turn.line, turn.isInTrial);
    }
    for (const cpp::Remark& remark : run_.remarks)
        if (remark.kind == cpp::RemarkKind::WholeArguments)
            blameOnce({"integer-arguments", Frequency::Common,
                       tr("All its arguments are whole numbers, so GLM computes with whole numbers too. A scale such "
                          "as 2 / 800 becomes 0."),
                       tr("Nothing is drawn."), tr("Give it floats, as in 0.0f and (float)width.")},
                      remark.span.line);
}

} // namespace viewlab
