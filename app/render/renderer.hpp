// All that the rest of the program asks of the GPU.
#pragma once

#include "base/damage.hpp"
#include "base/image.hpp"
#include "figure/picture.hpp"
#include "pipeline/pipeline.hpp"

#include <functional>
#include <future>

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
    std::size_t trianglesDrawn = 0;
    std::size_t windowPixelsDrawn = 0;
};

struct WindowContents {
    glm::ivec2 pixels{0};
    Colour background{1};
    const std::vector<PlacedPicture>& pictures;
    /// Draws over the pictures, in the boxes that it is given.
    std::function<void(const std::vector<Rect>&)> drawPanels;
    bool isMoving = false;
};

class Renderer {
public:
    /// Needs a current context. Throws a DisplayError if it is older than OpenGL 3.3.
    /// `background` is how simplified meshes are made.
    explicit Renderer(GlFunctionFinder findFunction, std::launch background = std::launch::async);
    ~Renderer();

    /// Draws again only what has changed. `damage` must have the panels noted in it already.
    /// Returns false if a picture was drawn roughly because things move, and so wants drawing again at rest.
    bool drawWindow(const WindowContents& contents, Damage& damage);
    /// From now on the window is drawn out of sight, where it can have any size and be read back.
    void keepWindowOffscreen();
    Image windowImage() const;

    /// Without its labels.
    Image imageOf(const Picture& picture, const glm::ivec2& pixels, bool smooth = true);

    /// What the real vertex shader makes of a point, given in the convention's own clip space.
    Vec4 clipOnGpu(const Pipeline& pipeline, const Vec4& inObjectSpace);

    /// Whether it works without a GPU.
    bool isSlow() const;
    RenderCounts counts() const;
    /// OpenGL's error code since the last call, or 0.
    static unsigned takeError();

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace viewlab
