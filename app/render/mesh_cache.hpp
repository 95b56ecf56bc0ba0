// The copies of meshes that live on the GPU.
#pragma once
#include "mesh/mesh.hpp"
#include "render/gl.hpp"

#include <map>

namespace viewlab {

/// Each mesh goes to the GPU once, and stays there for as long as any scene has it.
class MeshCache {
public:
    void draw(const MeshPointer& mesh);
    void forgetUnused();
    int uploads() const { return uploads_; }
    std::size_t trianglesDrawn() const { return trianglesDrawn_; }

private:
    struct Uploaded {
        GlVertexArray layout;
        GlBuffer vertices;
        GlBuffer indices;
    };

    std::map<std::weak_ptr<const Mesh>, Uploaded, std::owner_less<>> uploaded_;
    int uploads_ = 0;
    std::size_t trianglesDrawn_ = 0;
};

} // namespace viewlab
