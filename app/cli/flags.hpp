// Every command and flag, with its help and the field of Arguments that it fills.
#pragma once

#include "cli/arguments.hpp"

namespace CLI {
class App;
}

namespace viewlab {

void declareFlags(CLI::App& program, Arguments& arguments);

} // namespace viewlab
