// The arithmetic of small matrices that GLM and Eigen share, entry by entry, so that each keeps its own origin.
#pragma once

#include "base/geometry.hpp"
#include "diagnose/cpp/memory.hpp"

namespace viewlab::cpp {

/// Nothing unless it is 4×4 and all of it is known.
std::optional<Mat4> knownMatrix(const Entries& entries);
/// Whatever is missing is taken from the identity.
Mat4 numbersOf(const Entries& entries);
/// Whether it is 4×4, and its last row may be 0 0 0 1.
bool isAffine(const Entries& entries);

/// Each throws Stuck if the sizes do not go together.
class Algebra {
public:
    explicit Algebra(Ledger& ledger) : ledger_(ledger) {}

    static Entries diagonal(Entries shape, const Number& number);
    static Entries filled(Entries shape, const Number& number);
    static Entries transposed(const Entries& a);
    /// Its top left, or itself in the top left of an identity.
    static Entries resized(const Entries& a, int rows, int columns);
    /// Numbers that were worked out elsewhere, each of which depends on `inputs`.
    Entries from(Entries shape, const Mat4& numbers, const Number& inputs);

    Number dependenceOn(const Entries& a);
    Number applied(double (*function)(double), const Number& number);

    Entries entrywise(Operator op, const Entries& a, const Entries& b);
    Entries scaled(const Entries& a, const Number& factor) {
        return entrywise(Operator::Multiply, a, filled(a, factor));
    }
    Entries product(const Entries& a, const Entries& b);
    Number dot(const Entries& a, const Entries& b);
    Number length(const Entries& a);
    Entries cross(const Entries& a, const Entries& b);
    /// Eigen leaves a zero vector as it is, and GLM divides by zero.
    Entries normalised(const Entries& a);
    Entries inverse(const Entries& a);
    Number determinant(const Entries& a);

    // A quaternion's entries are x, y, z and w.
    Entries quaternion(Family family, const Number& angle, const Entries& axis);
    Entries quaternionProduct(const Entries& a, const Entries& b);
    Entries rotationOfQuaternion(const Entries& a);

private:
    Ledger& ledger_;
};

} // namespace viewlab::cpp
