// What code or printed numbers can leave open, although the verdict depends on it.
#pragma once

#include "base/optional.hpp"
#include "pipeline/convention.hpp"
#include "pipeline/matrix_kind.hpp"

#include <optional>

namespace viewlab {

enum class AngleUnit { Degrees, Radians };
inline constexpr EnumNames<AngleUnit, 2> angleUnitNames{phraseIn("a kind of name", "unit"), {"degrees", "radians"}};

/// An answer to one or more of those questions. What it says nothing of stays as it was.
struct Interpretation {
    std::optional<ConventionId> convention;
    bool reversedZ = false; ///< in that convention
    std::optional<MatrixOrder> order;
    std::optional<AngleUnit> unit; ///< that a function which nothing calls is meant to take

    /// Takes over each answer that the other has.
    void add(const Interpretation& other) {
        reversedZ = other.convention ? other.reversedZ : reversedZ;
        assignIfGiven(convention, other.convention);
        assignIfGiven(order, other.order);
        assignIfGiven(unit, other.unit);
    }

    bool operator==(const Interpretation&) const = default;
};

} // namespace viewlab
