// Lines and patches. They have no vertex buffers: their few points travel as uniforms.
#pragma once

#include "figure/picture.hpp"
#include "render/program.hpp"

namespace viewlab {

void drawSketches(const Picture& picture, const glm::ivec2& pixels, Programs& programs);

/// A texture over the square from −1 to 1 in x and y.
void drawTexture(GLuint texture, const Mat4& clipFromSquare, double depthBias, Programs& programs);

} // namespace viewlab
