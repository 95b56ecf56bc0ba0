#include "pipeline/intrinsics.hpp"

#include "pipeline/projection.hpp"
#include "pipeline/view.hpp"
#include "text/translation.hpp"

#include <fmt/core.h>

namespace viewlab {

Sides sidesFrom(const Intrinsics& intrinsics, const Viewing& viewing) {
    const Vec2 pixel = viewing.projection.nearDistance / intrinsics.focal; // its size on the near plane
    const Vec2 before = intrinsics.principal + viewing.centreShift();
    const Vec2 after = Vec2(viewing.viewport.width, viewing.viewport.height) - before;
    return {-pixel.x * before.x, pixel.x * after.x, -pixel.y * after.y, pixel.y * before.y};
}

Intrinsics intrinsicsOf(const Viewing& viewing) {
    if (viewing.projection.intrinsics)
        return *viewing.projection.intrinsics;
    const Sides sides = viewing.sides();
    const Vec2 perLength(viewing.viewport.width / (sides.right - sides.left),
                         viewing.viewport.height / (sides.top - sides.bottom));
    return {viewing.projection.nearDistance * perLength,
            Vec2(-sides.left, sides.top) * perLength - viewing.centreShift()};
}

Factor intrinsicFactor(const Viewing& viewing) {
    const auto [focal, principal] = intrinsicsOf(viewing);
    const VolumeSymbols volume = volumeSymbols(viewing);
    const auto sources = [&](Parameter given, const Formula& from, const Formula& to) {
        return viewing.projection.intrinsics ? ParameterSet{given}
                                             : (from + to).sources() | ParameterSet{Parameter::Pixels};
    };
    const ParameterSet nearPlane = viewing.projection.usesSides() ? ParameterSet{Parameter::Near} : ParameterSet{};
    const Formula fx("f_x", focal.x, sources(Parameter::Focal, volume.l, volume.r) | nearPlane);
    const Formula fy("f_y", focal.y, sources(Parameter::Focal, volume.b, volume.t) | nearPlane);
    const Formula cx("c_x", principal.x, sources(Parameter::Principal, volume.l, volume.r));
    const Formula cy("c_y", principal.y, sources(Parameter::Principal, volume.b, volume.t));
    // clang-format off
    Factor factor{"K", tr("takes the camera's coordinates to pixels from the viewport's top left, after a divide by $z$"),
                  {{{fx,  0, cx, 0},
                    { 0, fy, cy, 0},
                    { 0,  0,  1, 0},
                    { 0,  0,  0, 1}}}};
    // clang-format on
    factor.rows = factor.columns = 3;
    return factor;
}

Factor extrinsicFactor(const Viewing& viewing) {
    const Convention convention = viewing.convention();
    const Factor view = viewProduct(viewing.camera, convention).whole;
    const Mat4 matrix = scaling({1, -convention.viewUp, convention.forwardZ}) * view.matrix;
    Grid<Formula> entries = view.formulas;
    for (int row = 0; row < 3; ++row)
        for (int column = 0; column < 4; ++column)
            entries[row][column] = {column < 3 ? fmt::format("r_{{{}{}}}", row + 1, column + 1)
                                               : fmt::format("t_{}", "xyz"[row]),
                                    matrix[column][row], entries[row][column].sources()};
    Factor factor{"Rt", tr("takes the world to the camera's coordinates, with $y$ down and $z$ ahead"), entries};
    factor.rows = 3;
    return factor;
}

} // namespace viewlab
