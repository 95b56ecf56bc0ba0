#include "ui/files/reloading.hpp"

#include "base/limits.hpp"
#include "text/text.hpp"
#include "ui/files/background.hpp"
#include "ui/files/file_actions.hpp"
#include "workspace/lesson_actions.hpp"

#include <algorithm>
#include <utility>
#include <variant>

namespace viewlab {
namespace {

/// The file as it is on disk, if that is not as we know it. One that has gone or is empty, as in the middle of
/// an editor's save, leaves nothing to take or to lose.
std::optional<SourceFile> changedOnDisk(const SourceFile& known) {
    if (std::error_code unknown; !std::filesystem::exists(known.path, unknown))
        return std::nullopt;
    SourceFile now{known.path, readFile(known.path, limits::textFileBytes)};
    return !now.bytes.empty() && now.bytes != known.bytes ? std::optional(std::move(now)) : std::nullopt;
}

Path openPathOf(const Ui& ui) {
    return ui.work.openFile() ? ui.work.openFile()->path : Path();
}

std::string openName(const Ui& ui) {
    return textOf(openPathOf(ui).filename());
}

void reportFollowed(Ui& ui) {
    if (std::exchange(ui.watch.isAhead, false) || !ui.notice)
        ui.tell(tr("Reloaded {}", openName(ui)), 2);
}

void askWhichToKeep(Ui& ui, const std::string& question, const Action& takeFiles,
                    const std::pair<Label, Action>& keepMine) {
    ui.watch.isAhead = true;
    const auto whileItIsOpen = [path = openPathOf(ui)](const Action& answer) -> Action {
        return [=](Ui& later) {
            if (openPathOf(later) == path)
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
    work.explore().file = work.explore().fileAsRead = fresh.file;
    work.bench().rememberModels(fresh.models);
    work.explore().savedScene = areAlike(work.scene(), fresh.snapshot.scene) ? work.scene() : fresh.snapshot.scene;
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
    if (!work.explore().isUnsaved())
        return takeScene(ui, fresh);
    const Action keepMine = [=](Ui& later) {
        adoptSceneFile(later, fresh);
        later.watch.isAhead = false;
        if (save)
            save(later);
    };
    if (areAlike(fresh.snapshot.scene, work.explore().savedScene) || areAlike(fresh.snapshot.scene, work.scene())) {
        reportFollowed(ui);
        return keepMine(ui);
    }
    const Action takeFiles = [=](Ui& later) {
        takeScene(later, fresh);
        later.tell(tr("Reloaded {}. Undo brings your changes back.", openName(later)));
    };
    askWhichToKeep(ui, tr("{} was changed in another program, and in this window too.", openName(ui)), takeFiles,
                   {save ? phrase("Save mine over it") : phrase("Keep mine"), keepMine});
}

void followLesson(Ui& ui, const Document& fresh) {
    LessonWork& work = *ui.work.lessonWork();
    const Scene oldStart = work.run().step().start.scene;
    work.file = fresh.file;
    work.models = fresh.models;
    work.follow(fresh.lesson);
    reportFollowed(ui);
    if (!work.run().hasOwnScene() || areAlike(oldStart, work.run().step().start.scene))
        return;
    const Action takeFiles = [](Ui& later) {
        const LessonRun& run = *later.work.lesson();
        const auto& asked = run.step().prediction;
        show(later.work, run.revealed && asked ? asked->revealed : run.step().start);
        reportFollowed(later);
    };
    askWhichToKeep(ui, tr("{} changed this step's scene, and so did you.", openName(ui)), takeFiles,
                   {phrase("Keep my view"), [](Ui& later) { later.watch.isAhead = false; }});
}

/// Where a file was changed in both, the editor's version wins, since that is what gets compiled. The changes that
/// were made here are put aside. Returns whether they are all still here.
bool followCode(Ui& ui) {
    CodeWork& work = *ui.work.myCode();
    const auto isThere = [](const Path& path) {
        std::error_code unknown;
        return std::filesystem::exists(path, unknown);
    };
    if (std::none_of(work.project.given.begin(), work.project.given.end(), isThere))
        return true;
    Project fresh = gatherProject(work.project.given, work.project);
    std::vector<std::string> gone;
    for (const ProjectFile& file : fresh.files)
        if (!file.path.empty() && !isThere(file.path))
            gone.push_back(file.name);
    if (!gone.empty())
        ui.tell(tr("No longer on disk: {}. The text stays here, and saving writes it again.", listWithAnd(gone)), 10);
    if (fresh.files == work.project.files || fresh.bytes().empty()) {
        work.project.watched = fresh.watched;
        return true;
    }
    std::string merged = work.reload(std::move(fresh));
    if (merged == work.code.paste.text)
        return true;
    ui.work.places.putCode(std::move(merged));
    ui.tell(tr("Reloaded {}. Undo brings your changes back.", openName(ui)));
    return false;
}

std::vector<Path> pathsToWatch(const Ui& ui) {
    if (!ui.work.openFile())
        return {};
    return ui.work.myCode() ? ui.work.myCode()->project.watched : std::vector<Path>{openPathOf(ui)};
}

/// A scene has got its first step, or a lesson has lost its last.
void changeKind(Ui& ui, const Document& fresh) {
    if (fresh.lesson)
        ui.work.explore().file = ui.work.explore().fileAsRead = {}; // saving the scene must not write over the lesson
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
    const auto read =
        [file, overrides = ui.work.explore().overrides](Progress& progress) -> std::variant<Document, std::string> {
        try {
            Document document = readDocument(file, progress);
            if (!document.lesson)
                applyChange(document.snapshot.scene, overrides);
            return document;
        } catch (const InputError& error) {
            return error.what();
        }
    };
    inBackground(ui, tr("Reloading {}", openName(ui)), read, [path = file.path, save](Ui& later, const auto& result) {
        const Document* fresh = std::get_if<Document>(&result);
        if (openPathOf(later) != path)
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
    return ui.watch.isDue || ui.watch.path != openPathOf(ui) || ui.host.openFile.paths() != pathsToWatch(ui);
}

void followOpenFile(Ui& ui) {
    if (const Path path = openPathOf(ui); ui.watch.path != path || ui.host.openFile.paths() != pathsToWatch(ui)) {
        ui.watch = {path, true};
        ui.host.openFile.watch(pathsToWatch(ui));
    }
    if (ui.job || !std::exchange(ui.watch.isDue, false) || !ui.work.openFile())
        return;
    const SourceFile& known = *ui.work.openFile();
    if (ui.work.myCode())
        followCode(ui);
    else if (const auto file = changedOnDisk(known))
        reload(ui, *file, nullptr);
    else if (std::error_code gone;
             ui.watch.isAhead && std::filesystem::file_size(known.path, gone) == known.bytes.size())
        reportFollowed(ui);
}

void whenOpenFileIsOurs(Ui& ui, const Action& save) {
    if (const auto file = ui.work.myCode() ? std::nullopt : changedOnDisk(*ui.work.openFile()))
        reload(ui, *file, save);
    else if (!ui.work.myCode() || followCode(ui))
        save(ui);
}

} // namespace viewlab
