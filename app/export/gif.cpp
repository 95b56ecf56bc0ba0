#include "export/gif.hpp"

#include <algorithm>
#include <array>
#include <gif_lib.h>
#include <unordered_map>

namespace viewlab {
namespace {

constexpr std::uint8_t unchanged = 255; // the transparent index

int squaredDistance(const glm::ivec3& a, const glm::ivec3& b) {
    const glm::ivec3 d = a - b;
    return d.x * d.x + d.y * d.y + d.z * d.z;
}

/// The commonest colours, kept exactly and apart from each other. Flat areas then need no dithering.
std::vector<glm::ivec3> paletteFor(const std::vector<Image>& samples) {
    std::unordered_map<int, int> counts;
    for (const Image& image : samples)
        for (const glm::u8vec4& pixel : image.pixels)
            ++counts[pixel.r << 16 | pixel.g << 8 | pixel.b];
    std::vector<std::pair<int, int>> byCount;
    byCount.reserve(counts.size());
    for (const auto& [colour, count] : counts)
        byCount.emplace_back(-count, colour);
    std::sort(byCount.begin(), byCount.end());
    for (int apart = 3;; ++apart) {
        std::vector<glm::ivec3> palette;
        for (std::size_t i = 0; i < byCount.size() && palette.size() <= unchanged; ++i) {
            const glm::ivec3 colour(byCount[i].second >> 16, byCount[i].second >> 8 & 255, byCount[i].second & 255);
            const int least = i < 48 ? 3 : apart;
            if (std::none_of(palette.begin(), palette.end(),
                             [&](const glm::ivec3& other) { return squaredDistance(colour, other) < least * least; }))
                palette.push_back(colour);
        }
        if (palette.size() <= unchanged)
            return palette;
    }
}

} // namespace

GifWriter::GifWriter(const std::vector<Image>& samples)
    : palette_(paletteFor(samples)), nearest_(1 << 21, -1), shown_(samples.front().pixels.size(), unchanged) {
    const auto append = [](GifFileType* file, const GifByteType* data, int size) {
        static_cast<std::string*>(file->UserData)->append(data, data + size);
        return size;
    };
    file_ = EGifOpen(&bytes_, append, nullptr);
    std::array<GifColorType, 256> colours{};
    for (std::size_t i = 0; i < palette_.size(); ++i) {
        const glm::u8vec3 colour(palette_[i]);
        colours.at(i) = {colour.r, colour.g, colour.b};
    }
    const ColorMapObject map{256, 8, false, colours.data()};
    EGifSetGifVersion(file_, true);
    EGifPutScreenDesc(file_, samples.front().width, samples.front().height, 8, 0, &map);
    EGifPutExtensionLeader(file_, APPLICATION_EXT_FUNC_CODE);
    EGifPutExtensionBlock(file_, 11, "NETSCAPE2.0");
    EGifPutExtensionBlock(file_, 3, "\1\0\0"); // loop for ever
    EGifPutExtensionTrailer(file_);
}

GifWriter::~GifWriter() {
    if (file_)
        EGifCloseFile(file_, nullptr);
}

std::uint8_t GifWriter::indexOf(const glm::u8vec4& colour) {
    std::int16_t& index = nearest_[(colour.r >> 1) << 14 | (colour.g >> 1) << 7 | colour.b >> 1];
    const auto nearer = [&](const glm::ivec3& a, const glm::ivec3& b) {
        return squaredDistance(a, colour) < squaredDistance(b, colour);
    };
    if (index < 0)
        index =
            static_cast<std::int16_t>(std::min_element(palette_.begin(), palette_.end(), nearer) - palette_.begin());
    return static_cast<std::uint8_t>(index);
}

void GifWriter::add(const Image& frame, int centiseconds) {
    std::vector<std::uint8_t> changes(shown_.size());
    for (std::size_t i = 0; i < changes.size(); ++i) {
        const std::uint8_t index = indexOf(frame.pixels[i]);
        // Within a run of one colour, repeating it compresses better than marking it unchanged.
        changes[i] = index == shown_[i] && (i == 0 || changes[i - 1] != index) ? unchanged : index;
        shown_[i] = index;
    }
    const GraphicsControlBlock control{DISPOSE_DO_NOT, false, centiseconds, unchanged};
    std::array<GifByteType, 4> extension{};
    EGifGCBToExtension(&control, extension.data());
    EGifPutExtension(file_, GRAPHICS_EXT_FUNC_CODE, extension.size(), extension.data());
    EGifPutImageDesc(file_, 0, 0, frame.width, frame.height, false, nullptr);
    EGifPutLine(file_, changes.data(), static_cast<int>(changes.size()));
}

std::string GifWriter::finish() {
    EGifCloseFile(file_, nullptr);
    file_ = nullptr;
    return std::move(bytes_);
}

} // namespace viewlab
