#include "lesson/live_drawing.hpp"

#include "pipeline/transform/sequence_text.hpp"
#include "text/typed_colour.hpp"

namespace viewlab {
namespace {

/// From a corner and the far ends of the two sides that meet there.
std::vector<Vec3> linesOfGrid(const std::vector<Vec3>& corners, const glm::ivec2& cells) {
    const std::array sides{corners[1] - corners[0], corners[2] - corners[0]};
    std::vector<Vec3> ends;
    for (int side = 0; side < 2; ++side)
        for (int i = 0; i <= cells[side]; ++i) {
            const Vec3 start = corners[0] + sides.at(side) * static_cast<double>(i) / static_cast<double>(cells[side]);
            ends.insert(ends.end(), {start, start + sides.at(1 - side)});
        }
    return ends;
}

/// So that a map can bend it into a curve.
std::vector<Vec3> lineInPieces(const std::vector<Vec3>& points, int pieces) {
    std::vector<Vec3> more{points.front()};
    for (std::size_t i = 1; i < points.size(); ++i)
        for (int piece = 1; piece <= pieces; ++piece)
            more.push_back(glm::mix(points[i - 1], points[i], static_cast<double>(piece) / pieces));
    return more;
}

std::vector<Vec3> pointsOfDrawing(const LiveDrawing& live, const Vocabulary& vocabulary) {
    std::vector<Vec3> points;
    points.reserve(live.points.size());
    for (const Expression& point : live.points)
        points.push_back(point.evaluate(vocabulary).vector());
    if (live.style.kind == Drawing::Kind::Grid)
        points = linesOfGrid(points, live.cells);
    else if (live.cells.x > 1 && !points.empty())
        points = lineInPieces(points, live.cells.x);
    if (live.map)
        for (Vec3& point : points)
            point = live.map
                        ->evaluate([&](const std::string& word, const std::vector<Value>& arguments) {
                            return word == "p" ? Value(point) : vocabulary(word, arguments);
                        })
                        .vector();
    return points;
}

} // namespace

Colour drawingColour(const std::string& name, const Palette& palette) {
    return name.starts_with('#') ? parseColour(name) : palette[inkNames.parse(name)];
}

std::optional<Drawing> drawingOf(const LiveDrawing& live, const Vocabulary& vocabulary, const Palette& palette) {
    if (live.when && live.when->evaluate(vocabulary).number() == 0)
        return std::nullopt;
    Drawing drawing = live.style;
    drawing.points = pointsOfDrawing(live, vocabulary);
    drawing.label = live.label.evaluate(vocabulary);
    drawing.colour = drawingColour(live.colour, palette);
    if (drawing.mesh) {
        drawing.worldFromMesh = productOf(readSequence(live.transform.exactly(vocabulary)).steps);
        const Bounds box = Solid{drawing.mesh, drawing.worldFromMesh}.boundsInWorld();
        drawing.points = {box.low, box.high, {box.centre().x, box.high.y, box.centre().z}};
        drawing.labelSide = drawing.labelSide.value_or(Vec2(0, -1));
    }
    const bool finite =
        std::all_of(drawing.points.begin(), drawing.points.end(), [](const Vec3& p) { return glm::length(p) < 1e9; });
    return finite ? std::optional(std::move(drawing)) : std::nullopt;
}

Variables draggedTo(const LiveDrawing& live, const FrameState& state, Variables variables, const Picture& picture,
                    const Vec2& place) {
    const auto placeNow = [&] {
        return picture.placeOfWorld(pointsOfDrawing(live, vocabularyOf(state, variables)).back());
    };
    // Newton's method, a knob at a time: each is turned by as much as would bring the point closest, were its path
    // straight.
    constexpr int rounds = 12;
    constexpr double nudge = 1e-4;
    for (int round = 0; round < rounds; ++round)
        for (const std::string& name : live.draggedKnobs) {
            double& value = variables[name];
            const auto here = placeNow();
            value += nudge;
            const auto there = placeNow();
            const Vec2 speed = here && there ? (*there - *here) / nudge : Vec2(0);
            value -= nudge;
            constexpr double longestStride = 120; // on the screen, so that a curved path is not left behind
            if (const double pace = glm::length(speed); here && pace > 1e-6)
                value += std::clamp(glm::dot(place - *here, speed) / pace, -longestStride, longestStride) / pace;
        }
    return variables;
}

} // namespace viewlab
