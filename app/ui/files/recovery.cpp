#include "ui/files/recovery.hpp"

#include "base/error.hpp"
#include "ui/dialogs.hpp"
#include "ui/files/background.hpp"
#include "ui/files/file_actions.hpp"
#include "workspace/work_text.hpp"

#include <variant>

namespace viewlab {
namespace {

using KeptNames = std::vector<std::string>;

Action restoring(const KeptNames& names) {
    return [=](Ui& ui) { restoreWork(ui, names); };
}

Action discarding(const KeptNames& names) {
    return [=](Ui& ui) {
        for (const std::string& name : names)
            ui.work.places.store.discard(name);
    };
}

Action askingToDiscard(const KeptNames& names) {
    return [=](Ui& ui) {
        ui.notice = {tr("Discard all {} scenes for good?", names.size()),
                     false,
                     HUGE_VAL,
                     {{phrase("Show them"), [](Ui& later) { later.dialog = earlierWorkDialog(later); }},
                      {phrase("Really discard"), discarding(names)}}};
    };
}

KeptNames afterFirst(const KeptNames& names) {
    return {names.begin() + 1, names.end()};
}

/// A click on a vertex is enough to make a view, so those are left to the File menu.
bool isWorthOffering(const WorkStore& store, const std::string& kept) {
    return !isViewOnly(store.textOf(kept).value_or(""));
}

void offerWork(Ui& ui, const std::string& message, const KeptNames& names) {
    const bool isOne = names.size() == 1;
    const bool isFleeting = !ui.work.places.store.isStored();
    const Label discard =
        isOne ? Label(phrase("Discard"))
              : Label("Discard all " + std::to_string(names.size()), tr("Discard all {}", names.size()));
    ui.notice = {
        sentences({message, isFleeting ? tr("It could not be stored, and lasts only while this window is open.") : ""}),
        isFleeting,
        ui.arrangement.presenting ? ui.work.now() + 4 : HUGE_VAL,
        {{isOne ? phrase("Restore") : phrase("Restore the latest"), restoring(names)},
         {discard, isOne ? discarding(names) : askingToDiscard(names)}}};
}

/// The first of them stays where it is, and does not stand in the way of the others.
void reportUnopened(Ui& ui, std::string cause, const KeptNames& names) {
    if (cause.starts_with(tr("unsaved work") + ":")) // the line of a file that nobody sees
        cause.erase(0, cause.find(": ") + 2);
    ui.notice = {tr("The unsaved work cannot be opened now, so it stays kept.") + "\n" + escapeMarkup(cause),
                 true,
                 HUGE_VAL,
                 {{phrase("Try again"), restoring(names)}, {phrase("Discard it"), discarding({names.front()})}}};
    if (const std::string text = ui.work.places.store.textOf(names.front()).value_or("");
        withoutMissingModels(text) != text)
        ui.notice->choices.emplace_back(phrase("Open it without the model"), [text](Ui& later) {
            Progress progress;
            Document copy = readWorkText(withoutMissingModels(text), progress);
            copy.file = {}; // saving must not take the model out of the user's file
            showDocument(later, copy);
        });
    if (names.size() > 1)
        ui.notice->choices.emplace_back(phrase("Restore the next"), restoring(afterFirst(names)));
}

void showRestored(Ui& ui, const Document& document, const KeptNames& names) {
    const std::optional<std::string> replaced = ui.work.places.restore(document, names.front());
    ui.notice.reset();
    ui.watch.isDue = true;
    if (names.size() > 1)
        offerWork(ui, tr("Restored. There is older unsaved work too."), afterFirst(names));
    else if (replaced)
        ui.tell(tr("Restored. What you had here is now in File > Earlier work."));
}

} // namespace

void restoreWork(Ui& ui, const KeptNames& names) {
    const std::optional<std::string> text = ui.work.places.store.textOf(names.front());
    if (!text) {
        const std::string message = tr("That work has been restored or discarded in another window.");
        return names.size() == 1
                   ? ui.tell(message)
                   : offerWork(ui, sentences({message, trIn("unsaved work", "There is more.")}), afterFirst(names));
    }
    using Outcome = std::variant<Document, InputError>;
    const auto read = [bytes = *text](Progress& progress) -> Outcome {
        try {
            return readWorkText(bytes, progress);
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

void offerReplacedWork(Ui& ui, const std::string& kept) {
    if (isWorthOffering(ui.work.places.store, kept))
        offerWork(ui, tr("What you had here was not saved, so it is kept in File > Earlier work."), {kept});
}

void startWith(Ui& ui, const Document& start) {
    Places& places = ui.work.places;
    const std::vector<std::string> beforeReload = places.store.beforeReload();
    if (beforeReload.empty())
        showDocument(ui, start);
    for (const std::string& text : beforeReload) {
        const std::string kept = places.store.keptNameOf(text);
        try {
            Progress progress;
            places.restore(readWorkText(text, progress), kept);
        } catch (const std::exception& error) {
            reportUnopened(ui, error.what(), {kept});
        }
    }
    KeptNames scenes = beforeReload.empty() && !ui.notice ? places.store.earlier(keyOf(Place::Explore)) : KeptNames();
    std::erase_if(scenes, [&](const std::string& kept) { return !isWorthOffering(places.store, kept); });
    if (!scenes.empty())
        offerWork(ui, tr("Explore has an unsaved scene from an earlier start."), scenes);
}

} // namespace viewlab
