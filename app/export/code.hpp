// Source code that gives the same matrices.
#pragma once

#include "pipeline/trace.hpp"
#include "pipeline/unproject.hpp"

namespace viewlab {

enum class Library { Glm, Eigen, Numpy };

/// The four matrices are named model, view, projection and viewport. With `factors`, each is written as a product.
std::string matricesAsCode(const Pipeline& pipeline, const std::vector<MatrixKind>& roles, Library library,
                           bool factors);
std::string factorAsCode(const Factor& factor, Library library);
std::string traceAsCode(const Pipeline& pipeline, const Trace& trace, Library library);

std::string unprojectionAsCode(const Pipeline& pipeline, const Unprojection& way, Library library);

} // namespace viewlab
