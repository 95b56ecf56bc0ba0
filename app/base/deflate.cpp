#include "base/deflate.hpp"

#include <cstdlib>
#include <glm/ext/vector_uint3_sized.hpp>
#include <memory>
#include <stb_image.h>
#include <stb_image_write.h>

// stb has this, but leaves it out of its header.
extern "C" unsigned char* stbi_zlib_compress(unsigned char* data, int length, int* compressedLength, int quality);

namespace viewlab {

std::string compressed(std::string bytes) {
    int length = 0;
    const std::unique_ptr<unsigned char, decltype(&std::free)> stream(
        stbi_zlib_compress(reinterpret_cast<unsigned char*>(bytes.data()), static_cast<int>(bytes.size()), &length, 64),
        std::free);
    return {stream.get(), stream.get() + length};
}

std::optional<std::string> decompressed(std::string_view stream, std::size_t limit) {
    std::string bytes(limit, '\0');
    const int length =
        stbi_zlib_decode_buffer(bytes.data(), static_cast<int>(limit), stream.data(), static_cast<int>(stream.size()));
    return length < 0 ? std::nullopt : std::optional(bytes.substr(0, length));
}

std::string pngOf(const Image& image) {
    std::vector<glm::u8vec3> opaque(image.pixels.begin(), image.pixels.end());
    std::string bytes;
    const auto append = [](void* file, void* data, int size) {
        static_cast<std::string*>(file)->append(static_cast<const char*>(data), size);
    };
    // Trying every filter on every row takes twice as long, and gains little on flat colours.
    stbi_write_force_png_filter = 2;
    stbi_write_png_compression_level = 5;
    stbi_write_png_to_func(append, &bytes, image.width, image.height, 3, opaque.data(), 0);
    return bytes;
}

} // namespace viewlab
