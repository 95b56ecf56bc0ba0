// The other files that a model names, such as its materials.
#pragma once

#include "text/files.hpp"

#include <optional>

namespace viewlab {

/// The path of such a file: nothing unless it is in or below the model's folder.
std::optional<Path> companionOf(const Path& model, std::string_view name);

} // namespace viewlab
