#include "ui/files/reloading.hpp"

#include "base/limits.hpp"
#include "scene_io/display_file.hpp"
#include "ui/files/background.hpp"
#include "ui/files/file_actions.hpp"

#include <utility>
#include <variant>

namespace viewlab {
namespace {

/// The file as it is on disk, if that is not as we know it. One that has gone or is empty, as in the middle of
/// an editor's save, leaves nothing to take or to lose.
std::optional<SourceFile> changedOnDisk(const SourceFile& known) {
    if (std::error_code unknown; known.path.empty() || !std::filesystem::exists(known.path, unknown))
        return std::nullopt;
    SourceFile now{known.path, readFile(known.path, limits::textFileBytes)};
    return !now.bytes.empty() && now.bytes != known.bytes ? std::optional(std::move(now)) : std::nullopt;
}

/// Scenes from two readings have meshes of their own, so they are compared as they would be written.
bool areAlike(const Scene& a, const Scene& b) {
    return sceneKeysText(a, {}) == sceneKeysText(b, {});
}

std::string nameOf(const SourceFile& file) {
    return textOf(file.path.filename());
}

/// The user's way of looking at one scene, for the next.
Display carriedOver(Display display, const Scene& from, const Scene& to) {
    const auto namesake = [&](int object) {
        for (int i = 0; from.has(object) && to.has(i); ++i)
            if (to.objects[i].name == from.objects[object].name)
                return i;
        return noObject;
    };
    display.chosen = namesake(display.chosen);
    display.frame = namesake(display.frame);
    if (display.traced && from.has(display.traced->object) && namesake(display.traced->object) == noObject)
        display.traced.reset();
    if (display.traced)
        display.traced->object = namesake(display.traced->object);
    if (Observer& observer = display.observer; observer == reframed(from.viewing, observer.vantage))
        observer = reframed(to.viewing, observer.vantage);
    return display;
}

void reportFollowed(Ui& ui) {
    if (std::exchange(ui.watch.isAhead, false) || !ui.notice)
        ui.tell(tr("Reloaded {}", nameOf(ui.work.openFile())), 2);
}

void askWhichToKeep(Ui& ui, const std::string& question, const Action& takeFiles,
                    const std::pair<Label, Action>& keepMine) {
    ui.watch.isAhead = true;
    const auto whileItIsOpen = [path = ui.work.openFile().path](const Action& answer) -> Action {
        return [=](Ui& later) {
            if (later.work.openFile().path == path)
                answer(later);
        };
    };
    ui.notice = {
        escapeMarkup(question),
        false,
        HUGE_VAL,
        {{phrase("Load the file"), whileItIsOpen(takeFiles)}, {keepMine.first, whileItIsOpen(keepMine.second)}}};
}

/// The next save then changes this text, and so keeps the comments that were added to it.
void adoptSceneFile(Ui& ui, const Document& fresh) {
    Workspace& work = ui.work;
    work.sceneFile = work.sceneAsRead = fresh.file;
    work.rememberModels(fresh.models);
    work.savedScene = areAlike(work.scene(), fresh.snapshot.scene) ? work.scene() : fresh.snapshot.scene;
}

void takeScene(Ui& ui, const Document& fresh) {
    Workspace& work = ui.work;
    work.display() = carriedOver(work.display(), work.scene(), fresh.snapshot.scene);
    work.scene() = fresh.snapshot.scene; // one more step for Undo
    adoptSceneFile(ui, fresh);
    reportFollowed(ui);
}

/// `save` is empty unless the user has asked to save.
void followScene(Ui& ui, const Document& fresh, const Action& save) {
    Workspace& work = ui.work;
    if (!work.hasUnsavedWork())
        return takeScene(ui, fresh);
    const Action keepMine = [=](Ui& later) {
        adoptSceneFile(later, fresh);
        later.watch.isAhead = false;
        if (save)
            save(later);
    };
    if (areAlike(fresh.snapshot.scene, work.savedScene) || areAlike(fresh.snapshot.scene, work.scene())) {
        reportFollowed(ui);
        return keepMine(ui);
    }
    const Action takeFiles = [=](Ui& later) {
        takeScene(later, fresh);
        later.tell(tr("Reloaded {}. Undo brings your changes back.", nameOf(fresh.file)));
    };
    askWhichToKeep(ui, tr("{} was changed in another program, and in this window too.", nameOf(work.openFile())),
                   takeFiles, {save ? phrase("Save mine over it") : phrase("Keep mine"), keepMine});
}

/// The step with the same title, if steps were added or taken out before it.
int sameStep(const LessonRun& run, const Lesson& fresh) {
    const int count = static_cast<int>(fresh.steps.size());
    for (int distance = 0; !run.step().title.empty() && distance <= std::max(count, run.index); ++distance)
        for (const int index : {run.index + distance, run.index - distance})
            if (index >= 0 && index < count && fresh.steps[index].title == run.step().title)
                return index;
    return std::min(run.index, count - 1);
}

bool isAsTheLessonSetIt(const Scene& scene, const LessonStep& step) {
    return scene == Scene(step.start.scene) || (step.prediction && scene == Scene(step.prediction->revealed.scene)) ||
           (step.task && scene == Scene(step.task->solution.scene));
}

void takeLesson(Ui& ui, const Document& fresh, bool keepsScene) {
    Workspace& work = ui.work;
    const LessonRun run = *work.lesson();
    const Snapshot oldStart = documentOf(run.lesson, run.index).snapshot;
    const Snapshot shown = work.document().snapshot;
    const Editor editor = work.editor();
    const Document next = atStep(fresh, sameStep(run, *fresh.lesson));
    work.open(next);
    work.lesson()->linesShown = std::min(run.linesShown, static_cast<int>(work.lesson()->step().lines.size()));
    if (run.revealed) {
        work.refresh(work.now(), false, ui.palette()); // the answers of blanks are worked out for the new step
        work.reveal();
    }
    work.lesson()->hinted = run.hinted;
    if (keepsScene) {
        work.display() = carriedOver(work.display(), work.scene(), editor.scene);
        work.editor() = editor;
        for (auto& [name, value] : work.knobs())
            value = shown.knobs.contains(name) ? shown.knobs.at(name) : value;
    }
    if (!run.revealed && displayKeysText(oldStart.scene, oldStart.display) ==
                             displayKeysText(next.snapshot.scene, next.snapshot.display))
        work.display() = carriedOver(shown.display, shown.scene, work.scene());
    reportFollowed(ui);
}

void followLesson(Ui& ui, const Document& fresh) {
    const LessonRun& run = *ui.work.lesson();
    if (isAsTheLessonSetIt(ui.work.scene(), run.step()))
        return takeLesson(ui, fresh, false);
    const auto startOf = [](const LessonPointer& lesson, int step) { return documentOf(lesson, step).snapshot.scene; };
    if (areAlike(startOf(run.lesson, run.index), startOf(fresh.lesson, sameStep(run, *fresh.lesson))))
        return takeLesson(ui, fresh, true);
    takeLesson(ui, fresh, true); // the words and the other steps need no answer
    askWhichToKeep(ui, tr("{} changed this step's scene, and so did you.", nameOf(ui.work.openFile())),
                   [=](Ui& later) { takeLesson(later, fresh, false); },
                   {phrase("Keep my view"), [](Ui& later) { later.watch.isAhead = false; }});
}

/// A scene has got its first step, or a lesson has lost its last.
void changeKind(Ui& ui, const Document& fresh) {
    if (fresh.lesson)
        ui.work.sceneFile = ui.work.sceneAsRead = {}; // saving the scene must not write over the lesson
    showDocument(ui, fresh);
}

void reportFault(Ui& ui, const std::string& fault, const Action& save) {
    ui.watch.isAhead = true;
    ui.complain(fault + "\n" +
                (save ? tr("Nothing was saved, so that this edit is not lost. Mend it, or save under another name.")
                      : tr("The window keeps the last state that was good.")));
    if (save)
        ui.notice->choices = {{phrase("Save as…"), askToSave}};
}

void reload(Ui& ui, const SourceFile& file, const Action& save) {
    const auto read = [file, overrides = ui.work.overrides](Progress& progress) -> std::variant<Document, std::string> {
        try {
            Document document = readDocument(file, progress);
            if (!document.lesson)
                applyChange(document.snapshot.scene, overrides);
            return document;
        } catch (const InputError& error) {
            return error.what();
        }
    };
    inBackground(ui, tr("Reloading {}", nameOf(file)), read, [path = file.path, save](Ui& later, const auto& result) {
        const Document* fresh = std::get_if<Document>(&result);
        if (later.work.openFile().path != path)
            return;
        if (!fresh)
            reportFault(later, std::get<std::string>(result), save);
        else if (static_cast<bool>(fresh->lesson) != (later.work.lesson() != nullptr))
            changeKind(later, *fresh);
        else if (fresh->lesson)
            followLesson(later, *fresh);
        else
            followScene(later, *fresh, save);
    });
}

} // namespace

bool mustLookAtOpenFile(const Ui& ui) {
    return ui.watch.isDue || ui.watch.path != ui.work.openFile().path;
}

void followOpenFile(Ui& ui) {
    const SourceFile& known = ui.work.openFile();
    if (ui.watch.path != known.path) {
        ui.watch = {known.path, true};
        ui.host.openFile.watch(known.path);
    }
    if (ui.job || !std::exchange(ui.watch.isDue, false))
        return;
    if (const auto file = changedOnDisk(known))
        reload(ui, *file, nullptr);
    else if (std::error_code gone;
             ui.watch.isAhead && std::filesystem::file_size(known.path, gone) == known.bytes.size())
        reportFollowed(ui);
}

void whenSceneFileIsOurs(Ui& ui, const Action& save) {
    if (const auto file = changedOnDisk(ui.work.sceneFile))
        reload(ui, *file, save);
    else
        save(ui);
}

} // namespace viewlab
