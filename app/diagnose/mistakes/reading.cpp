#include "diagnose/mistakes/reading.hpp"

#include "text/translation.hpp"

namespace viewlab {

bool Reading::agrees(const Mat4& other) const {
    for (int i = 0; i < 16; ++i)
        if (!agreesAt(other, i % 4, i / 4))
            return false;
    return true;
}

Grid<bool> Reading::differencesFrom(const Mat4& other) const {
    Grid<bool> differs{};
    for (int i = 0; i < 16; ++i)
        differs.at(i / 4).at(i % 4) = !agreesAt(other, i / 4, i % 4);
    return differs;
}

Reading withFloatSlack(Reading reading, const Viewing& viewing) {
    const Camera& camera = viewing.camera;
    const double sine = glm::length(glm::cross(glm::normalize(camera.up), glm::normalize(camera.gaze())));
    const double axisError =
        reading.kind == MatrixKind::View ? 3e-7 * (1 + glm::length(camera.eye) / glm::length(camera.gaze())) / sine : 0;
    for (int row = 0; row < 4; ++row) {
        const double rowError = 3e-7 * glm::length(rowOf(reading.matrix, row));
        for (int column = 0; column < 4; ++column)
            reading.slack[column][row] += 4e-6 * std::abs(reading.matrix[column][row]) + rowError + 1e-12 +
                                          axisError * (column == 3 ? glm::length(camera.eye) : 1) * (row < 3);
    }
    return reading;
}

Mat4 inOrder(const Mat4& asColumns, MatrixOrder order) {
    return order == MatrixOrder::Rows ? glm::transpose(asColumns) : asColumns;
}

Reading readingOf(const Mat4& asColumns, const Mat4& slack, MatrixOrder order, MatrixKind kind) {
    return {inOrder(asColumns, order), inOrder(slack, order), kind};
}

int costOf(const Explanation& explanation) {
    int cost = 0;
    for (const Cause& cause : explanation)
        cost += static_cast<int>(cause.frequency);
    return cost;
}

void rank(std::vector<Explanation>& explanations) {
    std::stable_sort(explanations.begin(), explanations.end(), [](const Explanation& a, const Explanation& b) {
        return std::pair(a.size(), costOf(a)) < std::pair(b.size(), costOf(b));
    });
    constexpr std::size_t mostShown = 12;
    explanations.resize(std::min(explanations.size(), mostShown));
    const std::size_t longest = explanations.empty() ? 0 : explanations.front().size() + 2;
    std::erase_if(explanations, [&](const Explanation& explanation) { return explanation.size() > longest; });
}

std::string readingSentence(MatrixKind kind, MatrixOrder order, const PrintedMatrix& printed) {
    const std::string word = matrixKindWords[kind];
    return order == MatrixOrder::Rows ? tr("Read as a {} matrix, by rows, from {}.", word, printed.form)
                                      : tr("Read as a {} matrix, by columns, from {}.", word, printed.form);
}

std::string summaryOf(const Explanation& explanation, const PrintedMatrix& printed) {
    constexpr std::array ofComputed{phrase("Every entry agrees."), phrase("One mistake gives these numbers."),
                                    phrase("Two mistakes together give these numbers."),
                                    phrase("Three mistakes together give these numbers."),
                                    phrase("Four mistakes together give these numbers.")};
    constexpr std::array ofPrinted{phrase("Every entry agrees, to the digits printed."),
                                   phrase("One mistake gives these numbers, to the digits printed."),
                                   phrase("Two mistakes together give these numbers, to the digits printed."),
                                   phrase("Three mistakes together give these numbers, to the digits printed."),
                                   phrase("Four mistakes together give these numbers, to the digits printed.")};
    return tr((printed.isComputed ? ofComputed : ofPrinted).at(explanation.size()));
}

std::string transposedSummary(const PrintedMatrix& printed) {
    return printed.isPlainGrid ? tr("It is right if these lines are columns, as OpenGL stores them. As rows, it is the "
                                    "right matrix, transposed.")
                               : tr("It is the right matrix, transposed.");
}

} // namespace viewlab
