// What a depth buffer stores, and how finely. A buffer holds 0 to 1, so an NDC z of −1 to 1 is stored as z/2 + 1/2.
#pragma once

#include "pipeline/viewing.hpp"

namespace viewlab {

enum class DepthFormat { Bits16, Bits24, Float };
inline constexpr EnumNames<DepthFormat, 3> depthFormatNames{phraseIn("a kind of name", "depth format"),
                                                            {"16-bit", "24-bit", "float"}};
inline constexpr EnumWords<DepthFormat, 3> depthFormatWords{
    {phraseIn("a depth format", "16-bit"), phraseIn("a depth format", "24-bit"), phraseIn("a depth format", "float")}};

/// The largest whole number of a fixed-point format; 0 for floats.
double depthLevels(DepthFormat format);

/// NDC z = constant + slope · distance in a parallel projection, and constant + slope / distance in perspective.
struct DepthCurve {
    bool perspective = true;
    double constant = 0;
    double slope = 0;
    double lowest = 0; ///< the NDC z that is stored as 0

    double ndc(double distance) const { return constant + (perspective ? slope / distance : slope * distance); }
    double stored(double distance) const { return (ndc(distance) - lowest) / (1 - lowest); }
    bool greaterIsNearer() const { return perspective == (slope > 0); }
    double distanceOf(double storedDepth) const;
    bool operator==(const DepthCurve&) const = default;
};

DepthCurve depthCurve(const Viewing& viewing);

/// Two surfaces this far apart always get different depths. Any closer and they z-fight.
double smallestGap(const DepthCurve& curve, DepthFormat format, double distance);

} // namespace viewlab
