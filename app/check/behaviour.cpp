#include "check/behaviour.hpp"

#include "base/numbers.hpp"
#include "base/text.hpp"
#include "pipeline/formula_text.hpp"

#include <fmt/format.h>

namespace viewlab {
namespace {

std::string figure(double value) {
    return std::isfinite(value) ? withMinusSigns(formatShort(withoutDust(value))) : "infinity";
}

std::string mirroring(double xSign, double ySign) {
    if (xSign < 0)
        return ySign < 0 ? "turned by half a turn" : "mirrored left to right";
    return ySign < 0 ? "upside down" : "upright";
}

std::string depthBehaviour(const Grid<double>& m, const Viewing& meant) {
    const Convention convention = meant.convention();
    if (std::abs(m[2][2] * m[3][3] - m[2][3] * m[3][2]) < 1e-14)
        return "Every point gets the same depth.";
    const auto depthAt = [&](double distance) {
        const double z = convention.forwardZ * distance;
        return figure((m[2][2] * z + m[2][3]) / (m[3][2] * z + m[3][3]));
    };
    const auto planeOf = [&](double depth) {
        const double distance = convention.forwardZ * (depth * m[3][3] - m[2][3]) / (m[2][2] - depth * m[3][2]);
        return distance < 0 ? figure(-distance) + " behind the eye" : figure(distance);
    };
    return fmt::format("It clips at near {} and far {}. Your own near and far planes get depths {} and {}, where {} "
                       "and {} are wanted.",
                       planeOf(convention.depthAtNear), planeOf(convention.depthAtFar),
                       depthAt(meant.projection.nearDistance), depthAt(meant.projection.farDistance),
                       figure(convention.depthAtNear), figure(convention.depthAtFar));
}

std::string projectionBehaviour(const Mat4& matrix, const Viewing& meant) {
    const Grid<double> m = rowsOf(matrix);
    const Convention convention = meant.convention();
    const double stray = std::abs(m[0][1]) + std::abs(m[1][0]) + std::abs(m[2][0]) + std::abs(m[2][1]) +
                         std::abs(m[3][0]) + std::abs(m[3][1]);
    if (m[0][0] == 0 || m[1][1] == 0 || (m[3][2] == 0 && m[3][3] == 0))
        return "It flattens the scene or makes $w$ zero everywhere, so it draws no picture.";
    if (stray > 1e-4 * std::abs(m[0][0]))
        return "It mixes $x$ and $y$ into the other coordinates, which no plain projection does. Is a view matrix "
               "multiplied in?";
    const double z = convention.forwardZ * (meant.projection.nearDistance + meant.projection.farDistance) / 2;
    const double w = m[3][2] * z + m[3][3];
    std::string shape;
    if (m[3][2] != 0) {
        const double centre = m[1][2] / m[1][1];
        const double half = std::abs(m[3][2] / m[1][1]);
        shape = fmt::format("A perspective projection with a vertical field of view of {}° and aspect {}{}, and $w$ "
                            "positive along {}$z$ ({}-handed on a GPU)",
                            figure(glm::degrees(std::atan(centre + half) - std::atan(centre - half))),
                            figure(std::abs(m[1][1] / m[0][0])), m[0][2] != 0 || m[1][2] != 0 ? ", off centre" : "",
                            m[3][2] > 0 ? "+" : "−", m[3][2] > 0 ? "left" : "right");
        if (m[3][3] != 0)
            shape += fmt::format(", with its eye at $z = {}$", figure(-m[3][3] / m[3][2]));
    } else {
        const auto side = [&](int row, double ndc) { return figure((ndc * m[3][3] - m[row][3]) / m[row][row]); };
        shape = fmt::format("{} projection of $x$ from {} to {} and $y$ from {} to {}",
                            m[0][2] != 0 || m[1][2] != 0 ? "An oblique" : "An orthographic", side(0, -1), side(0, 1),
                            side(1, -convention.ndcUp), side(1, convention.ndcUp));
    }
    return fmt::format("{}. The picture is {}. {}", shape, mirroring(m[0][0] * w, m[1][1] * w * convention.ndcUp),
                       depthBehaviour(m, meant));
}

std::string viewBehaviour(const Mat4& m, const Viewing& meant) {
    if (glm::length(Vec3(rowOf(m, 3))) > 1e-6 || m[3][3] == 0)
        return "Its last row is not (0, 0, 0, 1), so it warps the scene as no camera's placement does.";
    const glm::dmat3 linear(m / m[3][3]);
    if (std::abs(glm::determinant(linear)) < 1e-9)
        return "Its axes do not span space, so it flattens the scene onto a plane, a line or a point.";
    const Mat4 placed = glm::inverse(m / m[3][3]);
    const auto tidy = [](const Vec3& v) { return withMinusSigns(vectorText(glm::round(v * 1000.0) / 1000.0)); };
    std::string text =
        fmt::format("A camera with its eye at {}, gaze {} and up {}.", tidy(placed[3]),
                    tidy(glm::normalize(Vec3(placed[2])) * static_cast<double>(meant.convention().forwardZ)),
                    tidy(glm::normalize(Vec3(placed[1]))));
    const glm::dmat3 products = linear * glm::transpose(linear);
    const Vec3 lengths = glm::sqrt(Vec3(products[0][0], products[1][1], products[2][2]));
    if (glm::length(lengths - 1.0) > 0.01)
        text += fmt::format(" Its axes have lengths {}, so it scales the scene.", tidy(lengths));
    if (glm::length(Vec3(products[0][1], products[0][2], products[1][2])) > 0.01)
        text += " Its axes are not perpendicular, so it shears the scene.";
    if (glm::determinant(linear) < 0)
        text += " It mirrors the scene.";
    return text;
}

std::string viewportBehaviour(const Mat4& matrix, const Viewing& meant) {
    const Convention convention = meant.convention();
    const Vec3 low = transformPoint(matrix, {-1, -1, convention.depthAtNear});
    const Vec3 high = transformPoint(matrix, {1, 1, convention.depthAtFar});
    return fmt::format("It maps NDC $x$ to {} … {}, $y$ to {} … {}, and depth from near to far to {} … {}.",
                       figure(low.x), figure(high.x), figure(low.y), figure(high.y), figure(low.z), figure(high.z));
}

int zerosIn(const Vec3& v) {
    return (v.x == 0) + (v.y == 0) + (v.z == 0);
}

} // namespace

std::string behaviourOf(const Mat4& matrix, Role role, const Viewing& meant) {
    if (!fitsFloat(matrix))
        return "It holds values that are not finite numbers, so it draws nothing.";
    return role == Role::Projection ? projectionBehaviour(matrix, meant)
           : role == Role::View     ? viewBehaviour(matrix, meant)
                                    : viewportBehaviour(matrix, meant);
}

std::optional<BlindSpot> blindSpotOf(const Viewing& viewing, Role role) {
    BlindSpot spot{"", viewing, ""};
    std::vector<std::string> reasons;
    const auto hides = [&](bool holds, const char* reason) {
        if (holds)
            reasons.emplace_back(reason);
    };
    if (role == Role::Projection) {
        const Sides sides = viewing.sides();
        hides(std::abs((sides.right - sides.left) / (sides.top - sides.bottom) - 1) < 1e-6,
              "an aspect of 1 hides mistakes in the aspect");
        hides(sides.left == -sides.right || sides.bottom == -sides.top,
              "a symmetric volume hides mistakes in the offsets");
        hides(viewing.projection.nearDistance == 1, "a near of 1 hides a missing factor of near");
        spot.revealing.projection = {viewing.projection.kind,  {-0.9, 1.5, -0.7, 1.1},         {}, 2.5, 11,
                                     viewing.projection.shear, viewing.projection.shearDegrees};
        spot.flags = "--frustum=-0.9,1.5,-0.7,1.1 --near=2.5 --far=11";
    } else if (role == Role::View) {
        const Camera& camera = viewing.camera;
        hides(zerosIn(camera.eye) >= 2, "an eye on an axis hides mistakes in the translation");
        hides(zerosIn(camera.gaze()) >= 2 || glm::dot(camera.gaze(), camera.up) == 0,
              "a level gaze hides mistakes in the rotation");
        hides(zerosIn(camera.target()) == 3, "a target at the origin hides a mix-up of gaze and target");
        spot.revealing.camera = {{4, 3, 5}, {-0.5, 0.7, -0.3}, true, {0, 1, 0}};
        spot.flags = "--eye=4,3,5 --target=-0.5,0.7,-0.3 --up=0,1,0";
    } else {
        hides(viewing.viewport.width == viewing.viewport.height,
              "a square viewport hides a mix-up of width and height");
        spot.revealing.viewport.width = 641;
        spot.revealing.viewport.height = 481;
        spot.flags = "--viewport=641x481";
    }
    spot.message = "With this camera, " + listOf(reasons, "and") + ".";
    return reasons.empty() ? std::nullopt : std::optional(spot);
}

} // namespace viewlab
