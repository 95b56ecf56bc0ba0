// What a project's build decides about GLM, and its own source does not tell.
#pragma once

#include "document/project.hpp"

#include <map>

namespace viewlab {

class BuildSettings {
public:
    /// Takes note of it, if it is a copy of GLM or a build script.
    void consider(const Path& path);
    /// Lines of #define, each with its source. Empty if all is as with today's GLM and no flags.
    std::string textFor(const Project& project) const;

private:
    std::map<int, Path> glmVersions_;
    std::vector<Path> scripts_;
};

} // namespace viewlab
