// Source code that gives the same matrices.
#pragma once

#include "export/shown_matrix.hpp"
#include "pipeline/trace.hpp"
#include "pipeline/unproject.hpp"

namespace viewlab {

enum class Library { Glm, Eigen, Numpy };

/// What the code of these matrices needs before it.
std::string preambleOf(const std::vector<ShownMatrix>& matrices, Library library);
/// The variables are for column vectors, as these libraries are, however the numbers are laid out.
std::string matrixAsCode(const ShownMatrix& shown, Library library);
std::string traceAsCode(const Pipeline& pipeline, const Trace& trace, Library library);

std::string unprojectionAsCode(const Pipeline& pipeline, const Unprojection& way, Library library);

} // namespace viewlab
