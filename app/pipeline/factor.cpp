#include "pipeline/factor.hpp"

#include "base/markup.hpp"

#include <fmt/core.h>

namespace viewlab {

Factor::Factor(std::string symbol, std::string phrase, Grid<Formula> entries)
    : name(std::move(symbol)), meaning(std::move(phrase)), formulas(std::move(entries)), matrix(evaluate(formulas)) {}

std::string Factor::plainName() const {
    return plainText(maths(name));
}

Product::Product(std::string name, std::string meaning, std::vector<Factor> inOrderApplied)
    : factors(std::move(inOrderApplied)) {
    Grid<Formula> formulas = factors.front().formulas;
    for (std::size_t i = 1; i < factors.size(); ++i)
        formulas = multiply(factors[i].formulas, formulas);
    whole = Factor(std::move(name), std::move(meaning), std::move(formulas));
}

Grid<Formula> entriesAsSymbols(const Mat4& matrix, std::string_view letter) {
    Grid<Formula> entries;
    for (int row = 0; row < 4; ++row)
        for (int column = 0; column < 4; ++column)
            entries[row][column] =
                Formula(fmt::format("{}_{{{}{}}}", letter, row + 1, column + 1), matrix[column][row], {});
    return entries;
}

} // namespace viewlab
