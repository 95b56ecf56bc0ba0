#include "workspace/live_frame.hpp"

#include <utility>

namespace viewlab {

void LiveFrame::reviewAgain(const Workbench& bench, const Paste& paste, bool isInLesson) {
    if (!showsPaste(bench.display, paste)) {
        asked_ = {};
        review_ = {};
        return;
    }
    const ReviewRequest request = requestFor(bench.editor.scene, bench.display.chosen, paste, isInLesson);
    const Asked asked{true, isInLesson, request.viewing, request.model, paste, spokenLanguage()};
    if (std::exchange(asked_, asked) != asked)
        review_ = reviewPaste(paste.text, request);
}

bool LiveFrame::derive(const Workbench& bench, const Paste& paste, const LessonRun* run, const Palette& palette,
                       bool pasteCanWait) {
    Inputs inputs{bench.editor.scene.viewing,
                  bench.editor.drawable().viewing,
                  bench.display,
                  run ? run->variables() : Variables(),
                  run ? run->lesson : nullptr,
                  run ? run->index : 0,
                  palette.page,
                  spokenLanguage()};
    const Scene& drawable = bench.editor.drawable();
    if (inputs == inputs_ && (pasteCanWait || paste == settled_.paste) && drawable.objects == settled_.scene.objects &&
        drawable.light == settled_.scene.light)
        return false;
    inputs_ = std::move(inputs);
    reviewAgain(bench, paste, run != nullptr);
    const Variables none;
    Scene scene = drawable;
    if (review_.isCode && !run && !paste.meansScene && !paste.isWalked)
        scene.viewing = asked_.meant; // the pictures are those of the camera that the code was tried with
    FrameSources sources{scene, bench.display, paste, review_, run ? run->knobs : none, run ? &run->step() : nullptr,
                         run};
    lessonError.clear();
    try {
        settled_ = frameStateOf(sources, palette);
    } catch (const InputError& error) { // the student may have removed an object that the lesson points at
        lessonError = error.what();
        sources.step = nullptr;
        settled_ = frameStateOf(sources, palette);
    }
    shown_ = settled_;
    return true;
}

void LiveFrame::advance(double now, const Palette& palette) {
    if (transition_ && now < transition_->start + transition_->seconds) {
        const double start = transition_->start;
        shown_ = between(transition_->from, settled_, glm::smoothstep(start, start + transition_->seconds, now));
        shown_.paste = settled_.paste;
    } else if (std::exchange(transition_, {})) {
        shown_ = settled_;
    }
    shown_.lit = settled_.display.highlight | std::exchange(pointedAt, {});
    const std::optional<Ink> symbol = std::exchange(symbolPointedAt, {});
    shown_.litColour = symbol ? std::optional(palette[*symbol]) : std::nullopt;
    shown_.heldEnd = std::exchange(heldEnd, {});
}

} // namespace viewlab
