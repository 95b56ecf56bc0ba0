// The two kinds of failure that a user is told about.
#pragma once

#include <stdexcept>

namespace viewlab {

/// Something the user gave us cannot be used. The message names the value, the cause and the way out.
class InputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// There is no display, or no OpenGL 3.3 on it.
class DisplayError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

} // namespace viewlab
