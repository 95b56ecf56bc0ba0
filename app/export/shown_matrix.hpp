// A matrix as the Matrices tab shows it. The tab draws these values, and every format is written from them.
#pragma once

#include "pipeline/pipeline.hpp"

namespace viewlab {

struct ShownMatrix {
    enum class Camera { Only, Pinned, Now, OtherProjection };

    Product product;           ///< it has factors only if they are shown too
    std::string variable;      ///< its name in code
    bool transposed = false;   ///< for row vectors. `product` is still for column vectors.
    bool lacksInverse = false; ///< its inverse was asked for, and this is the matrix itself
    Camera camera = Camera::Only;
    std::optional<Placement> steps;      ///< of a model matrix that is given by steps
    const Pipeline* productOf = nullptr; ///< if it is all four of that pipeline's matrices in one

    const Factor& whole() const { return product.whole; }
    bool isCompared() const { return camera == Camera::Pinned || camera == Camera::OtherProjection; }
    /// Adds to its name whose it is: "M_per pinned".
    std::string titled(const std::string& name) const;
};

struct MatrixForm {
    bool factors = false;
    bool inverse = false;
    bool rowVectors = false;
};

/// One of the four matrices, or their product. The pipeline must outlive the result.
ShownMatrix shownMatrix(const Pipeline& pipeline, MatrixKind kind, const MatrixForm& form = {});
ShownMatrix shownFactor(const Factor& factor, const MatrixForm& form = {});

} // namespace viewlab
