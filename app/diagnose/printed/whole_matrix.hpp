// What pasted text does to its matrix as a whole: a factor before it, a transpose or an inverse around it.
#pragma once

#include "diagnose/printed/number_scan.hpp"

namespace viewlab {

/// MATLAB prints "1.0e+03 *" above a matrix, and a book may put a fraction or a minus before it. Throws an InputError
/// for a dash that may or may not be such a minus.
double commonFactor(std::string_view text, const PrintedNumber& first);

/// As in transpose(…), […].T and MATLAB's […]'. Throws an InputError if the matrix is inverted.
bool isTransposed(std::string_view text, const PrintedNumber& first, const PrintedNumber& last);

} // namespace viewlab
