#include "render/renderer.hpp"

#include "base/error.hpp"
#include "render/driver.hpp"
#include "render/painter.hpp"
#include "render/solids.hpp"
#include "render/window_surface.hpp"
#include "text/translation.hpp"

#include <glm/packing.hpp>

namespace viewlab {
namespace {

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
    struct View {
        KeptPicture kept;
        std::optional<Picture> latest; ///< which is the kept one, unless it went straight into the window
        bool goesStraight = false;
    };

    explicit State(std::launch background) : painter(background) {}

    Painter painter;
    std::vector<View> views;
    bool software = isSoftwareRenderer();
    WindowSurface window{software && windowMayLast};
    std::size_t windowPixelsDrawn = 0;

    /// Returns whether the view's pixels change.
    bool prepare(View& view, const PlacedPicture& placed, bool isMoving) {
        // Without a GPU, multisampling makes drawing two or three times slower, and copying a view takes as long as
        // drawing it. So there a view that moves is drawn roughly, straight into the window.
        const Finish finish = isMoving && software ? Finish::Rough : Finish::Smooth;
        const bool hasChanged = view.latest != placed.picture;
        const bool wentStraight = view.goesStraight;
        view.goesStraight =
            hasChanged && finish == Finish::Rough && window.hasDepth() && !Painter::needsATarget(placed.picture);
        if (hasChanged)
            view.latest = placed.picture;
        return view.goesStraight || painter.refresh(view.kept, placed.picture, placed.pixels, finish) || wentStraight;
    }

    void show(const View& view, const PlacedPicture& placed, const std::vector<Rect>& changed) {
        if (view.goesStraight) {
            window.confineTo(boxOf(placed));
            painter.drawInPlace(placed.picture, placed.pixels);
            glDisable(GL_SCISSOR_TEST);
        } else {
            for (const Rect& box : changed)
                window.copy(view.kept.target, placed.topLeft, box);
        }
    }
};

Renderer::Renderer([[maybe_unused]] GlFunctionFinder findFunction, std::launch background) {
#ifndef __EMSCRIPTEN__
    if (gladLoadGL(findFunction) < GLAD_MAKE_VERSION(3, 3))
        throw DisplayError(tr("The graphics driver does not offer OpenGL 3.3. Update it, or use the web page."));
#endif
    state_ = std::make_unique<State>(background);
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
        if (state.prepare(state.views[i], pictures[i], contents.isMoving))
            damage.invalidate(boxOf(pictures[i]));
        const glm::ivec4 place(pictures[i].topLeft, pictures[i].pixels);
        damage.note(boxOf(pictures[i]), mixed(mixed(mixed(mixed(i, place.x), place.y), place.z), place.w));
    }

    state.window.bind();
    const std::vector<Rect> changed = damage.changed();
    for (const Rect& box : besidePictures(changed, pictures))
        state.window.fill(box, contents.background);
    for (std::size_t i = 0; i < pictures.size(); ++i)
        state.show(state.views[i], pictures[i], changed);
    contents.drawPanels(changed);
    state.window.end(contents.background);

    state.painter.forgetUnused();
    for (const Rect& box : changed)
        state.windowPixelsDrawn += static_cast<std::size_t>(box.width() * box.height());
    return std::all_of(state.views.begin(), state.views.end(), [](const State::View& view) {
        return view.kept.finish == Finish::Smooth && !view.goesStraight;
    });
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
    smooth = smooth && static_cast<double>(pixels.x) * pixels.y < 9e6;
    state_->painter.draw(target, picture, pixels, smooth ? Finish::Smooth : Finish::Plain);
    return readPixels(target.framebuffer(), pixels);
}

Vec4 Renderer::clipOnGpu(const Pipeline& pipeline, const Vec4& inObjectSpace) {
    Mat4 model = pipeline.worldFromObject();
    model[3] *=
        inObjectSpace.w; // the shader gives every vertex a w of 1, so another goes into the column that it meets
    const Vec4 clip = captureClipPosition(model, pipeline.viewFromWorld(), pipeline.gpuProjection(), inObjectSpace,
                                          state_->painter.programs);
    return glm::inverse(pipeline.adapter.matrix) * clip;
}

bool Renderer::isSlow() const {
    return state_->software;
}

RenderCounts Renderer::counts() const {
    const Painter& painter = state_->painter;
    return {painter.picturesDrawn, painter.meshes.uploads(), painter.meshes.trianglesDrawn(),
            state_->windowPixelsDrawn};
}

unsigned Renderer::takeError() {
    return glGetError();
}

} // namespace viewlab
