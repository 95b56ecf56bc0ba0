// The matrices of the pipeline by name, and the two orders in which their entries are listed.
#pragma once

#include "text/names.hpp"

namespace viewlab {

/// What a pasted matrix is meant to be. The first four are the roles.
enum class Which { Model, View, Projection, Viewport, Product };
inline constexpr EnumNames<Which, 5> whichNames{phraseIn("a kind of name", "matrix"),
                                                {"model", "view", "projection", "viewport", "product"}};
inline constexpr EnumWords<Which, 5> whichWords{{phraseIn("a matrix", "model"), phraseIn("a matrix", "view"),
                                                 phraseIn("a matrix", "projection"), phraseIn("a matrix", "viewport"),
                                                 phraseIn("a matrix", "product")}};

enum class MatrixOrder { Rows, Columns };
inline constexpr EnumNames<MatrixOrder, 2> matrixOrderNames{phraseIn("a kind of name", "order"), {"rows", "columns"}};
inline constexpr EnumWords<MatrixOrder, 2> matrixOrderWords{
    {phraseIn("an order", "rows"), phraseIn("an order", "columns")}};

} // namespace viewlab
