// One colour a matrix and one an axis, in the window and in every export.
#pragma once

#include "base/colour.hpp"
#include "pipeline/pipeline.hpp"
#include "text/markup.hpp"

namespace viewlab {

enum class Theme { Light, Dark };
inline constexpr EnumNames<Theme, 2> themeNames{phraseIn("a kind of name", "theme"), {"light", "dark"}};

struct Palette {
    Colour page, card, field, border;
    Colour ink, quiet, faint;
    Colour point, bad, good;
    std::array<Colour, 4> roles;
    std::array<Colour, 3> axes;

    Colour operator[](MatrixKind role) const { return roles.at(static_cast<std::size_t>(role)); }
    Colour operator[](Ink named) const;

    /// A little of the colour on a card, to go behind text.
    Colour tint(const Colour& colour, float amount = 0.16F) const { return glm::mix(card, colour, amount); }
};

Palette paletteOf(Theme theme);

/// The matrix that a parameter belongs to.
MatrixKind roleOf(Parameter parameter);

} // namespace viewlab
