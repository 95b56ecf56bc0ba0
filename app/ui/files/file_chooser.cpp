// A file chooser for desktops that offer none, and the question for a name that stands in for it in the web page.

#include "base/error.hpp"
#include "text/text.hpp"
#include "ui/dialogs.hpp"
#include "ui/notices.hpp"
#include "widgets/buttons.hpp"
#include "widgets/fields.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <tuple>
#include <utility>

namespace viewlab {
namespace {

namespace fs = std::filesystem;

bool hasWantedExtension(const Path& path, const FileRequest& request) {
    return std::count(request.extensions.begin(), request.extensions.end(), extensionOf(path)) > 0;
}

Path withWantedExtension(Path path, const FileRequest& request) {
    return hasWantedExtension(path, request) ? path : path += request.extensions.front();
}

/// The browser decides where a download goes, so only its name is asked for.
Dialog downloadDialog(const FileRequest& request, const Dialog& back) {
    return [request, back, name = request.suggestedName, wantsFocus = true](Ui& ui) mutable {
        DialogFrame frame(ui, request.title, {480, 0});
        textField(ui.gui, "chooser/name", frame.row(trIn("in a dialog", "name")), name,
                  {false, false, std::exchange(wantsFocus, false)});
        if (!frame.accepted(tr("Save"))) {
            if (frame.dismissed())
                ui.dialog = back;
            return !frame.dismissed();
        }
        wantsFocus = true; // for the way back to a mistake
        if (trim(name).empty() || name.find_first_of("/\\") != std::string::npos)
            throw InputError(tr("Type a name without any folder, such as {}. The browser decides where the file goes.",
                                request.suggestedName));
        if (hasError(ui))
            ui.notice.reset();
        const Path file = withWantedExtension(pathFromText(trim(name)), request);
        ui.whenFileIsChosen(ui, ui.host.placeFor(textOf(file), request.replaces));
        return false;
    };
}

class FileChooser {
public:
    FileChooser(FileRequest request, const Path& folder, Dialog back)
        : request_(std::move(request)), back_(std::move(back)), name_(request_.suggestedName) {
        std::error_code unknown;
        list(folder.empty() ? fs::current_path(unknown) : folder);
    }

    bool operator()(Ui& ui) {
        Gui& gui = ui.gui;
        DialogFrame frame(ui, request_.title, {660, 520});
        Rect top = frame.room.takeTop(gui.target(28), 8);
        const std::string up = trIn("to the parent folder", "Up");
        if (button(gui, "chooser/up", top.takeLeft(buttonWidth(gui, up, 50), 10), up))
            list(folder_.parent_path());
        gui.text(top, escapeMarkup(textOf(folder_)), {ui.palette().quiet});
        Rect nameRow = frame.room.takeBottom(gui.target(30), 8);
        const std::string label = trIn("in a dialog", "name");
        gui.text(nameRow.takeLeft(std::max(50.0, std::ceil(gui.widthOf(label)) + 6)), label, {ui.palette().quiet});
        if (textField(gui, "chooser/name", nameRow, name_, {false, false, std::exchange(wantsFocus_, false)}))
            toReplace_.clear();
        const bool picked = drawEntries(gui, frame.room);
        const bool accepted = frame.accepted(!toReplace_.empty()   ? tr("Replace")
                                             : request_.isSaving() ? tr("Save")
                                             : opensFolder()       ? tr("Open this folder")
                                                                   : tr("Open"));
        if (!toReplace_.empty())
            gui.text(frame.foot, tr("A file of that name exists."), {ui.palette().bad});
        if ((accepted || picked) && hasError(ui))
            ui.notice.reset();
        const auto path = accepted || picked ? answer() : std::nullopt;
        if (frame.dismissed())
            ui.dialog = back_;
        if (!path)
            return !frame.dismissed();
        ui.whenFileIsChosen(ui, *path);
        ui.lastFolder = path->parent_path();
        return false;
    }

private:
    struct Listed {
        bool isFile;
        std::string sortKey;
        std::string name;

        bool operator<(const Listed& other) const {
            return std::tie(isFile, sortKey) < std::tie(other.isFile, other.sortKey);
        }
    };

    bool opensFolder() const { return request_.wanted != Wanted::File && trim(name_).empty(); }

    void list(const Path& folder) {
        std::error_code unreadable;
        folder_ = fs::weakly_canonical(folder, unreadable);
        entries_.clear();
        toReplace_.clear();
        for (fs::directory_iterator at(folder_, unreadable), end; at != end; at.increment(unreadable)) {
            const std::string name = textOf(at->path().filename());
            std::error_code unknown;
            const bool isFile = !at->is_directory(unknown);
            if (!name.starts_with('.') && (!isFile || hasWantedExtension(at->path(), request_)))
                entries_.push_back({isFile, lowerCase(name), name});
        }
        std::sort(entries_.begin(), entries_.end());
    }

    /// Returns whether a file was double-clicked.
    bool drawEntries(Gui& gui, const Rect& box) {
        gui.outline(box, gui.palette.border, 6);
        ScrollArea area(gui, "files in " + textOf(folder_), box.grown(-3), 2);
        if (entries_.empty())
            gui.text(area.room.takeTop(40),
                     request_.extensions.size() > 10 ? tr("No source files here.")
                                                     : tr("No {} files here.", listWithOr(request_.extensions)),
                     {gui.palette.quiet, 14, Align::Centre});
        for (const Listed& entry : entries_) {
            const Rect row = area.room.takeTop(gui.target(25));
            if (!row.overlaps(box.grown(2 * row.height()))) // Tab can reach those just out of sight
                continue;
            const Touch touch = gui.touch("chooser/" + entry.name, row);
            if (touch.lit() || entry.name == name_)
                gui.fill(row, gui.palette.tint(gui.palette[MatrixKind::View], 0.12F), 4);
            gui.text(row.grown(-8, 0), escapeMarkup(entry.name) + (entry.isFile ? "" : "/"),
                     {gui.palette.ink, 14, Align::Left, entry.isFile ? Face::Text : Face::Heading});
            if (entry.isFile && (touch.pressed || (touch.clicked && touch.focused))) {
                name_ = entry.name;
                toReplace_.clear();
                return touch.doubleClicked || touch.focused;
            }
            if (touch.clicked && !entry.isFile) {
                name_ = request_.wanted == Wanted::File ? name_ : "";
                list(folder_ / pathFromText(entry.name));
                break;
            }
        }
        return false;
    }

    /// Nothing while there is more to ask.
    std::optional<Path> answer() {
        if (opensFolder())
            return folder_;
        std::string typed(trim(name_));
        if (const char* home = std::getenv("HOME"); home && typed.starts_with('~'))
            typed.replace(0, 1, home);
        Path path = folder_ / pathFromText(typed);
        wantsFocus_ = true;
        std::error_code unknown;
        if (fs::is_directory(path, unknown)) {
            list(path);
            name_ = request_.suggestedName;
            return std::nullopt;
        }
        if (!fs::is_directory(path.parent_path(), unknown))
            throw InputError(
                tr("There is no folder {}. Check its name, or choose another.", textOf(path.parent_path())));
        if (!request_.isSaving() && !fs::exists(path, unknown))
            throw InputError(tr("There is no file {}. Check its name, or pick one from the list.", textOf(path)));
        if (request_.isSaving())
            path = withWantedExtension(path, request_);
        const bool mustAsk = request_.isSaving() && request_.replaces && fs::exists(path, unknown);
        return mustAsk && std::exchange(toReplace_, path) != path ? std::nullopt : std::optional(path);
    }

    FileRequest request_;
    Dialog back_;
    std::string name_;
    Path folder_;
    Path toReplace_;
    std::vector<Listed> entries_;
    bool wantsFocus_ = true;
};

} // namespace

Dialog fileChooser(const FileRequest& request, const Path& folder, Dialog back) {
    const Dialog asDownload = downloadDialog(request, back);
    return [asDownload, inFolder = FileChooser(request, folder, std::move(back))](Ui& ui) mutable {
        return ui.host.pageAddress().empty() ? inFolder(ui) : asDownload(ui);
    };
}

} // namespace viewlab
