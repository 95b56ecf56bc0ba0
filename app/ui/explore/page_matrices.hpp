// Which matrices a page of the Matrices tab shows. The page draws them, and its menus copy the same ones.
#pragma once

#include "export/shown_matrix.hpp"
#include "ui/ui.hpp"

namespace viewlab {

/// The matrix, or its inverse, or it and the one that it is compared with in the order of their pictures. With
/// `factor`, that one stands in the matrix's place.
std::vector<ShownMatrix> openedMatrices(const FrameState& state, MatrixKind kind, const MatrixForm& form,
                                        const Factor* factor = nullptr);

/// What a page shows below the four matrices.
std::vector<ShownMatrix> matricesOfPage(const Ui& ui, MatrixPage page);

} // namespace viewlab
