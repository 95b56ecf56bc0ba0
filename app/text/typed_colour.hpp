// Colours as people type them.
#pragma once

#include "base/colour.hpp"

#include <string_view>

namespace viewlab {

/// Reads "#d98032" or "#d83", with or without the "#". Throws an InputError otherwise.
Colour parseColour(std::string_view text);

} // namespace viewlab
