#include "diagnose/mistakes/plain_mistakes.hpp"

#include "diagnose/mistakes/catalogue.hpp"
#include "text/numbers.hpp"
#include "text/translation.hpp"

namespace viewlab {
namespace {

std::optional<Cause> viewInProjection(const Reading& reading, const Mat4& inverse) {
    const Mat4 view = inverse * reading.matrix;
    Mat4 size = inverse;
    for (int column = 0; column < 4; ++column)
        size[column] = glm::abs(size[column]);
    // Row 4 of that product rests on a small difference of large numbers, so the view is judged by what it gives.
    const Mat4 slack = size * reading.slack;
    Mat4 rigid = view;
    for (int column = 0; column < 4; ++column)
        rigid[column][3] = column == 3 ? 1 : 0;
    Reading loose = reading;
    for (int column = 0; column < 4; ++column)
        loose.slack[column] += Vec4(2 * reading.slack[column][3]);
    const double tolerance = 4 * glm::length(Vec3(slack[0] + slack[1] + slack[2])) + 1e-5;
    if (tolerance > 0.1 || !isRigid(rigid, tolerance) || !loose.agrees(glm::inverse(inverse) * rigid))
        return std::nullopt;
    const auto rounded = [&](double value) { return std::abs(value) < tolerance ? 0 : value; };
    const bool turns = glm::length(Vec3(rigid[0][0], rigid[1][1], rigid[2][2]) - 1.0) > tolerance;
    // A small move is only rounding, and a parallel projection with any wrong offset looks moved.
    if (!turns && (glm::length(Vec3(rigid[3])) < 3 * tolerance + 0.01 || isAffine(reading.matrix)))
        return std::nullopt;
    const std::string move =
        withMinusSigns(formatTuple({rounded(rigid[3].x), rounded(rigid[3].y), rounded(rigid[3].z)}, 3));
    // Translators: these end "It is the right projection times a view: {}."
    return viewMultipliedIn(turns ? tr("one that rotates, and translates by {}", move)
                                  : tr("one that translates by {}", move));
}

} // namespace

Cause stillIdentity() {
    return {
        "still-identity", Frequency::Commonest,
        tr("It is still the identity: it was never filled in, or a result was thrown away."),
        tr("The scene is drawn as if this step were not there."),
        tr("See that the result is assigned, as in m = glm::translate(m, v), and that the arguments are in the right "
           "order.")};
}

Cause allZero() {
    return {"all-zero", Frequency::Commonest,
            tr("Every entry is 0: it started from a zero matrix, or was never filled in."), tr("Nothing is drawn."),
            tr("Start from the identity. In GLM that is glm::mat4(1.0f), with the 1.")};
}

Cause inverted() {
    return {"inverted", Frequency::Commonest, tr("It is the inverse of the right matrix."),
            tr("It does the step backwards. That is wanted only to go from a pixel back to the scene."),
            tr("Leave out the inverse, or use this matrix only where the inverse is meant.")};
}

Cause viewMultipliedIn(const std::string& whichView) {
    return {
        "view-multiplied-in", Frequency::Commonest, tr("It is the right projection times a view: {}.", whichView),
        tr("The picture is right unless the view is applied again. Lighting and fog are worked out in the wrong "
           "space."),
        tr("Keep the view in a matrix of its own. In old OpenGL, gluLookAt goes after glMatrixMode(GL_MODELVIEW).")};
}

bool isRigid(const Mat4& matrix, double tolerance) {
    const glm::dmat3 rotation(matrix);
    const glm::dmat3 error = rotation * glm::transpose(rotation) - glm::dmat3(1);
    return isAffine(matrix) && glm::determinant(rotation) > 0 &&
           glm::length(error[0]) + glm::length(error[1]) + glm::length(error[2]) < 3 * tolerance;
}

void addPlainMistakes(std::vector<Explanation>& explanations, const Reading& reading, const Mat4& expected) {
    const auto inverse = inverseOf(expected);
    const bool isSimple = !explanations.empty() && explanations.front().size() == 1;
    std::optional<Cause> plain;
    if (reading.agrees(glm::transpose(expected)))
        plain = viewMistakeNamed("transposed");
    else if (reading.matrix == Mat4(1) && (!isSimple || reading.kind != MatrixKind::View))
        plain = stillIdentity();
    else if (reading.matrix == Mat4(0))
        plain = allZero();
    else if (inverse && !isSimple && reading.kind != MatrixKind::View && reading.agrees(*inverse))
        plain = inverted();
    else if (inverse && !isSimple && reading.kind == MatrixKind::Projection &&
             (!isAffine(expected) || explanations.empty()))
        plain = viewInProjection(reading, *inverse);
    if (!plain)
        return;
    std::erase_if(explanations,
                  [&](const Explanation& other) { return other.size() > 2 || other.front().id == plain->id; });
    explanations.insert(explanations.begin(), {*plain});
}

void nameLoneEntry(Diagnosis& diagnosis) {
    const std::vector<int> places = diagnosis.differingPlaces();
    if (diagnosis.verdict != Verdict::Wrong || !diagnosis.expected || places.size() != 1 ||
        (!diagnosis.explanations.empty() && diagnosis.explanations.front().size() < 3))
        return;
    const int row = places[0] / 4;
    const int column = places[0] % 4;
    const double found = diagnosis.matrix[column][row];
    const double wanted = snapToZero((*diagnosis.expected)[column][row]);
    const int digits = formatShort(found) == formatShort(wanted) ? 8 : 4;
    diagnosis.explanations.insert(
        diagnosis.explanations.begin(),
        {{"one-entry", Frequency::Rare,
          tr("Only the entry in row {} column {} differs: it is {}, where {} belongs.", row + 1, column + 1,
             withMinusSigns(formatShort(found, digits)), withMinusSigns(formatShort(wanted, digits))),
          row == 2 && diagnosis.which() == MatrixKind::Projection
              ? tr("The picture may look right, but its depths are wrong, and so is what the near and far planes clip.")
              : tr("The picture is sheared, stretched or moved along one axis."),
          tr("Look for a slip in that entry, or in a value that only it uses.")}});
    diagnosis.summary = tr("One entry differs, and no known mistake explains it.");
}

} // namespace viewlab
