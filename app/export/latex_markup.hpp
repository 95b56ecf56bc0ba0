// Our markup as LaTeX's mathematics, in the subset that pdflatex and MathJax both know.
#pragma once

#include "practice/part.hpp"

namespace viewlab {

/// How the words round the mathematics are written.
struct ProseStyle {
    std::string (*escaped)(std::string_view words);
    std::string_view boldOpens;
    std::string_view boldCloses;
};

/// A sentence whose mathematics stands between \( and \).
std::string proseWithLatex(std::string_view markup, const ProseStyle& style);

/// What stands between \[ and \].
std::string equationAsLatex(const std::vector<EquationPiece>& equation);

} // namespace viewlab
