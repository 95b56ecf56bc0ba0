#include "diagnose/mistakes/product_check.hpp"

#include "diagnose/mistakes/catalogue.hpp"
#include "diagnose/mistakes/judging.hpp"
#include "diagnose/mistakes/plain_mistakes.hpp"
#include "text/translation.hpp"

namespace viewlab {
namespace {

using Factors = std::vector<MatrixKind>;
using MatricesByKind = std::map<MatrixKind, Mat4>;

/// The products that can be made, the longest first. A model matrix that does nothing is not counted.
std::vector<Factors> productsFrom(const MatricesByKind& matrices) {
    using enum MatrixKind;
    std::vector<Factors> all{{Projection, View, Model}, {Projection, View}, {View, Model}};
    std::erase_if(all, [&](const Factors& factors) {
        return std::any_of(factors.begin(), factors.end(), [&](MatrixKind kind) {
            return !matrices.contains(kind) || (kind == Model && matrices.at(kind) == Mat4(1));
        });
    });
    return all;
}

Mat4 multiplied(const Factors& factors, const MatricesByKind& matrices) {
    Mat4 product(1);
    for (const MatrixKind kind : factors)
        product *= matrices.at(kind);
    return product;
}

std::string inWords(const Factors& factors) {
    std::string product = matrixKindWords[factors.front()];
    for (std::size_t i = 1; i < factors.size(); ++i)
        product = trIn("a product of matrices", "{} times {}", product, matrixKindWords[factors[i]]);
    return product;
}

std::vector<Explanation> explainOrder(const Reading& reading, const Factors& factors, const MatricesByKind& matrices) {
    std::vector<Explanation> found;
    Factors order = factors;
    while (std::prev_permutation(order.begin(), order.end()) && found.empty())
        if (reading.agrees(multiplied(order, matrices)))
            found.push_back(
                {{"product-order", Frequency::Commonest,
                  trIn("a product of matrices", "It is {}, but {} is meant.", inWords(order), inWords(factors)),
                  tr("Nothing is drawn, or the picture does not answer the camera as it should."),
                  tr("With column vectors, the matrix that is applied first stands on the right.")}});
    return found;
}

void addMistakesInFactors(std::vector<Explanation>& found, const Reading& reading, const Factors& factors,
                          MatricesByKind matrices, const Viewing& viewing) {
    for (const MatrixKind kind : factors) {
        const Mat4 right = matrices.at(kind);
        if (kind == MatrixKind::Model)
            continue;
        walkMistakes(viewing, kind, 2, [&](const Mat4& matrix, const KnownCauses& causes) {
            matrices[kind] = matrix;
            if (causes.empty() || !reading.agrees(multiplied(factors, matrices)))
                return;
            for (Cause& cause : found.emplace_back(translated(causes)))
                cause.message = tr("In the {} matrix: {}", matrixKindWords[kind], cause.message);
        });
        matrices[kind] = right;
    }
    rank(found);
    const std::size_t fewest = found.empty() ? 0 : found.front().size();
    std::erase_if(found, [&](const Explanation& explanation) { return explanation.size() > fewest; });
}

Diagnosis judgeProduct(const Reading& reading, const Factors& factors, const MatricesByKind& matrices,
                       const Viewing* derivedFrom, const PrintedMatrix& printed) {
    Diagnosis diagnosis = comparedWith(multiplied(factors, matrices), reading, printed);
    diagnosis.kind = factors.front();
    diagnosis.factors = factors;
    diagnosis.summary = sentences({trIn("a product of matrices", "It is {}.", inWords(factors)), diagnosis.summary});
    if (diagnosis.verdict == Verdict::Correct)
        return diagnosis;
    std::vector<Explanation> found = explainOrder(reading, factors, matrices);
    if (found.empty() && derivedFrom)
        addMistakesInFactors(found, reading, factors, matrices, *derivedFrom);
    explainBy(std::move(found), diagnosis, reading, printed,
              phrase("No known mistake gives these numbers. Check each factor on its own."));
    return diagnosis;
}

/// Among the unexplained, one that has a divide where its product has one comes first.
bool fitsBetter(const Diagnosis& diagnosis, const Diagnosis& other) {
    const auto misfit = [](const Diagnosis& one) {
        return std::pair(explanationCost(one), isAffine(one.matrix) != isAffine(one.expected.value_or(Mat4(1))));
    };
    return misfit(diagnosis) < misfit(other);
}

Diagnosis bestProduct(const PrintedMatrix& printed, const MatricesByKind& matrices, const Viewing& viewing,
                      bool areDerived, std::optional<MatrixOrder> order, double slackOfFactors) {
    const auto judgeIn = [&](MatrixOrder tried) {
        const Reading reading = withFloatSlack(
            readingOf(printed.asColumns, printed.slackIfRounded + slackOfFactors, tried, MatrixKind::View),
            areDerived ? viewing : Viewing());
        Diagnosis best;
        for (const Factors& factors : productsFrom(matrices))
            if (Diagnosis diagnosis =
                    judgeProduct(reading, factors, matrices, areDerived ? &viewing : nullptr, printed);
                !best.expected || fitsBetter(diagnosis, best))
                best = std::move(diagnosis);
        return best;
    };
    Diagnosis best = inLikelierOrder(printed, order ? order : printed.order, {judgeIn, fitsBetter});
    best.behaviour = productBehaviour(best.matrix, viewing);
    return best;
}

} // namespace

Diagnosis diagnoseProduct(const PrintedMatrix& printed, const Viewing& viewing, const Mat4& model,
                          std::optional<MatrixOrder> order) {
    const Pipeline pipeline = derivePipeline(viewing);
    Diagnosis best = bestProduct(printed,
                                 {{MatrixKind::Projection, pipeline.clipFromView()},
                                  {MatrixKind::View, pipeline.viewFromWorld()},
                                  {MatrixKind::Model, model}},
                                 viewing, true, order, 0);
    nameLoneEntry(best);
    return best;
}

std::optional<Diagnosis> diagnoseProductOf(const PrintedMatrix& printed,
                                           const std::map<MatrixKind, PrintedMatrix>& factors, const Viewing& viewing) {
    MatricesByKind matrices;
    double size = 1;
    double share = 0; // of its size, by which an entry of the product may be off
    for (const auto& [kind, factor] : factors) {
        const Reading reading =
            readingOf(factor.asColumns, factor.slack, factor.order.value_or(MatrixOrder::Columns), kind);
        matrices[kind] = reading.matrix;
        double largest = 1;
        double loosest = 0;
        for (int i = 0; i < 16; ++i) {
            largest = std::max(largest, std::abs(reading.matrix[i / 4][i % 4]));
            loosest = std::max(loosest, reading.slack[i / 4][i % 4]);
        }
        size *= largest;
        share += 2 * loosest / largest + 2e-7;
    }
    const Diagnosis best = bestProduct(printed, matrices, viewing, false, {}, size * share);
    const bool isOfThem = best.verdict == Verdict::Correct ||
                          (!best.causes().empty() && best.matrix != Mat4(1) && best.matrix != Mat4(0));
    return best.expected && isOfThem ? std::optional(best) : std::nullopt;
}

} // namespace viewlab
