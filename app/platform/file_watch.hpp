// Noticing that another program has written some file. It looks now and then, because that also works in network
// folders, which send no notice, and with editors that save by replacing the file.
#pragma once

#include "text/files.hpp"

#include <cstdint>
#include <vector>

namespace viewlab {

class FileWatch {
public:
    static constexpr double secondsBetweenLooks = 0.1;

    /// In place of those before. A folder counts as written when a file in it comes or goes.
    void watch(std::vector<Path> paths);
    const std::vector<Path>& paths() const { return paths_; }
    bool isWatching() const { return !paths_.empty(); }

    /// True once for each change, at the first look that finds the file at rest: it may be half written until then.
    bool look();

private:
    struct Stamp {
        std::filesystem::file_time_type written;
        std::uintmax_t size = 0;

        bool operator==(const Stamp&) const = default;
    };

    std::vector<Stamp> stamps() const;

    std::vector<Path> paths_;
    std::vector<Stamp> reported_;
    std::vector<Stamp> seen_;
};

} // namespace viewlab
