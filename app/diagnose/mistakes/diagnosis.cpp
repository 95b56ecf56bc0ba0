#include "diagnose/mistakes/diagnosis.hpp"

#include "base/error.hpp"
#include "diagnose/mistakes/judgement.hpp"
#include "diagnose/mistakes/judging.hpp"
#include "diagnose/mistakes/model_check.hpp"
#include "diagnose/mistakes/plain_mistakes.hpp"
#include "diagnose/mistakes/product_check.hpp"
#include "pipeline/engines.hpp"
#include "pipeline/problems.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <numbers>

namespace viewlab {
namespace {

MatrixKind likeliestKind(const Mat4& m, const Viewing& viewing) {
    const bool turns = std::abs(m[0][1]) + std::abs(m[1][0]) > 1e-9 || (m[0][2] != 0 && m[2][0] != 0) ||
                       (m[1][2] != 0 && m[2][1] != 0);
    if (turns || m[0][0] == 0 || !fitsFloat(m))
        return MatrixKind::View;
    if (m[3][3] == 0 || (m[2][3] != 0 && m[3][2] != 0))
        return MatrixKind::Projection;
    if (std::abs(m[0][0]) == 1 && std::abs(m[1][1]) == 1 && std::abs(m[2][2]) == 1)
        return MatrixKind::View;
    const bool inPixels = std::abs(m[0][0]) >= std::min(8.0, viewing.viewport.width / 2.0) &&
                          std::abs(m[3][0] + m[0][3]) > 0.4 * std::abs(m[0][0]);
    return inPixels || std::abs(m[0][0]) > 50 ? MatrixKind::Viewport : MatrixKind::Projection;
}

Diagnosis asLikeliestKind(Judge& judge, Reading reading, const Viewing& viewing, std::optional<MatrixKind> kind) {
    const MatrixKind first = reading.kind = kind.value_or(likeliestKind(reading.matrix, viewing));
    Diagnosis best = judge.verdictOn(reading);
    for (const MatrixKind other : {MatrixKind::View, MatrixKind::Viewport, MatrixKind::Projection})
        if (!kind && other != first && best.verdict == Verdict::Wrong) {
            reading.kind = other;
            // The shape counts for something: another kind must explain the numbers clearly better.
            if (Diagnosis diagnosis = judge.verdictOn(reading);
                diagnosis.expected && explanationCost(diagnosis) + 1 < std::min(explanationCost(best), 9))
                best = std::move(diagnosis);
        }
    if (reading.slack == Mat4(0) && best.verdict == Verdict::Wrong)
        best.reading = tr("Its numbers are taken as exact: if they were rounded, print more digits.");
    return best;
}

void refuseNonFinite(const Mat4& matrix) {
    for (int i = 0; i < 16; ++i) {
        const double value = matrix[i / 4][i % 4];
        if (std::isnan(value))
            throw InputError(
                tr("The matrix holds nan. That usually comes from normalising a zero vector (up parallel to "
                   "the gaze, or the eye at the target), from 0/0, or from a variable that was never set. "
                   "Print the inputs to find which."));
        if (!fitsFloat(value))
            throw InputError(
                tr("The matrix holds inf, or a number as good as infinite. That usually comes from dividing "
                   "by zero: left = right, near = far, a field of view of 0, or an aspect of 0 from dividing "
                   "whole numbers. Print the inputs to find which."));
    }
}

bool isSimplerOrNearer(const Diagnosis& diagnosis, const Diagnosis& other) {
    return isSimpler(diagnosis, other) ||
           (other.isUnexplained() && diagnosis.differingPlaces().size() < other.differingPlaces().size());
}

/// Whether the matrix's zoom is nearer to that of a tiny field of view taken as radians than to that of its degrees.
bool fitsFovyInRadians(const Diagnosis& diagnosis, const Projection& projection) {
    if (diagnosis.verdict != Verdict::Wrong || diagnosis.kind != MatrixKind::Projection || !diagnosis.expected ||
        !projection.isPerspective() || !projection.fieldOfView || projection.fieldOfView->degrees >= std::numbers::pi)
        return false;
    const double fovy = projection.fieldOfView->degrees;
    const int axis = projection.fieldOfView->isHorizontal ? 0 : 1;
    const auto distance = [&](double radians) {
        return std::abs(std::log(std::abs(diagnosis.matrix[axis][axis] * std::tan(radians / 2))));
    };
    return distance(fovy) < distance(glm::radians(fovy));
}

} // namespace

std::vector<int> Diagnosis::differingPlaces() const {
    std::vector<int> places;
    for (int i = 0; i < 16; ++i)
        if (differs.at(i / 4).at(i % 4))
            places.push_back(i);
    return places;
}

bool hasCause(const Explanation& causes, std::string_view id) {
    return std::any_of(causes.begin(), causes.end(), [&](const Cause& cause) { return cause.id == id; });
}

int explanationCost(const Diagnosis& diagnosis) {
    if (diagnosis.verdict != Verdict::Wrong)
        return static_cast<int>(diagnosis.verdict);
    return diagnosis.explanations.empty() ? 100 : diagnosis.expected ? costOf(diagnosis.explanations.front()) : 50;
}

Diagnosis diagnose(const PrintedMatrix& printed, const Viewing& viewing, std::optional<MatrixKind> kind,
                   std::optional<MatrixOrder> order, std::size_t mostMistakes) {
    order = order ? order : printsForRowVectors(viewing) ? withGridInEitherOrder(printed).order : printed.order;
    Judge judge(printed, viewing, mostMistakes);
    // "Transposed" is in the catalogue, so the search by columns has already tried most of what rows would give.
    const auto triesRows = [&](const Diagnosis& byColumns) {
        return byColumns.isUnexplained() || hasCause(byColumns.causes(), "transposed") || printsForRowVectors(viewing);
    };
    const auto within = [&](const Mat4& slack) {
        const auto judgeIn = [&](MatrixOrder tried) {
            Diagnosis diagnosis = asLikeliestKind(judge, readingOf(printed.asColumns, slack, tried, {}), viewing, kind);
            if (diagnosis.expected)
                refuseNonFinite(printed.asColumns);
            return diagnosis;
        };
        return inLikelierOrder(printed, order, {judgeIn, isSimplerOrNearer, triesRows});
    };
    Diagnosis diagnosis = within(printed.slack);
    if (diagnosis.isUnexplained() && printed.slack != printed.slackIfRounded)
        diagnosis = within(printed.slackIfRounded);
    nameLoneEntry(diagnosis);
    diagnosis.suspectsFovy = fitsFovyInRadians(diagnosis, viewing.projection);
    return diagnosis;
}

Diagnosis diagnoseAny(const PrintedMatrix& printed, const Viewing& viewing, const Sequence& model,
                      std::optional<MatrixKind> kind, std::optional<MatrixOrder> order) {
    if (kind == MatrixKind::Model || kind == MatrixKind::Product) {
        refuseNonFinite(printed.asColumns);
        return kind == MatrixKind::Model ? diagnoseModel(printed, model, order)
                                         : diagnoseProduct(printed, viewing, productOf(model), order);
    }
    Diagnosis best = diagnose(printed, viewing, kind, order);
    if (kind || best.verdict != Verdict::Wrong || !best.expected || best.matrix == Mat4(1) || findProblem(viewing))
        return best;
    std::vector<Diagnosis> others{diagnoseProduct(printed, viewing, productOf(model), order)};
    if (productOf(model) != Mat4(1))
        others.push_back(diagnoseModel(printed, model, order));
    // A product that is right only if the view is a mere move is more likely a projection with one wrong entry.
    for (Diagnosis& other : others)
        if (other.verdict == Verdict::Correct
                ? explanationCost(best) > 3 || best.causes().front().id == "view-multiplied-in"
                : explanationCost(other) + 2 < std::min(explanationCost(best), 9))
            best = std::move(other);
    return best;
}

std::string fovyInRadiansHint(const Viewing& viewing) {
    const FieldOfView field = viewing.projection.fieldOfView.value_or(FieldOfView());
    // Translators: "fovy is in degrees, and 0.785 looks like 45° in radians."
    return tr("{} is in degrees, and {} looks like {}° in radians.", field.isHorizontal ? "fovx" : "fovy",
              formatShort(field.degrees, 6), formatShort(glm::degrees(field.degrees), 3));
}

std::string alternativesOf(const Diagnosis& diagnosis) {
    std::vector<std::string> alternatives;
    for (std::size_t i = 1; i < diagnosis.explanations.size() && i <= 3; ++i) {
        std::vector<std::string> ids;
        for (const Cause& cause : diagnosis.explanations[i])
            ids.push_back(cause.id);
        alternatives.push_back(join(ids, " + "));
    }
    return alternatives.empty() ? "" : tr("The same numbers also come from: {}.", join(alternatives, "; "));
}

std::string differingEntries(const Diagnosis& diagnosis) {
    std::vector<std::string> places;
    for (const int i : diagnosis.differingPlaces())
        places.push_back(tr("row {} column {}", i / 4 + 1, i % 4 + 1));
    return listWithAnd(places);
}

} // namespace viewlab
