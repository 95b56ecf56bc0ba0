// A named matrix, and a product of them.
#pragma once

#include "pipeline/formula.hpp"
#include "pipeline/transform/decomposition.hpp"

#include <optional>

namespace viewlab {

/// One named matrix, as formulas and as the numbers that they come to.
struct Factor {
    std::string name;    ///< as between dollar signs in markup: "T_{view}"
    std::string meaning; ///< a phrase in markup, in the language spoken when it was made
    Grid<Formula> formulas;
    Mat4 matrix{1};
    int rows = 4; ///< a smaller matrix lies at the top left, in an identity
    int columns = 4;

    Factor() = default;
    Factor(std::string symbol, std::string words, Grid<Formula> entries);

    /// The name for terminals and JSON: "T_view".
    std::string plainName() const;
    ParameterSet sources() const;
};

/// One of the pipeline's four matrices, and the factors that it is the product of.
struct Product {
    Factor whole;
    std::vector<Factor> factors;     ///< in the order applied, which is right to left on paper
    std::vector<Factor> beforeLimit; ///< if the whole is a limit: the factors that it is of. They have no numbers.

    Product() = default;
    Product(std::string name, std::string meaning, std::vector<Factor> inOrderApplied);

    /// Multiplies only the numbers. The formulas of a long product would be too long to work out or to read.
    static Product inNumbers(std::string name, std::string meaning, std::vector<Factor> inOrderApplied);
};

/// Nothing if it is singular.
std::optional<Factor> inverseFactor(const Factor& factor);
/// Its factors are the inverses, in the opposite order.
std::optional<Product> inverseProduct(const Product& product);

/// A product is singular if a factor is, however its own numbers were rounded.
Decomposition decompositionOf(const Product& product);

/// A matrix known only by its numbers: each entry becomes a symbol, such as a_{23}, but for a last row of
/// 0 0 0 1.
Grid<Formula> entriesAsSymbols(const Mat4& matrix, std::string_view letter, ParameterSet sources = {});

} // namespace viewlab
