// What survives the program: settings, progress and a copy of unsaved work.
#pragma once

#include "platform/host.hpp"
#include "workspace/settings.hpp"
#include "workspace/workspace.hpp"

namespace viewlab {

/// Keeps the settings and a copy of unsaved work with the host, so that both survive closing and a kill.
class WorkStore {
public:
    explicit WorkStore(Host& host) : host_(host) {}

    /// Throws an InputError if their file is faulty. It is then never written over.
    Settings loadSettings();
    /// The same holds for this.
    CourseProgress loadProgress();

    /// Writes what has changed, once it has rested for a moment or at once if `now` is infinite. Returns the time
    /// at which to call again. Throws an InputError when the host begins to fail, and goes on trying in silence.
    double keep(const Workspace& work, const Settings& settings, double now);

    /// Keeps the user's scene, which is about to be replaced, and returns the name that it is kept under.
    static std::string putAside(Host& host, const Workspace& work);
    /// The names of the copies that this run put aside and that ended runs left, the newest first. Those of a
    /// window that is still open are its own business.
    static std::vector<std::string> leftOver(Host& host);

    /// Nothing if another window has taken it meanwhile.
    static std::optional<std::string> copyNamed(Host& host, const std::string& name);
    /// Makes a copy that was just restored this run's own, in one step, so that a kill at any moment leaves one.
    static void adopt(Host& host, const std::string& name);
    static void discard(Host& host, const std::string& name);

    /// What this page had before it was reloaded.
    struct BeforeReload {
        std::optional<std::string> own;   ///< the user's scene, if it was not saved
        std::optional<std::string> shown; ///< all that was on the screen, which may be a lesson
    };
    BeforeReload beforeReload();
    /// Moves one of those out of the way of the next `keep`, and returns its new name.
    std::string putAsideUnopened(const std::string& text);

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
        std::optional<ExerciseId> exercise;

        bool operator==(const Kept&) const = default;
    };

    void keepWork(const Workspace& work);
    void keepProgress(const CourseProgress& progress);

    Host& host_;
    std::optional<Settings> settings_;
    std::optional<CourseProgress> progress_;
    Kept kept_;
    double due_ = HUGE_VAL;
    bool isFailing_ = false;
};

} // namespace viewlab
