#include "render/target.hpp"

#include "base/error.hpp"
#include "text/translation.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace viewlab {
namespace {

void attachStorage(GLuint renderbuffer, GLenum attachment, GLenum storage, const glm::ivec2& size, int samples) {
    glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, storage, size.x, size.y);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, renderbuffer);
}

void requireRoom(bool hasRoom, const glm::ivec2& size) {
    if (!hasRoom)
        throw InputError(
            tr("The graphics card cannot draw {}×{} pixels at once. Choose a smaller size.", size.x, size.y));
}

} // namespace

void Target::begin(const Format& format) {
    const GLenum depthStorage = format.floatDepth ? GL_DEPTH_COMPONENT32F : GL_DEPTH_COMPONENT24;
    const glm::ivec2& size = format.size;
    glBindFramebuffer(GL_FRAMEBUFFER, plain_.framebuffer);
    if (const Format wanted{size, false, format.floatDepth}; plain_.format != wanted) {
        GLint largest = 0;
        glGetIntegerv(GL_MAX_RENDERBUFFER_SIZE, &largest);
        requireRoom(std::max(size.x, size.y) <= largest, size);
        glBindTexture(GL_TEXTURE_2D, texture_);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, size.x, size.y, 0, GL_RGBA, GL_UNSIGNED_BYTE, nullptr);
        for (const GLenum edge : {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T})
            glTexParameteri(GL_TEXTURE_2D, edge, GL_CLAMP_TO_EDGE);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
        glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture_, 0);
        attachStorage(plain_.depth, GL_DEPTH_ATTACHMENT, depthStorage, size, 0);
        plain_.format = wanted;
        requireRoom(glCheckFramebufferStatus(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE, size);
    }
    usesSamples_ = format.multisampled;
    if (usesSamples_)
        glBindFramebuffer(GL_FRAMEBUFFER, multisampled_.framebuffer);
    if (usesSamples_ && multisampled_.format != format) {
        GLint samples = 0;
        glGetIntegerv(GL_MAX_SAMPLES, &samples);
        attachStorage(samples_, GL_COLOR_ATTACHMENT0, GL_RGBA8, size, std::min(samples, 4));
        attachStorage(multisampled_.depth, GL_DEPTH_ATTACHMENT, depthStorage, size, std::min(samples, 4));
        multisampled_.format = format;
        requireRoom(glCheckFramebufferStatus(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE, size);
    }
    glViewport(0, 0, size.x, size.y);
}

void Target::end() const {
    if (!usesSamples_)
        return;
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, plain_.framebuffer);
    glBlitFramebuffer(0, 0, size().x, size().y, 0, 0, size().x, size().y, GL_COLOR_BUFFER_BIT, GL_NEAREST);
}

Image readPixels(GLuint framebuffer, const glm::ivec2& size) {
    Image image{size.x, size.y, std::vector<glm::u8vec4>(static_cast<std::size_t>(size.x) * size.y)};
    glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer);
    glReadPixels(0, 0, size.x, size.y, GL_RGBA, GL_UNSIGNED_BYTE, image.pixels.data());
    for (int y = 0; y < size.y / 2; ++y) // OpenGL's rows start at the bottom
        std::swap_ranges(&image.at(0, y), &image.at(0, y) + size.x, &image.at(0, size.y - 1 - y));
    return image;
}

} // namespace viewlab
