// The list of all kept work that no window has open.

#include "text/text.hpp"
#include "ui/dialogs.hpp"
#include "ui/files/recovery.hpp"
#include "widgets/buttons.hpp"
#include "workspace/work_text.hpp"

#include <ctime>
#include <utility>

namespace viewlab {
namespace {

std::string whenOpened(const std::string& kept) {
    const auto time = WorkStore::timeOf(kept);
    const std::time_t seconds = time ? std::chrono::system_clock::to_time_t(*time) : 0;
    std::array<char, 32> text{};
    if (const std::tm* local = time ? std::localtime(&seconds) : nullptr)
        std::strftime(text.data(), text.size(), "%Y-%m-%d %H:%M:%S", local);
    return text.data();
}

/// As much of it as fits, as markup.
std::string fitted(Gui& gui, std::string_view text, double width) {
    std::string words;
    while (!text.empty()) {
        std::string longer = words;
        appendUtf8(longer, takeCharacter(text).value_or('?'));
        if (gui.widthOf(escapeMarkup(longer) + "…") > width)
            return escapeMarkup(words) + "…";
        words = std::move(longer);
    }
    return escapeMarkup(words);
}

class EarlierWork {
public:
    explicit EarlierWork(std::vector<std::string> names) : names_(std::move(names)) {}

    bool operator()(Ui& ui) {
        Gui& gui = ui.gui;
        DialogFrame frame(ui, tr("Earlier work"), {680, 480});
        gui.paragraph(frame.room,
                      names_.empty() ? tr("Work that you replace, or leave unsaved, is kept here. There is none now.")
                                     : tr("Click one to bring it back. What it replaces is kept here in turn."),
                      {ui.palette().quiet});
        {
            const Rect box = frame.room;
            ScrollArea area(gui, "earlier work", box, 0);
            area.room.takeRight(10);
            for (std::size_t i = 0; i < names_.size(); ++i)
                if (const Rect row = area.room.takeTop(gui.target(44), 4);
                    row.overlaps(box.grown(2 * row.height())) &&
                    drawRow(ui, row, i)) // Tab reaches those just out of sight
                    return false;
        }
        return !frame.accepted(tr("Close"), false) && !frame.dismissed();
    }

private:
    /// Returns whether it is being restored.
    bool drawRow(Ui& ui, Rect row, std::size_t index) {
        Gui& gui = ui.gui;
        const std::string name = names_[index];
        const std::string control = "earlier/" + std::to_string(index + 1);
        const std::string discard = toDiscard_ == name ? tr("Really discard") : tr("Discard");
        const Rect discardBox = row.takeRight(buttonWidth(gui, discard), 8);
        const Touch touch = gui.touch(control, row);
        gui.fill(row, touch.lit() ? gui.palette.tint(gui.palette[MatrixKind::View], 0.12F) : gui.palette.field, 6);
        row = row.grown(-10, -3);
        const std::string when = whenOpened(name);
        gui.text(row.takeBottom(17),
                 gui.firstThatFits({when, when.substr(0, when.find(' ')), ""}, row.width(), smallestType),
                 {gui.palette.quiet, smallestType});
        gui.text(row, titleOf(ui, name, row.width()), {gui.palette.ink});
        if (button(gui, control + "/discard", Rect::around(discardBox.centre(), {discardBox.width(), gui.target(30)}),
                   discard) &&
            std::exchange(toDiscard_, name) == name) {
            ui.work.places.store.discard(name);
            std::erase(names_, name);
        }
        if (touch.clicked)
            restoreWork(ui, {name});
        return touch.clicked;
    }

    /// Only the rows that are seen are read, and each only once.
    const std::string& titleOf(Ui& ui, const std::string& name, double width) {
        auto [title, isNew] = titles_.try_emplace({name, width});
        try {
            if (isNew)
                title->second = fitted(ui.gui, describeWork(ui.work.places.store.textOf(name).value_or("")), width);
        } catch (const InputError&) {
            title->second = tr("Work that cannot be read");
        }
        return title->second;
    }

    std::vector<std::string> names_;
    std::map<std::pair<std::string, double>, std::string> titles_;
    std::string toDiscard_;
};

} // namespace

Dialog earlierWorkDialog(Ui& ui) {
    return EarlierWork(ui.work.places.store.earlier());
}

} // namespace viewlab
