// The baseline of a frame: the same meshes, drawn with as little as OpenGL allows.
#pragma once

#include "render/gl.hpp"
#include "render/renderer.hpp"

#include <map>

namespace viewlab::test {

/// The baseline: the least OpenGL that draws some pictures' meshes, lit and depth-tested, into their rectangles.
class BareLoop {
public:
    explicit BareLoop(std::vector<PlacedPicture> pictures);

    void frame(const glm::ivec2& pixels) const;

private:
    struct Uploaded {
        GlVertexArray layout;
        GlBuffer vertices;
        GlBuffer indices;
    };

    std::vector<PlacedPicture> pictures_;
    std::map<const Mesh*, Uploaded> meshes_;
    GlObject<ProgramKind> program_;
};

} // namespace viewlab::test
