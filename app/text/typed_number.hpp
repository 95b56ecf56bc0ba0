// A number as a person types it into a flag, a field or a file. Every character is understood or refused by name.
#pragma once

#include "text/punctuation.hpp"

#include <optional>
#include <string>
#include <string_view>

namespace viewlab {

/// Reads "1.5", "−1,5", "1e-3", "1 000.5", "16/9" or "16:9". "nan" and "inf" are read too: callers judge them.
/// Throws an InputError that quotes the text and names the cause and the way out.
double readNumber(std::string_view text);

/// As readNumber, for what is never in the thousands: "1,333" has a decimal comma.
double readRatio(std::string_view text);

/// As readRatio, and also "45deg", "45°", "0.785rad", "pi/4", "2π/3" or "0.25*pi". A bare number is in degrees.
double readDegrees(std::string_view text);

enum class AngleUse { Turn, FieldOfView };

/// "0.785398 looks like 45° in radians. …", or nothing if the angle has a unit or is likely to be meant in degrees.
/// A turn is doubted only at a multiple of 15° in radians, and a field of view whenever it is less than π.
std::string doubtAboutDegrees(std::string_view text, AngleUse use);

/// 45 for "0.785rad": the whole number of degrees that an angle in radians is, to the decimals that were typed.
std::optional<double> degreesBeforeRounding(std::string_view text);

} // namespace viewlab
