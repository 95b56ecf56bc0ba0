#include "pipeline/transform/decomposition.hpp"

#include "text/numbers.hpp"
#include "text/translation.hpp"

#include <glm/gtc/quaternion.hpp>

#include <algorithm>

namespace viewlab {
namespace {

/// The sum of the sizes of the determinant's 24 terms. A determinant far below it is only their rounding.
double sizeOfTerms(const Mat4& m) {
    std::array rows{0, 1, 2, 3};
    double sum = 0;
    do
        sum += std::abs(m[0][rows[0]] * m[1][rows[1]] * m[2][rows[2]] * m[3][rows[3]]);
    while (std::next_permutation(rows.begin(), rows.end()));
    return sum;
}

int dimensionsLeftBy(const glm::dmat3& m) {
    const double longest = std::max({glm::length(m[0]), glm::length(m[1]), glm::length(m[2])});
    const double area =
        glm::length(glm::cross(m[0], m[1])) + glm::length(glm::cross(m[1], m[2])) + glm::length(glm::cross(m[2], m[0]));
    return longest == 0 ? 0 : area < 1e-13 * longest * longest ? 1 : 2;
}

double tidied(double value) {
    return std::abs(value) < 1e-12 ? 0 : value;
}

/// Gram and Schmidt: each column keeps what is at right angles to those before it.
void findFactors(Decomposition& parts, const glm::dmat3& linear) {
    glm::dmat3 axes = linear;
    for (int i = 0; i < 3; ++i) {
        for (int before = 0; before < i; ++before)
            axes[i] -= glm::dot(axes[i], axes[before]) * axes[before];
        axes[i] = glm::normalize(axes[i]);
    }
    if (parts.mirrors) { // reversing the axis that points most backwards leaves the least rotation
        const std::array own{axes[0].x, axes[1].y, axes[2].z};
        axes[static_cast<int>(std::min_element(own.begin(), own.end()) - own.begin())] *= -1;
    }
    const glm::dmat3 stretch = glm::transpose(axes) * linear;
    parts.scale = {stretch[0][0], stretch[1][1], stretch[2][2]};
    parts.shear = {tidied(stretch[1][0] / parts.scale.y), tidied(stretch[2][0] / parts.scale.z),
                   tidied(stretch[2][1] / parts.scale.z)};
    const glm::dquat turn = glm::quat_cast(axes);
    const Vec3 along = Vec3(turn.x, turn.y, turn.z) * (turn.w < 0 ? -1.0 : 1.0);
    if (glm::length(along) > 1e-12) {
        parts.axis = glm::normalize(along);
        parts.degrees = glm::degrees(2 * std::atan2(glm::length(along), std::abs(turn.w)));
    }
}

double distanceFromRigid(const Decomposition& parts) {
    return glm::length(glm::abs(parts.scale) - 1.0) + glm::length(parts.shear);
}

std::string kindText(const Decomposition& parts) {
    if (parts.kind == MapKind::Projective)
        return tr("*Projective*: row 4 makes $w$ vary. Lines stay lines, but parallels and midpoints do not survive.");
    if (parts.kind == MapKind::Rigid)
        return tr("*Rigid*: it keeps lengths and angles.");
    if (!parts.isSingular && distanceFromRigid(parts) < 0.005)
        return tr("*Affine*, and all but rigid, as a rotation with rounded numbers is.");
    const Vec3 size = glm::abs(parts.scale);
    const bool keepsAngles = !parts.isSingular && parts.shear == Vec3(0) && glm::length(size / size.x - 1.0) < 1e-9;
    return keepsAngles ? tr("*Affine*: it keeps parallels, midpoints and here also angles.")
                       : tr("*Affine*: it keeps parallels and midpoints.");
}

std::string tupleText(const Vec3& v) {
    return "$" + formatTuple({v.x, v.y, v.z}) + "$";
}

std::string shearText(const Vec3& shear) {
    std::string text;
    for (int i = 0; i < 3; ++i)
        if (shear[i] != 0) {
            // Translators: a shear. "$x$ by $0.5y$" means that 0.5 y is added to x.
            const std::string one = tr("${}$ by ${}{}$", "xxy"[i], formatShort(shear[i]), "yzz"[i]);
            text = text.empty() ? one : tr("{}, {}", text, one);
        }
    return text.empty() ? tr("shear none") : tr("shear {}", text);
}

std::string determinantText(const Decomposition& parts) {
    if (parts.mirrors)
        return tr("It *mirrors*: its determinant is ${}$, so triangles wind the other way.",
                  formatShort(parts.determinant));
    if (!parts.isSingular)
        return tr("It does not mirror.");
    if (parts.kind == MapKind::Projective)
        return tr("*Singular*: its determinant is 0. It flattens space, so it has no inverse.");
    constexpr std::array flattenings{
        phrase("*Singular*: its determinant is 0. It flattens space to a point, so it has no inverse."),
        phrase("*Singular*: its determinant is 0. It flattens space onto a line, so it has no inverse."),
        phrase("*Singular*: its determinant is 0. It flattens space onto a plane, so it has no inverse.")};
    return tr(flattenings.at(parts.dimensions));
}

} // namespace

std::optional<Mat4> inverseOf(const Mat4& matrix) {
    if (!(std::abs(glm::determinant(matrix)) > 1e-14 * sizeOfTerms(matrix)))
        return std::nullopt;
    // This way an affine matrix's last row stays exact.
    const Mat4 inverse = isAffine(matrix) ? Mat4(glm::inverse(glm::dmat3(matrix))) * translation(-Vec3(matrix[3]))
                                          : glm::inverse(matrix);
    return std::isfinite(sizeOfTerms(inverse)) ? std::optional(inverse) : std::nullopt;
}

Decomposition decompose(const Mat4& matrix, bool isKnownSingular) {
    Decomposition parts{MapKind::Affine};
    parts.isSingular = isKnownSingular || !inverseOf(matrix);
    parts.determinant = parts.isSingular ? 0 : glm::determinant(matrix);
    parts.mirrors = parts.determinant < 0;
    const Vec4 lastRow = rowOf(matrix, 3);
    if (glm::length(Vec3(lastRow)) > 1e-14 * std::abs(lastRow.w) || lastRow.w == 0) {
        parts.kind = MapKind::Projective;
        return parts;
    }
    const Mat4 affine = matrix / lastRow.w; // every multiple of a matrix is the same map
    parts.translation = affine[3];
    if (parts.isSingular) {
        parts.dimensions = dimensionsLeftBy(affine);
        return parts;
    }
    findFactors(parts, affine);
    if (distanceFromRigid(parts) < 1e-9)
        parts.kind = MapKind::Rigid;
    return parts;
}

Mat4 shearMatrix(const Vec3& shear) {
    return fromRows({{{1, shear.x, shear.y, 0}, {0, 1, shear.z, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}}});
}

std::vector<std::string> describe(const Decomposition& parts) {
    std::vector<std::string> lines{sentences({kindText(parts), determinantText(parts)})};
    if (!parts.hasFactors())
        return lines;
    lines.insert(lines.end(),
                 {tr("translation {}", tupleText(parts.translation)),
                  parts.degrees == 0 ? tr("rotation none")
                                     : tr("rotation {}° about {}", formatShort(parts.degrees), tupleText(parts.axis)),
                  shearText(parts.shear), tr("scale {}", tupleText(parts.scale))});
    return lines;
}

} // namespace viewlab
