#include "ui/my_code/pasting.hpp"

#include "base/limits.hpp"
#include "document/link.hpp"
#include "text/text.hpp"
#include "ui/actions.hpp"
#include "ui/files/file_actions.hpp"

#include <utility>

namespace viewlab {

void paste(Ui& ui, std::string text) {
    Display& display = ui.work.display();
    CodeEditing& editing = ui.arrangement.codeEditing;
    if (!display.pastedMeansScene)
        takeConventionBack(ui);
    editing = {.before = display.pasted.empty() || display.pasted == text ? editing.before : display.pasted};
    ui.host.codeFile.watch({});
    replacePasted(display, std::move(text));
    openTab(ui, Tab::Check);
}

void lendCamera(Ui& ui, const Viewing& viewing) {
    auto& lent = ui.arrangement.codeEditing.lent;
    lent = {lent ? lent->first : ui.work.viewing(), viewing};
    ui.work.viewing() = viewing;
}

void takeConventionBack(Ui& ui) {
    Viewing& viewing = ui.work.viewing();
    if (const auto lent = std::exchange(ui.arrangement.codeEditing.lent, {});
        lent && !ui.work.lesson() && viewing.conventionId == lent->second.conventionId) {
        viewing.conventionId = lent->first.conventionId;
        viewing.reversedZ = lent->first.reversedZ;
    }
}

void undoPaste(Ui& ui) {
    if (std::optional<std::string>& before = ui.arrangement.codeEditing.before)
        std::swap(*before, ui.work.display().pasted);
}

void pasteClipboard(Ui& ui) {
    std::string text = pastedTextOf(ui.host.clipboard());
    if (looksLikeLink(trim(text)))
        return openLink(ui, text);
    if (text.size() > limits::pastedBytes)
        return ui.complain(tr("The clipboard holds more than 64 KB. Copy just the lines that make the matrices."));
    paste(ui, std::move(text));
}

void openCodeFile(Ui& ui, const Path& path) {
    const std::string text = readPasteFile(path);
    ui.work.leaveLesson();
    paste(ui, text);
    ui.arrangement.codeEditing.file = absolutePath(path);
    ui.arrangement.codeEditing.fileText = text;
    ui.host.codeFile.watch(ui.arrangement.codeEditing.file);
}

void followCodeFile(Ui& ui) {
    CodeEditing& editing = ui.arrangement.codeEditing;
    std::error_code unknown;
    // In the middle of an editor's save the file may be gone or empty. In a lesson the text is the lesson's.
    if (ui.work.lesson() || !std::exchange(editing.fileIsDue, false) || editing.file.empty() ||
        !std::filesystem::exists(editing.file, unknown))
        return;
    std::string text = readPasteFile(editing.file);
    if (text.empty() || text == editing.fileText)
        return;
    if (ui.work.display().pasted != editing.fileText) // it was changed here too
        editing.before = ui.work.display().pasted;
    editing.passesTyping.reset();
    ui.work.display().pasted = editing.fileText = std::move(text);
}

} // namespace viewlab
