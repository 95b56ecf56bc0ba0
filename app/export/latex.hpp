// LaTeX for slides. In English it needs only the amsmath package. It keeps within the line of a standard article.
#pragma once

#include "pipeline/trace.hpp"
#include "pipeline/unproject.hpp"

namespace viewlab {

/// The matrix as the product of its factors, if it has any.
std::string derivationAsLatex(const Product& product, bool symbols, bool isLimit);
/// A model matrix as books write its steps: T(1, 0, 0) R_z(90°). `product` is that placement's.
std::string stepsAsLatex(const Placement& placement, const Product& product, bool symbols);
/// What the letters in the formulas of the whole product stand for.
std::string productLegendAsLatex(const Pipeline& pipeline);
std::string traceAsLatex(const Pipeline& pipeline, const Trace& trace, const std::string& objectName, bool symbols);

std::string unprojectionAsLatex(const Pipeline& pipeline, const Unprojection& way);

} // namespace viewlab
