// How the globals of several files come to be.
#pragma once

#include "diagnose/cpp/tree.hpp"

namespace viewlab::cpp {

/// Gives each file its own copy of a header's static variable, puts constants first, and makes unknown what depends on
/// which file's globals are set first.
void orderGlobals(Program& program);

} // namespace viewlab::cpp
