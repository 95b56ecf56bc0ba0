#include "diagnose/mistakes/judging.hpp"

#include "diagnose/mistakes/plain_mistakes.hpp"
#include "text/translation.hpp"

namespace viewlab {

Diagnosis comparedWith(const Mat4& expected, const Reading& reading, const PrintedMatrix& printed) {
    Diagnosis diagnosis{reading.kind, reading.agrees(expected) ? Verdict::Correct : Verdict::Wrong, reading.matrix,
                        expected, reading.differencesFrom(expected)};
    diagnosis.summary = summaryOf({}, printed);
    return diagnosis;
}

void explainBy(std::vector<Explanation> found, Diagnosis& diagnosis, const Reading& reading,
               const PrintedMatrix& printed, const Phrase& ifUnexplained) {
    const Mat4 expected = diagnosis.expected.value_or(Mat4(1));
    rank(found);
    addPlainMistakes(found, reading, expected);
    diagnosis.summary = found.empty()                              ? tr(ifUnexplained)
                        : reading.agrees(glm::transpose(expected)) ? transposedSummary(printed)
                                                                   : summaryOf(found.front(), printed);
    diagnosis.explanations = std::move(found);
}

bool isSimpler(const Diagnosis& diagnosis, const Diagnosis& other) {
    return explanationCost(diagnosis) < explanationCost(other);
}

Diagnosis inLikelierOrder(const PrintedMatrix& printed, std::optional<MatrixOrder> order, const Judging& judging) {
    const auto judgedIn = [&](MatrixOrder tried) {
        Diagnosis diagnosis = judging.judge(tried);
        diagnosis.reading = sentences({readingSentence(diagnosis.which(), tried, printed), diagnosis.reading});
        return diagnosis;
    };
    Diagnosis best = judgedIn(order.value_or(MatrixOrder::Columns));
    if (!order && best.verdict == Verdict::Wrong && judging.triesRows(best))
        if (Diagnosis byRows = judgedIn(MatrixOrder::Rows); judging.prefersRows(byRows, best))
            best = std::move(byRows);
    return best;
}

} // namespace viewlab
