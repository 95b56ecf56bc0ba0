#include "workspace/workspace.hpp"

#include "base/error.hpp"
#include "scene/built_in.hpp"

#include <utility>

namespace viewlab {

Workspace::Workspace(const Document& start)
    : editor(start.lesson ? defaultScene() : start.snapshot.scene), savedScene(editor.scene) {
    display.observer = reframed(viewing());
    refresh(0, false, paletteOf(Theme::Light));
    open(start);
    transition_.reset();
}

Document Workspace::document() const {
    Document shown{{editor.scene, display, knobs}, lesson ? lesson->lesson : nullptr, lesson ? lesson->index : 0};
    if (practice)
        shown.exercise = practice->exercise.id;
    return shown;
}

Variables Workspace::variables() const {
    return lesson ? variablesOf(lesson->step(), knobs, *lesson) : knobs;
}

void Workspace::refresh(double now, bool gestureContinues, const Palette& palette) {
    now_ = now;
    if (const auto id = std::exchange(nextExercise, {})) {
        if (!practice)
            lessonBeforePractice = lesson ? lesson->lesson : nullptr;
        leaveLesson();
        practice.emplace(*id);
    }
    holdKindOfCamera();
    if (spokenLanguage() != inputs_.language)
        retranslate();
    editor.settle(gestureContinues);
    if (const auto stage = playback.advance(now))
        setStage(*stage);
    if (!scene().has(display.chosen) || !editor.drawable().has(display.chosen))
        display.chosen = scene().has(0) && editor.drawable().has(0) ? 0 : noObject;

    Inputs inputs{viewing(), display, variables(), lesson ? &lesson->step() : nullptr, palette.page, spokenLanguage()};
    if (inputs != inputs_ || editor.drawable() != settled_.scene) {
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
    shown_.lit = display.highlight | std::exchange(pointedAt, {});
    const std::optional<Ink> symbol = std::exchange(symbolPointedAt, {});
    shown_.litColour = symbol ? std::optional(palette[*symbol]) : std::nullopt;
    shown_.heldEnd = std::exchange(heldEnd, {});
}

void Workspace::retranslate() {
    if (practice)
        practice->retranslate();
    if (lessonBeforePractice)
        if (LessonPointer again = retranslated(*lessonBeforePractice, lessonFile.path, models))
            lessonBeforePractice = std::move(again);
    if (!lesson)
        return;
    if (LessonPointer again = retranslated(*lesson->lesson, lessonFile.path, models))
        lesson->lesson = std::move(again);
    lesson->unreadable.clear();
    for (auto& [index, left] : visited_) {
        left.first.lesson = lesson->lesson;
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
    if (display.tab != Tab::Check && !display.walkPasted) {
        review_ = {};
    } else if (const ReviewRequest request = requestFor(scene(), display, lesson.has_value());
               std::exchange(reviewedModel_, request.model) != request.model || asked(inputs) != asked(inputs_)) {
        review_ = reviewPaste(display.pasted, request);
    }

    settled_ = frameStateOf(editor.drawable(), display, palette);
    playback.halts = haltsOf(settled_.walk);
    if (display.walkPasted)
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
    if (stage != display.stage) {
        const int step = std::clamp(static_cast<int>(std::ceil(stage)) - 1, 0, stepCount - 1);
        display.walkSteps =
            display.walkSteps || (display.page == stepsPage && !settled_.pipeline.placement.transform.sequence);
        display.page = step == 0 && settled_.walk ? stepsPage : stepsOf(settled_.pipeline).at(step).role;
    }
    display.stage = stage;
}

void Workspace::open(const Document& document) {
    if (document.exercise) {
        lessonBeforePractice = nullptr;
        leaveLesson();
        practice.emplace(*document.exercise);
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
        if (lesson && document.isOfEarlierLesson)
            lesson->linked = document.snapshot;
        return;
    }
    leaveLesson();
    transition_.reset();
    playback.stop();
    savedScene = document.snapshot.scene;
    editor = Editor(savedScene);
    display = document.snapshot.display;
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
