// A model matrix, judged against the steps that were meant.
#pragma once

#include "diagnose/mistakes/diagnosis.hpp"

namespace viewlab {

Diagnosis diagnoseModel(const PrintedMatrix& printed, const Sequence& meant, std::optional<MatrixOrder> order);

} // namespace viewlab
