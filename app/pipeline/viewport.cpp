#include "pipeline/viewport.hpp"

#include "text/translation.hpp"

namespace viewlab {

int windowYSign(const Viewing& viewing) {
    return viewing.convention().ndcUp * (viewing.origin() == WindowOrigin::BottomLeft ? 1 : -1);
}

Product viewportProduct(const Viewing& viewing) {
    const Formula width("W", viewing.viewport.width, {Parameter::Pixels});
    const Formula height("H", viewing.viewport.height, {Parameter::Pixels});
    const bool halvesDepth = viewing.convention().halvesDepth;

    std::vector<Factor> factors;
    if (windowYSign(viewing) < 0)
        factors.emplace_back("F", tr("reflects $y$, which points the other way in the window"),
                             scalingGrid<Formula>(1, -1, 1));
    factors.emplace_back("T_{vp}", tr("moves the corner of the canonical volume to the origin"),
                         translationGrid<Formula>(1, 1, halvesDepth ? 1 : 0));
    factors.emplace_back("S_{vp}", tr("scales to pixels"),
                         scalingGrid(width / 2, height / 2, Formula(1) / (halvesDepth ? 2 : 1)));
    if (viewing.centres() == PixelCentres::Integer) {
        const Formula c("c", 0.5, {Parameter::PixelCentres});
        factors.emplace_back("C", tr("moves pixel centres onto whole numbers: $c = 1/2$"),
                             translationGrid<Formula>(-c, -c, 0));
    }
    if (const Vec2& offset = viewing.viewport.offset; offset != Vec2(0))
        factors.emplace_back("O", tr("moves the viewport to its place in the window"),
                             translationGrid<Formula>({"x_0", offset.x, {Parameter::Offset}},
                                                      {"y_0", offset.y, {Parameter::Offset}}, 0));
    return {"M_{vp}", tr("NDC to window space"), std::move(factors)};
}

} // namespace viewlab
