#pragma once
// LaTeX for slides. It needs only the amsmath package.
#include "pipeline/trace.hpp"

namespace viewlab {

/// Text that LaTeX prints as it is.
std::string latexText(std::string_view text);

/// One displayed equation for each matrix.
std::string factorsAsLatex(const std::vector<Factor>& factors, bool symbols);
/// The matrix as the product of its factors.
std::string derivationAsLatex(const Product& product, bool symbols);
std::string traceAsLatex(const Pipeline& pipeline, const Trace& trace, const std::string& objectName, bool symbols);

} // namespace viewlab
