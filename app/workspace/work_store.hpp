// The one way in which work outlives being replaced, a reload, closing the window and a kill.
#pragma once

#include "platform/host.hpp"
#include "workspace/work.hpp"

#include <chrono>
#include <set>
#include <utility>

namespace viewlab {

/// A piece of work that a window has open.
struct OpenWork {
    Work work;
    std::string name; ///< "TIME-KEY": when it was opened, and what it is about
};

/// Keeps each piece of work with the host, as a text named "unsaved-RUN-TIME-KEY". Work that is replaced just stays
/// there. No function throws if the host cannot write: the text is then held in memory, and tried again.
class WorkStore {
public:
    explicit WorkStore(Host& host) : host_(host) {}

    /// A name for work that is opened now.
    std::string claim(const std::string& key);
    /// The same for work that was kept as `kept`. It is renamed in one step, so a kill at any moment leaves one copy.
    std::string adopt(const std::string& kept, const std::string& key);

    /// Writes it if it has changed. A page also notes all that it needs to look the same after a reload.
    void keep(const OpenWork& open, bool isShown);
    /// For work that is replaced. Returns the name that it is kept under, or nothing if it held no work.
    std::optional<std::string> putAside(const OpenWork& open);
    /// Puts "replaced." before its key, so that it comes back only if the user asks for it. Returns its new name.
    std::string supersede(const std::string& kept);
    /// Makes the next `keep` of each piece write even if nothing has changed, since its text may have been removed.
    void distrustWritten() { written_.clear(); }

    /// The names of the work that is open in no window, the newest first. A `key` picks those that are about it.
    std::vector<std::string> earlier(const std::string& key = "") const;
    /// Nothing if another window has taken it meanwhile.
    std::optional<std::string> textOf(const std::string& kept) const;
    void discard(const std::string& kept);
    /// Whether all that was kept will outlast this window.
    bool isStored() const { return unstored_.empty(); }
    static std::optional<std::chrono::system_clock::time_point> timeOf(const std::string& kept);

    /// The work that this page had before it was reloaded. The last is the one that was shown.
    std::vector<std::string> beforeReload();
    /// The name under which the work of such a text is kept. It is stored there if it was not.
    std::string keptNameOf(const std::string& text);

    /// What went wrong since the last call, for the user. A host that goes on failing is reported once.
    std::optional<std::string> takeFailure() { return std::exchange(failure_, {}); }
    void reportFailure(std::string message) { failure_ = std::move(message); }

private:
    std::string keptName(const std::string& name) const;
    void write(const std::string& kept, const std::string& text);

    Host& host_;
    std::set<std::string> open_;
    std::map<std::string, std::string> written_;
    std::map<std::string, std::string> unstored_;
    std::optional<std::string> failure_;
    long long lastTime_ = 0;
};

} // namespace viewlab
