#include "figure/labels.hpp"

#include <glm/gtc/constants.hpp>

namespace viewlab {
namespace {

double overlapArea(const Rect& a, const Rect& b) {
    const Vec2 shared = glm::max(glm::min(a.high, b.high) - glm::max(a.low, b.low), 0.0);
    return shared.x * shared.y;
}

/// A box of this size that lies in a direction from a point, with a gap between them.
Rect boxTowards(const Vec2& point, const Vec2& size, double radians, double gap) {
    const Vec2 direction(std::cos(radians), std::sin(radians));
    const Vec2 toEdge = direction / std::max(std::abs(direction.x), std::abs(direction.y));
    return Rect::at(point + direction * gap + (toEdge - 1.0) * size / 2.0, size);
}

std::optional<Rect> bestBox(const Picture& picture, const Sketch& sketch, const Label& label, const Vec2& size,
                            const std::vector<Rect>& taken) {
    const Rect whole{Vec2(0), picture.size};
    const auto point = picture.placeOfClip(sketch.clipFromSketch * Vec4(label.at, 1));
    if (!point || !whole.grown(2).contains(*point))
        return std::nullopt;
    if (label.awayFrom == label.at)
        return Rect::at(*point - size / 2.0, size);
    const auto behind =
        label.awayFrom ? picture.placeOfClip(sketch.clipFromSketch * Vec4(*label.awayFrom, 1)) : std::nullopt;
    const Vec2 away = behind && glm::distance(*behind, *point) > 1 ? *point - *behind : Vec2(1, -1);

    Rect best;
    double leastCost = HUGE_VAL;
    for (const double gap : {label.droppable ? 3.0 : 5.0, 18.0})
        for (const int eighths : {0, 1, -1, 2, -2, 3, -3, 4}) {
            const Rect box =
                boxTowards(*point, size, std::atan2(away.y, away.x) + eighths * glm::quarter_pi<double>(), gap);
            double cost = 4 * (size.x * size.y - overlapArea(box, whole.grown(-2)));
            for (const Rect& other : taken)
                cost += overlapArea(box, other);
            if (label.droppable && (cost > 1 || gap > 5 || std::abs(eighths) > 1))
                continue;
            if (cost < leastCost - 1) {
                leastCost = cost;
                best = box;
            }
        }
    return leastCost < HUGE_VAL ? std::optional(best) : std::nullopt;
}

} // namespace

std::vector<PlacedLabel> placeLabels(const Picture& picture, const Measure& measure, std::vector<Rect> taken) {
    for (const Sketch& sketch : picture.sketches)
        for (const Stroke& stroke : sketch.strokes)
            if (stroke.from == stroke.to && stroke.width > 9 && stroke.width < 20)
                if (const auto dot = picture.placeOfClip(sketch.clipFromSketch * Vec4(stroke.from, 1)))
                    taken.push_back(Rect{*dot, *dot}.grown(4));

    std::vector<PlacedLabel> placed;
    for (const bool droppable : {false, true})
        for (const Sketch& sketch : picture.sketches)
            for (const Label& label : sketch.labels) {
                if (label.droppable != droppable || label.colour.a < 0.05)
                    continue;
                TextBlock text =
                    typeset(parseMarkup(label.markup), label.size, measure, std::max(picture.size.x - 20, 50.0));
                const Vec2 slack(-1, 0.2 * label.size); // a line of text is taller than its letters
                if (const auto box = bestBox(picture, sketch, label, text.size - 2.0 * slack, taken)) {
                    taken.push_back(*box);
                    const auto plate = text.size.x > 40 ? std::optional(box->grown(1, 0)) : std::nullopt;
                    placed.push_back({std::move(text), box->low - slack, label.colour, plate});
                }
            }
    return placed;
}

} // namespace viewlab
