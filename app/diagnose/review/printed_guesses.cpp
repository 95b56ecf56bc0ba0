#include "diagnose/review/printed_guesses.hpp"

#include "diagnose/mistakes/own_camera.hpp"
#include "diagnose/review/fitting.hpp"
#include "text/translation.hpp"

namespace viewlab {
namespace {

constexpr std::size_t mostConventionsOffered = 5;

/// Any box is an orthographic projection in any convention, and a view depends on it only for whether it mirrors.
bool dependsOnConvention(const ReviewedMatrix& matrix, const Diagnosis& diagnosis) {
    return matrix.which == MatrixKind::Projection
               ? diagnosis.expected || (!isAffine(diagnosis.matrix) && !matrix.isWrong()) ||
                     hasCause(matrix.problems, "no-such-camera")
               : hasCause(matrix.problems, "mirrored");
}

} // namespace

std::vector<bool> chooseCommonOrder(std::vector<ReviewedMatrix>& matrices, const ReviewRequest& request) {
    std::map<std::string, std::map<std::optional<MatrixOrder>, int>> votesByForm;
    for (const ReviewedMatrix& one : matrices)
        if (one.printed)
            ++votesByForm[one.printed->form][orderByShape(one.printed->asColumns)];
    std::vector<bool> isOpen(matrices.size());
    for (std::size_t i = 0; i < matrices.size(); ++i) {
        std::optional<PrintedMatrix>& printed = matrices[i].printed;
        if (!printed || request.order)
            continue;
        auto& votes = votesByForm[printed->form];
        const int rows = votes[MatrixOrder::Rows];
        const int columns = votes[MatrixOrder::Columns];
        // A loop over GLM's m[i][j] prints a column on each line. Only a camera that was given could refute that.
        const bool mayBeColumns = printed->isPlainGrid && columns > rows && request.source != CameraSource::Scene;
        isOpen[i] = !printed->order || mayBeColumns;
        if (isOpen[i] && rows + columns > 0 && (mayBeColumns || rows + columns + votes[std::nullopt] > 1))
            printed->order = rows > columns ? MatrixOrder::Rows : MatrixOrder::Columns;
    }
    return isOpen;
}

std::vector<Viewing> likeliestConventions(const std::vector<PrintedMatrix>& projections, const ReviewRequest& request,
                                          bool sceneComesFirst) {
    using enum ConventionId;
    if (request.conventionIsGiven)
        return {request.viewing};
    std::multimap<int, Viewing> byCost;
    if (sceneComesFirst)
        byCost.emplace(-1, request.viewing);
    for (const Viewing& base : inConventions(request.viewing, {OpenGl, Textbook, Direct3d, Vulkan, WebGpu})) {
        int cost = 0;
        for (const PrintedMatrix& printed : projections)
            cost += bestFit(printed, MatrixKind::Projection, {}, base).cost;
        if (!sceneComesFirst || base != request.viewing)
            byCost.emplace(cost, base);
    }
    std::vector<Viewing> conventions;
    for (const auto& [cost, base] : byCost)
        if (conventions.size() < mostConventionsOffered)
            conventions.push_back(base);
    return conventions;
}

void noteGuesses(ReviewedMatrix& matrix, const ReviewRequest& request, const std::vector<Viewing>& conventions,
                 bool orderIsOpen) {
    if (!matrix.diagnosis || !matrix.printed || !fitsFloat(matrix.diagnosis->matrix))
        return;
    Diagnosis& diagnosis = *matrix.diagnosis;
    Interpretation guess;
    if (!request.conventionIsGiven && dependsOnConvention(matrix, diagnosis)) {
        guess = {matrix.viewing.conventionId, matrix.viewing.reversedZ};
        if (matrix.which == MatrixKind::View)
            matrix.otherGuesses.push_back({ConventionId::Unity});
        else
            for (const Viewing& other : conventions)
                if (const Interpretation reading{other.conventionId, other.reversedZ}; reading != guess)
                    matrix.otherGuesses.push_back(reading);
    }
    // That a grid's lines are rows goes without saying, unless all that is wrong with it follows from that.
    const bool gridIsInDoubt = matrix.printed->isPlainGrid && !request.order && hasCause(matrix.problems, "transposed");
    if ((orderIsOpen || gridIsInDoubt) && diagnosis.matrix != glm::transpose(diagnosis.matrix)) {
        const bool isByColumns = diagnosis.matrix == matrix.printed->asColumns;
        guess.order = isByColumns ? MatrixOrder::Columns : MatrixOrder::Rows;
        matrix.otherGuesses.push_back({.order = isByColumns ? MatrixOrder::Rows : MatrixOrder::Columns});
        if (orderIsOpen && !isByColumns && matrix.printed->isPlainGrid && !matrix.isWrong())
            diagnosis.summary = sentences(
                {diagnosis.summary, tr("But this convention's own types print the other way round, with a translation "
                                       "in the last line. If one of them printed this, it is transposed.")});
        else if (orderIsOpen && matrix.printed->isPlainGrid && !matrix.isWrong())
            diagnosis.summary = sentences({diagnosis.summary, tr("If these lines are its rows, it is transposed.")});
    }
    if (guess != Interpretation())
        matrix.guess = guess;
}

} // namespace viewlab
