// Why a camera has no matrices, said before anything is divided by zero.
#pragma once

#include "pipeline/model.hpp"

namespace viewlab {

/// A reason why some matrix does not exist.
struct Problem {
    ParameterSet fields; ///< the inputs to mark
    std::string message; ///< markup: what would be divided by zero, and the way out
};

std::optional<Problem> cameraProblem(const Camera& camera);
std::optional<Problem> projectionProblem(const Viewing& viewing);

/// The first reason why no pipeline can be derived, if there is one.
std::optional<Problem> findProblem(const Viewing& viewing);

} // namespace viewlab
