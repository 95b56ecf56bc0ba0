// The text that check and explain are given.
#pragma once

#include "cli/commands.hpp"
#include "diagnose/review/review.hpp"

namespace viewlab {

/// Throws an InputError if it cannot be read, or is beyond the limits.
Review reviewInput(const Arguments& arguments, const Streams& streams, ReviewRequest request);

} // namespace viewlab
