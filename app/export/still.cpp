#include "export/still.hpp"

#include "base/error.hpp"
#include "figure/labels.hpp"
#include "figure/views.hpp"
#include "figure/walk_sketch.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

namespace viewlab {
namespace {

void addTitle(Picture& picture, const FrameState& state, const Framing& framing) {
    const double stage = state.display.stage;
    std::string title = spaceTitle(nearestStage(stage), state.scene.viewing);
    Colour colour = state.palette.ink;
    if (std::abs(stage - std::round(stage)) > 1e-6) {
        const Step step = stepsOf(state.pipeline).at(static_cast<std::size_t>(stage));
        title = step.name == "I" ? title : tr("applying {}", maths(step.name));
        colour = state.palette[step.role];
    }
    title = "*" + title + "*";
    if (const std::vector<std::string> titles = walkTitles(state); !titles.empty()) {
        title = columnsOf(titles[1]) < 60 ? titles[1] : titles[2];
        colour = state.palette[MatrixKind::Model];
    }
    if (state.caption && !state.framed.empty()) // a lesson's diagram is in a space of its own
        title = *state.caption;
    if (framing.depthScale < 0.98)
        // Translators: {} is a figure's title.
        title = tr("{} ($z$ not to scale)", title);
    Sketch sketch = overlay(Mat4(1));
    const Vec3 at(picture.ndcOf({picture.size.x / 2, 20}), 0);
    sketch.labels.push_back({at, title, colour, 18, at});
    picture.sketches.insert(picture.sketches.begin(), sketch);
}

void drawLabel(Image& image, const PlacedLabel& label, const Colour& background, double scale,
               const Typefaces& typefaces) {
    const auto blend = [&](int x, int y, const Colour& colour, double opacity) {
        if (x >= 0 && y >= 0 && x < image.width && y < image.height)
            image.at(x, y) = glm::round(glm::mix(Colour(image.at(x, y)), Colour(glm::vec3(colour), 1) * 255.0F,
                                                 static_cast<float>(opacity) * label.colour.a));
    };
    const auto plot = [&](int x, int y, double coverage) { blend(x, y, label.colour, coverage); };
    if (label.plate) {
        const glm::ivec4 box = glm::round(Vec4(label.plate->low, label.plate->high) * scale);
        for (int y = box.y; y < box.w; ++y)
            for (int x = box.x; x < box.z; ++x)
                blend(x, y, background, plateOpacity);
    }
    for (const PlacedRun& run : label.text.runs) {
        Vec2 pen = (label.topLeft + run.baseline) * scale;
        for (std::string_view rest = run.text; !rest.empty();) {
            const char32_t character = takeCharacter(rest).value_or(U'?');
            const Typeface& typeface = typefaces.forCharacter(character, run.face);
            typeface.draw(character, run.size * scale, pen, plot);
            pen.x += typeface.advance(character) * run.size * scale;
        }
    }
}

} // namespace

Picture figureOf(const FrameState& state, ViewKind view, const glm::ivec2& pixels) {
    const Vec2 shape = view == ViewKind::Camera ? letterboxed(state.scene.viewing.viewport, pixels) : Vec2(pixels);
    const Vec2 size = shape / std::max(1.0, std::min(shape.x / 640, shape.y / 480));
    if (view == ViewKind::Camera)
        return cameraPicture(state, size);
    const Framing framing = frameOutside(state, size);
    Picture picture = outsidePicture(state, size, framing, {{Vec2(0), {size.x, 34}}});
    picture.covered.clear(); // the title is a label itself
    addTitle(picture, state, framing);
    return picture;
}

Image imageOf(Picture picture, const glm::ivec2& pixels, const Rasteriser& rasterise, const Typefaces& typefaces) {
    const double scale = std::min(pixels.x / picture.size.x, pixels.y / picture.size.y);
    const std::vector<PlacedLabel> labels = placeLabels(picture, typefaces.measure());
    Image inner = rasterise(picture, glm::clamp(glm::ivec2(glm::round(picture.size * scale)), glm::ivec2(1), pixels));
    for (const PlacedLabel& label : labels)
        drawLabel(inner, label, picture.background, scale, typefaces);
    if (inner.width == pixels.x && inner.height == pixels.y)
        return inner;
    Image image{pixels.x,
                pixels.y,
                {static_cast<std::size_t>(pixels.x) * pixels.y, glm::u8vec4(glm::round(picture.background * 255.0F))}};
    for (int y = 0; y < inner.height; ++y)
        std::copy_n(&inner.at(0, y), inner.width,
                    &image.at((pixels.x - inner.width) / 2, y + (pixels.y - inner.height) / 2));
    return image;
}

void requireImageSize(const glm::ivec2& pixels, int limit) {
    if (std::min(pixels.x, pixels.y) < 1 || std::max(pixels.x, pixels.y) > limit)
        throw InputError(tr("A size of {}×{} is past the limit for this kind of image. Give each side 1 to {} pixels.",
                            pixels.x, pixels.y, limit));
}

} // namespace viewlab
