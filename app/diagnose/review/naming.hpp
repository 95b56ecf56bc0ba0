// What students mean by the names of their matrices and parameters.
#pragma once

#include "diagnose/cpp/run.hpp"
#include "pipeline/matrix_kind.hpp"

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

/// The same for one of these parameters, which takes `size` numbers. A name that says nothing, or is misspelt, takes
/// its meaning from its place among those that do.
std::optional<Meaning> meaningAmong(const std::vector<std::string>& names, const std::string& name, int size,
                                    MatrixKind kind);

std::vector<std::string> namesOfParameters(const cpp::Function& function);

/// By a function's name and the names of its parameters.
std::optional<MatrixKind> kindOf(const cpp::Function& function);
std::optional<MatrixKind> kindOf(const cpp::Call& call);

} // namespace viewlab
