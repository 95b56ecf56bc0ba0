// What students mean by the names of their matrices and parameters.
#pragma once

#include "scene/display.hpp"

namespace viewlab {

constexpr bool isCamera(MatrixKind kind) {
    return kind != MatrixKind::Model && kind != MatrixKind::Product;
}

/// In lower case, without underscores, and without a prefix such as m_.
std::string plainName(std::string_view name);

/// Nothing for a name such as "result".
std::optional<MatrixKind> kindByName(std::string_view name);

/// Such as persp_to_ortho or view_rotation: a step on the way, which is not the whole matrix of its kind.
bool namesAFactor(std::string_view name);

// clang-format off
enum class Quantity {
    Fovy, Fovx, Aspect, Near, Far, Left, Right, Bottom, Top, Width, Height,
    Eye, Target, Gaze, TargetOrGaze, Up, Angle, Axis, Amount
};
// clang-format on

struct Meaning {
    Quantity quantity;
    std::optional<int> axis; ///< of eyeX, or of a translation's x
};

/// A parameter's meaning depends on the kind of matrix that its function makes.
std::optional<Meaning> meaningOf(std::string_view parameter, MatrixKind kind);

/// By a function's name and the names of its parameters.
std::optional<MatrixKind> kindOfFunction(std::string_view name, const std::vector<std::string>& parameters);

} // namespace viewlab
