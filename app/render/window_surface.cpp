#include "render/window_surface.hpp"

#include <glm/vec3.hpp>

namespace viewlab {

WindowSurface::WindowSurface(bool mayLast) : mayLast_(mayLast) {
    if (!mayLast)
        return;
    GLint attached = GL_NONE;
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glGetFramebufferAttachmentParameteriv(GL_FRAMEBUFFER, GL_DEPTH, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, &attached);
    hasDepth_ = attached != GL_NONE;
}

Image WindowSurface::image() const {
    return offscreen_ ? readPixels(offscreen_->framebuffer(), offscreen_->size()) : Image{};
}

bool WindowSurface::begin(const glm::ivec2& pixels) {
    pixels_ = pixels;
    if (offscreen_) {
        const bool isKept = offscreen_->size() == pixels;
        offscreen_->begin({pixels});
        return isKept;
    }
    return stamp_ && *stamp_ == glm::u8vec3(readPixels(0, {1, 1}).at(0, 0));
}

void WindowSurface::end(const Colour& corner) {
    if (offscreen_ || !mayLast_)
        return;
    const unsigned number = 1 + ++frames_ % 62; // never all 0s or all 1s, as a new buffer is
    stamp_ = glm::u8vec3((glm::uvec3(255.0F * corner) & ~3U) | (glm::uvec3(number, number >> 2, number >> 4) & 3U));
    fill(Rect::at({0, pixels_.y - 1}, {1, 1}), Colour(glm::vec3(*stamp_) / 255.0F, 1));
}

void WindowSurface::confineTo(const Rect& box) const {
    const glm::ivec4 place(box.low.x, pixels_.y - box.high.y, box.width(), box.height());
    glViewport(place.x, place.y, place.z, place.w);
    glScissor(place.x, place.y, place.z, place.w);
    glEnable(GL_SCISSOR_TEST);
}

void WindowSurface::fill(const Rect& box, const Colour& colour) const {
    confineTo(box);
    glClearColor(colour.r, colour.g, colour.b, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glDisable(GL_SCISSOR_TEST);
}

void WindowSurface::copy(const Target& view, const glm::ivec2& topLeft, const Rect& box) const {
    const Rect part = Rect::at(topLeft, view.size()).within(box);
    if (part.empty())
        return;
    const glm::ivec2 size(part.size());
    const glm::ivec2 from(part.low.x - topLeft.x, topLeft.y + view.size().y - part.high.y);
    const glm::ivec2 to(part.low.x, pixels_.y - part.high.y);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, view.framebuffer());
    glBlitFramebuffer(from.x, from.y, from.x + size.x, from.y + size.y, to.x, to.y, to.x + size.x, to.y + size.y,
                      GL_COLOR_BUFFER_BIT, GL_NEAREST);
}

} // namespace viewlab
