#include "pipeline/transform/sequence.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "pipeline/rodrigues.hpp"
#include "pipeline/transform/decomposition.hpp"
#include "text/translation.hpp"

#include <algorithm>

namespace viewlab {
namespace {

/// Without overflow or underflow on the way.
Vec3 directionOf(const Vec3& vector) {
    return glm::normalize(vector / std::max({std::abs(vector.x), std::abs(vector.y), std::abs(vector.z)}));
}

/// Rodrigues' formula: what lies along the axis stays, and the rest turns in its plane.
Mat4 rotationAbout(const Vec3& axis, double degrees) {
    const Vec2 turn = unitCircle(degrees);
    return rodrigues(directionOf(axis), turn.x, turn.y);
}

Mat4 partOfAnyMatrix(const Mat4& matrix, double t) {
    const Decomposition parts = decompose(matrix);
    if (!parts.hasFactors())
        return Mat4(1) * (1 - t) + matrix * t;
    const glm::dmat3 stretch(shearMatrix(parts.shear) * scaling(parts.scale));
    return translation(t * parts.translation) * rotationAbout(parts.axis, t * parts.degrees) *
           Mat4(glm::dmat3(1) * (1 - t) + stretch * t);
}

void checkStep(const TransformStep& step) {
    if (step.kind == StepKind::Rotate && step.vector == Vec3(0))
        throw InputError(
            tr("a rotation's axis is (0, 0, 0), which has no direction. Give it one, such as z or 1, 1, 0."));
    if (step.kind == StepKind::Mirror && step.vector == Vec3(0))
        throw InputError(
            tr("a mirror's normal is (0, 0, 0), which has no direction. Give it one, such as x or 1, 1, 0."));
    for (const TransformStep& inner : step.inverted)
        if (inner.isOn && !inverseOf(matrixOfStep(inner)))
            throw InputError(tr("this inverse does not exist: its {} step is singular, and what that flattens "
                                "cannot be brought back.",
                                stepKindNames[inner.kind]));
}

std::size_t checkNested(const Sequence& sequence, int depth) {
    if (depth > limits::sequenceNesting)
        throw InputError(tr("inverses are nested more than {} deep, which is the limit. Two in a row cancel.",
                            limits::sequenceNesting));
    std::size_t count = sequence.size();
    for (const TransformStep& step : sequence) {
        count += step.kind == StepKind::Inverse ? checkNested(step.inverted, depth + 1) : 0;
        if (count > limits::sequenceSteps)
            throw InputError(tr("there are more than {} steps, which is the limit. Join some into one matrix.",
                                limits::sequenceSteps));
        checkStep(step);
    }
    return count;
}

} // namespace

std::optional<int> principalAxis(const Vec3& vector) {
    for (int axis = 0; axis < 3; ++axis)
        if (vector == glm::dmat3(1)[axis])
            return axis;
    return std::nullopt;
}

Vec2 unitCircle(double degrees) {
    const double radians = glm::radians(std::fmod(degrees, 360));
    const Vec2 point(std::cos(radians), std::sin(radians));
    return std::fmod(degrees, 90) == 0 ? glm::round(point) + 0.0 : point;
}

Mat4 matrixOfStep(const TransformStep& step) {
    Mat4 matrix(1);
    switch (step.kind) {
    case StepKind::Translate:
        return translation(step.vector);
    case StepKind::Rotate:
        return rotationAbout(step.vector, step.amount);
    case StepKind::Scale:
        return scaling(step.vector);
    case StepKind::Shear:
        matrix[step.from][step.to] = step.amount;
        return matrix;
    case StepKind::Mirror:
        return Mat4(glm::dmat3(1) - 2.0 * glm::outerProduct(directionOf(step.vector), directionOf(step.vector)));
    case StepKind::Matrix:
        return step.matrix;
    case StepKind::Inverse: // undo the last step first
        for (const TransformStep& inner : step.inverted)
            if (inner.isOn)
                matrix = inverseOf(matrixOfStep(inner)).value_or(Mat4(NAN)) * matrix;
    }
    return matrix;
}

Mat4 productOf(const Sequence& sequence) {
    Mat4 product(1);
    for (const TransformStep& step : sequence)
        if (step.isOn)
            product *= matrixOfStep(step);
    return product;
}

Mat4 partOfStep(const TransformStep& step, double fraction) {
    if (fraction >= 1)
        return matrixOfStep(step);
    if (step.kind == StepKind::Rotate)
        return rotationAbout(step.vector, fraction * step.amount);
    if (step.kind == StepKind::Matrix || step.kind == StepKind::Inverse)
        return partOfAnyMatrix(matrixOfStep(step), fraction);
    return Mat4(1) * (1 - fraction) + matrixOfStep(step) * fraction;
}

Sequence aboutPoint(const TransformStep& step, const Vec3& point) {
    return {{StepKind::Translate, point}, step, {StepKind::Translate, Vec3(0) - point}};
}

void checkSequence(const Sequence& sequence) {
    checkNested(sequence, 0);
}

} // namespace viewlab
