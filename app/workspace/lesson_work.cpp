#include "workspace/lesson_work.hpp"

#include "document/document_text.hpp"
#include "scene_io/display_file.hpp"

namespace viewlab {
namespace {

/// By its id or its title, since steps may have been added or taken out before it.
std::optional<int> sameStep(const LessonRun& run, const Lesson& fresh) {
    const int count = static_cast<int>(fresh.steps.size());
    if (fresh.source == run.lesson->source)
        return run.index;
    if (const auto found = fresh.stepWithId(run.step().id))
        return found;
    for (int distance = 0; !run.step().title.empty() && distance <= std::max(count, run.index); ++distance)
        for (const int index : {run.index + distance, run.index - distance})
            if (index >= 0 && index < count && fresh.steps[index].title == run.step().title)
                return index;
    return count == std::ssize(run.lesson->steps) ? std::optional(run.index) : std::nullopt;
}

LessonRun carriedTo(const LessonRun& run, const LessonPointer& fresh, int index) {
    if (fresh->source == run.lesson->source) {
        LessonRun same = run;
        same.lesson = fresh;
        same.unreadable.clear();
        return same;
    }
    const LessonStep& step = fresh->steps.at(index);
    const Snapshot before = run.step().start;
    const bool showsAnswer = run.revealed && step.prediction && step.prediction->changesSnapshot;
    LessonRun next(fresh, index, showsAnswer ? step.prediction->revealed : step.start, run.bench.models);
    next.takeProgress(run);
    next.code = run.code.paste == before.paste ? next.code : run.code;
    Workbench& bench = next.bench;
    if (run.hasOwnScene()) {
        bench.display = carriedOver(bench.display, bench.editor.scene, run.bench.editor.scene);
        bench.editor = run.bench.editor;
    }
    for (auto& [name, value] : next.knobs)
        if (run.knobs.contains(name) && run.knobs != before.knobs)
            value = run.knobs.at(name);
    if (!showsAnswer &&
        displayKeysText(before.scene, before.display) == displayKeysText(step.start.scene, step.start.display))
        bench.display = carriedOver(run.bench.display, run.bench.editor.scene, bench.editor.scene);
    return next;
}

} // namespace

LessonRun::LessonRun(LessonPointer of, int step, const Snapshot& start, const LoadedModels& models)
    : lesson(std::move(of)), index(step), bench(start, models), knobs(start.knobs), code(start.paste) {
    if (!holdsFor(this->step(), start.scene.viewing)) { // by a flag, or a link that was edited
        bench.editor = Editor(this->step().start.scene);
        changeWasRefused = true;
    }
    held_ = {bench.editor.scene.viewing, bench.display};
}

bool LessonRun::hasOwnScene() const {
    const auto isAsIn = [&](const KeptSnapshot& given) {
        Scene scene = given.scene;
        if (const ConventionId chosen = bench.editor.scene.viewing.conventionId; followsConvention(step(), chosen))
            scene.viewing.conventionId = chosen;
        return scene == bench.editor.scene;
    };
    const LessonStep& own = step();
    return !isAsIn(own.start) && !(own.prediction && revealed && isAsIn(own.prediction->revealed));
}

bool LessonRun::hasAnswers() const {
    const KeptSnapshot& start = step().start;
    return revealed || !guesses.empty() || knobs != start.knobs || code.paste != start.paste || code.canUndo() ||
           std::any_of(typed.begin(), typed.end(), [](const auto& blank) { return !blank.second.empty(); }) ||
           hasOwnScene();
}

bool LessonRun::holdsWork() const {
    const KeptSnapshot& start = step().start;
    Display display = bench.display;
    display.chosen = start.scene.objects.size() == 0 ? start.display.chosen : display.chosen; // nothing to choose
    return linesShown > 0 || hinted || display != start.display || hasAnswers();
}

void LessonRun::takeProgress(StepState progress) {
    const std::optional<Prediction>& asked = step().prediction;
    progress.linesShown = std::clamp(progress.linesShown, 0, static_cast<int>(step().lines.size()));
    std::erase_if(progress.guesses,
                  [&](int option) { return !asked || option < 0 || option >= std::ssize(asked->options); });
    static_cast<StepState&>(*this) = std::move(progress);
}

void LessonRun::show(const Snapshot& other) {
    Scene& scene = bench.editor.scene;
    const ConventionId convention = scene.viewing.conventionId;
    scene = other.scene;
    if (followsConvention(step(), convention))
        scene.viewing.conventionId = convention;
    bench.display = other.display;
    knobs = other.knobs;
    code.history.commit(code.paste.text);
    code.paste = other.paste;
}

void LessonRun::holdKindOfCamera() {
    Viewing& viewing = bench.editor.scene.viewing;
    if (holdsFor(step(), viewing)) {
        held_ = {viewing, bench.display};
    } else if (holdsFor(step(), held_.first)) {
        std::tie(viewing, bench.display) = held_;
        changeWasRefused = true;
    }
}

void LessonRun::judge(const FrameState& state) {
    const std::optional<Task>& task = step().task;
    try {
        if (revealed) // the answers follow whatever the student changes afterwards
            checked = finishedState(step(), state, knobs).checked;
        isSolved = task && asksTask() && !bench.editor.problem() &&
                   task->check.evaluate(vocabularyOf(state, variables())).number() != 0;
    } catch (const InputError&) { // the student may have removed an object that the task speaks of
        isSolved = false;
    }
}

LessonWork::LessonWork(const Document& document)
    : lesson(document.lesson), file(document.file), models(document.models) {
    begin(document);
}

Document LessonWork::document() const {
    return {run().snapshot(), lesson, index, file};
}

bool LessonWork::holdsWork() const {
    return std::any_of(runs.begin(), runs.end(), [](const auto& one) { return one.second.holdsWork(); });
}

void LessonWork::goTo(int step) {
    if (step < 0 || step >= std::ssize(lesson->steps))
        return;
    index = step;
    if (!runs.contains(step))
        runs.try_emplace(step, lesson, step, lesson->steps[step].start, models);
    Editor& editor = run().bench.editor;
    if (editor.scene.viewing.conventionId != convention && followsConvention(run().step(), convention)) {
        Scene adopted = editor.scene;
        adopted.viewing.conventionId = convention;
        editor = Editor(adopted);
    }
}

void LessonWork::begin(const Document& document) {
    index = document.step;
    const bool takesItsScene = changesItsStep(document) && !document.isOfEarlierLesson;
    Snapshot start = takesItsScene ? document.snapshot : Snapshot(lesson->steps.at(index).start);
    if (document.isOfEarlierLesson) { // its scene would not fit the words and drawings that the step has now
        start.knobs = document.snapshot.knobs;
        applyDrives(lesson->steps.at(index), start);
    }
    runs.insert_or_assign(index, LessonRun(lesson, index, start, models));
    if (document.isOfEarlierLesson)
        run().linked = document.snapshot;
}

void LessonWork::follow(const LessonPointer& fresh) {
    const int shown = sameStep(run(), *fresh).value_or(std::min(index, static_cast<int>(fresh->steps.size()) - 1));
    std::map<int, LessonRun> carried;
    carried.emplace(shown, carriedTo(run(), fresh, shown));
    for (const auto& [step, other] : runs)
        if (const auto same = sameStep(other, *fresh); same && other.holdsWork() && !carried.contains(*same))
            carried.emplace(*same, carriedTo(other, fresh, *same));
    lesson = fresh;
    runs = std::move(carried);
    index = shown;
}

bool LessonWork::takeStepsOf(LessonWork other) {
    other.follow(lesson);
    bool hasAll = true;
    for (auto& [step, theirs] : other.runs) {
        const auto own = runs.find(step);
        if (own == runs.end() || (theirs.hasAnswers() && !own->second.hasAnswers()))
            runs.insert_or_assign(step, std::move(theirs));
        else
            hasAll = hasAll && !theirs.hasAnswers();
    }
    return hasAll;
}

bool changesItsStep(const Document& document) {
    return document.isOfEarlierLesson ||
           snapshotText(document.snapshot) != snapshotText(document.lesson->steps.at(document.step).start);
}

} // namespace viewlab
