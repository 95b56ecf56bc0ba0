#include "pipeline/factor.hpp"

#include "text/markup.hpp"
#include "text/translation.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace viewlab {
namespace {

std::string undoing(const Factor& factor) {
    // Translators: this and the other texts that begin with a verb follow the name of a matrix: "T⁻¹ undoes T".
    return tr("undoes {}", maths(factor.name));
}

} // namespace

Factor::Factor(std::string symbol, std::string words, Grid<Formula> entries)
    : name(std::move(symbol)), meaning(std::move(words)), formulas(std::move(entries)), matrix(evaluate(formulas)) {}

std::string Factor::plainName() const {
    return plainText(maths(name));
}

ParameterSet Factor::sources() const {
    ParameterSet all;
    for (const auto& row : formulas)
        for (const Formula& entry : row)
            all |= entry.sources();
    return all;
}

Product::Product(std::string name, std::string meaning, std::vector<Factor> inOrderApplied)
    : factors(std::move(inOrderApplied)) {
    Grid<Formula> formulas = factors.front().formulas;
    for (std::size_t i = 1; i < factors.size(); ++i)
        formulas = multiply(factors[i].formulas, formulas);
    whole = Factor(std::move(name), std::move(meaning), std::move(formulas));
}

Product Product::inNumbers(std::string name, std::string meaning, std::vector<Factor> inOrderApplied) {
    Mat4 matrix(1);
    ParameterSet sources;
    for (const Factor& factor : inOrderApplied) {
        matrix = factor.matrix * matrix;
        sources |= factor.sources();
    }
    Product product;
    product.whole = {std::move(name), std::move(meaning), entriesAsSymbols(matrix, "m", sources)};
    product.factors = std::move(inOrderApplied);
    return product;
}

std::optional<Factor> inverseFactor(const Factor& factor) {
    const auto inverse = inverseOf(factor.matrix);
    if (!inverse)
        return std::nullopt;
    Factor result(factor.name + "^{-1}", undoing(factor), entriesAsSymbols(*inverse, "m", factor.sources()));
    result.rows = factor.rows;
    result.columns = factor.columns;
    return result;
}

std::optional<Product> inverseProduct(const Product& product) {
    std::vector<Factor> inverses;
    for (const Factor& factor : product.factors) {
        const auto inverse = inverseFactor(factor);
        if (!inverse)
            return std::nullopt;
        inverses.insert(inverses.begin(), *inverse);
    }
    Product result = Product::inNumbers(product.whole.name + "^{-1}", undoing(product.whole), std::move(inverses));
    // Inverting the whole keeps the zeros that a product of inverses would only come close to.
    result.whole = inverseFactor(product.whole).value_or(result.whole);
    return result;
}

Decomposition decompositionOf(const Product& product) {
    const auto isSingular = [](const Factor& factor) { return !inverseOf(factor.matrix); };
    return decompose(product.whole.matrix, std::any_of(product.factors.begin(), product.factors.end(), isSingular));
}

Grid<Formula> entriesAsSymbols(const Mat4& matrix, std::string_view letter, ParameterSet sources) {
    Grid<Formula> entries;
    for (int row = 0; row < 4; ++row)
        for (int column = 0; column < 4; ++column)
            entries[row][column] =
                Formula(fmt::format("{}_{{{}{}}}", letter, row + 1, column + 1), matrix[column][row], sources);
    if (isAffine(matrix))
        entries[3] = {0, 0, 0, 1};
    return entries;
}

} // namespace viewlab
