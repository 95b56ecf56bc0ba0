// What the name of a file says about the code in it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace viewlab {

enum class SourceKind { Other, Source, Header, Shader };

/// Not a file on disk, but what the compiler is told besides the source. Every translation unit begins with it.
inline constexpr std::string_view buildSettingsName = "(build settings)"; // untranslated: it is stored

SourceKind sourceKindOf(std::string_view fileName);
bool isBuildScript(std::string_view fileName);

/// In lower case, with their dots.
std::vector<std::string> extensionsOf(SourceKind kind);

} // namespace viewlab
