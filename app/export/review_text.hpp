// Verdicts for a terminal.
#pragma once

#include "diagnose/review/check.hpp"

namespace viewlab {

/// One matrix in full, and a line on each of the others.
std::string checkAsText(const Check& check, const Review& review);
/// What is wrong comes first. Of many matrices, only a few are given in full, among them the one of this name.
std::string reviewAsText(const Review& review, const std::string& name = "");

} // namespace viewlab
