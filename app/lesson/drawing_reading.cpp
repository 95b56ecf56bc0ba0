// One entry of a step's `draw` list.

#include "lesson/step_words.hpp"
#include "scene/built_in.hpp"
#include "text/translation.hpp"

#include <fmt/format.h>

namespace viewlab {
namespace {

constexpr EnumNames<Drawing::Kind, 9> drawingKinds{
    phraseIn("a kind of name", "drawing"),
    {"point", "line", "dashed", "arrow", "polygon", "grid", "angle", "mesh", "note"}};

enum class Where { Outside, Picture, Both };
constexpr EnumNames<Where, 3> whereNames{phraseIn("a kind of name", "view"), {"outside", "picture", "both"}};

enum class LabelSide { Above, Below, Left, Right };
constexpr EnumNames<LabelSide, 4> labelSideNames{phraseIn("a kind of name", "side"),
                                                 {"above", "below", "left", "right"}};

void readShape(TomlTable& keys, const StepWords& words, LiveDrawing& live) {
    for (const std::string& kind : drawingKinds.all())
        for (const std::string& source : keys.texts(kind)) {
            live.style.kind = drawingKinds.parse(kind);
            if (live.style.kind == Drawing::Kind::Mesh)
                live.style.mesh = keys.at(kind, [&] { return builtInObjects(source).front().mesh; });
            else
                live.points.push_back(words.expression(keys, kind, source, &Value::vector));
        }
    live.transform = keys.at("transform", [&] { return LiveText(keys.text("transform").value_or("identity")); });
    if (const auto map = keys.text("map"))
        live.map = keys.at("map", [&] { return Expression(*map); });
    constexpr int mostCells = 100;
    live.cells.x = keys.whole("pieces", 1, mostCells).value_or(1);
    if (const auto cells = keys.numbers("cells", 2))
        live.cells = glm::clamp(Vec2(cells->at(0), cells->at(1)), 1.0, static_cast<double>(mostCells));
}

void requireShape(const TomlTable& keys, const LiveDrawing& live) {
    const Drawing::Kind kind = live.style.kind;
    if (live.points.empty() && !live.style.mesh)
        keys.fail("point",
                  tr("a drawing needs a point, line, dashed, arrow, polygon, grid, angle, mesh or note, such as "
                     "line = ['eye', 'target']."));
    if (kind == Drawing::Kind::Grid && live.points.size() != 3)
        keys.fail("grid",
                  tr("a grid needs three points: a corner, and the far ends of the two sides that meet there."));
    if (kind == Drawing::Kind::Angle && live.points.size() != 3)
        keys.fail("angle",
                  tr("an angle needs three points: one on the first arm, its corner, and one on the second arm."));
    if (live.style.mesh && (kind != Drawing::Kind::Mesh || !live.draggedKnobs.empty()))
        keys.fail("mesh",
                  tr("a mesh is a drawing of its own, and cannot be dragged. Give the point in another drawing."));
}

} // namespace

LiveDrawing readDrawing(TomlTable& keys, const StepWords& words, const Variables& knobs) {
    LiveDrawing live;
    readShape(keys, words, live);
    const Where where = keys.choice("in", whereNames).value_or(Where::Outside);
    live.style.inOutside = where != Where::Picture;
    live.style.inPicture = where != Where::Outside;
    live.style.isGhost = keys.flag("ghost").value_or(false);
    live.style.identity = fmt::format("{}:{}", keys.value().begin.line, keys.value().begin.column);
    live.label = words.text(keys, "label");
    if (const auto side = keys.choice("side", labelSideNames))
        live.style.labelSide =
            std::array{Vec2(0, -1), Vec2(0, 1), Vec2(-1, 0), Vec2(1, 0)}.at(static_cast<std::size_t>(*side));
    live.colour = keys.text("color").value_or(live.style.isGhost ? "grey" : "point");
    keys.at("color", [&] { drawingColour(live.colour, {}); });
    live.draggedKnobs = keys.texts("drag");
    live.style.isDraggable = !live.draggedKnobs.empty();
    for (const std::string& name : live.draggedKnobs)
        if (!knobs.contains(name))
            keys.fail("drag",
                      tr("'{}' is not one of this step's knobs. Dragging turns knobs, so add one of that name.", name));
    const std::optional<Expression> when = words.condition(keys);
    keys.finish();
    requireShape(keys, live);
    keys.at(live.map ? "map" : "transform", [&] { drawingOf(live, words.vocabulary, {}); });
    live.when = when;
    return live;
}

} // namespace viewlab
