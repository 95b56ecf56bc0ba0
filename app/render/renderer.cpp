#include "render/renderer.hpp"

#include "base/error.hpp"
#include "base/text.hpp"
#include "render/crowds.hpp"
#include "render/rough_meshes.hpp"
#include "render/sketches.hpp"
#include "render/solids.hpp"
#include "render/window_surface.hpp"

#include <glm/packing.hpp>

namespace viewlab {
namespace {

void clearFor(const Picture& picture) {
    const bool greaterIsNearer =
        picture.depthStudy ? picture.depthStudy->curve.greaterIsNearer() : picture.greaterIsNearer;
    const Colour& colour = picture.background;
    glDepthMask(GL_TRUE);
    glClearColor(colour.r, colour.g, colour.b, colour.a);
    setClearDepth(greaterIsNearer ? 0 : 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(greaterIsNearer ? GL_GREATER : GL_LESS);
    glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ZERO, GL_ONE);
}

double outlineWidthOf(const Picture& picture, const glm::ivec2& pixels) {
    return std::min(pixels.x, pixels.y) < 100 ? 0 : 0.7 * pixels.y / picture.size.y;
}

#ifdef __EMSCRIPTEN__
constexpr bool windowMayLast = false; // a browser clears the canvas after every frame

/// Some browsers tell the true name only through an extension.
GLenum rendererQuery() {
    constexpr GLenum unmaskedRenderer = 0x9246;
    const bool isMasked = std::string(reinterpret_cast<const char*>(glGetString(GL_RENDERER))) == "WebKit WebGL";
    return isMasked && emscripten_webgl_enable_extension(emscripten_webgl_get_current_context(),
                                                         "WEBGL_debug_renderer_info")
               ? unmaskedRenderer
               : GL_RENDERER;
}
#else
constexpr bool windowMayLast = true;

GLenum rendererQuery() {
    return GL_RENDERER;
}
#endif

bool isSoftwareRenderer() {
    const std::string name = lowerCase(reinterpret_cast<const char*>(glGetString(rendererQuery())));
    const auto names = {"llvmpipe", "softpipe", "swiftshader", "software", "basic render"};
    return std::any_of(names.begin(), names.end(),
                       [&](const char* part) { return name.find(part) != std::string::npos; });
}

Rect boxOf(const PlacedPicture& placed) {
    return Rect::at(placed.topLeft, placed.pixels);
}

std::vector<Rect> besidePictures(std::vector<Rect> boxes, const std::vector<PlacedPicture>& pictures) {
    for (const PlacedPicture& placed : pictures)
        boxes = without(boxes, boxOf(placed));
    return boxes;
}

} // namespace

struct Renderer::State {
    /// A picture as it was last drawn.
    struct Cached {
        Target target;
        std::optional<Picture> picture;
        bool smooth = false;
    };

    struct View : Cached {
        std::optional<Picture> latest; ///< in the target, or straight in the window
        bool goesStraight = false;
    };

    Programs programs;
    MeshCache meshes;
    GlVertexArray noVertices;
    std::vector<View> views;
    Cached inset;
    Target coarse;
    bool software = isSoftwareRenderer();
    WindowSurface window{software && windowMayLast};
    RoughMeshes roughMeshes;
    Crowds crowds;
    std::launch background = std::launch::async;
    int picturesDrawn = 0;
    std::size_t windowPixelsDrawn = 0;

    static void beginSolids(Target& target, const Picture& picture, const glm::ivec2& pixels, bool smooth) {
        target.begin({pixels, smooth && !picture.depthStudy, picture.depthStudy.has_value()});
        clearFor(picture);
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
            drawSolids(picture, outlineWidthOf(picture, pixels), programs, meshes);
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

    Picture roughened(Picture picture) {
        roughMeshes.simplify(picture.solids, background);
        crowds.merge(picture.solids);
        return picture;
    }

    /// Returns whether it had to be drawn.
    bool refresh(Cached& cached, const Picture& picture, const glm::ivec2& pixels, bool smooth) {
        if (cached.picture == picture && cached.target.size() == pixels && (cached.smooth || !smooth))
            return false;
        draw(cached.target, smooth ? picture : roughened(picture), pixels, smooth);
        cached.picture = picture;
        cached.smooth = smooth;
        return true;
    }

    /// Without a GPU, copying a view takes as long as drawing it. So one that moves goes straight into the window.
    /// Returns whether its pixels change.
    bool prepare(View& view, const PlacedPicture& placed, bool isRough) {
        const Picture& picture = placed.picture;
        const bool isPlain = !picture.inset && !picture.coarsePixels && !picture.depthStudy;
        const bool hasChanged = view.latest != picture;
        const bool wentStraight = view.goesStraight;
        view.goesStraight = hasChanged && isRough && isPlain && window.hasDepth();
        if (hasChanged)
            view.latest = picture;
        return view.goesStraight || refresh(view, picture, placed.pixels, !isRough) || wentStraight;
    }

    void drawStraight(const PlacedPicture& placed) {
        window.confineTo(boxOf(placed));
        clearFor(placed.picture);
        drawSolids(roughened(placed.picture), outlineWidthOf(placed.picture, placed.pixels), programs, meshes);
        glBindVertexArray(noVertices);
        drawSketches(placed.picture, placed.pixels, programs);
        glDisable(GL_SCISSOR_TEST);
        ++picturesDrawn;
    }
};

Renderer::Renderer([[maybe_unused]] GlFunctionFinder findFunction, std::launch background) {
#ifndef __EMSCRIPTEN__
    if (gladLoadGL(findFunction) < GLAD_MAKE_VERSION(3, 3))
        throw DisplayError("The graphics driver does not offer OpenGL 3.3. Update it, or use the web page.");
#endif
    state_ = std::make_unique<State>();
    state_->background = background;
}

Renderer::~Renderer() = default;

bool Renderer::drawWindow(const WindowContents& contents, Damage& damage) {
    State& state = *state_;
    if (!state.window.begin(contents.pixels))
        damage.loseAll();
    const std::vector<PlacedPicture>& pictures = contents.pictures;
    damage.note({Vec2(0), contents.pixels}, glm::packUnorm4x8(contents.background));
    state.views.resize(pictures.size());
    for (std::size_t i = 0; i < pictures.size(); ++i) {
        // Multisampling makes a software renderer two or three times slower, so there it waits until things rest.
        if (state.prepare(state.views[i], pictures[i], contents.isMoving && state.software))
            damage.spoil(boxOf(pictures[i]));
        const glm::ivec4 place(pictures[i].topLeft, pictures[i].pixels);
        damage.note(boxOf(pictures[i]), mixed(mixed(mixed(mixed(i, place.x), place.y), place.z), place.w));
    }
    state.roughMeshes.forgetUnused();
    state.meshes.forgetUnused();

    state.window.bind();
    const std::vector<Rect> changed = damage.changed();
    for (const Rect& box : besidePictures(changed, pictures))
        state.window.fill(box, contents.background);
    for (const Rect& box : changed) {
        state.windowPixelsDrawn += static_cast<std::size_t>(box.width() * box.height());
    }
    for (std::size_t i = 0; i < pictures.size(); ++i)
        if (state.views[i].goesStraight)
            state.drawStraight(pictures[i]);
        else
            for (const Rect& box : changed)
                state.window.copy(state.views[i].target, pictures[i].topLeft, box);
    glFlush(); // a software renderer can then fill the views while the panels are sorted out
    state.crowds.forgetUnused();
    contents.drawPanels(changed);
    state.window.end(contents.background);
    return std::all_of(state.views.begin(), state.views.end(),
                       [](const State::View& view) { return view.smooth && !view.goesStraight; });
}

void Renderer::keepWindowOffscreen() {
    state_->window.keepOffscreen();
}

Image Renderer::windowImage() const {
    return state_->window.image();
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

bool Renderer::isSlow() const {
    return state_->software;
}

RenderCounts Renderer::counts() const {
    return {state_->picturesDrawn, state_->meshes.uploads(), state_->meshes.trianglesDrawn(),
            state_->windowPixelsDrawn};
}

unsigned Renderer::takeError() {
    return glGetError();
}

} // namespace viewlab
