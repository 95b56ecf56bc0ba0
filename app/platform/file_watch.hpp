// Noticing that another program has written a file. It looks now and then, because that also works in network
// folders, which send no notice, and with editors that save by replacing the file.
#pragma once

#include "text/files.hpp"

#include <cstdint>

namespace viewlab {

class FileWatch {
public:
    static constexpr double secondsBetweenLooks = 0.1;

    /// In place of the file before. An empty path stops the watch.
    void watch(const Path& path);
    bool isWatching() const { return !path_.empty(); }

    /// True once for each change, at the first look that finds the file at rest: it may be half written until then.
    bool look();

private:
    struct Stamp {
        std::filesystem::file_time_type written;
        std::uintmax_t size = 0;

        bool operator==(const Stamp&) const = default;
    };

    Stamp stamp() const;

    Path path_;
    Stamp reported_;
    Stamp seen_;
};

} // namespace viewlab
