#include "diagnose/review/printed_review.hpp"

#include "diagnose/mistakes/own_camera.hpp"
#include "diagnose/mistakes/product_check.hpp"
#include "diagnose/printed/other_matrices.hpp"
#include "diagnose/review/fitting.hpp"
#include "diagnose/review/naming.hpp"
#include "diagnose/review/printed_alone.hpp"
#include "diagnose/review/printed_guesses.hpp"
#include "pipeline/engines.hpp"
#include "text/translation.hpp"

#include <fmt/format.h>

namespace viewlab {
namespace {

/// Direct3D's own types hold row vectors. But `check` has a camera to tell a transposed matrix by, and says so.
bool mayPrintColumns(const ReviewRequest& request) {
    return (request.given.convention && request.given.convention->printsColumns) ||
           (request.conventionIsGiven &&
            (printsForRowVectors(request.viewing) ||
             (request.viewing.conventionId == ConventionId::Direct3d && request.source != CameraSource::Scene)));
}

std::vector<ReviewedMatrix> listed(const std::vector<PrintedMatrix>& all, const ReviewRequest& request) {
    std::vector<ReviewedMatrix> matrices;
    for (const PrintedMatrix& printed : all) {
        ReviewedMatrix& one = matrices.emplace_back();
        const auto isNamesake = [&](const ReviewedMatrix& other) { return other.name == printed.name; };
        const bool isTaken = printed.name.empty() || std::any_of(matrices.begin(), matrices.end() - 1, isNamesake);
        const std::string stem = printed.name.empty() ? "matrix" : printed.name;
        one.name = isTaken && all.size() > 1 ? fmt::format("{} {}", stem, matrices.size()) : stem;
        one.line = printed.line;
        one.printed = mayPrintColumns(request) ? withGridInEitherOrder(printed) : printed;
        one.viewing = request.viewing;
    }
    return matrices;
}

/// A lone matrix's label is less sure than its numbers, unless it names a kind that these cannot show.
std::optional<MatrixKind> statedKind(const ReviewedMatrix& one, const std::vector<ReviewedMatrix>& all,
                                     const ReviewRequest& request) {
    const auto isThatKind = [&](const ReviewedMatrix& other) { return kindByName(other.name) == request.which; };
    const MatrixKind shape = kindByShape(one.printed.value_or(PrintedMatrix()).asColumns);
    const bool hasThatShape = shape == (request.which == MatrixKind::View ? MatrixKind::Model : request.which);
    if (request.which && (all.size() == 1 || one.name == request.name ||
                          (request.name.empty() && !kindByName(one.name) && hasThatShape &&
                           std::none_of(all.begin(), all.end(), isThatKind))))
        return request.which;
    return all.size() > 1 || request.source == CameraSource::Paste ? kindByName(one.name) : std::nullopt;
}

MatrixKind kindAlone(const ReviewedMatrix& one, const std::vector<ReviewedMatrix>& all, const ReviewRequest& request) {
    const PrintedMatrix printed = one.printed.value_or(PrintedMatrix());
    const auto stated = request.which ? statedKind(one, all, request) : std::nullopt;
    return stated.value_or(projectionUndoneBy(printed) ? MatrixKind::Projection
                                                       : kindByName(one.name).value_or(kindByShape(printed.asColumns)));
}

void judgeAgainstScene(ReviewedMatrix& one, std::optional<MatrixKind> kind, const ReviewRequest& request) {
    const PrintedMatrix printed = one.printed.value_or(PrintedMatrix());
    const bool modelIsMeant = request.modelIsGiven || request.which == MatrixKind::Model;
    if (kind == MatrixKind::Model && !modelIsMeant)
        return judgeWithoutCamera(one, MatrixKind::Model, request, request.viewing);
    adopt(one, diagnoseAny(printed, request.viewing, request.model, kind, request.order));
    one.cameraNote = one.which == MatrixKind::Model ? tr("It is judged against the steps of the scene's object.")
                                                    : tr("It is judged against the scene's camera.");
    if (const auto named = kindByName(one.name);
        !kind && one.isWrong() && (named == MatrixKind::Model || named == MatrixKind::Product))
        judgeAgainstScene(one, named, request);
}

/// Nobody has said that the scene's camera is meant, so it is never held against a matrix.
bool adoptSceneIfExact(ReviewedMatrix& one, std::optional<MatrixKind> kind, const ReviewRequest& request) {
    if (!one.printed || !fitsFloat(one.printed->asColumns) || one.printed->asColumns == Mat4(1))
        return false;
    ReviewedMatrix judged = one;
    judgeAgainstScene(judged, kind, request);
    if (!judged.diagnosis || !judged.diagnosis->expected || judged.isWrong())
        return false;
    one = std::move(judged);
    one.cameraNote = one.which == MatrixKind::Model
                         ? tr("These are the numbers of the scene's object, so that is taken to be meant.")
                         : tr("These are the numbers of the scene's camera, so that is taken to be meant.");
    return true;
}

/// Old OpenGL keeps the view in its modelview matrix, which is the view itself until an object is placed.
void takeModelviewForView(ReviewedMatrix& one, const ReviewRequest& request) {
    ReviewedMatrix asView = one;
    if (request.which == MatrixKind::View && kindByName(one.name) == MatrixKind::Product && one.printed &&
        fitsFloat(one.printed->asColumns))
        if (judgeAgainstScene(asView, MatrixKind::View, request); !asView.isWrong())
            one = std::move(asView);
}

/// Once one matrix is the camera's, another that has no name need not be meant as the same.
void spareUnnamedOthers(std::vector<ReviewedMatrix>& matrices, const ReviewRequest& request) {
    for (ReviewedMatrix& one : matrices) {
        const auto isRightNamesake = [&](const ReviewedMatrix& other) {
            return other.which == one.which && other.diagnosis && other.diagnosis->expected && !other.isWrong();
        };
        if (one.isWrong() && one.printed && one.printed->name.empty() && one.name != request.name &&
            std::any_of(matrices.begin(), matrices.end(), isRightNamesake))
            judgeWithoutCamera(one, kindByShape(one.printed->asColumns), request, request.viewing);
    }
}

} // namespace

void adopt(ReviewedMatrix& matrix, Diagnosis diagnosis) {
    matrix.which = diagnosis.which();
    matrix.matrix = diagnosis.matrix;
    matrix.behaviour = diagnosis.behaviour;
    matrix.problems = diagnosis.verdict == Verdict::Wrong ? diagnosis.causes() : Explanation();
    if (diagnosis.verdict == Verdict::Wrong && matrix.problems.empty())
        matrix.problems = {{"unexplained", Frequency::Rare,
                            tr("It differs from the expected matrix, and no known mistake explains how."),
                            tr("See what it does."),
                            tr("Compare the entries that differ with your formula, and check that the camera and the "
                               "convention are yours.")}};
    matrix.diagnosis = std::move(diagnosis);
}

void judgeProducts(std::vector<ReviewedMatrix>& matrices) {
    std::map<MatrixKind, PrintedMatrix> factors;
    for (const ReviewedMatrix& one : matrices)
        if (one.isWhole && one.which < MatrixKind::Viewport && one.matrix && one.printed) {
            PrintedMatrix factor = *one.printed;
            factor.order = *one.matrix == factor.asColumns ? MatrixOrder::Columns : MatrixOrder::Rows;
            factors[one.which] = factor;
        }
    for (ReviewedMatrix& one : matrices)
        if (one.which == MatrixKind::Product && one.printed && one.diagnosis && !one.diagnosis->expected)
            if (auto diagnosis = diagnoseProductOf(*one.printed, factors, one.viewing)) {
                adopt(one, std::move(*diagnosis));
                one.cameraNote = tr("It is compared with the product of the other matrices in the paste.");
            }
}

Review reviewPrinted(const std::string& text, const ReviewRequest& request) {
    if (const auto intrinsics = intrinsicsIn(text))
        return {.matrices = {describedIntrinsics(*intrinsics)}};
    Review review;
    std::vector<ReviewedMatrix>& matrices = review.matrices = listed(readPrintedMatrices(text), request);
    const std::vector<bool> orderIsOpen = chooseCommonOrder(matrices, request);
    const auto isModel = [](const ReviewedMatrix& one) { return kindByName(one.name) == MatrixKind::Model; };
    const bool hasOwnModel =
        !request.modelIsGiven && matrices.size() > 1 && std::any_of(matrices.begin(), matrices.end(), isModel);
    std::vector<std::pair<ReviewedMatrix*, MatrixKind>> withoutCamera;
    std::vector<PrintedMatrix> projections;
    bool projectionFitsScene = false;
    for (ReviewedMatrix& one : matrices) {
        const auto stated = statedKind(one, matrices, request);
        const MatrixKind kind = kindAlone(one, matrices, request);
        if (request.source == CameraSource::Scene && (stated != MatrixKind::Product || !hasOwnModel))
            judgeAgainstScene(one, stated, request);
        else if (request.source == CameraSource::SceneIfFits && adoptSceneIfExact(one, stated, request))
            projectionFitsScene |= one.which == MatrixKind::Projection;
        else
            withoutCamera.emplace_back(&one, kind);
        if (one.printed && (one.diagnosis ? one.which : kind) == MatrixKind::Projection)
            projections.push_back(projectionUndoneBy(*one.printed).value_or(*one.printed));
    }
    const std::vector<Viewing> conventions = likeliestConventions(projections, request, projectionFitsScene);
    for (const auto& [one, kind] : withoutCamera)
        judgeWithoutCamera(*one, kind, request, conventions.front());
    judgeProducts(matrices);
    if (request.source == CameraSource::Scene) {
        for (ReviewedMatrix& one : matrices)
            if (!review.lastWhole(MatrixKind::View))
                takeModelviewForView(one, request);
        spareUnnamedOthers(matrices, request);
    }
    for (std::size_t i = 0; i < matrices.size(); ++i)
        noteGuesses(matrices[i], request, conventions, orderIsOpen[i]);
    return review;
}

} // namespace viewlab
