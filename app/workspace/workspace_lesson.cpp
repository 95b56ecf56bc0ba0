// The workspace's way through a lesson.

#include "workspace/workspace.hpp"

#include "base/error.hpp"
#include "text/translation.hpp"
#include "workspace/typed_answer.hpp"

namespace viewlab {

void Workspace::enter(const LessonPointer& entered, int index, const Snapshot& snapshot) {
    practice.reset();
    if (!aside_) {
        aside_ = {editor, display};
        chosenConvention_ = viewing().conventionId;
    }
    animate(0.9);
    playback.stop();
    editor = Editor(snapshot.scene);
    display = snapshot.display;
    knobs = snapshot.knobs;
    lesson = {{}, entered, index};
    if (const LessonStep& step = entered->steps.at(index);
        !holdsFor(step, viewing())) { // by a flag, or a link that was edited
        editor = Editor(step.start.scene);
        changeWasRefused = true;
    }
    inputs_.step = nullptr;
}

void Workspace::adoptChosenConvention() {
    if (!lesson || !followsConvention(lesson->step(), chosenConvention_))
        return;
    Scene adopted = scene();
    adopted.viewing.conventionId = chosenConvention_;
    editor = Editor(adopted);
}

void Workspace::holdKindOfCamera() {
    if (!lesson || inputs_.step != &lesson->step())
        return;
    if (!holdsFor(lesson->step(), viewing()) && holdsFor(lesson->step(), inputs_.meant)) {
        viewing() = inputs_.meant;
        display = inputs_.display;
        changeWasRefused = true;
    } else if (viewing().conventionId != inputs_.meant.conventionId &&
               followsConvention(lesson->step(), viewing().conventionId)) {
        chosenConvention_ = viewing().conventionId;
    }
}

void Workspace::judgeStep() {
    if (!lesson)
        return;
    const LessonStep& step = lesson->step();
    try {
        if (lesson->revealed) // the answers follow whatever the student changes afterwards
            lesson->checked = finishedState(step, settled_, knobs).checked;
        lesson->isSolved = step.task && lesson->asksTask() && !editor.problem() &&
                           step.task->check.evaluate(vocabularyOf(settled_, variables())).number() != 0;
    } catch (const InputError&) { // the student may have removed an object that the task speaks of
        lesson->isSolved = false;
    }
    if (!lesson->lesson->id.empty())
        course.visit(lesson->lesson->id, step.id, lesson->isFinished());
}

void Workspace::goToStep(int index) {
    if (!lesson || index < 0 || index >= static_cast<int>(lesson->lesson->steps.size()))
        return;
    visited_[lesson->index] = {*lesson, document().snapshot};
    const LessonPointer current = lesson->lesson;
    if (const auto left = visited_.find(index); left != visited_.end()) {
        enter(current, index, left->second.second);
        lesson = left->second.first;
    } else {
        enter(current, index, current->steps[index].start);
    }
    adoptChosenConvention();
}

void Workspace::stepOn() {
    if (!lesson)
        return;
    if (lesson->hidesLines()) {
        animate();
        ++lesson->linesShown;
    } else if (lesson->hidesAnswer()) {
        reveal();
    } else {
        goToStep(lesson->index + 1);
    }
}

void Workspace::reveal() {
    if (!lesson)
        return;
    const LessonStep& step = lesson->step();
    try {
        lesson->checked = finishedState(step, settled_, knobs).checked;
    } catch (const InputError& error) {
        lessonError_ = error.what();
    }
    lesson->linesShown = static_cast<int>(step.lines.size());
    lesson->revealed = true;
    lesson->unreadable.clear();
    animate(1.2);
    const auto& asked = step.prediction;
    const auto wasPlayed = [&](int option) { return asked && asked->options.at(option).played.has_value(); };
    if (asked && (asked->changesSnapshot || std::any_of(lesson->guesses.begin(), lesson->guesses.end(), wasPlayed)))
        show(asked->revealed);
}

void Workspace::chooseOption(int option) {
    if (!lesson)
        return;
    const LessonStep& step = lesson->step();
    if (!step.prediction)
        return;
    const std::vector<Option>& options = step.prediction->options;
    const bool undoesAnother = !lesson->guesses.empty() && options.at(lesson->guesses.back()).played;
    lesson->guesses.push_back(option);
    lesson->answeredRightly = option == step.prediction->answer;
    animate(1.2);
    if (option == step.prediction->answer)
        reveal();
    else if (const auto& played = options.at(option).played; played || undoesAnother)
        show(played.value_or(step.start));
}

bool Workspace::isRight(const AnswerBlank& blank) const {
    if (!lesson || !lesson->checked.contains(blank.name))
        return false;
    try {
        return std::abs(lesson->checked.at(blank.name) -
                        blank.answer.evaluate(vocabularyOf(settled_, variables())).number()) <= blank.within;
    } catch (const InputError&) {
        return false;
    }
}

void Workspace::checkBlanks() {
    if (!lesson)
        return;
    const std::optional<Prediction>& asked = lesson->step().prediction;
    if (!asked)
        return;
    try {
        Variables values;
        for (const AnswerBlank& blank : asked->blanks) {
            if (lesson->typed[blank.name].empty())
                throw InputError(tr("Type a number into every box, and then check."));
            values[blank.name] = readAnswer(lesson->typed[blank.name]);
        }
        lesson->checked = values;
        lesson->unreadable.clear();
    } catch (const InputError& error) {
        lesson->unreadable = error.what();
        return;
    }
    animate(1.2);
    lesson->answeredRightly = std::all_of(asked->blanks.begin(), asked->blanks.end(),
                                          [&](const AnswerBlank& blank) { return isRight(blank); });
    if (lesson->answeredRightly)
        reveal();
}

void Workspace::show(const Snapshot& snapshot) {
    animate(1.2);
    playback.stop();
    const ConventionId convention = viewing().conventionId;
    editor.scene = snapshot.scene;
    if (lesson && followsConvention(lesson->step(), convention))
        viewing().conventionId = convention;
    display = snapshot.display;
    knobs = snapshot.knobs;
}

void Workspace::turnKnob(const Knob& knob, double value) {
    if (!lesson)
        return;
    knobs[knob.name] = knob.snapped(value);
    Snapshot snapshot{editor.scene, display, knobs};
    try {
        applyDrives(lesson->step(), snapshot);
    } catch (const InputError& error) {
        lessonError_ = error.what();
    }
    editor.scene = snapshot.scene;
    display = snapshot.display;
}

void Workspace::leaveLesson() {
    practice.reset();
    if (!aside_)
        return;
    animate();
    playback.stop();
    editor = aside_->editor;
    display = aside_->display;
    knobs.clear();
    aside_.reset();
    visited_.clear();
    lesson.reset();
}

} // namespace viewlab
