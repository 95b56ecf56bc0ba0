#pragma once

#include "platform/host.hpp"
#include "ui/settings.hpp"
#include "ui/workspace.hpp"

namespace viewlab {

/// Keeps the settings and a copy of unsaved work with the host, so that both survive closing and a kill.
class Keeper {
public:
    explicit Keeper(Host& host) : host_(host) {}

    /// Throws an InputError if their file is faulty. It is then never written over.
    Settings loadSettings();

    /// Writes what has changed, once it has rested for a moment or at once if `now` is infinite. Returns the time
    /// at which to call again. Throws an InputError if the host cannot keep it.
    double keep(const Workspace& work, const Settings& settings, double now);

    /// Keeps a scene that is about to be replaced, and returns the name that it is kept under.
    static std::string putAside(Host& host, const Scene& scene);
    /// The names of the unsaved work that was put aside or left by earlier runs, the newest first.
    static std::vector<std::string> leftOver(Host& host);
    /// What this same run had before its page was reloaded, in the order to open them.
    std::vector<std::string> beforeReload();

    /// Reads what `keep` wrote under some name. It may be called on another thread.
    static Document read(const std::string& text, Progress& progress);

private:
    struct Kept {
        Scene own;
        bool unsaved = false;
        Scene scene;
        Display display;
        Variables knobs;
        int step = -1;

        bool operator==(const Kept&) const = default;
    };

    Host& host_;
    std::optional<Settings> settings_;
    Kept kept_;
    double due_ = HUGE_VAL;
};

} // namespace viewlab
