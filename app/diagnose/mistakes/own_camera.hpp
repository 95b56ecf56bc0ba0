// Judging a matrix when nobody has said which camera was meant: the camera is read from its own numbers, and only
// what is wrong for every camera is named.
#pragma once

#include "diagnose/mistakes/reading.hpp"

namespace viewlab {

/// What its shape says that it is. A rigid matrix could be a view as well as a model.
MatrixKind kindByShape(const Mat4& matrix);

/// The order in which these numbers have a translation or a divide in its place, if only one has.
std::optional<MatrixOrder> orderByShape(const Mat4& asColumns);

/// The numbers in that order, or in `otherwise` if their shape does not tell.
Mat4 inOrderOfShape(const Mat4& asColumns, MatrixOrder otherwise = MatrixOrder::Columns);

/// `base`, changed to each camera that gives this matrix, but for its signs. There may be none.
std::vector<Viewing> camerasOf(const Mat4& matrix, MatrixKind kind, const Viewing& base);

/// The perspective projection whose inverse these numbers are, if they have that shape.
std::optional<PrintedMatrix> projectionUndoneBy(const PrintedMatrix& printed);

/// Changes `viewing` to the matrix's own camera, where it has one. The printed matrix's order must be settled.
Diagnosis diagnoseAlone(const PrintedMatrix& printed, MatrixKind kind, Viewing& viewing);

} // namespace viewlab
