// Thousands of small solids as a few large ones, which a slow renderer draws while things move.
#pragma once

#include "figure/picture.hpp"

namespace viewlab {

/// For a small mesh the call to draw it costs more than its triangles do.
class Crowds {
public:
    /// Changes nothing unless there is a crowd.
    void merge(std::vector<Solid>& solids);
    /// Call once a frame.
    void forgetUnused();

private:
    struct Group {
        std::vector<Solid> members;
        MeshPointer merged;
        int idleFrames = 0;
    };

    MeshPointer mergedMesh(std::vector<Solid> members);

    std::vector<Group> groups_; ///< a group is merged again only if one of its members moves
};

} // namespace viewlab
