// Simplified meshes, which a slow renderer draws while things move.
#pragma once

#include "figure/picture.hpp"

#include <future>
#include <map>

namespace viewlab {

class RoughMeshes {
public:
    /// Changes nothing if the solids are quick enough to draw as they are. A mesh stays whole until its rough one is
    /// made, which the first call starts.
    void simplify(std::vector<Solid>& solids, std::launch background);
    void forgetUnused();

private:
    struct Rough {
        std::future<MeshPointer> coming;
        MeshPointer mesh;

        void collect();
    };

    std::map<std::weak_ptr<const Mesh>, Rough, std::owner_less<>> rough_;
};

} // namespace viewlab
