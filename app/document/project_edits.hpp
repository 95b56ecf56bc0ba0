// From the one text that is edited back to the files that it was made of.
#pragma once

#include "document/project.hpp"

#include <optional>

namespace viewlab {

/// The files that differ in `text`, each with its new text for bytes. Nothing if the headings are not the project's.
std::optional<std::vector<ProjectFile>> editsIn(const std::string& text, const Project& project);

/// The files that saving has to write, each in its own encoding. Throws an InputError if that would lose anything.
std::vector<ProjectFile> filesToSave(const std::string& text, const Project& project);

} // namespace viewlab
