// Accounts of a wrong matrix that need no derivation. Where one holds, it comes before any pile of small mistakes.
#pragma once

#include "diagnose/mistakes/reading.hpp"

namespace viewlab {

Cause stillIdentity();
Cause allZero();
Cause inverted();
Cause viewMultipliedIn(const std::string& whichView);

/// Whether it only rotates and translates, to within about this much in an entry.
bool isRigid(const Mat4& matrix, double tolerance);

/// The explanations must be ranked already.
void addPlainMistakes(std::vector<Explanation>& explanations, const Reading& reading, const Mat4& expected);

/// If nothing explains the matrix and only one entry differs, that is the explanation.
void nameLoneEntry(Diagnosis& diagnosis);

} // namespace viewlab
