// Framebuffers, for pictures that are drawn off the screen.
#pragma once
#include "base/image.hpp"
#include "render/gl.hpp"

#include <glm/vec2.hpp>

#include <optional>

namespace viewlab {

/// Somewhere to draw other than the window.
class Target {
public:
    struct Format {
        glm::ivec2 size{0};
        bool multisampled = false;
        bool floatDepth = false;

        bool operator==(const Format&) const = default;
    };

    /// Makes this the place where drawing goes. Throws an InputError if the GPU cannot hold that size.
    void begin(const Format& format);
    /// Call after drawing: averages the samples into the texture.
    void end() const;

    GLuint texture() const { return texture_; }
    GLuint framebuffer() const { return plain_.framebuffer; }
    const glm::ivec2& size() const { return plain_.format.size; }

private:
    struct Buffers {
        Format format;
        GlFramebuffer framebuffer;
        GlRenderbuffer depth;
    };

    // Both are kept, so that going between moving and resting allocates nothing.
    Buffers plain_;
    Buffers multisampled_;
    GlTexture texture_;
    GlRenderbuffer samples_;
    bool usesSamples_ = false;
};

Image readPixels(GLuint framebuffer, const glm::ivec2& size);

} // namespace viewlab
