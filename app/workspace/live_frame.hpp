// The frame state that all panels read. It is worked out again only when its sources change, and can glide there.
#pragma once

#include "workspace/lesson_work.hpp"

namespace viewlab {

class LiveFrame {
public:
    // Gathered during a pass, and lit in the next.
    ParameterSet pointedAt;
    std::optional<double> heldEnd;
    std::optional<Ink> symbolPointedAt;

    /// Returns whether anything had changed. `run` is the lesson's step that the bench belongs to, if any.
    /// With `pasteCanWait`, a change of the paste alone is left for a later call.
    bool derive(const Workbench& bench, const Paste& paste, const LessonRun* run, const Palette& palette,
                bool pasteCanWait);
    /// Moves a glide on, and lights what was pointed at.
    void advance(double now, const Palette& palette);
    /// Call before a change that the views should glide to.
    void animate(double now, double seconds) { transition_ = {shown_, now, seconds}; }
    /// Ends a glide, and makes the next `derive` start afresh.
    void restart() {
        transition_.reset();
        inputs_.reset();
    }
    bool isMoving() const { return transition_.has_value(); }

    /// As it is on the screen, which may be on its way to `settled`.
    const FrameState& shown() const { return shown_; }
    const FrameState& settled() const { return settled_; }
    const Review& review() const { return review_; }
    /// Why a lesson's drawings are missing, if they are.
    std::string lessonError;

private:
    struct Transition {
        FrameState from;
        double start, seconds;
    };
    /// All that a review depends on.
    struct Asked {
        bool isShown = false;
        bool isInLesson = false;
        Viewing meant;
        Sequence model;
        Paste paste;
        Language language;

        bool operator==(const Asked&) const = default;
    };
    struct Inputs {
        Viewing meant;
        Viewing drawable;
        Display display;
        Variables variables;
        LessonPointer lesson;
        int step = 0;
        Colour page{0};
        Language language;

        bool operator==(const Inputs&) const = default;
    };

    void reviewAgain(const Workbench& bench, const Paste& paste, bool isInLesson);

    std::optional<Inputs> inputs_;
    Asked asked_;
    std::optional<Transition> transition_;
    FrameState settled_;
    FrameState shown_;
    Review review_;
};

} // namespace viewlab
