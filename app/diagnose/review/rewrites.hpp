// The slips that one change undoes in several places at once, or by a new statement.
#pragma once

#include "diagnose/review/editable.hpp"
#include "diagnose/review/review.hpp"

namespace viewlab {

struct Rewrite {
    std::vector<Edit> edits;
    std::string shows; ///< markup: what was wrong, if this mends it
};

/// Near and far are negated together: where they are copied into n and f, or else before their first use.
std::optional<Rewrite> planesNegated(const cpp::Program& program, const Editable& editable);

/// A quaternion's w is moved to the front, and a vector's v.y, v.y, v.y become v.x, v.y, v.z.
std::vector<Rewrite> componentsReordered(const cpp::Program& program, const Editable& editable);

/// A statement that sets this entry, counted in the order of FoundMatrix, in the way that the code sets others.
std::optional<Rewrite> entrySet(const cpp::Program& program, const Editable& editable, int entry, int value);

} // namespace viewlab
