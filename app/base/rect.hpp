// Rectangles, and the cuts that layouts are made with.
#pragma once

#include <glm/common.hpp>
#include <glm/vec2.hpp>

#include <algorithm>

namespace viewlab {

/// A rectangle on the screen, with y pointing down. Layouts are made by taking strips off its sides.
struct Rect {
    glm::dvec2 low{0};
    glm::dvec2 high{0};

    static Rect at(const glm::dvec2& topLeft, const glm::dvec2& size) { return {topLeft, topLeft + size}; }
    static Rect around(const glm::dvec2& middle, const glm::dvec2& size) { return at(middle - size / 2.0, size); }

    glm::dvec2 size() const { return high - low; }
    glm::dvec2 centre() const { return (low + high) / 2.0; }
    double width() const { return high.x - low.x; }
    double height() const { return high.y - low.y; }
    bool empty() const { return !(width() >= 1 && height() >= 1); }
    bool contains(const glm::dvec2& p) const { return p.x >= low.x && p.y >= low.y && p.x < high.x && p.y < high.y; }
    bool contains(const Rect& inner) const {
        return inner.low.x >= low.x && inner.low.y >= low.y && inner.high.x <= high.x && inner.high.y <= high.y;
    }
    bool overlaps(const Rect& other) const {
        return low.x < other.high.x && other.low.x < high.x && low.y < other.high.y && other.low.y < high.y;
    }
    /// The part that lies inside another. It has no area if they do not overlap.
    Rect within(const Rect& other) const {
        const glm::dvec2 start = glm::max(low, other.low);
        return {start, glm::max(glm::min(high, other.high), start)};
    }

    Rect grown(double by) const { return grown(by, by); }
    Rect grown(double x, double y) const {
        return {glm::min(low - glm::dvec2(x, y), centre()), glm::max(high + glm::dvec2(x, y), centre())};
    }

    // Each returns a strip, and leaves this rectangle what remains after a gap.
    Rect takeLeft(double size, double gap = 0) { return takeLow(0, size, gap); }
    Rect takeTop(double size, double gap = 0) { return takeLow(1, size, gap); }
    Rect takeRight(double size, double gap = 0) { return takeHigh(0, size, gap); }
    Rect takeBottom(double size, double gap = 0) { return takeHigh(1, size, gap); }

    bool operator==(const Rect&) const = default;

private:
    Rect takeLow(int axis, double size, double gap) {
        Rect strip = *this;
        strip.high[axis] = std::min(low[axis] + std::max(size, 0.0), high[axis]);
        low[axis] = std::min(strip.high[axis] + gap, high[axis]);
        return strip;
    }
    Rect takeHigh(int axis, double size, double gap) {
        Rect strip = *this;
        strip.low[axis] = std::max(high[axis] - std::max(size, 0.0), low[axis]);
        high[axis] = std::max(strip.low[axis] - gap, low[axis]);
        return strip;
    }
};

} // namespace viewlab
