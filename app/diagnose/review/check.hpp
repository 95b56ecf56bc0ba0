// One verdict on one matrix, as a grading script wants it, or else the reason why none can be given.
#pragma once

#include "diagnose/review/review.hpp"

namespace viewlab {

/// Whether the flags give any of the values that this kind of matrix is made from.
bool speaksOf(const ReviewRequest& request, MatrixKind kind);

/// Judges a wrong printed projection again, with other values for what the request leaves open.
void settleOpenValues(ReviewedMatrix& matrix, const ReviewRequest& request);

/// Throws an InputError if the review has matrices, and none of this name. An empty name asks for none.
void requireName(const Review& review, const std::string& name);

struct Check {
    const ReviewedMatrix& matrix; ///< that the request asks about. Without a diagnosis, it is wrong.
    std::string otherFault;       ///< plain text: why the check fails although that matrix is not wrong

    bool passes() const { return !matrix.isWrong() && otherFault.empty(); }
};

/// Throws an InputError if a matrix that is asked about is missing, or unknown and not proved wrong, if it was compared
/// with nothing or has too few digits, or if the fault seems to lie in the camera.
Check checkOf(const Review& review, const ReviewRequest& request);

/// Throws an InputError that says why, if no matrix was worked out.
void requireVerdict(const Review& review);

} // namespace viewlab
