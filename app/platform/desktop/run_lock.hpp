// A file that tells other programs that this one is still running. The system lets go of it, even after a kill.
#pragma once

#include "text/files.hpp"

#include <cstdint>

namespace viewlab {

class RunLock {
public:
    /// Holds nothing if the folder cannot be written or knows no locks.
    explicit RunLock(Path path);
    ~RunLock();
    RunLock(const RunLock&) = delete;
    RunLock& operator=(const RunLock&) = delete;

    static bool isHeld(const Path& path);
    /// Clears away the file that a killed program left.
    static void removeIfFree(const Path& path);

private:
    Path path_;
    std::intptr_t handle_ = -1;
};

} // namespace viewlab
