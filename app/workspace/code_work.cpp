#include "workspace/code_work.hpp"

#include "scene/built_in.hpp"

#include <algorithm>
#include <utility>

namespace viewlab {

CodeWork::CodeWork(const Document& document)
    : bench(document.snapshot, document.models), code(document.snapshot.paste), file(document.file),
      project(document.project), savedText(document.file.path.empty() ? "" : code.paste.text),
      borrowed(defaultScene()) {
    versions.note(project);
}

Document CodeWork::document() const {
    return {.snapshot = {bench.editor.withinLimits(), bench.display, {}, code.paste},
            .file = file,
            .project = {.given = project.given}};
}

bool CodeWork::holdsWork() const {
    const Paste& paste = code.paste;
    const auto hasGone = [](const Path& path) {
        std::error_code unknown;
        return !path.empty() && !std::filesystem::exists(path, unknown);
    };
    const bool fileHasGone = hasGone(file.path) || std::any_of(project.given.begin(), project.given.end(), hasGone);
    return paste.text.empty() ? code.canUndo() || code.history.canRedo()
                              : isUnsaved() || fileHasGone || !paste.values.empty() || paste.meansScene ||
                                    paste.settled != Interpretation();
}

void CodeWork::adopt(Project onDisk) {
    project = std::move(onDisk);
    file = {project.path(), project.bytes()};
    savedText = project.validText();
    versions.note(project);
}

std::string CodeWork::reload(Project onDisk) {
    const Reload change(versions, onDisk);
    std::string& text = code.paste.text;
    History<std::string>& history = code.history;
    history.commit(text);
    std::string merged = change.merged(text);
    text = history.committed = isUnsaved() ? change.withOwnChanges(text) : merged;
    for (std::string& step : history.past)
        step = change.withOwnChanges(step);
    history.past.push_back(text);
    history.past.erase(std::unique(history.past.begin(), history.past.end()), history.past.end());
    history.past.pop_back();
    history.future.clear();
    adopt(std::move(onDisk));
    return merged;
}

void CodeWork::prepareForPaste() {
    acrossPaste_ = code.paste;
    leaveFile();
}

void CodeWork::restoreChoices(const Paste& before) {
    if (acrossPaste_ && code.paste.text == acrossPaste_->text && code.paste.text != before.text)
        code.paste = std::exchange(*acrossPaste_, before);
}

void CodeWork::leaveFile() {
    if (!file.path.empty())
        left_ = {std::exchange(file, {}), std::exchange(project, {}), savedText, code.paste.text};
}

void CodeWork::undo() {
    const Paste before = code.paste;
    code.history.undo(code.paste.text);
    restoreChoices(before);
    if (left_ && file.path.empty() && code.paste.text == left_->text) {
        file = left_->file;
        project = left_->project;
        savedText = left_->savedText;
    }
}

void CodeWork::redo() {
    if (left_ && file.path == left_->file.path && code.paste.text == left_->text && code.history.canRedo())
        leaveFile();
    const Paste before = code.paste;
    code.history.redo(code.paste.text);
    restoreChoices(before);
}

Scene CodeWork::withBorrowedParts(const Scene& theirs, bool takesCamera) {
    Scene scene = bench.editor.scene;
    const auto take = [](auto& own, auto& before, const auto& other, auto... parts) {
        ((own.*parts == before.*parts ? void(own.*parts = before.*parts = other.*parts) : void()), ...);
    };
    take(scene, borrowed, theirs, &Scene::objects, &Scene::light);
    if (takesCamera)
        take(scene.viewing, borrowed.viewing, theirs.viewing, &Viewing::conventionId, &Viewing::reversedZ,
             &Viewing::camera, &Viewing::projection, &Viewing::viewport);
    return scene;
}

void CodeWork::follow(const Workbench& explore) {
    if (Scene scene = withBorrowedParts(explore.editor.drawable(), !code.paste.meansScene); scene != bench.editor.scene)
        bench.editor = Editor(std::move(scene));
    if (bench.editor.scene.objects == explore.editor.drawable().objects)
        bench.display.chosen = explore.display.chosen;
}

void CodeWork::lend(const Scene& scene) {
    const bool losesNothing = withBorrowedParts(scene, true) == scene;
    if (losesNothing)
        bench.editor = Editor(scene);
    else
        bench.editor.scene = scene; // one more step for Undo
}

} // namespace viewlab
