#include "figure/labels.hpp"

#include "figure/clutter.hpp"

#include <glm/gtc/constants.hpp>

namespace viewlab {
namespace {

constexpr double longestUnled = 12; ///< a label that stands further from its point gets a line to it

/// A box of this size that lies in a direction from a point, with a gap between them.
Rect boxTowards(const Vec2& point, const Vec2& size, double radians, double gap) {
    const Vec2 direction(std::cos(radians), std::sin(radians));
    const Vec2 toEdge = direction / std::max(std::abs(direction.x), std::abs(direction.y));
    return Rect::at(point + direction * gap + (toEdge - 1.0) * size / 2.0, size);
}

struct Spot {
    Rect box;
    Vec2 point; ///< that the label names
    double cost = 0;
};

class LabelPlacer {
public:
    explicit LabelPlacer(const Picture& picture)
        : picture_(picture), whole_{Vec2(0), picture.size}, clutter_(picture), taken_(picture.covered) {}

    std::optional<Spot> place(const Sketch& sketch, const SketchLabel& label, const Vec2& size) {
        std::optional<Spot> best;
        for (std::size_t i = 0; i <= label.orAt.size(); ++i) {
            const auto point =
                picture_.placeOfClip(sketch.clipFromSketch * Vec4(i == 0 ? label.at : label.orAt[i - 1], 1));
            if (!point || !whole_.grown(2).contains(*point))
                continue;
            if (label.awayFrom != label.at)
                tryAround({{}, *point, 0.4 * static_cast<double>(i)}, label, size, directionOf(sketch, label, *point),
                          best);
            else if (isFree(Rect::around(*point, size).grown(-1)))
                best = {Rect::around(*point, size), *point};
        }
        if (best)
            taken_.push_back(best->box);
        return best;
    }

    bool isCluttered(const Rect& box) const { return clutter_.under(box) > 0.7; }

private:
    double directionOf(const Sketch& sketch, const SketchLabel& label, const Vec2& point) const {
        const auto behind =
            label.awayFrom ? picture_.placeOfClip(sketch.clipFromSketch * Vec4(*label.awayFrom, 1)) : std::nullopt;
        const Vec2 away =
            label.side.value_or(behind && glm::distance(*behind, point) > 1 ? point - *behind : Vec2(1, -1));
        return std::atan2(away.y, away.x);
    }

    bool isFree(const Rect& box) const {
        return whole_.contains(box) &&
               std::none_of(taken_.begin(), taken_.end(), [&](const Rect& other) { return other.overlaps(box); });
    }

    void tryAround(const Spot& start, const SketchLabel& label, const Vec2& size, double direction,
                   std::optional<Spot>& best) const {
        for (const double gap : {label.droppable ? 3.0 : 5.0, 11.0, 24.0, 42.0, 66.0})
            for (const int eighths : {0, 1, -1, 2, -2, 3, -3, 4}) {
                const double detour =
                    start.cost + gap / (size.x < 20 ? 7 : 14) + (label.side ? 0.6 : 0.12) * std::abs(eighths);
                if ((best && detour >= best->cost) || (label.droppable && (gap > 5 || std::abs(eighths) > 1)))
                    continue;
                const Rect box = boxTowards(start.point, size, direction + eighths * glm::quarter_pi<double>(),
                                            gap + label.clearance);
                if (!isFree(box.grown(1)) || (picture_.magnifier && picture_.magnifier->overlaps(box)) ||
                    clutter_.hidesWhatIsAt(box, start.point) || (label.droppable && isCluttered(box)))
                    continue;
                if (const double cost = detour + clutter_.under(box); !best || cost < best->cost)
                    best = {box, start.point, cost};
            }
    }

    const Picture& picture_;
    Rect whole_;
    Clutter clutter_;
    std::vector<Rect> taken_;
};

/// Labels that cannot move are placed first, and those that can be done without last.
int turnOf(const SketchLabel& label) {
    return label.awayFrom == label.at ? 0 : label.droppable ? 2 : 1;
}

} // namespace

std::vector<PlacedLabel> placeLabels(Picture& picture, const Measure& measure) {
    if (std::all_of(picture.sketches.begin(), picture.sketches.end(),
                    [](const Sketch& sketch) { return sketch.labels.empty(); }))
        return {};
    const bool isSmall = picture.size.x < 340 || picture.size.y < 220;
    LabelPlacer placer(picture);
    Sketch leaders = picture.flatSketch();
    std::vector<PlacedLabel> placed;
    for (int turn = 0; turn < 3; ++turn)
        for (const Sketch& sketch : picture.sketches)
            for (const SketchLabel& label : sketch.labels) {
                if (turnOf(label) != turn || label.colour.a < 0.05)
                    continue;
                const double size = isSmall ? std::max(std::round(0.85 * label.size), 12.0) : label.size;
                TextBlock text = typeset(parseMarkup(label.markup), size, measure, std::max(picture.size.x - 20, 50.0));
                const Vec2 slack(-1, 0.12 * size); // a line of text is taller than its letters
                const auto spot = placer.place(sketch, label, text.size - 2.0 * slack);
                if (!spot)
                    continue;
                const Vec2 end = glm::clamp(spot->point, spot->box.low, spot->box.high);
                if (glm::distance(end, spot->point) > longestUnled + label.clearance)
                    leaders.strokes.push_back({{spot->point, 0}, {end, 0}, faded(label.colour, 0.7), 1});
                const bool needsPlate = turn > 0 && placer.isCluttered(spot->box);
                placed.push_back({std::move(text), spot->box.low - slack, label.colour,
                                  needsPlate ? std::optional(spot->box.grown(1, 0)) : std::nullopt, label.markup});
            }
    picture.sketches.push_back(std::move(leaders));
    return placed;
}

} // namespace viewlab
