// A triangle on its way through the six planes, and what they do to the scene's triangles.
#pragma once

#include "figure/framing.hpp"

namespace viewlab {

/// The chosen triangle, and what is left of it after the planes that have had their turn.
void addClipping(Picture& picture, const FrameState& state, bool fromOutside);

/// How many triangles are kept, cut and dropped, in the order of Fate: those of one object, or of the whole scene.
std::array<std::size_t, 3> countFates(const Scene& scene, const Pipeline& pipeline, int object = noObject);

/// The counts for a whole scene, made again only when it or its matrices change.
class FateCounts {
public:
    std::array<std::size_t, 3> of(const Scene& scene, const Pipeline& pipeline);

private:
    Scene scene_;
    Mat4 clipFromWorld_{0};
    std::array<std::size_t, 3> counts_{};
};

} // namespace viewlab
