#include "export/film.hpp"

#include "base/limits.hpp"

namespace viewlab {
namespace {

constexpr int framesPerStep = 12;

} // namespace

Film::Film(FrameState state, const glm::ivec2& pixels)
    : state_(std::move(state)), pixels_(pixels), halts_(haltsOf(state_.walk)) {
    requireImageSize(pixels, limits::gifSide);
}

Image Film::imageAt(double stage, const Rasteriser& rasterise, const Typefaces& typefaces) const {
    Display display = state_.display;
    display.stage = stage;
    FrameState state = frameStateOf(state_.scene, display, state_.palette);
    state.drawings = state_.drawings;
    state.caption = state_.caption;
    state.framed = state_.framed;
    if (state_.transforms.expectedMorph)
        usePipeline(state, state_.pipeline);
    return imageOf(figureOf({{std::move(state), true}}, pixels_), pixels_, rasterise, typefaces);
}

std::optional<std::string> Film::advance(const Rasteriser& rasterise, const Typefaces& typefaces) {
    if (stops_.size() < halts_.size()) { // these come first: the palette is chosen from them
        stops_.push_back(imageAt(halts_[stops_.size()], rasterise, typefaces));
        return std::nullopt;
    }
    if (!writer_)
        writer_ = std::make_unique<GifWriter>(stops_);
    const std::size_t step = frame_ / framesPerStep;
    const double fraction = static_cast<double>(frame_ % framesPerStep) / framesPerStep;
    if (fraction == 0)
        writer_->add(stops_[step], step + 1 == halts_.size() ? 220 : 110);
    else
        writer_->add(imageAt(glm::mix(halts_[step], halts_[step + 1], glm::smoothstep(0.0, 1.0, fraction)), rasterise,
                             typefaces),
                     6);
    return ++frame_ == frameCount() ? std::optional(writer_->finish()) : std::nullopt;
}

std::size_t Film::frameCount() const {
    return (halts_.size() - 1) * framesPerStep + 1;
}

double Film::progress() const {
    return static_cast<double>(stops_.size() + frame_) / static_cast<double>(halts_.size() + frameCount());
}

} // namespace viewlab
