// Texts that hold a matrix, but not sixteen numbers: a camera's K, and a formula.
#pragma once

#include "pipeline/viewing.hpp"

#include <optional>
#include <string>
#include <string_view>

namespace viewlab {

/// Nine numbers in the shape of K, in either order, with focal lengths in pixels and no skew.
std::optional<Intrinsics> intrinsicsIn(std::string_view text);

/// The first entry in letters, such as "n/r", of four rows of four entries.
std::optional<std::string> formulaEntryIn(std::string_view text);

} // namespace viewlab
