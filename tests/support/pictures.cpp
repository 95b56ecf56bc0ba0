#include "support/pictures.hpp"

#include <stb_image.h>

namespace viewlab::test {

Image readImage(const std::string& path) {
    Image image;
    unsigned char* bytes = stbi_load(path.c_str(), &image.width, &image.height, nullptr, 4);
    if (!bytes)
        throw std::runtime_error(path + " is not an image");
    const auto* pixels = reinterpret_cast<const glm::u8vec4*>(bytes);
    image.pixels.assign(pixels, pixels + image.width * image.height);
    stbi_image_free(bytes);
    return image;
}

double shareDiffering(const Image& a, const Image& b, int tolerance) {
    if (a.width != b.width || a.height != b.height)
        return 1;
    double count = 0;
    for (std::size_t i = 0; i < a.pixels.size(); ++i)
        count += glm::any(
            glm::greaterThan(glm::abs(glm::ivec3(a.pixels[i]) - glm::ivec3(b.pixels[i])), glm::ivec3(tolerance)));
    return count / static_cast<double>(a.pixels.size());
}

} // namespace viewlab::test
