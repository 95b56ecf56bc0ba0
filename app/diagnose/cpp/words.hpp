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

/// A function of C's own library, or of one of the usual ones for graphics. None is a method, or takes a reference.
inline bool isCFunction(std::string_view word) {
    const auto isPrefix = [&](std::string_view start) {
        return word.starts_with(start) && word.size() > start.size() && word[start.size()] >= 'A' &&
               word[start.size()] <= 'Z';
    };
    const auto prefixes = {"gl", "glu", "glut", "glfw", "glew", "glad", "wgl", "egl", "vk", "vma", "XM", "D3DX"};
    return std::any_of(prefixes.begin(), prefixes.end(), isPrefix) ||
           startsWithAny(word, {"SDL_", "stbi_", "ImGui_", "al_", "mlx_"}) ||
           isAmong(word, {"exit", "abort", "srand", "sprintf", "snprintf", "perror", "fflush", "fclose", "fread",
                          "fwrite", "fscanf", "sscanf", "strcpy", "strcat", "usleep", "Sleep"});
}

inline bool namesACamera(std::string_view name) {
    return containsAny(lowerCase(name), {"persp", "proj", "ortho", "frustum", "look", "view", "camera"});
}

} // namespace viewlab::cpp
