// The other files that a file names: a model's materials and buffers, and a scene's models. The web page is given
// files without their folders, and sees only those that the user has selected.
#pragma once

#include "text/files.hpp"

#include <optional>
#include <string>
#include <string_view>

namespace viewlab {

/// The path of a model's companion: nothing unless it is in or below the model's folder.
std::optional<Path> companionOf(const Path& model, std::string_view name);
/// The sentence that tells the user how to supply a glTF buffer that is missing.
std::string howToSupplyBuffer();

/// `path` itself, except in the web page, where "models/a.obj" is the "a.obj" that was given with a file in `folder`.
Path pathAsGiven(const Path& path, const Path& folder);
/// In the web page, throws an InputError that says how to give this model if it is not there.
void requireGiven(const Path& model);

} // namespace viewlab
