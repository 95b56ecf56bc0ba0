#pragma once
// All that the rest of the program asks of the GPU.
#include "figure/image.hpp"
#include "figure/picture.hpp"
#include "pipeline/pipeline.hpp"

namespace viewlab {

using GlFunctionFinder = void (*(*)(const char* name))();

/// A picture, and the pixels of the window that it fills, counted from the top left.
struct PlacedPicture {
    Picture picture;
    glm::ivec2 topLeft{0};
    glm::ivec2 pixels{0};
};

struct RenderCounts {
    int picturesDrawn = 0;
    int meshesUploaded = 0;
};

class Renderer {
public:
    /// Needs a current context. Throws a DisplayError if it is older than OpenGL 3.3.
    explicit Renderer(GlFunctionFinder findFunction);
    ~Renderer();

    /// Clears the window and puts the pictures in it. Only one that has changed is drawn again.
    /// Returns false if any was drawn roughly because things are `moving`, and so wants drawing again at rest.
    bool drawWindow(const glm::ivec2& pixels, const Colour& background, const std::vector<PlacedPicture>& pictures,
                    bool moving);
    /// From now on the window is drawn out of sight, where it can have any size and be read back.
    void keepWindowOffscreen();
    Image windowImage() const;

    /// Without its labels.
    Image imageOf(const Picture& picture, const glm::ivec2& pixels, bool smooth = true);

    /// What the real vertex shader makes of a point, given in the convention's own clip space.
    Vec4 clipOnGpu(const Pipeline& pipeline, const Vec3& inObjectSpace);

    RenderCounts counts() const;
    /// OpenGL's error code since the last call, or 0.
    static unsigned takeError();

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace viewlab
