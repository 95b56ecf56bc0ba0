// GIF files, written with giflib.
#pragma once

#include "base/image.hpp"

#include <glm/vec3.hpp>

#include <memory>
#include <string>

struct GifFileType;

namespace viewlab {

/// A looping GIF. Each frame stores only the pixels that changed.
class GifWriter {
public:
    /// The palette is chosen from the samples, which also give the size.
    explicit GifWriter(const std::vector<Image>& samples);
    ~GifWriter();
    GifWriter(const GifWriter&) = delete;
    GifWriter& operator=(const GifWriter&) = delete;

    void add(const Image& frame, int centiseconds);
    std::string finish();

private:
    std::uint8_t indexOf(const glm::u8vec4& colour);

    std::vector<glm::ivec3> palette_;
    std::vector<std::int16_t> nearest_; ///< for each colour of 7 bits a channel; −1 until it is needed
    std::vector<std::uint8_t> shown_;
    std::string bytes_;
    GifFileType* file_ = nullptr;
};

} // namespace viewlab
