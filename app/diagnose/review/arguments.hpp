// From a camera to a function's arguments, and from a call's arguments back to what was meant.
#pragma once

#include "diagnose/cpp/run.hpp"
#include "scene/display.hpp"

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

/// Without a float's rounding, if it was a short number: 0.8, and not 0.800000012.
double asTyped(double number);

std::optional<MatrixKind> kindOf(const cpp::Function& function);
std::optional<MatrixKind> kindOf(const cpp::Call& call);

/// The numbers of this camera and these steps for a parameter, by its name. See cpp::Binder.
std::vector<double> argumentFor(const cpp::Function& function, const std::string& parameter, int size,
                                const Viewing& viewing, const Sequence& model, const ArgumentConventions& conventions);

/// Those that are worth trying, the likeliest first.
std::vector<ArgumentConventions> possibleArgumentConventions(const cpp::Function& function);
ArgumentConventions argumentConventionsOf(const cpp::Call& call, const Viewing& meant);
bool takesAnAngle(const cpp::Call& call);

/// Each of `bases` with what the arguments say, in each way that they may be meant. None if they do not give a camera.
std::vector<Viewing> camerasMeantBy(const cpp::Call& call, MatrixKind kind, const std::vector<Viewing>& bases);

/// What a function that is named for one step may mean by these arguments.
std::vector<Sequence> stepsMeantBy(const cpp::Call& call);

/// "45°, aspect 4:3, near 0.1, far 50"
std::string cameraText(const Viewing& viewing, MatrixKind kind);

} // namespace viewlab
