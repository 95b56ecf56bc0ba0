// Keeping the settings and the progress through the course, which all of a user's windows share.
#pragma once

#include "platform/host.hpp"
#include "workspace/course_progress.hpp"
#include "workspace/settings.hpp"

namespace viewlab {

class PreferenceStore {
public:
    explicit PreferenceStore(Host& host) : host_(host) {}

    /// Each throws an InputError if its file is faulty. That is then never written over.
    Settings loadSettings();
    CourseProgress loadProgress();

    /// Each writes only what this window has changed. It throws an InputError if it cannot.
    void keep(const Settings& settings);
    void keep(const CourseProgress& progress);

private:
    Host& host_;
    std::optional<Settings> settings_;
    std::optional<CourseProgress> progress_;
};

} // namespace viewlab
