#include "render/renderer.hpp"

#include "base/error.hpp"
#include "base/text.hpp"
#include "render/sketches.hpp"
#include "render/solids.hpp"
#include "render/target.hpp"

namespace viewlab {
namespace {

void clearTo(const Colour& colour, float depth) {
    glDepthMask(GL_TRUE);
    glClearBufferfv(GL_COLOR, 0, &colour.r);
    glClearBufferfv(GL_DEPTH, 0, &depth);
}

bool isSoftwareRenderer() {
    const std::string name = lowerCase(reinterpret_cast<const char*>(glGetString(GL_RENDERER)));
    const auto names = {"llvmpipe", "softpipe", "swiftshader", "software", "basic render"};
    return std::any_of(names.begin(), names.end(),
                       [&](const char* part) { return name.find(part) != std::string::npos; });
}

} // namespace

struct Renderer::State {
    /// A picture as it was last drawn.
    struct Cached {
        Target target;
        std::optional<Picture> picture;
        bool smooth = false;
    };

    Programs programs;
    MeshCache meshes;
    GlVertexArray noVertices;
    std::vector<Cached> views;
    Cached inset;
    Target coarse;
    std::optional<Target> offscreenWindow;
    bool software = isSoftwareRenderer();
    int picturesDrawn = 0;

    void beginSolids(Target& target, const Picture& picture, const glm::ivec2& pixels, bool smooth) const {
        const bool greaterIsNearer =
            picture.depthStudy ? picture.depthStudy->curve.greaterIsNearer() : picture.greaterIsNearer;
        target.begin({pixels, smooth && !picture.depthStudy, picture.depthStudy.has_value()});
        clearTo(picture.background, greaterIsNearer ? 0 : 1);
        glEnable(GL_DEPTH_TEST);
        glDepthFunc(greaterIsNearer ? GL_GREATER : GL_LESS);
        glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ZERO, GL_ONE);
    }

    void draw(Target& target, const Picture& picture, const glm::ivec2& pixels, bool smooth) {
        const double pixelsPerUnit = pixels.y / picture.size.y;
        if (picture.inset)
            refresh(inset, *picture.inset->picture,
                    glm::max(glm::ivec2(picture.inset->picture->size * pixelsPerUnit), 1), smooth);
        if (picture.coarsePixels) {
            beginSolids(coarse, picture, *picture.coarsePixels, false);
            drawSolids(picture, 0, programs, meshes);
        }
        beginSolids(target, picture, pixels, smooth && !picture.coarsePixels);
        if (!picture.coarsePixels)
            drawSolids(picture, std::min(pixels.x, pixels.y) < 100 ? 0 : 0.7 * pixelsPerUnit, programs, meshes);
        glBindVertexArray(noVertices);
        glDepthMask(GL_TRUE);
        if (picture.coarsePixels)
            drawTexture(coarse.texture(), Mat4(1), 0, programs);
        if (picture.inset)
            drawTexture(inset.target.texture(), picture.inset->clipFromInset, -0.75 * sketchDepthBias, programs);
        drawSketches(picture, pixels, programs);
        target.end();
        ++picturesDrawn;
    }

    void refresh(Cached& cached, const Picture& picture, const glm::ivec2& pixels, bool smooth) {
        if (cached.picture == picture && cached.target.size() == pixels && (cached.smooth || !smooth))
            return;
        draw(cached.target, picture, pixels, smooth);
        cached.picture = picture;
        cached.smooth = smooth;
    }
};

Renderer::Renderer([[maybe_unused]] GlFunctionFinder findFunction) {
#ifndef __EMSCRIPTEN__
    if (gladLoadGL(findFunction) < GLAD_MAKE_VERSION(3, 3))
        throw DisplayError("The graphics driver does not offer OpenGL 3.3. Update it, or use the web page.");
#endif
    state_ = std::make_unique<State>();
}

Renderer::~Renderer() = default;

bool Renderer::drawWindow(const glm::ivec2& pixels, const Colour& background,
                          const std::vector<PlacedPicture>& pictures, bool moving) {
    State& state = *state_;
    state.views.resize(pictures.size());
    // Multisampling makes a software renderer two or three times slower, so there it waits until things rest.
    for (std::size_t i = 0; i < pictures.size(); ++i)
        state.refresh(state.views[i], pictures[i].picture, pictures[i].pixels, !(moving && state.software));
    state.meshes.forgetUnused();

    if (state.offscreenWindow)
        state.offscreenWindow->begin({pixels});
    else
        glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glClearColor(background.r, background.g, background.b, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    for (std::size_t i = 0; i < pictures.size(); ++i) {
        const glm::ivec2 size = pictures[i].pixels;
        const glm::ivec2 low(pictures[i].topLeft.x, pixels.y - pictures[i].topLeft.y - size.y);
        glBindFramebuffer(GL_READ_FRAMEBUFFER, state.views[i].target.framebuffer());
        glBlitFramebuffer(0, 0, size.x, size.y, low.x, low.y, low.x + size.x, low.y + size.y, GL_COLOR_BUFFER_BIT,
                          GL_NEAREST);
    }
    return std::all_of(state.views.begin(), state.views.end(), [](const State::Cached& view) { return view.smooth; });
}

void Renderer::keepWindowOffscreen() {
    state_->offscreenWindow.emplace();
}

Image Renderer::windowImage() const {
    const auto& window = state_->offscreenWindow;
    return window ? readPixels(window->framebuffer(), window->size()) : Image{};
}

Image Renderer::imageOf(const Picture& picture, const glm::ivec2& pixels, bool smooth) {
    Target target;
    // Past this size the samples would fill the memory, and the pixels are too small to need them.
    state_->draw(target, picture, pixels, smooth && static_cast<double>(pixels.x) * pixels.y < 9e6);
    return readPixels(target.framebuffer(), pixels);
}

Vec4 Renderer::clipOnGpu(const Pipeline& pipeline, const Vec3& inObjectSpace) {
    const Vec4 clip = captureClipPosition(pipeline.worldFromObject(), pipeline.viewFromWorld(),
                                          pipeline.gpuProjection(), inObjectSpace, state_->programs);
    return glm::inverse(pipeline.adapter.matrix) * clip;
}

RenderCounts Renderer::counts() const {
    return {state_->picturesDrawn, state_->meshes.uploads()};
}

unsigned Renderer::takeError() {
    return glGetError();
}

} // namespace viewlab
