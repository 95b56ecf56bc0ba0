#include "scene_io/node_transform.hpp"

#include "pipeline/model.hpp"

#include <algorithm>

namespace viewlab {
namespace {

using Axes = glm::dmat3;

constexpr std::array<std::pair<int, int>, 3> axisPairs{{{0, 1}, {0, 2}, {1, 2}}};

bool areSquare(const Vec3& a, const Vec3& b, double tolerance) {
    return std::abs(glm::dot(a, b)) <= tolerance * glm::length(a) * glm::length(b);
}

/// Jacobi's way to the singular value decomposition: turns pairs of axes until all are at right angles.
/// Returns the rotation that it has multiplied them by, on the right.
Axes squareUp(Axes& axes) {
    Axes turned(1);
    for (int sweep = 0; sweep < 20; ++sweep)
        for (const auto& [i, j] : axisPairs) {
            if (areSquare(axes[i], axes[j], 1e-15))
                continue;
            const double longer = glm::dot(axes[i], axes[i]) - glm::dot(axes[j], axes[j]);
            const double angle =
                std::atan2(2 * glm::dot(axes[i], axes[j]) * std::copysign(1.0, longer), std::abs(longer)) / 2;
            Axes turn(1);
            turn[i][i] = turn[j][j] = std::cos(angle);
            turn[i][j] = std::sin(angle);
            turn[j][i] = -turn[i][j];
            axes *= turn;
            turned *= turn;
        }
    const double longest = std::max({glm::length(axes[0]), glm::length(axes[1]), glm::length(axes[2])});
    for (int i = 0; i < 3; ++i)
        if (glm::length(axes[i]) < 1e-13 * longest) // only rounding is left of a flattened axis
            axes[i] = Vec3(0);
    return turned;
}

/// Gives a direction to each axis that a scale of zero has left without one. The others are unit vectors.
void completeAxes(Axes& axes) {
    for (int i = 0; i < 3; ++i) {
        if (axes[i] != Vec3(0))
            continue;
        const Vec3 next = axes[(i + 1) % 3];
        const Vec3 last = axes[(i + 2) % 3];
        Vec3 direction = glm::cross(next, last);
        for (int k = 0; glm::length(direction) < 0.5; ++k) { // free to choose: its own direction, if there is room
            const Vec3 wanted = Axes(1)[(i + k) % 3];
            direction = wanted - (next + last) * glm::dot(wanted, next + last);
        }
        axes[i] = glm::normalize(direction);
    }
}

Transform squareTransform(Axes axes, const Vec3& origin) {
    Vec3 scale;
    for (int i = 0; i < 3; ++i) {
        scale[i] = glm::length(axes[i]) > 1e-100 ? glm::length(axes[i]) : 0;
        axes[i] = scale[i] > 0 ? axes[i] / scale[i] : Vec3(0);
    }
    completeAxes(axes);
    if (glm::determinant(axes) < 0) { // a mirror: reversing the axis that points most backwards leaves the least turn
        int mirrored = 0;
        for (int i = 1; i < 3; ++i)
            if (axes[i][i] < axes[mirrored][mirrored])
                mirrored = i;
        axes[mirrored] = -axes[mirrored];
        scale[mirrored] = -scale[mirrored];
    }
    return {origin, transformOf(Mat4(axes)).rotateDegrees, scale};
}

} // namespace

std::vector<Transform> transformsOf(const Mat4& parentFromNode) {
    Axes axes(parentFromNode);
    const Vec3 origin = parentFromNode[3];
    const auto isSquare = [&](const std::pair<int, int>& pair) { // but for the few digits that files keep
        return areSquare(axes[pair.first], axes[pair.second], 1e-4);
    };
    if (std::all_of(axisPairs.begin(), axisPairs.end(), isSquare))
        return {squareTransform(axes, origin)};
    const Axes turned = squareUp(axes);
    return {squareTransform(axes, origin), squareTransform(glm::transpose(turned), Vec3(0))};
}

} // namespace viewlab
