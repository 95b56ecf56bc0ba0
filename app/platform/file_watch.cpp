#include "platform/file_watch.hpp"

#include <utility>

namespace viewlab {

void FileWatch::watch(std::vector<Path> paths) {
    paths_ = std::move(paths);
    reported_ = seen_ = stamps();
}

bool FileWatch::look() {
    if (!isWatching())
        return false;
    const std::vector<Stamp> now = stamps();
    const bool isAtRest = std::exchange(seen_, now) == now;
    return isAtRest && std::exchange(reported_, now) != now;
}

std::vector<FileWatch::Stamp> FileWatch::stamps() const {
    std::vector<Stamp> all;
    all.reserve(paths_.size());
    std::error_code missing; // both then give fixed values
    for (const Path& path : paths_)
        all.push_back({std::filesystem::last_write_time(path, missing), std::filesystem::file_size(path, missing)});
    return all;
}

} // namespace viewlab
