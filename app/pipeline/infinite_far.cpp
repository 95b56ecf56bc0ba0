#include "pipeline/infinite_far.hpp"

#include "pipeline/projection.hpp"
#include "text/translation.hpp"

namespace viewlab {

Product infiniteProjection(const Viewing& viewing) {
    Product product = projectionProduct(viewing);
    Grid<Formula> limit = product.whole.formulas;
    for (auto& row : limit)
        for (Formula& entry : row)
            entry = entry.limitAtInfinity("f");
    product.whole = {product.whole.name, product.whole.meaning, limit};
    product.beforeLimit = product.factors;

    // z' = 2n − n²/z keeps the near plane where it is.
    VolumeSymbols volume = volumeSymbols(viewing);
    const Formula& n = volume.n;
    volume.f = 2 * n;
    const auto [move, scale] = boxFactors(volume, viewing.convention());
    product.factors = {squishFactor("P_{inf}",
                                    tr("squishes the endless frustum into a box as deep as its distance from the eye"),
                                    n, 2 * n, -n * n, viewing.convention()),
                       move, scale};
    return product;
}

double farForDrawing(const Projection& projection) {
    return projection.isInfinite() ? 1e6 * std::max(projection.nearDistance, 1.0) : projection.farDistance;
}

} // namespace viewlab
