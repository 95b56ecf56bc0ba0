// Between our types and ImGui's.
#pragma once

#include "base/colour.hpp"
#include "base/geometry.hpp"

#include <imgui.h>

namespace viewlab {

inline ImVec2 toImGui(const Vec2& vector) {
    return {static_cast<float>(vector.x), static_cast<float>(vector.y)};
}

inline ImVec4 toImGui(const Colour& colour) {
    return {colour.r, colour.g, colour.b, colour.a};
}

inline Vec2 fromImGui(const ImVec2& vector) {
    return {vector.x, vector.y};
}

inline ImU32 packed(const Colour& colour) {
    return ImGui::ColorConvertFloat4ToU32(toImGui(colour));
}

} // namespace viewlab
