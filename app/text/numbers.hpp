// Numbers to text and back, the same in every locale. Nothing here ever prints a negative zero.
#pragma once

#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>

namespace viewlab {

/// Zero for what is zero but for rounding, such as the cosine of 90°.
double snapToZero(double value);

std::string formatFixed(double value, int decimals);

/// At most `digits` significant digits, without trailing zeros.
std::string formatShort(double value, int digits = 4);

/// The shortest text that reads back as the same double.
std::string formatExact(double value);

/// For a matrix entry or a field. Whole numbers are bare. Others have two decimals, or as many more as tell them
/// from the round number that they would pass for: −1.002 is not −1.00.
std::string formatCompact(double value, std::size_t mostCharacters = 11);

/// The same, with as many more digits as tell it from `other`, if eleven characters can.
std::string formatApart(double value, double other);

/// "4:3" or "16:9", and "1.47:1" where no small whole numbers will do.
std::string formatRatio(double ratio);

/// "(1, 2.5, -3)"
std::string formatTuple(std::initializer_list<double> values, int digits = 4);

/// Replaces hyphens by real minus signs, for text that is set as mathematics.
std::string withMinusSigns(std::string_view text);

/// Reads a number as programs print it: "1.5", "+1.5", "1e-3", "nan" or "inf". For what people type, see readNumber.
std::optional<double> parseNumber(std::string_view text);

} // namespace viewlab
