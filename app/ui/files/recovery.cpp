#include "ui/files/recovery.hpp"

#include "base/error.hpp"
#include "ui/files/background.hpp"
#include "ui/files/file_actions.hpp"

#include <variant>

namespace viewlab {
namespace {

using CopyNames = std::vector<std::string>;

Action restoring(const CopyNames& names);

Action discarding(const CopyNames& names) {
    return [=](Ui& ui) {
        for (const std::string& name : names)
            WorkStore::discard(ui.host, name);
    };
}

/// The first of the copies stays where it is, and does not stand in the way of the others.
void reportUnopened(Ui& ui, const std::string& cause, const CopyNames& names) {
    ui.notice = {tr("The unsaved work cannot be opened now, so it stays kept.") + "\n" + escapeMarkup(cause),
                 true,
                 HUGE_VAL,
                 {{phrase("Try again"), restoring(names)}, {phrase("Discard it"), discarding({names.front()})}}};
    if (names.size() > 1)
        ui.notice->choices.emplace_back(phrase("Restore the next"), restoring({names.begin() + 1, names.end()}));
}

void showRestored(Ui& ui, const Document& document, const CopyNames& names) {
    showDocument(ui, document);
    ui.work.savedScene = {}; // it is still unsaved
    ui.watch.isDue = true;
    WorkStore::adopt(ui.host, names.front());
    if (names.size() > 1)
        offerUnsavedWork(ui, tr("Restored. There is older unsaved work too."), {names.begin() + 1, names.end()});
}

void restoreFirst(Ui& ui, const CopyNames& names) {
    const std::optional<std::string> text = WorkStore::copyNamed(ui.host, names.front());
    if (!text) {
        const std::string message = tr("That work has been restored or discarded in another window.");
        return names.size() == 1 ? ui.tell(message)
                                 : offerUnsavedWork(ui, sentences({message, trIn("unsaved work", "There is more.")}),
                                                    {names.begin() + 1, names.end()});
    }
    using Outcome = std::variant<Document, InputError>;
    const auto read = [bytes = *text](Progress& progress) -> Outcome {
        try {
            return WorkStore::read(bytes, progress);
        } catch (const InputError& error) {
            return error;
        }
    };
    inBackground(ui, tr("Restoring"), read, [=](Ui& later, const Outcome& outcome) {
        if (const auto* error = std::get_if<InputError>(&outcome))
            reportUnopened(later, error->what(), names);
        else
            showRestored(later, std::get<Document>(outcome), names);
    });
}

Action restoring(const CopyNames& names) {
    return [=](Ui& ui) {
        try {
            restoreFirst(ui, names);
        } catch (const InputError& error) {
            reportUnopened(ui, error.what(), names);
        }
    };
}

/// Returns false, and says why, if what the page had before a reload cannot be opened.
bool reopenAfterReload(Ui& ui, WorkStore& store) {
    const WorkStore::BeforeReload before = store.beforeReload();
    try {
        Progress progress;
        if (before.own)
            ui.work.open(WorkStore::read(*before.own, progress));
    } catch (const std::exception& error) {
        reportUnopened(ui, error.what(), {store.putAsideUnopened(before.own.value_or(""))});
        return false;
    }
    bool isOpen = true;
    try {
        Progress progress;
        if (before.shown)
            ui.work.open(WorkStore::read(*before.shown, progress));
    } catch (const std::exception& error) {
        isOpen = false;
        if (before.own)
            ui.complain(error.what());
        else
            reportUnopened(ui, error.what(), {store.putAsideUnopened(before.shown.value_or(""))});
    }
    if (before.own)
        ui.work.savedScene = {}; // it is still unsaved
    return isOpen;
}

} // namespace

void recoverAtStart(Ui& ui, WorkStore& store) {
    if (!reopenAfterReload(ui, store))
        return;
    if (const CopyNames names = WorkStore::leftOver(ui.host); !names.empty()) {
        const std::string earlierError = ui.notice && ui.notice->isError ? ui.notice->markup + "\n" : "";
        offerUnsavedWork(ui, earlierError + tr("There is unsaved work from an earlier start."), names);
    }
}

void offerUnsavedWork(Ui& ui, const std::string& message, const std::vector<std::string>& names) {
    const bool isOne = names.size() == 1;
    const bool isFleeting = ui.host.unstored.contains(names.front());
    const Label discard =
        isOne ? Label(phrase("Discard"))
              : Label("Discard all " + std::to_string(names.size()), tr("Discard all {}", names.size()));
    ui.notice = {
        sentences({message, isFleeting ? tr("It could not be stored, and lasts only while this window is open.") : ""}),
        isFleeting,
        HUGE_VAL,
        {{isOne ? phrase("Restore") : phrase("Restore the latest"), restoring(names)}, {discard, discarding(names)}}};
}

} // namespace viewlab
