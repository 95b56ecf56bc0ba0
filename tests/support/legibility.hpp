// Whether what the frame loop really drew can be read, and pressed.
#pragma once

#include "support/driver.hpp"

namespace viewlab::test {

/// A line for each text of the last frame that is too small, cut off or on another, and on a phone for each control
/// that is too small for a finger. The driver's `gui.drawn` must have been given a value before that frame.
std::vector<std::string> illegibleIn(Driver& user);

} // namespace viewlab::test
