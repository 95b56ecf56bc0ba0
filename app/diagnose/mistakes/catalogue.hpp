// The mistakes that viewlab knows. docs/check.md lists them.
#pragma once

#include "diagnose/mistakes/mistake.hpp"

namespace viewlab {

/// Visits the right matrix, and every one that up to `most` stacked mistakes lead to.
void walkMistakes(const Viewing& viewing, MatrixKind kind, std::size_t most, const MistakeVisitor& visit);

using OutcomeVisitor = std::function<void(const Mat4& matrix, const std::vector<const Cause*>& causes)>;
/// The same for those who show every cause that they meet. The causes last only as long as the call.
void visitOutcomes(const Viewing& viewing, MatrixKind kind, std::size_t most, const OutcomeVisitor& visit);

std::vector<Cause> translated(const KnownCauses& causes);
std::vector<Cause> catalogueOf(MatrixKind kind);

Cause causeNamed(MatrixKind kind, std::string_view id);

} // namespace viewlab
