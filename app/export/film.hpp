// An animation of the pipeline, for slides.
#pragma once

#include "export/gif.hpp"
#include "export/still.hpp"

#include <optional>

namespace viewlab {

/// The walk through the pipeline as a GIF, made a frame at a time so that the caller can show progress or give up.
class Film {
public:
    Film(FrameState state, const glm::ivec2& pixels);

    /// Draws one more frame. Returns the file's bytes after the last.
    std::optional<std::string> advance(const Rasteriser& rasterise, const Typefaces& typefaces);
    double progress() const;

private:
    std::size_t frameCount() const;
    Image imageAt(double stage, const Rasteriser& rasterise, const Typefaces& typefaces) const;

    FrameState state_;
    glm::ivec2 pixels_;
    std::vector<double> halts_;
    std::vector<Image> stops_;
    std::unique_ptr<GifWriter> writer_;
    std::size_t frame_ = 0;
};

} // namespace viewlab
