#include "figure/far_volume.hpp"

#include "pipeline/infinite_far.hpp"

namespace viewlab {
namespace {

/// How much of a length is drawn: all of a short one, and less than `alwaysWhole` of a long one.
double drawnLength(double length, double alwaysWhole) {
    const double whenCut = 0.46 * alwaysWhole;
    return std::min(length, glm::mix(alwaysWhole, whenCut, glm::smoothstep(1.0, 1.8, length / alwaysWhole)));
}

DrawnVolume cutToSubject(const FrameState& state, const Corners& volume, const Projection& projection,
                         std::optional<double> heldEnd = {}) {
    const double farDistance = farForDrawing(projection);
    const auto [nearest, furthest] = std::minmax(projection.nearDistance, farDistance);
    const double reach = state.subject.reach;
    const double opening = std::max(openingProgress(state), state.wholeness);
    const auto opened = [&](double length, double alwaysWhole) {
        return length > 0 ? length * std::pow(drawnLength(length, alwaysWhole) / length, 1 - opening) : length;
    };
    // Only a parallel volume can reach behind the eye.
    double first = -opened(-nearest, std::max(1.1 * reach, -3 * furthest));
    double last = opened(furthest, std::max(2.4 * reach, 3 * nearest));
    if (projection.isInfinite()) // it cannot be shown whole until the squish has brought its end in
        last = std::min(furthest, 0.55 * std::max(2.4 * reach, 3 * nearest) / std::pow(1 - openingProgress(state), 3));
    // Left to itself, a break moves outwards as its plane comes closer, and so away from the pointer.
    if (heldEnd && *heldEnd > std::max(nearest, 0.0))
        last = *heldEnd;
    else if (heldEnd && *heldEnd < std::min(furthest, 0.0))
        first = *heldEnd;

    DrawnVolume drawn{volume, std::clamp(projection.nearDistance, first, last), std::clamp(farDistance, first, last)};
    drawn.nearIsCut = drawn.nearDistance != projection.nearDistance;
    drawn.farIsCut = drawn.farDistance != farDistance;
    const auto along = [&](int edge, double distance) {
        return glm::mix(volume[edge], volume[edge + 4],
                        (distance - projection.nearDistance) / (farDistance - projection.nearDistance));
    };
    for (int edge = 0; edge < 4; ++edge) {
        drawn.corners[edge] = along(edge, drawn.nearDistance);
        drawn.corners[edge + 4] = along(edge, drawn.farDistance);
    }
    return drawn;
}

} // namespace

DrawnVolume drawnVolume(const FrameState& state) {
    return cutToSubject(state, state.transforms.volume, state.scene.viewing.projection, state.heldEnd);
}

DrawnVolume drawnVolume(const FrameState& state, const Pipeline& other) {
    return cutToSubject(state, volumeInWorld(other), other.viewing.projection);
}

double openingProgress(const FrameState& state) {
    const bool squishes = state.scene.viewing.projection.isPerspective();
    return progressTowards(squishes ? Stage::Squished : Stage::BoxAtOrigin, state.display.stage);
}

} // namespace viewlab
