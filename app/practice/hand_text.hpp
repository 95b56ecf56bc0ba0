// Numbers and sums as they are written by hand: −2/3, not −0.6667. All is as between dollar signs in markup.
#pragma once

#include "practice/part.hpp"

namespace viewlab {

/// "3", "−0.25", "2/3" or "3√3/4", and four decimals for what is none of these.
std::string handNumber(double value);
/// The same, in brackets unless it is a plain positive number.
std::string handOperand(double value);
/// "(1, −2/3, 0)"
std::string handTuple(const Entries& entries);

/// "2·3 + (−1)·4", without the terms whose first factor is 0.
std::string handDot(const Entries& first, const Entries& second);

EquationPiece handMatrix(const Mat4& matrix);
EquationPiece handColumn(const Entries& entries);

/// "name = a column of sums = a column of results"
std::vector<EquationPiece> handProduct(const std::string& name, const Mat4& matrix, const Vec4& point);

} // namespace viewlab
