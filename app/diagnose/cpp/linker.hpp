// The last pass: each declaration is joined to its one definition, in whichever file that is.
#pragma once

#include "diagnose/cpp/tree.hpp"

namespace viewlab::cpp {

/// What has two definitions is left with none, so that it is unknown. Constants are put before all other globals.
void link(Program& program);

/// Drops the functions of a name that a call on this line cannot mean.
void keepThoseDeclaredFor(const Program& program, int line, std::vector<const Function*>& functions);

} // namespace viewlab::cpp
