// The changes to a file's [[object]] and [[edit]] sections that turn the objects which it gives into others.
#pragma once

#include "scene/scene.hpp"
#include "scene_io/toml_editor.hpp"
#include "text/files.hpp"

namespace viewlab {

/// One round of changing a file.
struct SceneRewrite {
    TomlEditor& editor;
    const TomlValue& file;
    const Scene& given; ///< what the file gives now
    const Scene& wanted;
    Path folder;
    /// The parts that a mesh brings along, such as an animal's legs, get sections of their own only if they must,
    /// or if this is set.
    bool listsEveryPart = false;
};

/// The sections of one name: none, one or a list of them.
std::vector<const TomlValue*> entriesOf(const TomlValue& file, const std::string& name);

void changeObjects(const SceneRewrite& rewrite);

} // namespace viewlab
