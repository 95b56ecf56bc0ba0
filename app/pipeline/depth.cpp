#include "pipeline/depth.hpp"

namespace viewlab {
namespace {

/// The distance from one float to the next.
double floatSpacing(double value) {
    const float size = static_cast<float>(std::abs(value));
    return std::nextafter(size, HUGE_VALF) - size;
}

} // namespace

double depthLevels(DepthFormat format) {
    return format == DepthFormat::Float ? 0 : std::exp2(format == DepthFormat::Bits16 ? 16 : 24) - 1;
}

double DepthCurve::distanceOf(double storedDepth) const {
    const double varying = lowest + storedDepth * (1 - lowest) - constant;
    return perspective ? slope / varying : varying / slope;
}

DepthCurve depthCurve(const Viewing& viewing) {
    const Convention convention = viewing.convention();
    const Projection& projection = viewing.projection;
    const bool perspective = projection.isPerspective();
    const double atNear = perspective ? 1 / projection.nearDistance : projection.nearDistance;
    const double atFar = perspective ? 1 / projection.farDistance : projection.farDistance;
    const double slope = (convention.depthAtFar - convention.depthAtNear) / (atFar - atNear);
    return {perspective, convention.depthAtFar - slope * atFar, slope, static_cast<double>(convention.lowestDepth())};
}

double smallestGap(const DepthCurve& curve, DepthFormat format, double distance) {
    const double range = 1 - curve.lowest;
    const double storedPerDistance =
        std::abs(curve.perspective ? curve.slope / (distance * distance) : curve.slope) / range;
    if (format != DepthFormat::Float)
        return 1 / depthLevels(format) / storedPerDistance;
    // z is a float before it is stored. Near −1 it is already coarse, which is why reversing a −1 to 1 range gains
    // little.
    const double step = std::max(floatSpacing(curve.stored(distance)), floatSpacing(curve.ndc(distance)) / range);
    return std::max(step / storedPerDistance, floatSpacing(distance));
}

} // namespace viewlab
