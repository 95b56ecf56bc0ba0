// Scenes as TOML. docs/files.md describes the format.
#pragma once

#include "scene/model_file.hpp"
#include "scene/toml_table.hpp"

namespace viewlab {

inline constexpr int sceneFormatVersion = 1;

/// Where a scene's model files are. A link has no folder, and so may name no file.
struct ModelFolder {
    std::optional<Path> path;
    ModelLibrary& library;
};

/// Changes what the table's scene keys give and leaves the rest, so that a lesson step can build on the one before.
void readSceneKeys(TomlTable& table, Scene& scene, const ModelFolder& folder);

/// A whole scene file.
Scene readScene(TomlTable& file, const ModelFolder& folder);

struct SceneWriting {
    Path folder;               ///< model paths are written relative to this; absolute if it is empty
    std::string prefix;        ///< before each section's name, such as "step."
    bool omitDefaults = false; ///< leave out the sections that equal the default scene's
};

/// The scene's keys and sections, without a version.
std::string sceneKeysText(const Scene& scene, const SceneWriting& writing);

void saveScene(const Scene& scene, const Path& path);

} // namespace viewlab
