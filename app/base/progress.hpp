// How far long work has got, and a way to stop it.
#pragma once

#include <atomic>
#include <exception>

namespace viewlab {

class Cancelled : public std::exception {};

/// Shared between long work, which may run on another thread, and whoever watches it.
class Progress {
public:
    /// Throws Cancelled once the watcher has asked for that.
    void report(double fraction) {
        fraction_ = static_cast<float>(fraction);
        if (cancelled_)
            throw Cancelled();
    }
    double fraction() const { return fraction_; }
    void cancel() { cancelled_ = true; }

private:
    std::atomic<float> fraction_ = 0;
    std::atomic<bool> cancelled_ = false;
};

} // namespace viewlab
