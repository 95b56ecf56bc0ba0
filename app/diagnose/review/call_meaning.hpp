// From the arguments of a call back to the camera or the step that the student meant.
#pragma once

#include "diagnose/review/trial_arguments.hpp"
#include "pipeline/matrix_kind.hpp"

namespace viewlab {

/// Without a float's rounding, if it was a short number: 0.8, and not 0.800000012.
double asTyped(double number);

ArgumentConventions argumentConventionsOf(const cpp::Call& call, const Viewing& meant);
bool takesAnAngle(const cpp::Call& call);

/// Each of `bases` with what the arguments say, in each way that they may be meant. None if they do not give a camera.
std::vector<Viewing> camerasMeantBy(const cpp::Call& call, MatrixKind kind, const std::vector<Viewing>& bases);

/// What a function that is named for one step may mean by these arguments.
std::vector<Sequence> stepsMeantBy(const cpp::Call& call);

/// "45°, aspect 4:3, near 0.1, far 50"
std::string cameraText(const Viewing& viewing, MatrixKind kind);

} // namespace viewlab
