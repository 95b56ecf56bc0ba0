// What the interface asks of the system, whichever that is.
#pragma once

#include "base/rect.hpp"
#include "platform/file_watch.hpp"
#include "text/files.hpp"

#include <future>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace viewlab {

enum class Cursor { Arrow, Hand, Text, Sideways, UpAndDown };

enum class Wanted { File, FileOrFolder, Folder };

struct FileRequest {
    std::string title;
    std::vector<std::string> extensions; ///< with their dots
    std::string suggestedName;           ///< empty when a file is to be opened
    bool replaces = true;                ///< whether saving to a file that exists loses what is in it
    Wanted wanted = Wanted::File;

    bool isSaving() const { return !suggestedName.empty(); }
};

/// What the interface asks of the system. This one keeps everything in memory, for pictures of the window and for
/// tests; the desktop and the browser override it.
class Host {
public:
    virtual ~Host() = default;

    virtual std::string clipboard() { return clipboard_; }
    virtual void setClipboard(const std::string& text) { clipboard_ = text; }
    /// Returns true if the clipboard cannot be read at once. A press of Ctrl+V then follows, or the host says why not.
    virtual bool pasteLater() { return false; }
    /// Meanwhile a touch screen shows its keyboard, and an input method may take the keys.
    virtual void setTyping(bool /*typing*/) {}
    /// In pixels of the framebuffer. An input method shows what is being composed, and its candidates, beside it.
    virtual void setCaret(const Rect& /*caret*/) {}
    virtual void setTitle(const std::string& /*title*/) {}
    virtual void setCursor(Cursor /*cursor*/) {}
    virtual void setFullScreen(bool /*full*/) {}

    /// The user's preferred locales, best first, as the system writes them: "zh_CN.UTF-8" or "zh-Hans-CN".
    virtual std::vector<std::string> languages() const { return {}; }
    /// The language that the program speaks, such as "zh-CN" or "en". A page says its own few words in it too.
    virtual void setLanguage(const std::string& /*tag*/) {}

    /// Returns false if the system has no chooser of its own. Otherwise a FileChosen event follows, or nothing.
    virtual bool chooseFile(const FileRequest& /*request*/) { return false; }
    /// Where to write a file that the user has only named, because a web page has no folders to choose from.
    virtual Path placeFor(const std::string& name, bool /*replaces*/) { return pathFromText(name); }
    /// A message without the folders that the host has made up, which mean nothing to the user.
    virtual std::string withoutOwnFolders(const std::string& message) const { return message; }
    /// Hands a written file over to the user, where writing it was not enough.
    virtual void deliver(const Path& /*path*/) {}
    /// How to run long work beside the interface.
    virtual std::launch background() const { return std::launch::async; }
    /// The address that the program was loaded from, if it has one.
    virtual std::string pageAddress() const { return ""; }

    // Small named texts that outlive the program. `remember` throws an InputError if it cannot.
    virtual std::optional<std::string> recall(const std::string& name);
    virtual void remember(const std::string& name, const std::string& text) { texts_[name] = text; }
    virtual void forget(const std::string& name) { texts_.erase(name); }
    /// Needs no room for a second copy. Returns false, and changes nothing, if it cannot be done.
    virtual bool rename(const std::string& name, const std::string& newName);
    virtual std::vector<std::string> remembered();

    /// Names this run, without any "-". Later runs sort after earlier ones. A reloaded page is a new run, and what
    /// was remembered under the name of the run before is then under its own.
    virtual std::string runName() const { return "run"; }
    /// Whether the window or tab of another run is still open. A run that has ended never comes back.
    virtual bool isRunning(const std::string& /*run*/) { return false; }
    /// Whether the program can be restarted under the user's hands, and should then look as it did.
    virtual bool reloads() const { return false; }

    /// A desktop window looks at this between frames, and sends a FileChanged event.
    FileWatch openFile;

private:
    std::string clipboard_;
    std::map<std::string, std::string> texts_;
};

} // namespace viewlab
