#include "diagnose/mistakes/behaviour.hpp"

#include "diagnose/mistakes/interval.hpp"
#include "pipeline/camera_moves.hpp"
#include "text/numbers.hpp"
#include "text/translation.hpp"

#include <fmt/format.h>

namespace viewlab {
namespace {

using Entries = Grid<Interval>;
using Triple = std::array<Interval, 3>;

/// The zeros of row 4 are taken at their word, since they say what kind of matrix this is.
Entries entriesOf(const Mat4& matrix, const Mat4& slack) {
    Entries entries;
    for (int row = 0; row < 4; ++row)
        for (int column = 0; column < 4; ++column) {
            const double value = matrix[column][row];
            const double spread = row == 3 && value == 0 ? 0 : slack[column][row];
            entries[row][column] = {value - spread, value + spread};
        }
    return entries;
}

/// Of a measure that may be zero: whether the digits prove that it is.
bool isSurelyZero(const Interval& measure) {
    return measure.width() < 1e-14;
}

std::string mirroring(double xSign, double ySign) {
    if (xSign < 0)
        return ySign < 0 ? tr("The picture is turned by half a turn.") : tr("The picture is mirrored left to right.");
    return ySign < 0 ? tr("The picture is upside down.") : tr("The picture is upright.");
}

/// The distance at which the matrix gives this depth.
std::string planeText(const Entries& m, int depth, int forwardZ) {
    const Interval above = forwardZ * (depth * m[3][3] - m[2][3]);
    const Interval below = m[2][2] - depth * m[3][2];
    if (!below.mayBeZero()) {
        const Interval distance = above / below;
        // Translators: this and the next three are distances, for "It clips at near {} and far {}."
        return distance.high < 0 ? tr("{} behind the eye", supportedText(-distance)) : supportedText(distance);
    }
    if (below.width() == 0)
        return trIn("a distance", "infinity");
    const double least = abs(above).low / abs(below).high;
    return least > 0 ? tr("somewhere beyond {} (more digits would tell)", lowerBoundText(least))
                     : tr("unknown (more digits would tell)");
}

std::string depthBehaviour(const Entries& m, const Viewing& meant, bool planesAreMeant) {
    const Convention convention = meant.convention();
    if (const Interval spread = m[2][2] * m[3][3] - m[2][3] * m[3][2]; abs(spread).low < 1e-14)
        return isSurelyZero(spread)
                   ? tr("It gives every point the same depth.")
                   : tr("Either it gives every point the same depth, or more digits are needed to tell what it does.");
    const auto depthAt = [&](double distance) {
        if (std::isinf(distance))
            return m[3][2].mayBeZero() ? trIn("of a depth", "none") : supportedText(m[2][2] / m[3][2]);
        const double z = convention.forwardZ * distance;
        return supportedText((m[2][2] * z + m[2][3]) / (m[3][2] * z + m[3][3]));
    };
    std::string planes =
        tr("It clips at near {} and far {}.", planeText(m, convention.depthAtNear, convention.forwardZ),
           planeText(m, convention.depthAtFar, convention.forwardZ));
    if (!planesAreMeant)
        return planes;
    return sentences({planes, tr("Your own near and far planes get depths {} and {}, where {} and {} are wanted.",
                                 depthAt(meant.projection.nearDistance), depthAt(meant.projection.farDistance),
                                 supportedText(convention.depthAtNear), supportedText(convention.depthAtFar))});
}

/// The angle grows with the height of the volume, and shrinks as the volume moves off centre.
Interval verticalDegrees(const Entries& m) {
    const Interval centre = abs(m[1][2] / m[1][1]);
    const Interval half = abs(m[3][2] / m[1][1]);
    const auto angle = [](double c, double h) { return glm::degrees(std::atan(c + h) - std::atan(c - h)); };
    return {angle(centre.high, half.low), angle(centre.low, half.high)};
}

std::string volumeText(const Entries& m, const Convention& convention) {
    const int ySign = convention.ndcUp * convention.viewUp;
    const bool slants = !m[0][2].mayBeZero() || !m[1][2].mayBeZero();
    if (m[3][2].mayBeZero()) {
        const auto side = [&](int row, double ndc) { return supportedText((ndc * m[3][3] - m[row][3]) / m[row][row]); };
        return slants ? tr("An oblique projection of $x$ from {} to {} and $y$ from {} to {}.", side(0, -1), side(0, 1),
                           side(1, -ySign), side(1, ySign))
                      : tr("An orthographic projection of $x$ from {} to {} and $y$ from {} to {}.", side(0, -1),
                           side(0, 1), side(1, -ySign), side(1, ySign));
    }
    const std::string degrees = supportedText(verticalDegrees(m));
    const std::string aspect = supportedText(abs(m[1][1] / m[0][0]));
    const std::string lens =
        slants ? tr("A perspective projection with a vertical field of view of {}° and aspect {}, off centre", degrees,
                    aspect)
               : tr("A perspective projection with a vertical field of view of {}° and aspect {}", degrees, aspect);
    const bool looksAlongZ = m[3][2].low > 0;
    const char* axis = looksAlongZ ? "+$z$" : "−$z$";
    const std::string hand =
        looksAlongZ == (convention.viewUp > 0) ? tr("left-handed on a GPU") : tr("right-handed on a GPU");
    if (m[3][3].mayBeZero())
        // Translators: "A perspective projection with ...", then +z or −z, then "left-handed on a GPU" or the other.
        return tr("{}, and $w$ positive along {} ({}).", lens, axis, hand);
    return tr("{}, and $w$ positive along {} ({}), with its eye at $z$ = {}.", lens, axis, hand,
              supportedText(-m[3][3] / m[3][2]));
}

std::string projectionBehaviour(const Entries& m, const Viewing& meant, bool planesAreMeant) {
    const Convention convention = meant.convention();
    if (const Interval scales = m[0][0] * m[1][1] * (abs(m[3][2]) + abs(m[3][3])); scales.mayBeZero())
        return isSurelyZero(scales) ? tr("It flattens the scene or makes $w$ zero everywhere, so it draws no picture.")
                                    : tr("Either it flattens the scene or makes $w$ zero everywhere, so it draws no "
                                         "picture, or more digits are needed to tell what it does.");
    const Interval stray = abs(m[0][1]) + abs(m[1][0]) + abs(m[2][0]) + abs(m[2][1]) + abs(m[3][0]) + abs(m[3][1]);
    if (stray.low > 1e-4 * abs(m[0][0]).high)
        return tr("It mixes $x$ and $y$ into the other coordinates, which no plain projection does. Is a view matrix "
                  "multiplied in?");
    const double z = convention.forwardZ * (meant.projection.nearDistance + finiteFar(meant)) / 2;
    const double w = (m[3][2] * z + m[3][3]).middle();
    return sentences({volumeText(m, convention),
                      mirroring(m[0][0].middle() * w, m[1][1].middle() * w * convention.ndcUp * convention.viewUp),
                      depthBehaviour(m, meant, planesAreMeant)});
}

Interval dot(const Triple& a, const Triple& b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

Triple cross(const Triple& a, const Triple& b) {
    return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}

Triple divided(const Triple& v, const Interval& divisor) {
    return {v[0] / divisor, v[1] / divisor, v[2] / divisor};
}

Interval length(const Triple& v) {
    const Triple sizes{abs(v[0]), abs(v[1]), abs(v[2])};
    const Interval square = dot(sizes, sizes);
    return {std::sqrt(square.low), std::sqrt(square.high)};
}

std::string tripleText(const Triple& v) {
    const auto part = [](const Interval& x) { return abs(x).high < 0.0005 ? "0" : supportedText(x); };
    return fmt::format("({}, {}, {})", part(v[0]), part(v[1]), part(v[2]));
}

std::string viewBehaviour(const Entries& m, const Viewing& meant) {
    if (length({m[3][0], m[3][1], m[3][2]}).low > 1e-6 || m[3][3].mayBeZero())
        return tr("Its last row is not (0, 0, 0, 1), so it warps the scene as no camera's placement does.");
    const auto row = [&](int i) { return Triple{m[i][0], m[i][1], m[i][2]}; };
    const Triple u = row(0);
    const Triple v = row(1);
    const Triple w = row(2);
    // These are the columns of the inverse, times the determinant.
    const Triple right = cross(v, w);
    const Triple up = cross(w, u);
    const Triple back = cross(u, v);
    const Interval determinant = dot(u, right);
    if (abs(determinant).low < 1e-9)
        return isSurelyZero(determinant)
                   ? tr("It flattens the scene onto a plane, a line or a point, as its axes do not span space.")
                   : tr("Either it flattens the scene onto a plane, a line or a point, as its axes do not span space, "
                        "or more digits are needed to tell what it does.");
    Triple eye;
    for (std::size_t i = 0; i < 3; ++i)
        eye[i] = -dot({right[i], up[i], back[i]}, {m[0][3], m[1][3], m[2][3]}) / determinant;
    const double hand = (determinant * m[3][3]).low > 0 ? 1 : -1;
    std::vector<std::string> said{tr("A camera with its eye at {}, gaze {} and up {}.", tripleText(eye),
                                     tripleText(divided(back, length(back) * hand * meant.convention().forwardZ)),
                                     tripleText(divided(up, length(up) * hand * meant.convention().viewUp)))};
    const Triple lengths = divided({length(u), length(v), length(w)}, abs(m[3][3]));
    if (length({lengths[0] - 1, lengths[1] - 1, lengths[2] - 1}).low > 0.01)
        said.push_back(tr("Its axes have lengths {}, so it scales the scene.", tripleText(lengths)));
    if (length(divided({dot(u, v), dot(u, w), dot(v, w)}, m[3][3] * m[3][3])).low > 0.01)
        said.push_back(tr("Its axes are not perpendicular, so it shears the scene."));
    const Vec3 signs = axisSigns(meant.convention());
    if (hand * signs.y * signs.z < 0)
        said.push_back(tr("It mirrors the scene."));
    return sentences(said);
}

std::string viewportBehaviour(const Entries& m, const Viewing& meant) {
    const Convention convention = meant.convention();
    const auto mapped = [&](int row, double side, double depth) {
        const auto times = [&](int i) { return (m[i][0] + m[i][1]) * side + m[i][2] * depth + m[i][3]; };
        return supportedText(times(row) / times(3));
    };
    const auto span = [&](int row) {
        return mapped(row, -1, convention.depthAtNear) + " … " + mapped(row, 1, convention.depthAtFar);
    };
    return tr("It maps NDC $x$ to {}, $y$ to {}, and depth from near to far to {}.", span(0), span(1), span(2));
}

/// Rounded entries make a rotation look as if it scaled and sheared a little, so what is within the slack is dropped.
std::string modelBehaviour(const Mat4& matrix, const Mat4& slack) {
    const Decomposition parts = decompose(matrix);
    if (!parts.hasFactors())
        return parts.isSingular ? tr("It flattens the object.")
                                : tr("Its last row is not (0, 0, 0, 1), so it warps the object.");
    const double error = 4 * glm::length(Vec3(slack[0] + slack[1] + slack[2])) + 2e-4;
    const int digits = error > 0.01 ? 2 : error > 0.001 ? 3 : 4;
    const auto triple = [&](const Vec3& v, double dust) {
        const Vec3 kept = glm::mix(v, Vec3(0), glm::lessThan(glm::abs(v), Vec3(dust)));
        return withMinusSigns(formatTuple({kept.x, kept.y, kept.z}, digits));
    };
    std::vector<std::string> steps;
    if (glm::length(parts.scale - 1.0) > error)
        steps.push_back(parts.mirrors
                            ? trIn("what a matrix does", "scales by {}, which mirrors", triple(parts.scale, 0))
                            : trIn("what a matrix does", "scales by {}", triple(parts.scale, 0)));
    if (glm::length(parts.shear) > error)
        steps.push_back(trIn("what a matrix does", "shears"));
    if (glm::radians(parts.degrees) > error / 4)
        steps.push_back(trIn("what a matrix does", "rotates by {}° about {}", formatShort(parts.degrees, digits),
                             triple(parts.axis, error / 4)));
    if (parts.translation != Vec3(0))
        steps.push_back(trIn("what a matrix does", "translates by {}", triple(parts.translation, 1e-6)));
    if (steps.empty())
        return tr("It leaves the object as it is.");
    std::string all = steps.front();
    for (std::size_t i = 1; i < steps.size(); ++i)
        all = trIn("what a matrix does", "{}, then {}", all, steps[i]);
    // Translators: "It scales by (2, 2, 2), then shears."
    return trIn("what a matrix does", "It {}.", all);
}

int zerosIn(const Vec3& v) {
    return (v.x == 0) + (v.y == 0) + (v.z == 0);
}

} // namespace

std::string behaviourOf(const Mat4& matrix, const Mat4& slack, MatrixKind kind, const Viewing& meant,
                        bool planesAreMeant) {
    if (!fitsFloat(matrix))
        return tr("It holds values that are not finite numbers, so it draws nothing.");
    if (kind == MatrixKind::Model)
        return modelBehaviour(matrix, slack);
    // A far plane rests on the last digits of a float. Without this, a far of 100 would be given as 99.99.
    Mat4 ofFloat = slack;
    if (kind == MatrixKind::Projection && matrix[2][3] != 0 && std::abs(matrix[2][2]) != std::abs(matrix[2][3]))
        ofFloat[2][2] = std::max(slack[2][2], 2e-7 * std::abs(matrix[2][2]));
    const Entries entries = entriesOf(matrix, ofFloat);
    return kind == MatrixKind::Projection ? projectionBehaviour(entries, meant, planesAreMeant)
           : kind == MatrixKind::View     ? viewBehaviour(entries, meant)
                                          : viewportBehaviour(entries, meant);
}

std::string productBehaviour(const Mat4& matrix, const Viewing& meant) {
    const Vec3 forward = static_cast<double>(meant.convention().wInFront) * Vec3(rowOf(matrix, 3));
    if (glm::length(forward) == 0 || !fitsFloat(matrix))
        return behaviourOf(matrix, Mat4(0), MatrixKind::Model, meant);
    // The eye is the one point whose x, y and w all come out as zero.
    const auto fromClip = inverseOf(matrix);
    if (!fromClip || std::abs((*fromClip)[2].w) < 1e-12)
        return tr("It has no eye from which it projects, so it is no camera.");
    const Vec3 gaze = glm::normalize(forward);
    const auto scale = [&](int row) {
        return glm::length(glm::cross(Vec3(rowOf(matrix, row)), gaze)) / glm::length(forward);
    };
    const auto triple = [](const Vec3& v) {
        const Vec3 kept = glm::mix(v, Vec3(0), glm::lessThan(glm::abs(v), Vec3(2e-3 * glm::length(v) + 1e-6)));
        return withMinusSigns(formatTuple({kept.x, kept.y, kept.z}, 3));
    };
    return tr("A perspective camera with its eye at about {} and gaze {}, in the space that it is applied to. "
              "Its vertical field of view there is about {}°, and its aspect {}.",
              triple(divideByW((*fromClip)[2])), triple(gaze),
              formatShort(glm::degrees(2 * std::atan(1 / scale(1))), 3), formatShort(scale(1) / scale(0), 3));
}

std::optional<BlindSpot> blindSpotOf(const Viewing& viewing, MatrixKind kind) {
    BlindSpot spot{"", viewing, ""};
    std::vector<std::string> reasons;
    const auto hides = [&](bool holds, Phrase reason) {
        if (holds)
            reasons.push_back(tr(reason));
    };
    if (kind == MatrixKind::Projection) {
        const Sides sides = viewing.sides();
        hides(std::abs((sides.right - sides.left) / (sides.top - sides.bottom) - 1) < 1e-6,
              phrase("an aspect of 1 hides mistakes in the aspect"));
        hides(sides.left == -sides.right || sides.bottom == -sides.top,
              phrase("a symmetric volume hides mistakes in the offsets"));
        hides(viewing.projection.nearDistance == 1, phrase("a near of 1 hides a missing factor of near"));
        spot.revealing.projection = {viewing.projection.kind,  {-0.9, 1.5, -0.7, 1.1},         {}, 2.5, 11,
                                     viewing.projection.shear, viewing.projection.shearDegrees};
        spot.flags = "--frustum=-0.9,1.5,-0.7,1.1 --near=2.5";
        if (viewing.projection.isInfinite())
            spot.revealing.projection.farDistance = HUGE_VAL;
        else
            spot.flags += " --far=11";
    } else if (kind == MatrixKind::View) {
        const Camera& camera = viewing.camera;
        hides(zerosIn(camera.eye) >= 2, phrase("an eye on an axis hides mistakes in the translation"));
        hides(zerosIn(camera.gaze()) >= 2 || glm::dot(camera.gaze(), camera.up) == 0,
              phrase("a level gaze hides mistakes in the rotation"));
        hides(zerosIn(camera.target()) == 3, phrase("a target at the origin hides a mix-up of gaze and target"));
        spot.revealing.camera = {{4, 3, 5}, {-0.5, 0.7, -0.3}, true, {0, 1, 0}};
        spot.flags = "--eye=4,3,5 --target=-0.5,0.7,-0.3 --up=0,1,0";
    } else {
        hides(viewing.viewport.width == viewing.viewport.height,
              phrase("a square viewport hides a mix-up of width and height"));
        spot.revealing.viewport.width = 641;
        spot.revealing.viewport.height = 481;
        spot.flags = "--viewport=641x481";
    }
    // Translators: a list of reasons such as "an aspect of 1 hides mistakes in the aspect".
    spot.message = tr("With this camera, {}.", listWithAnd(reasons));
    return reasons.empty() ? std::nullopt : std::optional(spot);
}

} // namespace viewlab
