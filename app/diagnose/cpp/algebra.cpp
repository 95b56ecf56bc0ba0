#include "diagnose/cpp/algebra.hpp"

#include "text/translation.hpp"

#include <glm/gtc/quaternion.hpp>

namespace viewlab::cpp {
namespace {

void requireSizes(bool fit, const Entries& a, const Entries& b) {
    if (!fit)
        throw Stuck{
            tr("It combines {}×{} numbers with {}×{}, which do not go together.", a.rows, a.columns, b.rows, b.columns),
            a.family == b.family && a.family != Family::Plain};
}

bool isQuaternion(const Entries& a) {
    return a.family == Family::GlmQuaternion || a.family == Family::EigenQuaternion;
}

glm::dquat asQuaternion(const Entries& a) {
    return {a.numbers[3].value, a.numbers[0].value, a.numbers[1].value, a.numbers[2].value};
}

Mat4 inFirstColumn(const glm::dquat& q) {
    return {Vec4(q.x, q.y, q.z, q.w), Vec4(0), Vec4(0), Vec4(0)};
}

/// A Plain vector takes the family of whatever it meets.
Entries shapeOf(const Entries& a, const Entries& b, int rows, int columns) {
    return {a.family == Family::Plain ? b.family : a.family, std::max(a.kind, b.kind), rows, columns};
}

} // namespace

Mat4 numbersOf(const Entries& entries) {
    Mat4 matrix(1);
    for (int column = 0; column < entries.columns; ++column)
        for (int row = 0; row < entries.rows; ++row)
            matrix[column][row] = entries.at(row, column).value;
    return matrix;
}

std::optional<Mat4> knownMatrix(const Entries& entries) {
    const auto isKnown = [](const Number& number) { return number.isKnown(); };
    return entries.hasShape(4, 4) && std::all_of(entries.numbers.begin(), entries.numbers.end(), isKnown)
               ? std::optional(numbersOf(entries))
               : std::nullopt;
}

bool isAffine(const Entries& entries) {
    bool is = entries.hasShape(4, 4);
    for (int i = 0; i < 4 && is; ++i)
        is = !entries.at(3, i).isKnown() || std::abs(entries.at(3, i).value - (i == 3 ? 1 : 0)) < 1e-6;
    return is;
}

Entries Algebra::filled(Entries shape, const Number& number) {
    shape.numbers.fill(number);
    return shape;
}

Entries Algebra::diagonal(Entries shape, const Number& number) {
    shape.numbers.fill({});
    for (int i = 0; i < std::min(shape.rows, shape.columns); ++i)
        shape.at(i, i) = number;
    return shape;
}

Entries Algebra::transposed(const Entries& a) {
    Entries result{a.family, a.kind, a.columns, a.rows};
    for (int i = 0; i < a.count(); ++i)
        result.at(i / a.rows, i % a.rows) = a.numbers.at(i);
    return result;
}

Entries Algebra::resized(const Entries& a, int rows, int columns) {
    Entries result = diagonal({a.family, a.kind, rows, columns}, {1});
    for (int column = 0; column < std::min(columns, a.columns); ++column)
        for (int row = 0; row < std::min(rows, a.rows); ++row)
            result.at(row, column) = a.at(row, column);
    return result;
}

Entries Algebra::from(Entries shape, const Mat4& numbers, const Number& inputs) {
    for (int i = 0; i < shape.count(); ++i)
        shape.numbers.at(i) = ledger_.convert(shape.kind, {numbers[i / shape.rows][i % shape.rows], NumberKind::Double,
                                                           inputs.unknownReason, inputs.origin});
    return shape;
}

Number Algebra::dependenceOn(const Entries& a) {
    Number all;
    for (int i = 0; i < a.count(); ++i)
        all = ledger_.joined(all, a.numbers.at(i));
    return all;
}

Number Algebra::applied(double (*function)(double), const Number& number) {
    Number result = ledger_.convert(NumberKind::Double, number);
    result.value = function(result.value);
    return number.kind == NumberKind::Float ? ledger_.convert(NumberKind::Float, result) : result;
}

Entries Algebra::entrywise(Operator op, const Entries& a, const Entries& b) {
    requireSizes(a.hasShape(b.rows, b.columns), a, b);
    Entries result = shapeOf(a, b, a.rows, a.columns);
    for (int i = 0; i < a.count(); ++i)
        result.numbers.at(i) = ledger_.calculate(op, ledger_.convert(result.kind, a.numbers.at(i)),
                                                 ledger_.convert(result.kind, b.numbers.at(i)));
    return result;
}

Entries Algebra::product(const Entries& a, const Entries& b) {
    requireSizes(a.columns == b.rows, a, b);
    Entries result = shapeOf(a, b, a.rows, b.columns);
    for (int column = 0; column < b.columns; ++column)
        for (int row = 0; row < a.rows; ++row) {
            Number sum{0, result.kind};
            for (int i = 0; i < a.columns; ++i) {
                Number left = a.at(row, i);
                Number right = b.at(i, column);
                // What is multiplied by zero has no part in the entry.
                left.origin = right.value == 0 && right.isKnown() && left.isKnown() ? 0 : left.origin;
                right.origin = left.value == 0 && left.isKnown() && right.isKnown() ? 0 : right.origin;
                sum = ledger_.calculate(Operator::Add, sum, ledger_.calculate(Operator::Multiply, left, right));
            }
            result.at(row, column) = sum;
        }
    return result;
}

Number Algebra::dot(const Entries& a, const Entries& b) {
    requireSizes(a.count() == b.count(), a, b);
    Number sum{0, std::max(a.kind, b.kind)};
    for (int i = 0; i < a.count(); ++i)
        sum = ledger_.calculate(Operator::Add, sum,
                                ledger_.calculate(Operator::Multiply, a.numbers.at(i), b.numbers.at(i)));
    return sum;
}

Number Algebra::length(const Entries& a) {
    return ledger_.convert(a.kind, applied([](double x) { return std::sqrt(x); }, dot(a, a)));
}

Entries Algebra::cross(const Entries& a, const Entries& b) {
    requireSizes(a.count() == 3 && b.count() == 3, a, b);
    Entries result = shapeOf(a, b, a.rows, a.columns);
    const auto term = [&](int i, int j) {
        return ledger_.calculate(Operator::Multiply, a.numbers.at(i % 3), b.numbers.at(j % 3));
    };
    for (int i = 0; i < 3; ++i)
        result.numbers.at(i) = ledger_.calculate(Operator::Subtract, term(i + 1, i + 2), term(i + 2, i + 1));
    return result;
}

Entries Algebra::normalised(const Entries& a) {
    const Number size = length(a);
    return size.value == 0 && size.isKnown() && a.family == Family::Eigen
               ? a
               : entrywise(Operator::Divide, a, filled(a, size));
}

Entries Algebra::inverse(const Entries& a) {
    requireSizes(a.rows == a.columns || isQuaternion(a), a, a);
    return from(a, isQuaternion(a) ? inFirstColumn(glm::inverse(asQuaternion(a))) : glm::inverse(numbersOf(a)),
                dependenceOn(a));
}

Number Algebra::determinant(const Entries& a) {
    requireSizes(a.rows == a.columns, a, a);
    return from({a.family, a.kind}, Mat4(glm::determinant(numbersOf(a))), dependenceOn(a)).numbers[0];
}

Entries Algebra::quaternion(Family family, const Number& angle, const Entries& axis) {
    requireSizes(axis.hasShape(3, 1), axis, axis);
    return from({family, axis.kind, 4, 1}, inFirstColumn(glm::angleAxis(angle.value, Vec3(numbersOf(axis)[0]))),
                ledger_.joined(dependenceOn(axis), angle));
}

Entries Algebra::quaternionProduct(const Entries& a, const Entries& b) {
    return from(a, inFirstColumn(asQuaternion(a) * asQuaternion(b)), ledger_.joined(dependenceOn(a), dependenceOn(b)));
}

Entries Algebra::rotationOfQuaternion(const Entries& a) {
    return from({a.family == Family::GlmQuaternion ? Family::Glm : Family::Eigen, a.kind, 3, 3},
                glm::mat4_cast(asQuaternion(a)), dependenceOn(a));
}

} // namespace viewlab::cpp
