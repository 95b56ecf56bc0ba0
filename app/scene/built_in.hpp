// The objects that need no file, and the scene that viewlab starts with.
#pragma once

#include "scene/scene.hpp"

namespace viewlab {

/// The names to offer in a menu. The animal's parts and "none" are built in as well.
std::vector<std::string> builtInNames();

/// The object of that name, followed by its children. Throws an InputError if there is none.
std::vector<Object> builtInObjects(std::string_view name);

/// A house, three posts and a floor, which make mirroring, depth and convergence easy to see.
Scene defaultScene();

} // namespace viewlab
