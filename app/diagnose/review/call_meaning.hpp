// From the arguments of a call back to the camera or the step that the student meant.
#pragma once

#include "diagnose/review/trial_arguments.hpp"
#include "pipeline/matrix_kind.hpp"

namespace viewlab {

/// Without a float's rounding, if it was a short number: 0.8, and not 0.800000012.
double asTyped(double number);

ArgumentConventions argumentConventionsOf(const cpp::Call& call, const Viewing& meant);
/// Its field of view or its angle of rotation, in the unit in which it was given.
std::optional<double> angleOf(const cpp::Call& call);
inline bool takesAnAngle(const cpp::Call& call) {
    return angleOf(call).has_value();
}
/// A sentence on the unit in which viewlab gave a function its angle.
std::string unitGivenWith(const ArgumentConventions& conventions);

/// As 0.785 is of 45°. Nobody means 0.785°.
bool isRadiansOfRoundAngle(double degrees);
/// Nothing unless an angle is plainly in the wrong unit: nobody means 45 radians, or 1.571°.
std::optional<Sequence> withUsualUnits(Sequence steps);

// What the names in a library call's arguments give away.
bool hasAspectInverted(const cpp::Call& call);
bool hasDirectionForTarget(const cpp::Call& call);
bool hasEyeAndTargetExchanged(const cpp::Call& call);

/// Each of `bases` with what the arguments say, in each way that they may be meant. None if they do not give a camera.
std::vector<Viewing> camerasMeantBy(const cpp::Call& call, MatrixKind kind, const std::vector<Viewing>& bases);

/// What a function that is named for one step may mean by these arguments.
std::vector<Sequence> stepsMeantBy(const cpp::Call& call);

/// "fovy 45°, near 0.1", for those arguments of a library's call that are known.
std::string knownArgumentsText(const cpp::Call& call);

/// "45°, aspect 4:3, near 0.1, far 50"
std::string cameraText(const Viewing& viewing, MatrixKind kind);

} // namespace viewlab
