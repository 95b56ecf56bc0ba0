// Scenes as TOML. docs/files.md describes the format.
#pragma once

#include "scene_io/model_file.hpp"
#include "scene_io/toml_table.hpp"

namespace viewlab {

inline constexpr int sceneFormatVersion = 2;

/// Where a scene's model files are. A link has no folder, and so may name no file.
struct ModelFolder {
    std::optional<Path> path;
    ModelLibrary& library;
};

/// Whether a `mesh` key gives a path, and not a built-in's name.
bool namesAFile(const std::string& mesh);
/// The file that a `mesh` key names. It may have been written on Windows.
Path modelPath(const std::string& mesh, const Path& folder);

/// Changes what the table's scene keys give and leaves the rest, so that a lesson step can build on the one before.
void readSceneKeys(TomlTable& table, Scene& scene, const ModelFolder& folder);

/// The same for only the convention, the camera, the projection and the viewport.
void readViewing(TomlTable& table, Viewing& viewing);

/// A whole scene file.
Scene readScene(TomlTable& file, const ModelFolder& folder);

struct SceneWriting {
    Path folder;               ///< model paths are written relative to this; absolute if it is empty
    std::string prefix;        ///< before each section's name, such as "step."
    bool omitDefaults = false; ///< leave out the sections that equal the default scene's
};

/// The scene's keys and sections, without a version.
std::string sceneKeysText(const Scene& scene, const SceneWriting& writing);

/// What readViewing reads, as dotted keys that each begin with `table`, such as "pinned.".
std::string viewingKeysText(const Viewing& viewing, const std::string& table);

/// A file as it was when it was last read or written.
struct SourceFile {
    Path path; ///< absolute; empty if there is no file
    std::string bytes;
};

/// Writes `original`, if there is one, with only those values changed in which the scene differs from it. Throws an
/// InputError, and writes nothing, if the result would not open as this scene.
SourceFile saveScene(const Scene& scene, const Path& path, const SourceFile& original, ModelLibrary& library);

/// Throws an InputError in place of writing a scene or lesson that is too large to be opened.
void writeTextFile(const Path& path, const std::string& bytes);

} // namespace viewlab
