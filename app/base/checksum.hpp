// Telling whether a text has changed.
#pragma once

#include <fmt/core.h>

#include <cstdint>
#include <string>
#include <string_view>

namespace viewlab {

/// FNV-1a, in eight hexadecimal digits. It is the same in every release, and no defence against forgery.
inline std::string checksumOf(std::string_view text) {
    std::uint32_t hash = 2166136261U;
    for (const char letter : text)
        hash = (hash ^ static_cast<unsigned char>(letter)) * 16777619U;
    return fmt::format("{:08x}", hash);
}

} // namespace viewlab
