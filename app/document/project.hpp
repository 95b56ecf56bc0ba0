// A student's source files, gathered into one text. text/source_map.hpp says how they are told apart in it.
#pragma once

#include "text/files.hpp"

#include <string>
#include <vector>

namespace viewlab {

struct ProjectFile {
    std::string name; ///< from the project's folder, with "/"
    std::string bytes;

    bool operator==(const ProjectFile&) const = default;
};

struct Project {
    Path folder;
    std::vector<ProjectFile> files; ///< sorted by name
    std::string leftOut;            ///< a sentence that names what was passed over, if anything was

    /// One file alone has none, unless only its name tells that it is a shader.
    bool hasHeadings() const;
    /// Each file is decoded on its own. What cannot be decoded stays.
    std::string text() const;
};

/// The C, C++ and shaders in these folders, and these files whatever they are. One file alone brings the files beside
/// it that it includes. Throws an InputError if one cannot be read, there is none, or they are beyond the limit.
Project gatherProject(const std::vector<Path>& paths);

} // namespace viewlab
