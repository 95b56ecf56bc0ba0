// Verdicts for a terminal.
#pragma once

#include "diagnose/review/review.hpp"

namespace viewlab {

/// One matrix in full, and a line on each of the others.
std::string diagnosisAsText(const ReviewedMatrix& described, const Review& review);
std::string reviewAsText(const Review& review);

} // namespace viewlab
