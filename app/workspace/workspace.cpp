#include "workspace/workspace.hpp"

#include "base/error.hpp"
#include "scene/built_in.hpp"

#include <utility>

namespace viewlab {

Workspace::Workspace(const Document& start)
    : savedScene(start.lesson ? defaultScene() : start.snapshot.scene), editor_(savedScene) {
    display_.observer = reframed(viewing());
    refresh(0, false, paletteOf(Theme::Light));
    open(start);
    transition_.reset();
}

Document Workspace::document() const {
    Document shown{
        {editor_.scene, display_, knobs_}, lesson_ ? lesson_->lesson : nullptr, lesson_ ? lesson_->index : 0};
    if (practice_)
        shown.exercise = practice_->exercise.id;
    return shown;
}

Variables Workspace::variables() const {
    return lesson_ ? variablesOf(lesson_->step(), knobs_, *lesson_) : knobs_;
}

void Workspace::refresh(double now, bool gestureContinues, const Palette& palette) {
    now_ = now;
    if (const auto id = std::exchange(nextExercise, {})) {
        if (!practice_)
            lessonBeforePractice = lesson_ ? lesson_->lesson : nullptr;
        leaveLesson();
        practice_.emplace(*id);
    }
    holdKindOfCamera();
    if (spokenLanguage() != inputs_.language)
        retranslate();
    editor_.settle(gestureContinues);
    if (const auto stage = playback.advance(now))
        setStage(*stage);
    if (!scene().has(display_.chosen) || !editor_.drawable().has(display_.chosen))
        display_.chosen = scene().has(0) && editor_.drawable().has(0) ? 0 : noObject;

    Inputs inputs{viewing(),    display_,        variables(), lesson_ ? &lesson_->step() : nullptr,
                  palette.page, spokenLanguage()};
    if (inputs != inputs_ || editor_.drawable() != settled_.scene) {
        derive(inputs, palette);
        inputs_ = std::move(inputs);
        shown_ = settled_;
        judgeStep();
    }
    if (transition_ && now < transition_->start + transition_->seconds) {
        const double start = transition_->start;
        shown_ = between(transition_->from, settled_, glm::smoothstep(start, start + transition_->seconds, now));
    } else if (transition_) {
        transition_.reset();
        shown_ = settled_;
    }
    shown_.lit = display_.highlight | std::exchange(pointedAt, {});
    const std::optional<Ink> symbol = std::exchange(symbolPointedAt, {});
    shown_.litColour = symbol ? std::optional(palette[*symbol]) : std::nullopt;
    shown_.heldEnd = std::exchange(heldEnd, {});
}

void Workspace::retranslate() {
    if (practice_)
        practice_->retranslate();
    if (lessonBeforePractice)
        if (LessonPointer again = retranslated(*lessonBeforePractice, lessonFile.path, models))
            lessonBeforePractice = std::move(again);
    if (!lesson_)
        return;
    if (LessonPointer again = retranslated(*lesson_->lesson, lessonFile.path, models))
        lesson_->lesson = std::move(again);
    lesson_->unreadable.clear();
    for (auto& [index, left] : visited_) {
        left.first.lesson = lesson_->lesson;
        left.first.unreadable.clear();
    }
}

void Workspace::derive(const Inputs& inputs, const Palette& palette) {
    const auto asked = [](const Inputs& of) {
        const Display& shown = of.display;
        return std::tuple_cat(std::tie(of.meant, shown.pasted, shown.pastedIs, shown.pastedOrder, shown.pastedName,
                                       shown.pastedValues, shown.pastedMeansScene, of.language),
                              std::tuple(shown.tab == Tab::Check || shown.walkPasted, of.step != nullptr));
    };
    if (display_.tab != Tab::Check && !display_.walkPasted) {
        review_ = {};
    } else if (const ReviewRequest request = requestFor(scene(), display_, lesson_.has_value());
               std::exchange(reviewedModel_, request.model) != request.model || asked(inputs) != asked(inputs_)) {
        review_ = reviewPaste(display_.pasted, request);
    }

    settled_ = frameStateOf(editor_.drawable(), display_, palette);
    playback.halts = haltsOf(settled_.walk);
    if (display_.walkPasted)
        usePasted(settled_, review_);
    lessonError_.clear();
    try {
        if (inputs.step)
            decorate(settled_, *inputs.step, inputs.variables);
    } catch (const InputError& error) { // the student may have removed an object that the lesson points at
        lessonError_ = error.what();
    }
}

void Workspace::animate(double seconds) {
    transition_ = {shown_, now_, seconds};
}

void Workspace::setStage(double stage) {
    if (stage != display_.stage) {
        const int step = std::clamp(static_cast<int>(std::ceil(stage)) - 1, 0, stepCount - 1);
        display_.walkSteps =
            display_.walkSteps || (display_.page == stepsPage && !settled_.pipeline.placement.transform.sequence);
        display_.page = step == 0 && settled_.walk ? stepsPage : stepsOf(settled_.pipeline).at(step).role;
    }
    display_.stage = stage;
}

void Workspace::open(const Document& document) {
    if (document.exercise) {
        lessonBeforePractice = nullptr;
        leaveLesson();
        practice_.emplace(*document.exercise);
        return;
    }
    if (document.lesson) {
        lessonFile = document.file;
        rememberModels(document.models);
        visited_.clear();
        Snapshot snapshot = document.snapshot;
        if (document.isOfEarlierLesson) { // its scene would not fit the words and drawings that the step has now
            snapshot = document.lesson->steps.at(document.step).start;
            snapshot.knobs = document.snapshot.knobs;
            applyDrives(document.lesson->steps.at(document.step), snapshot);
        }
        enter(document.lesson, document.step, snapshot);
        if (lesson_ && document.isOfEarlierLesson)
            lesson_->linked = document.snapshot;
        return;
    }
    leaveLesson();
    transition_.reset();
    playback.stop();
    savedScene = document.snapshot.scene;
    editor_ = Editor(savedScene);
    display_ = document.snapshot.display;
    sceneFile = sceneAsRead = document.file;
    overrides = document.overrides;
    models = document.models;
    modelCameras = document.cameras;
}

void Workspace::rememberModels(const LoadedModels& more) {
    for (const auto& [path, model] : more)
        models[path] = model;
}

} // namespace viewlab
