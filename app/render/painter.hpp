// Draws one picture: its solids, then its inset, then its lines.
#pragma once

#include "render/crowds.hpp"
#include "render/mesh_cache.hpp"
#include "render/program.hpp"
#include "render/rough_meshes.hpp"
#include "render/target.hpp"

namespace viewlab {

enum class Finish {
    Rough, ///< for a slow renderer while things move: large meshes are simplified, and crowds merged
    Plain,
    Smooth ///< multisampled
};

/// A picture as it was last drawn.
struct KeptPicture {
    Target target;
    std::optional<Picture> picture;
    Finish finish = Finish::Rough;
};

class Painter {
public:
    /// `background` is how simplified meshes are made.
    explicit Painter(std::launch background) : background_(background) {}

    void draw(Target& target, const Picture& picture, const glm::ivec2& pixels, Finish finish);
    /// Draws only if what is kept will not do, and returns whether it did.
    bool refresh(KeptPicture& kept, const Picture& picture, const glm::ivec2& pixels, Finish finish);

    static bool needsATarget(const Picture& picture);
    /// Draws roughly into the present viewport.
    void drawInPlace(const Picture& picture, const glm::ivec2& pixels);

    /// Call once a frame, after drawing.
    void forgetUnused();

    Programs programs;
    MeshCache meshes;
    int picturesDrawn = 0;

private:
    void drawSolidsOf(const Picture& picture, double outlineWidth, Finish finish);

    std::launch background_;
    GlVertexArray noVertices_;
    KeptPicture inset_;
    Target coarse_;
    RoughMeshes roughMeshes_;
    Crowds crowds_;
};

} // namespace viewlab
