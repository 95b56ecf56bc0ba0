// The timeline in motion: gliding to a stage, or playing the whole walk.
#pragma once

#include "scene/model_walk.hpp"

namespace viewlab {

/// Moves the timeline: one stage at a time, or through them all with a pause at each.
class Playback {
public:
    std::vector<double> halts = haltsOf({});

    void glide(double from, double to, double now);
    /// One stage on from where it is heading, so that quick presses add up.
    void step(double stage, int direction, double now);
    void playOrPause(double stage, double now);
    void stop();

    bool isPlaying() const { return playing_; }
    bool isMoving() const { return glide_.has_value(); }

    /// Where the timeline is now, if it is being moved.
    std::optional<double> advance(double now);

private:
    struct Glide {
        double from, to, start, seconds;
    };

    double haltFrom(double stage, int direction) const;

    std::optional<Glide> glide_;
    bool playing_ = false;
};

} // namespace viewlab
