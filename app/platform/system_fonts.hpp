// The characters that our own fonts lack, drawn by the system or by the browser.
#pragma once

#include "text/typeface.hpp"

#include <memory>

namespace viewlab {

/// All of the system's fonts as one typeface, or null if they cannot be reached. Nothing is read until a character is
/// asked for. Where regions write a character differently, it has the shape of the language that is spoken now.
std::shared_ptr<const Typeface> openSystemFonts();

} // namespace viewlab
