// P·V·M, P·V or V·M in one matrix, judged as whichever of them explains its numbers.
#pragma once

#include "diagnose/mistakes/diagnosis.hpp"

#include <map>

namespace viewlab {

/// Against the camera's own matrices, of which one may have been made with mistakes. Throws an InputError if the
/// camera is degenerate.
Diagnosis diagnoseProduct(const PrintedMatrix& printed, const Viewing& viewing, const Mat4& model,
                          std::optional<MatrixOrder> order);

/// Against matrices that were pasted with it, so only their order can be wrong. Nothing if it is no product of them.
std::optional<Diagnosis> diagnoseProductOf(const PrintedMatrix& printed,
                                           const std::map<MatrixKind, PrintedMatrix>& factors, const Viewing& viewing);

} // namespace viewlab
