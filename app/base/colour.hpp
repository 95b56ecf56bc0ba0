// Colours, and their spelling in files.
#pragma once

#include <glm/vec4.hpp>

#include <cstdint>
#include <string>

namespace viewlab {

/// Red, green, blue and opacity, each from 0 to 1.
using Colour = glm::vec4;

constexpr Colour rgb(std::uint32_t hex) {
    return {(hex >> 16 & 255) / 255.0F, (hex >> 8 & 255) / 255.0F, (hex & 255) / 255.0F, 1};
}

inline Colour faded(const Colour& colour, double opacity) {
    return {colour.r, colour.g, colour.b, colour.a * opacity};
}

/// "#d98032"
std::string hexOf(const Colour& colour);

} // namespace viewlab
