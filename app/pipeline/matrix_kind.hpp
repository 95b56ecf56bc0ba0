// The matrices of the pipeline by name, and the two orders in which their entries are listed.
#pragma once

#include "text/names.hpp"

namespace viewlab {

/// The four matrices, in the order applied, and a product of several of them.
enum class MatrixKind { Model, View, Projection, Viewport, Product };
inline constexpr std::array fourMatrices{MatrixKind::Model, MatrixKind::View, MatrixKind::Projection,
                                         MatrixKind::Viewport};
inline constexpr EnumNames<MatrixKind, 5> matrixKindNames{phraseIn("a kind of name", "matrix"),
                                                          {"model", "view", "projection", "viewport", "product"}};
inline constexpr EnumWords<MatrixKind, 5> matrixKindWords{
    {phraseIn("a matrix", "model"), phraseIn("a matrix", "view"), phraseIn("a matrix", "projection"),
     phraseIn("a matrix", "viewport"), phraseIn("a matrix", "product")}};

enum class MatrixOrder { Rows, Columns };
inline constexpr EnumNames<MatrixOrder, 2> matrixOrderNames{phraseIn("a kind of name", "order"), {"rows", "columns"}};
inline constexpr EnumWords<MatrixOrder, 2> matrixOrderWords{
    {phraseIn("an order", "rows"), phraseIn("an order", "columns")}};

} // namespace viewlab
