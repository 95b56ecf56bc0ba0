// Finding the convention and the camera that a student most likely meant.
#pragma once

#include "diagnose/mistakes/reading.hpp"

namespace viewlab {

inline constexpr int unexplainedCost = 50;

struct Fit {
    Viewing viewing;
    MatrixOrder order = MatrixOrder::Columns;
    int cost = unexplainedCost; ///< of the simplest explanation, and 0 if the matrix is right
    std::size_t mistakes = mostStacked;
};

/// The first of the cameras and orders that explain it best. With no cameras, its own are tried.
Fit bestFit(const PrintedMatrix& printed, MatrixKind kind, const std::vector<Viewing>& cameras, const Viewing& base);

/// `base` in each of these conventions, and in those with depth from 0 to 1 also with reversed Z.
std::vector<Viewing> inConventions(const Viewing& base, const std::vector<ConventionId>& conventions);

} // namespace viewlab
