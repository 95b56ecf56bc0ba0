// From a camera to a function's arguments, and from a call's arguments back to what was meant.
#pragma once

#include "diagnose/cpp/run.hpp"
#include "scene/display.hpp"

namespace viewlab {

/// What a parameter's name does not tell.
struct Habits {
    bool wantsRadians = false;
    bool wantsNegativePlanes = false;
    bool wantsGaze = false; ///< in a parameter such as look_at
    bool wantsAspectInverted = false;
};

/// For a function that rotates, where the scene has no angle to give it. Nobody writes this one.
inline constexpr double trialDegrees = 37;

/// Without a float's rounding, if it was a short number: 0.8, and not 0.800000012.
double asTyped(double number);

std::optional<Which> whichOf(const code::Function& function);
std::optional<Which> whichOf(const code::Call& call);

/// The numbers of this camera and these steps for a parameter, by its name. See code::Binder.
std::vector<double> argumentFor(const code::Function& function, const std::string& parameter, int size,
                                const Viewing& viewing, const Sequence& model, const Habits& habits);

/// Those that are worth trying, the likeliest first.
std::vector<Habits> possibleHabits(const code::Function& function);
Habits habitsOf(const code::Call& call, const Viewing& meant);
bool takesAnAngle(const code::Call& call);

/// Each of `bases` with what the arguments say, in each way that they may be meant. None if they do not give a camera.
std::vector<Viewing> camerasMeantBy(const code::Call& call, Role role, const std::vector<Viewing>& bases);

/// What a function that is named for one step may mean by these arguments.
std::vector<Sequence> stepsMeantBy(const code::Call& call);

/// "45°, aspect 4:3, near 0.1, far 50"
std::string cameraText(const Viewing& viewing, Role role);

} // namespace viewlab
