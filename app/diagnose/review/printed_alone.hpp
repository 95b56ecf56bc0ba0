// A printed matrix for which nobody has given a camera. Programs make odd matrices on purpose, so one that has a known
// use is described, and not blamed.
#pragma once

#include "diagnose/review/review.hpp"

namespace viewlab {

/// Judges it by its own numbers, in the convention of `base`.
void judgeWithoutCamera(ReviewedMatrix& one, MatrixKind kind, const ReviewRequest& request, const Viewing& base);

/// What a K says about its camera. It has no diagnosis, since it is no matrix of the pipeline.
ReviewedMatrix describedIntrinsics(const Intrinsics& intrinsics);

} // namespace viewlab
