#include "style/palette.hpp"

namespace viewlab {

Palette paletteOf(Theme theme) {
    // clang-format off
    if (theme == Theme::Dark)
        return {rgb(0x101319), rgb(0x1a1e27), rgb(0x262b37), rgb(0x394050),
                rgb(0xe9ecf3), rgb(0xa5aebf), rgb(0x667084),
                rgb(0xffa23e), rgb(0xff7b72), rgb(0x5fd38d),
                {rgb(0xf0b04c), rgb(0x6db3ff), rgb(0xc796ff), rgb(0x45d0be)},
                {rgb(0xff7068), rgb(0x5fce78), rgb(0x6ea8ff)}};
    return {rgb(0xf1f3f7), rgb(0xffffff), rgb(0xf2f4f8), rgb(0xd8dce5),
            rgb(0x1c2230), rgb(0x586176), rgb(0x9ea6b6),
            rgb(0xe07b12), rgb(0xc62f2a), rgb(0x1b7f42),
            {rgb(0xb4640a), rgb(0x1667c6), rgb(0x873cc6), rgb(0x0b8478)},
            {rgb(0xd63b38), rgb(0x24933f), rgb(0x2a6cdf)}};
    // clang-format on
}

MatrixKind roleOf(Parameter parameter) {
    if (parameter <= Parameter::Up)
        return MatrixKind::View;
    if (parameter <= Parameter::ShearAngle)
        return MatrixKind::Projection;
    return parameter <= Parameter::Steps ? MatrixKind::Model : MatrixKind::Viewport;
}

Colour Palette::operator[](Ink named) const {
    const std::array colours{roles[0], roles[1], roles[2], roles[3], axes[0], axes[1], axes[2],
                             point,    ink,      quiet,    faint,    good,    bad};
    return colours.at(static_cast<std::size_t>(named));
}

} // namespace viewlab
