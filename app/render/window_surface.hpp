// The window's own pixels, and whether they are still there from the frame before.
#pragma once

#include "base/colour.hpp"
#include "base/rect.hpp"
#include "render/target.hpp"

#include <glm/ext/vector_uint3_sized.hpp>

namespace viewlab {

class WindowSurface {
public:
    /// Reading a pixel back would hold a GPU up, so only a surface that `mayLast` is asked what it has kept.
    explicit WindowSurface(bool mayLast);

    void keepOffscreen() { offscreen_.emplace(); }
    /// Empty unless it is kept offscreen.
    Image image() const;

    /// Returns whether the last frame is still in it.
    bool begin(const glm::ivec2& pixels);
    /// Makes this the place where drawing goes.
    void bind() const { glBindFramebuffer(GL_FRAMEBUFFER, offscreen_ ? offscreen_->framebuffer() : 0); }
    void end(const Colour& corner);
    /// Whether views can be drawn straight into it.
    bool hasDepth() const { return offscreen_ || hasDepth_; }

    // Boxes are in whole pixels from the top left.
    /// Keeps drawing to a box, until the scissor test is switched off.
    void confineTo(const Rect& box) const;
    void fill(const Rect& box, const Colour& colour) const;
    /// Copies as much of a view as lies in `box`.
    void copy(const Target& view, const glm::ivec2& topLeft, const Rect& box) const;

private:
    bool mayLast_;
    bool hasDepth_ = false;
    std::optional<Target> offscreen_;
    glm::ivec2 pixels_{0};
    // OpenGL does not promise what a buffer holds after a swap. So each frame leaves its number in the lowest bits of
    // one corner pixel, and the next looks for it there.
    std::optional<glm::u8vec3> stamp_;
    unsigned frames_ = 0;
};

} // namespace viewlab
