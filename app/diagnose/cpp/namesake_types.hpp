// Two files may each have a Vertex of their own, or mean another type by "real".
#pragma once

#include "diagnose/cpp/tree.hpp"

namespace viewlab::cpp {

/// All such types but the first get their file's name added to theirs, wherever they are meant.
void renameNamesakeTypes(std::vector<std::vector<Token>>& units, const Program& program);

} // namespace viewlab::cpp
