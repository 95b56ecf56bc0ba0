// A student's source files, gathered into one text. text/source_map.hpp says how they are told apart in it.
#pragma once

#include "text/files.hpp"

#include <string>
#include <vector>

namespace viewlab {

struct ProjectFile {
    std::string name; ///< from the project's folder, with "/"
    std::string bytes;
    Path path; ///< empty if it is not on disk

    bool operator==(const ProjectFile&) const = default;
};

struct Project {
    std::vector<Path> given; ///< the files and folders that the user has named, absolute
    Path folder;
    std::vector<ProjectFile> files; ///< sorted by name, and then any build settings
    std::vector<Path> watched;      ///< if one of these is written, the project may have changed
    std::string leftOut;            ///< a sentence that names what was passed over, if anything was

    /// What it goes by: the one file or folder that was given, or else the folder that holds them all.
    const Path& path() const { return given.size() == 1 ? given.front() : folder; }
    /// Of all its files in a row.
    std::string bytes() const;
    /// One file alone has none, unless only its name tells that it is a shader.
    bool hasHeadings() const;
    /// Each file is decoded on its own. What cannot be decoded stays.
    std::string text() const;
    /// For an editor: with U+FFFD for what cannot be decoded.
    std::string validText() const;
};

/// Whether it is a folder, or has the name of C, C++ or a shader.
bool isProjectPart(const Path& path);

/// The C, C++ and shaders in these folders, and these files whatever they are. One file alone brings the files beside
/// it that it includes. Throws an InputError if one cannot be read, there is none, or they are beyond the limit.
/// A file that is empty or was given and has gone, as in the middle of an editor's save, stays as it is in `known`.
Project gatherProject(std::vector<Path> paths, const Project& known = {});

} // namespace viewlab
