#include "figure/near_sketch.hpp"

#include "figure/camera_sketch.hpp"
#include "figure/clutter.hpp"
#include "figure/far_volume.hpp"
#include "text/markup.hpp"
#include "text/numbers.hpp"

#include <fmt/core.h>

namespace viewlab {
namespace {

constexpr double tooSmallToSee = 20;

/// Of the places along the picture's sides, the one that covers least, and then the one closest to `target`.
std::optional<Rect> emptiestPlace(const Picture& picture, const Vec2& size, const Vec2& target) {
    constexpr double largestShare = 0.2;
    if (size.x * size.y > largestShare * picture.size.x * picture.size.y)
        return std::nullopt;
    const Clutter clutter(picture);
    const Rect room = Rect{Vec2(0), picture.size}.grown(-8, -6);
    std::optional<Rect> best;
    double leastCost = 8; // about as many lines as it may hide
    for (const double x : {room.low.x, room.high.x - size.x})
        for (const double margin : {0.0, 28.0, 42.0})
            for (const double y : {room.low.y + margin, room.high.y - size.y - margin}) {
                const Rect box = Rect::at({x, y}, size);
                const double cost = clutter.under(box) + 0.01 * glm::distance(box.centre(), target);
                if (cost < leastCost && !clutter.hidesASolid(box) && room.grown(1).contains(box) &&
                    !box.grown(24).contains(target) &&
                    std::none_of(picture.covered.begin(), picture.covered.end(),
                                 [&](const Rect& covered) { return covered.overlaps(box); })) {
                    best = box;
                    leastCost = cost;
                }
            }
    return best;
}

} // namespace

void addMagnifiedNear(Picture& picture, const FrameState& state) {
    const Corners& volume = state.transforms.volume;
    const auto centre = picture.placeOfWorld((volume[0] + volume[3]) / 2.0);
    if (!centre || !Rect{Vec2(0), picture.size}.contains(*centre) || drawnVolume(state).nearIsCut)
        return;
    for (const Vec3& corner : faceOf(volume, Parameter::Near))
        if (const auto place = picture.placeOfWorld(corner);
            !place || 2 * glm::distance(*place, *centre) > tooSmallToSee)
            return;

    const Sides sides = state.scene.viewing.sides();
    const std::array values{sides.left, sides.right, sides.bottom, sides.top};
    std::array<std::string, 4> texts;
    double textWidth = 0;
    for (std::size_t i = 0; i < 4; ++i) {
        const std::string number = formatShort(values.at(i), 3);
        texts.at(i) = fmt::format("${} = {}$", "lrbt"[i], number);
        textWidth = std::max(textWidth, 24 + 7.7 * static_cast<double>(number.size()));
    }
    auto card = picture.size.x > 340 ? emptiestPlace(picture, {textWidth + 90, 72}, *centre) : std::nullopt;
    const bool hasValues = card.has_value();
    if (!card)
        card = emptiestPlace(picture, {84, 72}, *centre);
    if (!card)
        return;
    Rect list = card->grown(-6, -4);
    const Rect drawing = list.takeLeft(72, 4);
    const Vec2 shape = glm::abs(Vec2(sides.right - sides.left, sides.top - sides.bottom));
    const Rect rectangle = Rect::around(drawing.centre(), glm::max(shape * std::min(44 / shape.x, 30 / shape.y), 10.0));

    const Colour colour = state.palette[MatrixKind::Projection];
    Sketch sketch = picture.flatSketch();
    sketch.patches = {{cornersOf(*card), faded(picture.background, 0.94)}, {cornersOf(rectangle), faded(colour, 0.13)}};
    sketch.outline(cornersOf(*card), state.palette.faint, 1);
    sketch.strokes.push_back({{glm::clamp(*centre, card->low, card->high), 0}, {*centre, 0}, state.palette.faint, 1});
    const std::vector<Vec3> corners = cornersOf(rectangle);
    constexpr std::array<std::pair<int, int>, 4> edges{{{0, 3}, {1, 2}, {3, 2}, {0, 1}}};
    for (std::size_t i = 0; i < 4; ++i) {
        const Vec3 from = corners.at(edges.at(i).first);
        const Vec3 to = corners.at(edges.at(i).second);
        sketch.strokes.push_back({from, to, colour, state.lit.has(allPlanes.at(i)) ? 3.8 : 2});
        const Vec3 middle = (from + to) / 2.0;
        const Vec3 letter = middle + glm::normalize(middle - Vec3(rectangle.centre(), 0)) * 9.0;
        const Vec3 value(list.takeTop(16).centre(), 0);
        sketch.labels.push_back({letter, maths(std::string(1, "lrbt"[i])), colour, 13, letter});
        if (hasValues)
            sketch.labels.push_back({value, texts.at(i), colour, 12, value});
    }
    picture.sketches.push_back(std::move(sketch));
    picture.magnifier = card;
}

} // namespace viewlab
