// The workspace's way through a lesson.

#include "workspace/workspace.hpp"

#include "base/error.hpp"

namespace viewlab {

void Workspace::enter(const LessonPointer& entered, int index, const Setting& setting) {
    if (!aside_)
        aside_ = {editor, display};
    animate(0.9);
    playback.stop();
    editor = Editor(setting.scene);
    display = setting.display;
    knobs = setting.knobs;
    lesson = {entered, index};
    inputs_.step = nullptr;
}

void Workspace::goToStep(int index) {
    if (lesson && index >= 0 && index < static_cast<int>(lesson->lesson->steps.size())) {
        const LessonPointer current = lesson->lesson;
        enter(current, index, current->steps[index].start);
    }
}

void Workspace::stepOn() {
    if (lesson && lesson->step().prediction && !lesson->revealed)
        reveal();
    else if (lesson)
        goToStep(lesson->index + 1);
}

void Workspace::reveal() {
    if (!lesson)
        return;
    lesson->revealed = true;
    if (const LessonStep& step = lesson->step(); step.prediction)
        show(step.prediction->revealed);
}

void Workspace::show(const Setting& setting) {
    animate(1.2);
    playback.stop();
    editor.scene = setting.scene;
    display = setting.display;
    knobs = setting.knobs;
}

void Workspace::driveFromKnobs() {
    if (!lesson)
        return;
    Setting setting{editor.scene, display, knobs};
    try {
        applyDrives(lesson->step(), setting);
    } catch (const InputError& error) {
        lessonError_ = error.what();
    }
    editor.scene = setting.scene;
    display = setting.display;
}

void Workspace::leaveLesson() {
    if (!aside_)
        return;
    animate();
    playback.stop();
    editor = aside_->editor;
    display = aside_->display;
    knobs.clear();
    aside_.reset();
    lesson.reset();
}

} // namespace viewlab
