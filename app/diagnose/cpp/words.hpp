// Asking whether a name is one of several.
#pragma once

#include "text/text.hpp"

#include <algorithm>
#include <initializer_list>
#include <string_view>

namespace viewlab::cpp {

inline bool isAmong(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::find(words.begin(), words.end(), word) != words.end();
}

inline bool startsWithAny(std::string_view word, std::initializer_list<std::string_view> starts) {
    return std::any_of(starts.begin(), starts.end(), [&](std::string_view start) { return word.starts_with(start); });
}

inline bool containsAny(std::string_view word, std::initializer_list<std::string_view> parts) {
    return std::any_of(parts.begin(), parts.end(),
                       [&](std::string_view part) { return word.find(part) != std::string_view::npos; });
}

/// As the name of a macro is.
inline bool isInCapitals(std::string_view word) {
    return word.size() > 2 && word.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ_") == std::string_view::npos;
}

inline bool namesACamera(std::string_view name) {
    return containsAny(lowerCase(name), {"persp", "proj", "ortho", "frustum", "look", "view", "camera"});
}

} // namespace viewlab::cpp
