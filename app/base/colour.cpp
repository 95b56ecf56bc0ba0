#include "base/colour.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace viewlab {

std::string hexOf(const Colour& colour) {
    const auto byte = [](float value) { return std::lround(std::clamp(value, 0.0F, 1.0F) * 255); };
    return fmt::format("#{:02x}{:02x}{:02x}", byte(colour.r), byte(colour.g), byte(colour.b));
}

} // namespace viewlab
