// The [show] section of a lesson step or a link.
#pragma once

#include "scene/display.hpp"
#include "scene/paste.hpp"
#include "scene_io/toml_table.hpp"

namespace viewlab {

/// Changes what the `show` section of `parent` gives, if it has one.
void readShowSection(TomlTable& parent, const Scene& scene, Display& display, Paste& paste);

/// The keys that differ from a fresh display of this scene.
std::string displayKeysText(const Scene& scene, const Display& display);
std::string pasteKeysText(const Paste& paste);

} // namespace viewlab
