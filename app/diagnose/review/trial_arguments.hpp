// From a camera to the arguments with which viewlab tries a student's function.
#pragma once

#include "diagnose/cpp/run.hpp"
#include "pipeline/matrix_kind.hpp"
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

/// Those of these variables that hold a part of the camera as plain numbers, and that the code uses.
std::vector<cpp::Argument> typedAndUsed(const cpp::Program& program, std::vector<cpp::Argument> variables,
                                        MatrixKind kind);
/// Other numbers for them, in the same units and with the same signs, and others again for each `index`.
std::vector<cpp::Argument> variedValues(std::vector<cpp::Argument> variables, MatrixKind kind, std::size_t index);

/// Those that are worth trying, the likeliest first.
std::vector<ArgumentConventions> possibleArgumentConventions(const cpp::Function& function);

} // namespace viewlab
