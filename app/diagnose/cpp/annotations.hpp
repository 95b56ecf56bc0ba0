// Words that tell a compiler or a tool something, and change no value.
#pragma once

#include "diagnose/cpp/scanner.hpp"

namespace viewlab::cpp {

/// Without attributes, calling conventions, Microsoft's annotations, Qt's macros and static assertions.
std::vector<Token> withoutAnnotations(std::vector<Token> tokens);

} // namespace viewlab::cpp
