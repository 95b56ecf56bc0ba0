// The [show] section of a lesson step or a link.
#pragma once

#include "scene/display.hpp"
#include "scene_io/toml_table.hpp"

namespace viewlab {

/// Changes what the `show` section of `parent` gives, if it has one.
void readDisplay(TomlTable& parent, const Scene& scene, Display& display);

/// The keys that differ from a fresh display of this scene.
std::string displayKeysText(const Scene& scene, const Display& display);

/// The oldest version of links and lessons that can hold both.
int formatVersionFor(const Scene& scene, const Display& display);

} // namespace viewlab
