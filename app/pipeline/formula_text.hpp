// Formulas and vectors written out as markup.
#pragma once

#include "pipeline/formula.hpp"

namespace viewlab {

enum class FormulaStyle {
    Symbols,  ///< 2n/(r−l)
    Numbers,  ///< 2·(−2.5)/(1.2−(−1.2))
    Fractions ///< \frac{2n}{r−l}
};

/// Mathematics as it stands between dollar signs in markup.
std::string formulaText(const Formula& formula, FormulaStyle style = FormulaStyle::Symbols);

/// A number inside a formula: in brackets if it is negative.
std::string operandText(double value);

std::string vectorText(const Vec3& vector, int digits = 4);
std::string vectorText(const Vec4& vector, int digits = 4);

} // namespace viewlab
