#pragma once
// The mistakes that viewlab knows. docs/check.md lists them.
#include "check/mistake.hpp"

namespace viewlab {

/// Visits the right matrix, and every one that up to `most` stacked mistakes lead to.
void visitOutcomes(const Viewing& viewing, Role role, std::size_t most, const OutcomeVisitor& visit);
std::vector<Cause> catalogueOf(Role role);

Cause causeNamed(Role role, std::string_view id);

} // namespace viewlab
