#include "workspace/playback.hpp"

#include "pipeline/stages.hpp"

#include <cmath>

namespace viewlab {
namespace {

constexpr double secondsToPlayAStep = 1.5;
constexpr double secondsAtAStage = 0.7;

} // namespace

void Playback::glide(double from, double to, double now) {
    glide_ = {from, to, now, 0.1 + 0.7 * std::sqrt(std::abs(to - from))};
    playing_ = false;
}

void Playback::step(double stage, int direction, double now) {
    const double from = glide_ && !playing_ ? glide_->to : stage;
    glide(stage, std::clamp<double>(direction > 0 ? std::floor(from) + 1 : std::ceil(from) - 1, 0, stepCount), now);
}

void Playback::playOrPause(double stage, double now) {
    if (playing_)
        return stop();
    const bool again = stage >= stepCount;
    const double from = again ? 0 : stage;
    glide_ = {from, std::floor(from) + 1, now + (again ? secondsAtAStage : 0), secondsToPlayAStep};
    playing_ = true;
}

void Playback::stop() {
    glide_.reset();
    playing_ = false;
}

std::optional<double> Playback::advance(double now) {
    if (!glide_)
        return std::nullopt;
    const Glide current = *glide_;
    if (now < current.start + current.seconds) // unlike glm::mix, lerp never rounds to beyond the last stage
        return std::lerp(current.from, current.to,
                         glm::smoothstep(current.start, current.start + current.seconds, now));
    if (playing_ && current.to < stepCount)
        glide_ = {current.to, current.to + 1, now + secondsAtAStage, secondsToPlayAStep};
    else
        stop();
    return current.to;
}

} // namespace viewlab
