#include "workspace/preference_store.hpp"

#include <utility>

namespace viewlab {

Settings PreferenceStore::loadSettings() {
    Settings settings = readSettings(host_.recall("settings").value_or(""));
    settings_ = settings;
    return settings;
}

CourseProgress PreferenceStore::loadProgress() {
    return progress_.emplace(readProgress(host_.recall("progress").value_or("")));
}

void PreferenceStore::keep(const CourseProgress& progress) {
    if (!progress_ || *progress_ == progress)
        return;
    const CourseProgress before = *std::exchange(progress_, progress);
    // Another window may have finished other steps. Only starting afresh takes a tick away.
    const bool startsAfresh = progress.finished.empty() && !before.finished.empty();
    CourseProgress all = progress;
    CourseProgress stored = readProgress(startsAfresh ? "" : host_.recall("progress").value_or(""));
    for (auto& [lesson, steps] : stored.finished)
        all.finished[lesson].merge(steps);
    host_.remember("progress", progressText(all));
}

void PreferenceStore::keep(const Settings& settings) {
    if (!settings_ || *settings_ == settings)
        return;
    const Settings before = *std::exchange(settings_, settings);
    const Settings stored = readSettings(host_.recall("settings").value_or(settingsText(before)));
    host_.remember("settings", settingsText(withChanges(stored, before, settings)));
}

} // namespace viewlab
