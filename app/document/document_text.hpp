// A document as TOML: what a link carries, and what kept work begins with. docs/files.md describes the keys.
#pragma once

#include "document/document.hpp"

namespace viewlab {

inline constexpr int linkFormatVersion = 2;
inline constexpr int keptWorkFormatVersion = 3;

/// Without a version.
std::string documentText(const Document& document);
/// Without a folder it is a link's, which may name no file and has no [work].
Document readDocumentText(std::string text, const std::string& name, const std::optional<Path>& folder,
                          Progress& progress);

/// `prefix` stands before the name of each section.
std::string snapshotText(const Snapshot& snapshot, const std::string& prefix = "");
/// What the keys leave out is as in the default scene. Only the knobs and the paste come from the step.
Snapshot readSnapshot(TomlTable& keys, const ModelFolder& folder, const LessonStep* step);

/// Nothing if the keys have no [exercise].
std::optional<ExerciseId> readExerciseId(TomlTable& keys);

} // namespace viewlab
