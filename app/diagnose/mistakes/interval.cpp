#include "diagnose/mistakes/interval.hpp"

#include "text/numbers.hpp"
#include "text/translation.hpp"

#include <algorithm>
#include <cmath>

namespace viewlab {
namespace {

/// The value of a 1 in the place of the number's first digit.
double leadingUnit(double number) {
    return std::pow(10.0, std::floor(std::log10(number)));
}

std::string typeset(double number, int digits = 12) {
    return withMinusSigns(formatShort(snapToZero(number), digits));
}

} // namespace

Interval operator-(const Interval& a) {
    return {-a.high, -a.low};
}

Interval operator+(const Interval& a, const Interval& b) {
    return {a.low + b.low, a.high + b.high};
}

Interval operator-(const Interval& a, const Interval& b) {
    return a + -b;
}

Interval operator*(const Interval& a, const Interval& b) {
    const auto [low, high] = std::minmax({a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high});
    return {low, high};
}

Interval operator/(const Interval& a, const Interval& b) {
    return b.mayBeZero() ? Interval(-HUGE_VAL, HUGE_VAL) : a * Interval(1 / b.high, 1 / b.low);
}

Interval abs(const Interval& a) {
    return {std::max({a.low, -a.high, 0.0}), std::max(-a.low, a.high)};
}

std::string supportedText(const Interval& value, int digits) {
    if (!std::isfinite(value.width()))
        return trIn("of a number", "unknown");
    const double middle = value.middle();
    const double size = abs(value).high;
    if (size < 1e-13 || value.width() < 0.1 * leadingUnit(size) * std::pow(10.0, 1 - digits))
        return typeset(middle, digits);
    // The zeros at the end of a whole number would pass for digits, so rounding stops at the units.
    for (int place = 1 - digits; place <= 0; ++place) {
        const double unit = std::min(leadingUnit(size) * std::pow(10.0, place), 1.0);
        const double rounded = std::round(middle / unit) * unit;
        const bool isFair = place == 1 - digits || (rounded >= value.low && rounded <= value.high);
        if (isFair && abs(value - rounded).high <= unit / 2)
            return typeset(rounded);
    }
    if (value.mayBeZero() && size < 0.0005)
        return "0";
    const double unit = leadingUnit(value.width() / 2);
    double centre = std::round(middle / unit) * unit;
    for (double coarser = 10 * unit; coarser <= size; coarser *= 10) // 1000 ± 2 reads better than 999.9 ± 1.1
        if (const double rounder = std::round(middle / coarser) * coarser;
            std::abs(rounder - middle) <= value.width() / 4)
            centre = rounder;
    return typeset(centre) + " ± " + typeset(std::ceil(abs(value - centre).high / unit) * unit);
}

std::string lowerBoundText(double least) {
    const double unit = leadingUnit(least) / 10;
    return typeset(std::floor(least / unit) * unit);
}

} // namespace viewlab
