#include "practice/hand_numbers.hpp"

#include <numeric>

namespace viewlab {
namespace {

int wholeDot(const Whole3& a, const Whole3& b) {
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

Whole3 wholeCross(const Whole3& a, const Whole3& b) {
    return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

/// 0 if the length is not whole.
int wholeLength(const Whole3& vector) {
    const int square = wholeDot(vector, vector);
    int length = 0;
    while (length * length < square)
        ++length;
    return length * length == square ? length : 0;
}

/// Of the unit vector along it.
int denominatorOf(const Whole3& vector) {
    return wholeLength(vector) / std::gcd(vector.x, std::gcd(vector.y, vector.z));
}

/// A camera's left (in a right-handed world), up and ahead, each times one common denominator.
struct WholeAxes {
    std::array<Whole3, 3> axes;
    int denominator;
};

WholeAxes axesOf(const HandCamera& camera) {
    const Whole3 side = wholeCross(camera.up, camera.gaze);
    const int gazeLength = wholeLength(camera.gaze);
    const int sideLength = wholeLength(side);
    return {{side * gazeLength, wholeCross(camera.gaze, side), camera.gaze * sideLength}, gazeLength * sideLength};
}

bool hasSimpleAxes(const HandCamera& camera) {
    const auto [axes, denominator] = axesOf(camera);
    if (denominator == 0)
        return false;
    const int gazeLength = wholeLength(camera.gaze);
    const int simplest = denominatorOf(camera.gaze);
    const bool sharesDenominator =
        axes[0] * simplest % denominator == Whole3(0) && axes[1] * simplest % denominator == Whole3(0);
    const bool needsNormalising = denominator != gazeLength * gazeLength;
    const int lean = wholeDot(camera.up, camera.gaze);
    const int longest = wholeDot(camera.up, camera.up) * gazeLength * gazeLength; // the most that its square can be
    const bool needsOrthogonalising = 9 * lean * lean >= longest;                 // by about 20° or more
    const bool isUpClearOfGaze = 4 * lean * lean <= 3 * longest;                  // by 30° or more
    // Signs are left out, since conventions negate whole rows.
    const bool differsFromTranspose = std::abs(axes[0].y) != std::abs(axes[1].x) ||
                                      std::abs(axes[0].z) != std::abs(axes[2].x) ||
                                      std::abs(axes[1].z) != std::abs(axes[2].y);
    return sharesDenominator && needsNormalising && needsOrthogonalising && isUpClearOfGaze && differsFromTranspose;
}

/// Whether the view matrix's last column is whole, has no zero, and is not just the eye with other signs.
bool hasTellingEye(const HandCamera& camera) {
    const auto [axes, denominator] = axesOf(camera);
    const Whole3 along(wholeDot(axes[0], camera.eye), wholeDot(axes[1], camera.eye), wholeDot(axes[2], camera.eye));
    return along % denominator == Whole3(0) && along.x * along.y != 0 && along.z != 0 &&
           glm::abs(along) != glm::abs(camera.eye) * denominator;
}

Whole3 withRolledSigns(Dice& dice, Whole3 vector) {
    for (int i = 0; i < 3; ++i)
        vector[i] *= dice.sign();
    return vector;
}

} // namespace

Whole3 rollPoint(Dice& dice, int most) {
    for (;;) {
        Whole3 point(0);
        for (int i = 0; i < 3; ++i)
            point[i] = dice.nonZero(most);
        if (const Whole3 size = glm::abs(point); size.x != size.y && size.y != size.z && size.z != size.x)
            return point;
    }
}

Whole3 shuffled(Dice& dice, Whole3 numbers) {
    std::swap(numbers[2], numbers[dice.between(0, 2)]);
    std::swap(numbers[1], numbers[dice.between(0, 1)]);
    return numbers;
}

Camera HandCamera::camera() const {
    return {Vec3(eye), Vec3(givesTarget ? eye + gaze : gaze), givesTarget, Vec3(up)};
}

std::optional<Whole3> HandCamera::worldPoint(const Whole3& rightUpAhead, int worldHand) const {
    const auto [axes, denominator] = axesOf(*this);
    const Whole3 way = -worldHand * rightUpAhead.x * axes[0] + rightUpAhead.y * axes[1] + rightUpAhead.z * axes[2];
    return way % denominator == Whole3(0) ? std::optional(eye + way / denominator) : std::nullopt;
}

HandCamera rollCamera(Dice& dice, const Engine& engine, int largestDenominator) {
    const int upAxis = engine.zUp ? 2 : 1;
    const bool isLevel = dice.oneIn(3); // with the world's own up, as most books have it
    HandCamera camera;
    camera.givesTarget = !dice.oneIn(3);
    do {
        const Whole3 sizes =
            isLevel ? dice.among<Whole3>({{3, 4, 0}, {6, 8, 0}})
                    : dice.among<Whole3>({{1, 2, 2}, {2, 4, 4}, {3, 4, 0}, {2, 3, 6}, {1, 4, 8}, {4, 4, 7}});
        camera.gaze = withRolledSigns(dice, shuffled(dice, sizes));
        for (int i = 0; i < 3; ++i)
            camera.up[i] = isLevel ? static_cast<int>(i == upAxis) : dice.between(i == upAxis ? 1 : -2, 3);
    } while (denominatorOf(camera.gaze) > largestDenominator || !hasSimpleAxes(camera));
    do
        camera.eye = rollPoint(dice, 7);
    while (!hasTellingEye(camera));
    return camera;
}

Projection HandVolume::projection(ProjectionKind kind, const Engine& engine) const {
    const bool isInfinite = engine.infiniteFar && kind == ProjectionKind::Perspective;
    return {.kind = kind,
            .sides = Sides{1.0 * left, 1.0 * right, 1.0 * bottom, 1.0 * top},
            .nearDistance = 1.0 * nearDistance,
            .farDistance = isInfinite ? HUGE_VAL : farDistance};
}

std::array<int, 6> HandVolume::margins(const Whole3& rightUpAhead) const {
    const int x = rightUpAhead.x * nearDistance;
    const int y = rightUpAhead.y * nearDistance;
    const int d = rightUpAhead.z;
    return {d - nearDistance, farDistance - d, x - left * d, right * d - x, y - bottom * d, top * d - y};
}

HandVolume rollVolume(Dice& dice, bool inDecimals) {
    // One side is odd, so that a viewport of the same shape shows a size that was halved as a whole number.
    const glm::ivec2 size = inDecimals ? dice.among<glm::ivec2>({{5, 4}, {8, 5}})
                                       : dice.among<glm::ivec2>({{5, 4}, {8, 5}, {4, 3}, {6, 5}, {5, 3}});
    HandVolume volume;
    do {
        volume.left = -dice.between(1, size.x - 1);
        volume.bottom = -dice.between(1, size.y - 1);
        volume.right = volume.left + size.x;
        volume.top = volume.bottom + size.y;
    } while (volume.left == -volume.right || volume.bottom == -volume.top);
    volume.nearDistance = dice.between(2, 5);
    volume.farDistance = volume.nearDistance + dice.among({4, 5, 8, 10});
    return volume;
}

std::optional<Whole3> tryPointInside(Dice& dice, const HandVolume& volume) {
    Whole3 point = rollPoint(dice, 6);
    point.z = dice.among({4, 5, 6, 8, 10, 12}); // which the divide by w leaves as small fractions
    const std::array<int, 6> margins = volume.margins(point);
    const bool isOffCentre = margins[2] != margins[3] && margins[4] != margins[5];
    return isOffCentre && *std::min_element(margins.begin(), margins.end()) > 0 ? std::optional(point) : std::nullopt;
}

Vec3 inViewSpace(const Vec3& rightUpAhead, const Convention& convention) {
    return rightUpAhead * Vec3(1, convention.viewUp, convention.forwardZ);
}

} // namespace viewlab
