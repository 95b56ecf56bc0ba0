// Tells the user's own changes to a project's text from what only came from the disk.
#pragma once

#include "document/project.hpp"

#include <map>
#include <set>
#include <string>
#include <utility>

namespace viewlab {

/// The checksums of the files' texts, by name. Unlike the texts, they are small enough to outlast a restart.
struct DiskVersions {
    std::map<std::string, std::string> latest;
    std::set<std::pair<std::string, std::string>> all; ///< that were ever read or written

    void note(const Project& project);
};

/// Carries texts over from the files as they were known to the files as they are now.
class Reload {
public:
    Reload(DiskVersions known, const Project& fresh);

    /// With the user's changes to the files that have not changed on disk.
    std::string merged(const std::string& text) const;
    /// With all the user's changes, and every other file as it is now.
    std::string withOwnChanges(const std::string& text) const;

private:
    std::string carriedOver(const std::string& text, bool keepsConflicts) const;

    DiskVersions known_;
    DiskVersions fresh_;
    std::string freshText_;
};

} // namespace viewlab
