// Which parts of the window differ from the frame before, so that only those are drawn again.
#pragma once

#include "base/rect.hpp"

#include <cstdint>
#include <vector>

namespace viewlab {

/// Mixes a value into a hash. The order matters.
constexpr std::uint64_t mixed(std::uint64_t hash, std::uint64_t value) {
    hash = (hash ^ value) * 0x9e3779b97f4a7c15;
    return hash ^ (hash >> 29);
}

/// What is left of the boxes with a hole cut out.
std::vector<Rect> without(const std::vector<Rect>& boxes, const Rect& hole);

/// The window is cut into tiles, and each keeps a hash of all that is drawn on it. Boxes are in pixels.
class Damage {
public:
    static constexpr int tileSide = 16;

    void beginFrame(const glm::ivec2& pixels);
    void note(const Rect& box, std::uint64_t hash);
    /// Marks a box as changed, to the pixel.
    void invalidate(const Rect& box);
    /// Call when what was drawn before is gone, or would now look different.
    void loseAll() { before_.clear(); }

    /// Boxes that cover all that has changed, and do not overlap.
    std::vector<Rect> changed() const;

private:
    std::vector<Rect> changedTiles() const;

    std::vector<Rect> spoilt_;
    glm::ivec2 pixels_{0};
    glm::ivec2 tiles_{0};
    std::vector<std::uint64_t> now_;
    std::vector<std::uint64_t> before_;
};

} // namespace viewlab
