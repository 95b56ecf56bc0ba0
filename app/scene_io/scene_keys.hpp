// Each part of a scene as the keys that a file gives it. Writing a file and changing one both start from these.
#pragma once

#include "scene/scene.hpp"
#include "scene_io/toml_editor.hpp"
#include "text/files.hpp"

namespace viewlab {

TomlKeys topKeys(const Viewing& viewing);
TomlKeys cameraKeys(const Camera& camera);
TomlKeys projectionKeys(const Projection& projection);
TomlKeys viewportKeys(const Viewport& viewport);
TomlKeys lightKeys(const Light& light);

/// Those that an [[edit]] can change.
TomlKeys lookKeys(const Object& object);
/// Model paths are relative to `folder`, or absolute if it is empty.
TomlKeys meshKeys(const MeshSource& source, const Path& folder);
TomlKeys objectKeys(const Scene& scene, const Object& object, const Path& folder);

} // namespace viewlab
