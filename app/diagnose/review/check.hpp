// One verdict on one matrix, as a grading script wants it, or else the reason why none can be given.
#pragma once

#include "diagnose/review/review.hpp"

namespace viewlab {

/// Judges a wrong printed projection again, with other values for what the request leaves open.
void settleOpenValues(ReviewedMatrix& matrix, const ReviewRequest& request);

/// Throws an InputError if the review has matrices, and none of this name. An empty name asks for none.
void requireName(const Review& review, const std::string& name);

/// The matrix that the request asks about, which has a diagnosis. Throws an InputError if there is no such matrix, if
/// it could not be worked out, or if the fault seems to lie in the camera.
const ReviewedMatrix& matrixToCheck(const Review& review, const ReviewRequest& request);

} // namespace viewlab
