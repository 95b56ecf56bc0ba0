// Pixels in memory, on their way from the GPU to a file.
#pragma once

#include <glm/ext/vector_uint4_sized.hpp>

#include <vector>

namespace viewlab {

/// Red, green, blue and alpha bytes, row by row from the top.
struct Image {
    int width = 0;
    int height = 0;
    std::vector<glm::u8vec4> pixels;

    glm::u8vec4& at(int x, int y) { return pixels[static_cast<std::size_t>(y) * width + x]; }
    const glm::u8vec4& at(int x, int y) const { return pixels[static_cast<std::size_t>(y) * width + x]; }
};

} // namespace viewlab
