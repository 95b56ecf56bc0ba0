// A model matrix as a product of steps, written as in mathematics:
//
//     translate(1, 0, 0) * rotate(90, z) * scale(2)
//
// Read from right to left, each step moves the object in the world's fixed axes. Read from left to right, which is the
// order of GL calls, each moves the object's own frame. The product is the same.
#pragma once

#include "base/geometry.hpp"
#include "text/names.hpp"

#include <optional>

namespace viewlab {

enum class StepKind { Translate, Rotate, Scale, Shear, Mirror, Matrix, Inverse };
inline constexpr EnumNames<StepKind, 7> stepKindNames{
    phraseIn("a kind of name", "step"), {"translate", "rotate", "scale", "shear", "mirror", "matrix", "inverse"}};
inline constexpr EnumWords<StepKind, 7> stepKindWords{{phraseIn("a step", "translate"), phraseIn("a step", "rotate"),
                                                       phraseIn("a step", "scale"), phraseIn("a step", "shear"),
                                                       phraseIn("a step", "mirror"), phraseIn("a step", "matrix"),
                                                       phraseIn("a step", "inverse")}};

struct TransformStep;
using Sequence = std::vector<TransformStep>;

struct TransformStep {
    StepKind kind = StepKind::Translate;
    Vec3 vector{0};    ///< the translation, the rotation's axis, the scales, or the mirror's normal
    double amount = 0; ///< the rotation's degrees, or the shear's factor
    int to = 0;        ///< a shear adds to this coordinate
    int from = 1;      ///< a multiple of this one
    Mat4 matrix{1};
    Sequence inverted;
    bool isOn = true;

    bool operator==(const TransformStep&) const = default;
};

/// 0, 1 or 2 if the vector is the unit vector along x, y or z.
std::optional<int> principalAxis(const Vec3& vector);

/// The cosine and the sine, which are exact at quarter turns.
Vec2 unitCircle(double degrees);

/// Whether or not the step is switched on.
Mat4 matrixOfStep(const TransformStep& step);
/// Of the steps that are on.
Mat4 productOf(const Sequence& sequence);

/// The identity at 0 and the step's matrix at 1, with rotations blended as rotations.
Mat4 partOfStep(const TransformStep& step, double fraction);

/// The three steps that make `step` act about a point other than the origin.
Sequence aboutPoint(const TransformStep& step, const Vec3& point);

/// Throws an InputError if a step has no matrix, or if there are too many or they nest too deep. A singular matrix is
/// one like any other.
void checkSequence(const Sequence& sequence);

} // namespace viewlab
