// The workspace's way through a lesson.

#include "workspace/workspace.hpp"

#include "base/error.hpp"
#include "text/translation.hpp"
#include "workspace/typed_answer.hpp"

namespace viewlab {

void Workspace::enter(const LessonPointer& entered, int index, const Snapshot& snapshot) {
    practice_.reset();
    if (!aside_) {
        aside_ = {editor_, display_};
        chosenConvention_ = viewing().conventionId;
    }
    animate(0.9);
    playback.stop();
    editor_ = Editor(snapshot.scene);
    display_ = snapshot.display;
    knobs_ = snapshot.knobs;
    lesson_ = {{}, entered, index};
    if (const LessonStep& step = entered->steps.at(index);
        !holdsFor(step, viewing())) { // by a flag, or a link that was edited
        editor_ = Editor(step.start.scene);
        changeWasRefused = true;
    }
    inputs_.step = nullptr;
}

void Workspace::adoptChosenConvention() {
    if (!lesson_ || !followsConvention(lesson_->step(), chosenConvention_))
        return;
    Scene adopted = scene();
    adopted.viewing.conventionId = chosenConvention_;
    editor_ = Editor(adopted);
}

void Workspace::holdKindOfCamera() {
    if (!lesson_ || inputs_.step != &lesson_->step())
        return;
    if (!holdsFor(lesson_->step(), viewing()) && holdsFor(lesson_->step(), inputs_.meant)) {
        viewing() = inputs_.meant;
        display_ = inputs_.display;
        changeWasRefused = true;
    } else if (viewing().conventionId != inputs_.meant.conventionId &&
               followsConvention(lesson_->step(), viewing().conventionId)) {
        chosenConvention_ = viewing().conventionId;
    }
}

void Workspace::judgeStep() {
    if (!lesson_)
        return;
    const LessonStep& step = lesson_->step();
    try {
        if (lesson_->revealed) // the answers follow whatever the student changes afterwards
            lesson_->checked = finishedState(step, settled_, knobs_).checked;
        lesson_->isSolved = step.task && lesson_->asksTask() && !editor_.problem() &&
                            step.task->check.evaluate(vocabularyOf(settled_, variables())).number() != 0;
    } catch (const InputError&) { // the student may have removed an object that the task speaks of
        lesson_->isSolved = false;
    }
    if (!lesson_->lesson->id.empty())
        course.visit(lesson_->lesson->id, step.id, lesson_->isFinished());
}

void Workspace::goToStep(int index) {
    if (!lesson_ || index < 0 || index >= static_cast<int>(lesson_->lesson->steps.size()))
        return;
    visited_[lesson_->index] = {*lesson_, document().snapshot};
    const LessonPointer current = lesson_->lesson;
    if (const auto left = visited_.find(index); left != visited_.end()) {
        enter(current, index, left->second.second);
        lesson_ = left->second.first;
    } else {
        enter(current, index, current->steps[index].start);
    }
    adoptChosenConvention();
}

void Workspace::stepOn() {
    if (!lesson_)
        return;
    if (lesson_->hidesLines()) {
        animate();
        ++lesson_->linesShown;
    } else if (lesson_->hidesAnswer()) {
        reveal();
    } else {
        goToStep(lesson_->index + 1);
    }
}

void Workspace::reveal() {
    if (!lesson_)
        return;
    const LessonStep& step = lesson_->step();
    try {
        lesson_->checked = finishedState(step, settled_, knobs_).checked;
    } catch (const InputError& error) {
        lessonError_ = error.what();
    }
    lesson_->linesShown = static_cast<int>(step.lines.size());
    lesson_->revealed = true;
    lesson_->unreadable.clear();
    animate(1.2);
    const auto& asked = step.prediction;
    const auto wasPlayed = [&](int option) { return asked && asked->options.at(option).played.has_value(); };
    if (asked && (asked->changesSnapshot || std::any_of(lesson_->guesses.begin(), lesson_->guesses.end(), wasPlayed)))
        show(asked->revealed);
}

void Workspace::chooseOption(int option) {
    if (!lesson_)
        return;
    const LessonStep& step = lesson_->step();
    if (!step.prediction)
        return;
    const std::vector<Option>& options = step.prediction->options;
    const bool undoesAnother = !lesson_->guesses.empty() && options.at(lesson_->guesses.back()).played;
    lesson_->guesses.push_back(option);
    lesson_->answeredRightly = option == step.prediction->answer;
    animate(1.2);
    if (option == step.prediction->answer)
        reveal();
    else if (const auto& played = options.at(option).played; played || undoesAnother)
        show(played.value_or(step.start));
}

bool Workspace::isRight(const AnswerBlank& blank) const {
    if (!lesson_ || !lesson_->checked.contains(blank.name))
        return false;
    try {
        return std::abs(lesson_->checked.at(blank.name) -
                        blank.answer.evaluate(vocabularyOf(settled_, variables())).number()) <= blank.within;
    } catch (const InputError&) {
        return false;
    }
}

void Workspace::checkBlanks() {
    if (!lesson_)
        return;
    const std::optional<Prediction>& asked = lesson_->step().prediction;
    if (!asked)
        return;
    try {
        Variables values;
        for (const AnswerBlank& blank : asked->blanks) {
            if (lesson_->typed[blank.name].empty())
                throw InputError(tr("Type a number into every box, and then check."));
            values[blank.name] = readAnswer(lesson_->typed[blank.name]);
        }
        lesson_->checked = values;
        lesson_->unreadable.clear();
    } catch (const InputError& error) {
        lesson_->unreadable = error.what();
        return;
    }
    animate(1.2);
    lesson_->answeredRightly = std::all_of(asked->blanks.begin(), asked->blanks.end(),
                                           [&](const AnswerBlank& blank) { return isRight(blank); });
    if (lesson_->answeredRightly)
        reveal();
}

void Workspace::show(const Snapshot& snapshot) {
    animate(1.2);
    playback.stop();
    const ConventionId convention = viewing().conventionId;
    editor_.scene = snapshot.scene;
    if (lesson_ && followsConvention(lesson_->step(), convention))
        viewing().conventionId = convention;
    display_ = snapshot.display;
    knobs_ = snapshot.knobs;
}

void Workspace::turnKnob(const Knob& knob, double value) {
    if (!lesson_)
        return;
    knobs_[knob.name] = knob.snapped(value);
    Snapshot snapshot{editor_.scene, display_, knobs_};
    try {
        applyDrives(lesson_->step(), snapshot);
    } catch (const InputError& error) {
        lessonError_ = error.what();
    }
    editor_.scene = snapshot.scene;
    display_ = snapshot.display;
}

void Workspace::leaveLesson() {
    practice_.reset();
    if (!aside_)
        return;
    animate();
    playback.stop();
    editor_ = aside_->editor;
    display_ = aside_->display;
    knobs_.clear();
    aside_.reset();
    visited_.clear();
    lesson_.reset();
}

} // namespace viewlab
