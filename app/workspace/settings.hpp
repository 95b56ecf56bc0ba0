// The user's preferences, and their file.
#pragma once

#include "style/palette.hpp"

#include <string>

namespace viewlab {

/// The user's own preferences. docs/files.md describes their file.
struct Settings {
    Theme theme = Theme::Light;
    double scale = 1;
    bool keepSubject = true; ///< when the projection is switched; otherwise l, r, b and t are kept
    bool offerLesson = true;
    std::string pageAddress;
    std::string language; ///< a tag or a PO file's path; if empty, the system's

    bool operator==(const Settings&) const = default;
};

inline constexpr double smallestScale = 0.6;
inline constexpr double largestScale = 3;

/// Throws an InputError with the line and the cause.
Settings readSettings(std::string bytes);
std::string settingsText(const Settings& settings);

/// `stored`, which another window may have written, with only what changed from `before` to `after`.
Settings withChanges(Settings stored, const Settings& before, const Settings& after);

} // namespace viewlab
