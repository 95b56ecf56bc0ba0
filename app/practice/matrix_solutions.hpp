// How each of the camera's three matrices is worked out by hand, line by line.
#pragma once

#include "practice/part.hpp"

namespace viewlab {

/// For w, u and v, in that order.
std::array<std::vector<SolutionLine>, 3> axisSolutions(const Viewing& viewing);
/// From the axes on.
std::vector<SolutionLine> viewMatrixSolution(const Viewing& viewing);

std::vector<SolutionLine> projectionSolution(const Viewing& viewing);
std::vector<SolutionLine> viewportSolution(const Viewing& viewing);

} // namespace viewlab
