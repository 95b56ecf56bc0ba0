#include "diagnose/review/printed_review.hpp"

#include "diagnose/mistakes/other_conventions.hpp"
#include "diagnose/mistakes/own_camera.hpp"
#include "diagnose/mistakes/product_check.hpp"
#include "diagnose/review/fitting.hpp"
#include "diagnose/review/naming.hpp"
#include "scene/built_in.hpp"
#include "text/translation.hpp"

#include <fmt/format.h>

namespace viewlab {
namespace {

std::vector<ReviewedMatrix> listed(const std::vector<PrintedMatrix>& all, const ReviewRequest& request) {
    std::vector<ReviewedMatrix> matrices;
    for (const PrintedMatrix& printed : all) {
        ReviewedMatrix& one = matrices.emplace_back();
        const auto isNamesake = [&](const ReviewedMatrix& other) { return other.name == printed.name; };
        const bool isTaken = printed.name.empty() || std::any_of(matrices.begin(), matrices.end() - 1, isNamesake);
        const std::string stem = printed.name.empty() ? "matrix" : printed.name;
        one.name = isTaken && all.size() > 1 ? fmt::format("{} {}", stem, matrices.size()) : stem;
        one.line = printed.line;
        one.printed = request.given.convention && request.given.convention->printsColumns
                          ? withGridInEitherOrder(printed)
                          : printed;
        one.viewing = request.viewing;
    }
    return matrices;
}

/// A lone matrix's label is less sure than its numbers, unless it names a kind that these cannot show.
std::optional<MatrixKind> statedKind(const ReviewedMatrix& one, const std::vector<ReviewedMatrix>& all,
                                     const ReviewRequest& request) {
    const auto isThatKind = [&](const ReviewedMatrix& other) { return kindByName(other.name) == request.which; };
    if (request.which &&
        (all.size() == 1 || one.name == request.name ||
         (request.name.empty() && !kindByName(one.name) && std::none_of(all.begin(), all.end(), isThatKind))))
        return request.which;
    return all.size() > 1 || request.source == CameraSource::Paste ? kindByName(one.name) : std::nullopt;
}

void judgeAlone(ReviewedMatrix& one, MatrixKind kind, const ReviewRequest& request, const Viewing& base) {
    PrintedMatrix printed = one.printed.value_or(PrintedMatrix());
    if (printsForRowVectors(base))
        printed = withGridInEitherOrder(printed);
    printed.order = request.order   ? request.order
                    : printed.order ? printed.order
                                    : orderByShape(printed.asColumns).value_or(MatrixOrder::Columns);
    one.viewing = base;
    adopt(one, diagnoseAlone(printed, kind, one.viewing));
    if (kind != MatrixKind::Model)
        one.cameraNote = tr("No camera was given, so it is read from the matrix, in the {} convention.",
                            conventionInWords(base.conventionId));
}

MatrixKind kindAlone(const ReviewedMatrix& one, const std::vector<ReviewedMatrix>& all, const ReviewRequest& request) {
    const Mat4 numbers = one.printed.value_or(PrintedMatrix()).asColumns;
    const auto stated = request.which ? statedKind(one, all, request) : std::nullopt;
    return stated.value_or(kindByName(one.name).value_or(numbers == Mat4(1) && all.size() == 1 ? MatrixKind::Projection
                                                                                               : kindByShape(numbers)));
}

Viewing likeliestConvention(const std::vector<ReviewedMatrix>& matrices, const ReviewRequest& request) {
    using enum ConventionId;
    if (request.conventionIsGiven)
        return request.viewing;
    std::pair best(INT_MAX, request.viewing);
    for (const Viewing& base : inConventions(request.viewing, {OpenGl, Textbook, Direct3d, Vulkan, WebGpu})) {
        int cost = 0;
        for (const ReviewedMatrix& one : matrices)
            if (one.printed && kindAlone(one, matrices, request) == MatrixKind::Projection)
                cost += bestFit(*one.printed, MatrixKind::Projection, {}, base).cost;
        best = cost < best.first ? std::pair(cost, base) : best;
    }
    return best.second;
}

void judgeAgainstScene(ReviewedMatrix& one, std::optional<MatrixKind> kind, const ReviewRequest& request) {
    const PrintedMatrix printed = one.printed.value_or(PrintedMatrix());
    const bool modelIsMeant = request.modelIsGiven || request.which == MatrixKind::Model;
    if (kind == MatrixKind::Model && !modelIsMeant)
        return judgeAlone(one, MatrixKind::Model, request, request.viewing);
    adopt(one, diagnoseAny(printed, request.viewing, request.model, kind, request.order));
    one.cameraNote = one.which == MatrixKind::Model ? tr("It is judged against the steps of the scene's object.")
                                                    : tr("It is judged against the scene's camera.");
    if (const auto named = kindByName(one.name);
        !kind && one.isWrong() && (named == MatrixKind::Model || named == MatrixKind::Product))
        judgeAgainstScene(one, named, request);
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
    Review review;
    std::vector<ReviewedMatrix>& matrices = review.matrices = listed(readPrintedMatrices(text), request);
    bool fitsScene = request.source != CameraSource::Paste;
    const auto isModel = [](const ReviewedMatrix& one) { return kindByName(one.name) == MatrixKind::Model; };
    const bool hasOwnModel =
        !request.modelIsGiven && matrices.size() > 1 && std::any_of(matrices.begin(), matrices.end(), isModel);
    for (std::size_t i = 0; i < matrices.size() && fitsScene; ++i)
        if (const auto kind = statedKind(matrices[i], matrices, request); kind == MatrixKind::Product && hasOwnModel)
            judgeAlone(matrices[i], MatrixKind::Product, request, request.viewing);
        else
            judgeAgainstScene(matrices[i], kind, request);
    // Nobody has chosen the default camera. It counts only if it explains something.
    Viewing untouched = defaultScene().viewing;
    untouched.conventionId = request.viewing.conventionId;
    untouched.reversedZ = request.viewing.reversedZ;
    const auto isExplained = [](const ReviewedMatrix& one) {
        return one.diagnosis && one.diagnosis->expected && explanationCost(*one.diagnosis) < 9 && one.matrix != Mat4(1);
    };
    if (request.source == CameraSource::SceneIfFits && request.viewing == untouched)
        fitsScene = std::any_of(matrices.begin(), matrices.end(), isExplained);
    if (!fitsScene) {
        const Viewing base = likeliestConvention(matrices, request);
        for (ReviewedMatrix& one : matrices)
            judgeAlone(one, kindAlone(one, matrices, request), request, base);
    }
    judgeProducts(matrices);
    return review;
}

} // namespace viewlab
