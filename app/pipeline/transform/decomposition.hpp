// What any model matrix comes to. An affine one that flattens nothing is, in one way only but for signs,
//
//     M = T · R · H · S        a translation, a rotation, a shear and a scale
#pragma once

#include "base/geometry.hpp"
#include "text/names.hpp"

#include <optional>

namespace viewlab {

/// Rigid maps keep lengths and angles, affine ones keep parallels and midpoints, and projective ones keep only lines.
enum class MapKind { Rigid, Affine, Projective };
inline constexpr EnumNames<MapKind, 3> mapKindNames{phraseIn("a kind of name", "kind of map"),
                                                    {"rigid", "affine", "projective"}};

struct Decomposition {
    MapKind kind = MapKind::Rigid;
    double determinant = 1;
    bool isSingular = false;
    bool mirrors = false;
    int dimensions = 3; ///< of what an affine map leaves of space

    Vec3 translation{0};
    Vec3 axis{0, 0, 1};
    double degrees = 0; ///< from 0 to 180
    Vec3 shear{0};      ///< how much of y is added to x, of z to x, and of z to y
    Vec3 scale{1};      ///< one is negative in a mirror

    bool hasFactors() const { return kind != MapKind::Projective && !isSingular; }
};

/// Nothing for a singular matrix. One that is only very small or very large has an inverse.
std::optional<Mat4> inverseOf(const Mat4& matrix);

/// `isKnownSingular` is for a product with a singular factor, which rounding may have hidden.
Decomposition decompose(const Mat4& matrix, bool isKnownSingular = false);

/// The H of a decomposition.
Mat4 shearMatrix(const Vec3& shear);

/// Markup: what kind of map it is, and then a line for each of its parts.
std::vector<std::string> describe(const Decomposition& parts);

} // namespace viewlab
