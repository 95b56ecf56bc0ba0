#include "export/shown_matrix.hpp"

#include "text/text.hpp"
#include "text/translation.hpp"

namespace viewlab {
namespace {

ShownMatrix shownProduct(Product product, const MatrixForm& form) {
    if (!form.factors)
        product.factors = product.beforeLimit = {};
    const std::string variable = replaceAll(product.whole.plainName(), "^−1", "_inverse");
    return {std::move(product), variable, form.rowVectors};
}

ShownMatrix shownInverse(const Product& product, const std::optional<Product>& inverse, const MatrixForm& form) {
    ShownMatrix shown = shownProduct(inverse.value_or(product), form);
    shown.lacksInverse = !inverse;
    return shown;
}

} // namespace

std::string ShownMatrix::titled(const std::string& name) const {
    return camera == Camera::Pinned ? trIn("a matrix", "{} pinned", name)
           : camera == Camera::Now  ? trIn("a matrix", "{} now", name)
                                    : name;
}

ShownMatrix shownMatrix(const Pipeline& pipeline, MatrixKind kind, const MatrixForm& form) {
    const bool isProduct = kind == MatrixKind::Product;
    Product product;
    product.whole = isProduct ? wholeProduct(pipeline) : pipeline[kind].whole;
    if (form.inverse)
        return shownInverse(product, isProduct ? inverseOfAll(pipeline) : inverseProduct(pipeline[kind]), form);
    if (form.factors && isProduct)
        for (const Product& one : pipeline.products)
            product.factors.push_back(one.whole);
    else if (form.factors)
        product = pipeline[kind];
    ShownMatrix shown = shownProduct(std::move(product), form);
    if (isProduct)
        shown.productOf = &pipeline;
    else
        shown.variable = matrixKindNames[kind];
    if (kind == MatrixKind::Model && pipeline.placement.transform.sequence)
        shown.steps = pipeline.placement;
    return shown;
}

ShownMatrix shownFactor(const Factor& factor, const MatrixForm& form) {
    Product product;
    product.whole = factor;
    if (!form.inverse)
        return shownProduct(std::move(product), form);
    return shownInverse(product, inverseProduct(Product::inNumbers(factor.name, "", {factor})), form);
}

} // namespace viewlab
