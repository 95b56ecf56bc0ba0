// Numbers to text and back, the same in every locale. Nothing here ever prints a negative zero.
#pragma once

#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>

namespace viewlab {

/// Zero for what is zero but for rounding, such as the cosine of 90°.
double withoutDust(double value);

std::string formatFixed(double value, int decimals);

/// At most `digits` significant digits, without trailing zeros.
std::string formatShort(double value, int digits = 4);

/// The shortest text that reads back as the same double.
std::string formatExact(double value);

/// For a matrix entry or a field: whole numbers bare, others with two decimals where that is informative,
/// and no longer than six characters for any ordinary size, so that columns hold still.
std::string formatCompact(double value);

/// "(1, 2.5, -3)"
std::string formatTuple(std::initializer_list<double> values, int digits = 4);

/// Replaces hyphens by real minus signs, for text that is set as mathematics.
std::string withMinusSigns(std::string_view text);

/// Reads "1.5", "+1.5", "−1,5", "1e-3", "16/9" or "16:9". "nan" and "inf" are read too: callers judge them.
std::optional<double> parseNumber(std::string_view text);

} // namespace viewlab
