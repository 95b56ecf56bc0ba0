#include "pipeline/formula_text.hpp"

#include "text/numbers.hpp"
#include "text/text.hpp"

#include <algorithm>

namespace viewlab {
namespace {

/// Factors side by side. Numbers need a dot between them, and "cos α" needs some air.
std::string productText(const std::vector<std::string>& factors, FormulaStyle style) {
    if (factors.empty())
        return "1";
    if (style == FormulaStyle::Numbers)
        return join(factors, "·");
    const bool hasWord = std::any_of(factors.begin(), factors.end(),
                                     [](const std::string& f) { return f.find(' ') != std::string::npos; });
    return join(factors, hasWord ? " " : "");
}

std::vector<std::string> factorsOf(const Term& term, FormulaStyle style) {
    std::vector<std::string> factors;
    if (std::abs(term.coefficient) != 1)
        factors.push_back(std::to_string(std::abs(term.coefficient)));
    std::vector<Symbol> symbols = term.symbols; // functions go last, since "cos β s" reads as cos(βs)
    std::stable_partition(symbols.begin(), symbols.end(),
                          [](const Symbol& symbol) { return symbol.name.find(' ') == std::string::npos; });
    for (const Symbol& symbol : symbols) {
        if (style != FormulaStyle::Numbers && !factors.empty() && factors.back() == symbol.name)
            factors.back() += "^2";
        else
            factors.push_back(style == FormulaStyle::Numbers ? operandText(symbol.value) : symbol.name);
    }
    return factors;
}

std::string sumText(Polynomial terms, FormulaStyle style) {
    std::stable_partition(terms.begin(), terms.end(), [](const Term& term) { return term.coefficient > 0; });
    std::string text;
    for (const Term& term : terms)
        text += (term.coefficient < 0 ? "−" : text.empty() ? "" : "+") + productText(factorsOf(term, style), style);
    return text;
}

/// A polynomial as ± common factor · (the rest).
struct Factored {
    bool negative = false;
    bool isBareSum = false;
    std::size_t factorCount = 0;
    std::string text;
};

Factored factored(Polynomial terms, FormulaStyle style) {
    if (terms.size() == 1) {
        const auto factors = factorsOf(terms[0], style);
        return {terms[0].coefficient < 0, false, factors.size(), productText(factors, style)};
    }
    const int common = commonCoefficient(terms);
    for (Term& term : terms)
        term.coefficient /= common;
    const std::string rest = sumText(terms, style);
    if (std::abs(common) == 1)
        return {common < 0, true, 1, rest};
    return {common < 0, false, 2, productText({std::to_string(std::abs(common)), "(" + rest + ")"}, style)};
}

std::string bracketedIf(bool needed, const std::string& text) {
    return needed ? "(" + text + ")" : text;
}

} // namespace

std::string operandText(double value) {
    const std::string text = withMinusSigns(formatShort(snapToZero(value)));
    return bracketedIf(text.starts_with("−"), text);
}

std::string vectorText(const Vec3& vector, int digits) {
    return formatTuple({vector.x, vector.y, vector.z}, digits);
}

std::string vectorText(const Vec4& vector, int digits) {
    return formatTuple({vector.x, vector.y, vector.z, vector.w}, digits);
}

std::string formulaText(const Formula& formula, FormulaStyle style) {
    if (formula.numerator().empty())
        return "0";
    const Factored above = factored(formula.numerator(), style);
    const Factored below = factored(formula.denominator(), style);
    const std::string sign = above.negative ? "−" : "";
    if (below.factorCount == 0)
        return sign + bracketedIf(above.isBareSum && above.negative, above.text);
    if (style == FormulaStyle::Fractions)
        return sign + "\\frac{" + above.text + "}{" + below.text + "}";
    return sign + bracketedIf(above.isBareSum, above.text) + "/" +
           bracketedIf(below.isBareSum || below.factorCount > 1, below.text);
}

} // namespace viewlab
