// From a camera to the arguments with which viewlab tries a student's function.
#pragma once

#include "diagnose/cpp/run.hpp"
#include "pipeline/viewing.hpp"

namespace viewlab {

/// What a parameter's name does not tell.
struct ArgumentConventions {
    bool wantsRadians = false;
    bool wantsNegativePlanes = false;
    bool wantsGaze = false; ///< in a parameter such as look_at
    bool wantsAspectInverted = false;
};

/// For a function that rotates, where the scene has no angle to give it. Nobody writes this one.
inline constexpr double trialDegrees = 37;

/// The numbers of this camera and these steps for a parameter, by its name. See cpp::Binder.
std::vector<double> argumentFor(const cpp::Function& function, const std::string& parameter, int size,
                                const Viewing& viewing, const Sequence& model, const ArgumentConventions& conventions);

/// Those that are worth trying, the likeliest first.
std::vector<ArgumentConventions> possibleArgumentConventions(const cpp::Function& function);

} // namespace viewlab
