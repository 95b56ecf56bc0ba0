#include "base/colour.hpp"

#include "base/error.hpp"
#include "base/punctuation.hpp"
#include "base/text.hpp"
#include "base/translation.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace viewlab {

std::string hexOf(const Colour& colour) {
    const auto byte = [](float value) { return std::lround(std::clamp(value, 0.0F, 1.0F) * 255); };
    return fmt::format("#{:02x}{:02x}{:02x}", byte(colour.r), byte(colour.g), byte(colour.b));
}

Colour parseColour(std::string_view text) {
    std::string digits = lowerCase(trim(withPlainPunctuation(text)));
    if (digits.starts_with('#'))
        digits.erase(0, 1);
    if (digits.size() == 3)
        digits = {digits[0], digits[0], digits[1], digits[1], digits[2], digits[2]};
    if (digits.size() != 6 || digits.find_first_not_of("0123456789abcdef") != std::string::npos)
        throw InputError(tr("'{}' is not a colour. Write it in hexadecimal, as in \"#d98032\".", text));
    return rgb(std::stoul(digits, nullptr, 16));
}

} // namespace viewlab
