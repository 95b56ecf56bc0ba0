// What the name of a file says about the code in it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace viewlab {

enum class SourceKind { Other, Source, Header, Shader };

SourceKind sourceKindOf(std::string_view fileName);

/// In lower case, with their dots.
std::vector<std::string> extensionsOf(SourceKind kind);

} // namespace viewlab
