// The text that check and explain are given.
#pragma once

#include "cli/commands.hpp"

namespace viewlab {

/// Decoded. Throws an InputError if it cannot be read, or is beyond the limits.
std::string readInput(const Arguments& arguments, const Streams& streams);

} // namespace viewlab
