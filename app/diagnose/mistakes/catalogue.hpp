// The mistakes that viewlab knows. docs/check.md lists them.
#pragma once

#include "diagnose/mistakes/mistake.hpp"

namespace viewlab {

/// Visits the right matrix, and every one that up to `most` stacked mistakes lead to.
void walkMistakes(const Viewing& viewing, MatrixKind kind, std::size_t most, const MistakeVisitor& visit);

std::vector<Cause> translated(const KnownCauses& causes);

/// Of the catalogue of a view or of a projection.
Cause mistakeNamed(MatrixKind kind, std::string_view id);

/// Other matrices can have some of the view's mistakes too, such as "transposed".
Cause viewMistakeNamed(std::string_view id);

} // namespace viewlab
