#include "export/still.hpp"

#include "base/error.hpp"
#include "export/raster.hpp"
#include "figure/labels.hpp"
#include "figure/views.hpp"
#include "figure/walk_sketch.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

namespace viewlab {
namespace {

constexpr double titleHeight = 34;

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
    std::vector<std::string> notes = outsideNotes(state, framing);
    if (state.caption && !state.framed.empty()) // a lesson's diagram is in a space of its own
        title = *state.caption;
    else if (state.caption)
        notes.insert(notes.begin(), *state.caption);
    Sketch sketch = picture.flatSketch();
    // Words that wrap need more room than one line, and a label takes the last of its places that has it.
    const auto write = [&](const std::string& markup, const Colour& ink, double size, double edge, double inwards) {
        const auto at = [&](double lines) {
            return Vec3(picture.size.x / 2, edge + inwards * (8 + 0.7 * size * lines), 0);
        };
        sketch.labels.push_back({at(4), markup, ink, size, at(4), false, {at(3), at(2), at(1)}});
    };
    write(title, colour, 18, 0, 1);
    if (!notes.empty())
        write(join(notes, "  ·  "), state.palette.quiet, 14, picture.size.y, -1);
    picture.sketches.insert(picture.sketches.begin(), sketch);
}

/// A view that stands alone, with nothing around it.
Picture barePicture(const View& view, const glm::ivec2& pixels) {
    const Vec2 shape = view.isFromOutside ? Vec2(pixels) : letterboxed(view.state.scene.viewing.viewport, pixels);
    const Vec2 size = shape / std::max(1.0, std::min(shape.x / 640, shape.y / 480));
    if (!view.isFromOutside)
        return cameraPicture(view.state, size, view.ifAllClipped);
    const Framing framing = frameOutside(view.state, size);
    Picture picture = outsidePicture(view.state, size, framing, {{Vec2(0), {size.x, titleHeight}}});
    picture.covered.clear(); // the title is a label itself
    addTitle(picture, view.state, framing);
    return picture;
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

Figure figureOf(const std::vector<View>& views, const glm::ivec2& pixels) {
    if (views.size() == 1)
        return {{barePicture(views.front(), pixels)}};
    const auto count = static_cast<double>(views.size());
    const double fullSize = std::min(pixels.x / (640 * count), pixels.y / 520.0);
    const Palette& palette = views.front().state.palette;
    // Below a quarter of the full size, the titles shrink too, so that they leave room for the pictures.
    Figure figure{{{Vec2(pixels) / std::max(fullSize, std::min(4 * fullSize, 1.0)), palette.card}}};
    Sketch frames = figure.front().picture.flatSketch();
    Rect room{Vec2(0), figure.front().picture.size};
    const double width = room.width() / count;
    for (const View& view : views) {
        Rect cell = room.takeLeft(width).grown(-5);
        cell.takeTop(titleHeight - 5);
        const Vec2 size = letterboxed(view.state.scene.viewing.viewport, cell.size());
        const Rect box = Rect::at(glm::round(cell.centre() - size / 2.0), size);
        figure.push_back({cameraPicture(view.state, size, view.ifAllClipped), box.low});
        frames.outline(cornersOf(box.grown(0.5)), palette.faint, 1);
        const Vec3 above(box.centre().x, box.low.y - titleHeight / 2, 0);
        frames.labels.push_back({above, view.title, palette.ink, 18, above});
    }
    figure.front().picture.sketches.push_back(std::move(frames));
    return figure;
}

Image imageOf(Figure figure, const glm::ivec2& pixels, const Rasteriser& rasterise, const Typefaces& typefaces) {
    const Picture& whole = figure.front().picture;
    const double scale = std::min(pixels.x / whole.size.x, pixels.y / whole.size.y);
    const auto inPixels = [&](const Vec2& units) { return glm::ivec2(glm::round(units * scale)); };
    const glm::ivec2 margin = (pixels - inPixels(whole.size)) / 2;
    Image image = blankImage(pixels, whole.background);
    for (auto& [picture, corner] : figure) {
        const std::vector<PlacedLabel> labels = placeLabels(picture, typefaces.measure());
        Image part = rasterise(picture, glm::clamp(inPixels(picture.size), glm::ivec2(1), pixels));
        for (const PlacedLabel& label : labels)
            drawLabel(part, label, picture.background, scale, typefaces);
        const glm::ivec2 at =
            glm::clamp(margin + inPixels(corner), glm::ivec2(0), pixels - glm::ivec2(part.width, part.height));
        for (int y = 0; y < part.height; ++y)
            std::copy_n(&part.at(0, y), part.width, &image.at(at.x, at.y + y));
    }
    return image;
}

void requireImageSize(const glm::ivec2& pixels, int limit) {
    if (std::min(pixels.x, pixels.y) < 1 || std::max(pixels.x, pixels.y) > limit)
        throw InputError(tr("A size of {}×{} is past the limit for this kind of image. Give each side 1 to {} pixels.",
                            pixels.x, pixels.y, limit));
}

} // namespace viewlab
