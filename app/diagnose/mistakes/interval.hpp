// A number known only to lie between two others, as a rounded one is, and arithmetic that keeps track of that.
#pragma once

#include <string>

namespace viewlab {

struct Interval {
    double low;
    double high;

    Interval(double exact = 0) : low(exact), high(exact) {} // implicit, so that formulas can hold plain numbers
    Interval(double from, double to) : low(from), high(to) {}

    double middle() const { return (low + high) / 2; }
    double width() const { return high - low; }
    bool mayBeZero() const { return low <= 0 && high >= 0; }
};

Interval operator-(const Interval& a);
Interval operator+(const Interval& a, const Interval& b);
Interval operator-(const Interval& a, const Interval& b);
Interval operator*(const Interval& a, const Interval& b);
/// Unbounded if the divisor may be zero.
Interval operator/(const Interval& a, const Interval& b);
Interval abs(const Interval& a);

/// "45" if all of the interval rounds to that, else "100 ± 4", or "unknown". It has at most `digits` digits.
std::string supportedText(const Interval& value, int digits = 4);

/// A positive number, rounded down to two digits.
std::string lowerBoundText(double least);

} // namespace viewlab
