// A matrix as some program printed it.
#pragma once

#include "base/geometry.hpp"
#include "pipeline/matrix_kind.hpp"

#include <optional>
#include <string>

namespace viewlab {

struct PrintedMatrix {
    Mat4 asColumns{1};                ///< the numbers in the order printed, four to a column
    Mat4 slack{0};                    ///< how far each may be from the true value, given the digits printed
    Mat4 slackIfRounded{0};           ///< larger where numbers look exact, such as 320, or are shorter than the rest
    std::optional<MatrixOrder> order; ///< nothing for a flat list, which could be either
    std::string form;                 ///< in words, such as "a flat list"
    bool isPlainGrid = false;         ///< nothing but its lines says that these are rows
    bool hasBrackets = false;         ///< it begins with [ or {
    bool isComputed = false;          ///< from code, and so with all its digits
    std::string name;                 ///< the word before it
    int line = 1;
};

/// Each 4×4 matrix in the text, under its own name. Entries may be nan or infinite.
/// Throws an InputError that says what was found if there is none, or if one cannot be read for certain.
std::vector<PrintedMatrix> readPrintedMatrices(const std::string& printed);

/// Numbers that viewlab has worked out in floats. A π of five digits is forgiven where nothing else explains them.
PrintedMatrix computedMatrix(const Mat4& asColumns, std::optional<MatrixOrder> order, std::string form);

/// For showing what was computed in floats: zero for what is zero but for their rounding.
Mat4 withoutFloatDust(Mat4 matrix);

/// A plain grid that reads back as this matrix.
std::string gridText(const Mat4& matrix, int digits);

/// A plain grid is rows. For an engine that prints columns, this lets it be either.
PrintedMatrix withGridInEitherOrder(PrintedMatrix printed);

} // namespace viewlab
