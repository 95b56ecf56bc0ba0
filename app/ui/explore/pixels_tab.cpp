// The Pixels tab: where the window begins, where the centres of its pixels are, and the viewport matrix.

#include "figure/pixel_sketch.hpp"
#include "figure/trace_sketch.hpp"
#include "pipeline/intrinsics.hpp"
#include "text/numbers.hpp"
#include "ui/explore/copy_menu.hpp"
#include "ui/panels.hpp"
#include "widgets/buttons.hpp"
#include "widgets/equation.hpp"
#include "widgets/fields.hpp"
#include "widgets/sections.hpp"
#include "widgets/widths.hpp"

#include <fmt/format.h>

namespace viewlab {
namespace {

void drawPixelChoices(Ui& ui, Rect& room) {
    Gui& gui = ui.gui;
    Viewing& viewing = ui.work.viewing();
    Viewport& viewport = viewing.viewport;
    const Colour accent = ui.palette()[MatrixKind::Viewport];
    const std::string centresWord = trIn("of pixels", "centres");
    const double labelWidth = widthOfColumn(gui,
                                            {parameterWords[Parameter::Pixels], parameterWords[Parameter::Origin],
                                             centresWord, parameterWords[Parameter::Offset]},
                                            58);
    const auto row = [&](const std::string& label) {
        Rect line = room.takeTop(gui.target(28), gui.leastTarget > 0 ? 0 : 7);
        gui.text(line.takeLeft(labelWidth), label, {ui.palette().quiet});
        return line;
    };
    const std::array sizes{glm::ivec2(16, 12), glm::ivec2(32, 24), glm::ivec2(640, 480)};
    const auto current = std::find(sizes.begin(), sizes.end(), glm::ivec2(viewport.width, viewport.height));
    if (const auto size = segments(gui, "pixels", row(parameterWords[Parameter::Pixels]),
                                   {Label::verbatim("16×12"), Label::verbatim("32×24"), Label::verbatim("640×480")},
                                   static_cast<int>(current - sizes.begin()), accent)) {
        const Viewing before = viewing;
        viewport.width = sizes.at(*size).x;
        viewport.height = sizes.at(*size).y;
        if (before.projection.intrinsics &&
            !ui.work.editor().problem()) { // they are in pixels, and the picture should stay
            viewing.projection.use(before.sides());
            viewing.projection.use(intrinsicsOf(viewing));
        }
    }
    if (const auto origin =
            segments(gui, "pixel origin", row(parameterWords[Parameter::Origin]),
                     {phrase("bottom left"), phrase("top left")}, static_cast<int>(viewing.origin()), accent))
        viewport.origin = static_cast<WindowOrigin>(*origin);
    if (const auto centres = segments(gui, "pixel centres", row(centresWord),
                                      {phraseIn("where the centres of pixels are", "halves"),
                                       phraseIn("where the centres of pixels are", "whole numbers")},
                                      static_cast<int>(viewing.centres()), accent))
        viewport.centres = static_cast<PixelCentres>(*centres);
    pairField(gui, "pixel offset", row(parameterWords[Parameter::Offset]), viewport.offset, Vec2(0),
              NumberStyle{1, {}, "", false, false, 13, true}.titled(tr("pixel offset")));
    checkbox(gui, "wireframe", room, tr("Wireframe from the CPU"), ui.work.display().wireframe);
    gui.paragraph(
        room,
        isCoarse(viewport) || ui.work.display().wireframe
            ? tr("For each edge $(a, b)$, $p = Ma$ and $q = Mb$, and a line joins $p/p_w$ to $q/q_w$. No clipping, "
                 "no depth.")
            : tr("Choose 16×12 to see each pixel of the picture, with its centre."),
        {ui.palette().quiet, 13});
}

/// The corner of the window where the origin is, much magnified.
void drawCorner(Ui& ui, Rect room) {
    Gui& gui = ui.gui;
    const Palette& palette = ui.palette();
    const Viewing& viewing = ui.work.shown().scene.viewing;
    const bool fromTop = viewing.origin() == WindowOrigin::TopLeft;
    const Vec2 first = viewing.viewport.offset;
    const Vec2 corner = first - viewing.centreShift();
    const double margin = std::max(32.0, gui.widthOf(withMinusSigns(formatShort(corner.y + 2, 6)), smallestType) + 4);
    room.takeLeft(margin);
    fromTop ? room.takeTop(20) : room.takeBottom(20);
    const glm::ivec2 count(room.width() < 200 ? 2 : 3, 2);
    const double cell = std::floor(std::min((room.width() - 14) / count.x, (room.height() - 10) / count.y));
    const auto placeOf = [&](const Vec2& cells) {
        return Vec2(room.low.x + cells.x * cell, fromTop ? room.low.y + cells.y * cell : room.high.y - cells.y * cell);
    };
    for (int y = 0; y < count.y; ++y)
        for (int x = 0; x < count.x; ++x) {
            const Vec2 centre = placeOf({x + 0.5, y + 0.5});
            gui.fill(Rect::around(centre, Vec2(cell - 2)), palette.tint(palette[MatrixKind::Viewport], 0.1F));
            gui.disc(centre, 3, palette[MatrixKind::Viewport]);
            const std::string index = fmt::format("{}, {}", formatShort(first.x + x, 6), formatShort(first.y + y, 6));
            const std::string place = formatTuple({corner.x + x + 0.5, corner.y + y + 0.5}, 6);
            gui.text(Rect::around(centre - Vec2(0, 16), {cell, 18}),
                     gui.firstThatFits({trIn("its two indices", "pixel {}", index), index, ""}, cell, smallestType),
                     {palette.quiet, 12, Align::Centre});
            gui.text(Rect::around(centre + Vec2(0, 16), {cell, 18}), gui.firstThatFits({place, ""}, cell, smallestType),
                     {palette[MatrixKind::Viewport], 13, Align::Centre});
        }
    const auto tick = [&](int axis, int edge) { return withMinusSigns(formatShort(corner[axis] + edge, 6)); };
    for (int x = 0; x <= count.x; ++x) {
        const double width = gui.widthOf(tick(0, x), 13);
        const double inwards = x == 0 ? 8 : x == count.x ? std::min(14 - width / 2, 0.0) : 0;
        gui.text(Rect::around(placeOf({x, 0}) + Vec2(inwards, fromTop ? -11 : 11), {width + 1, 18}), tick(0, x),
                 {palette.axes[0], 13, Align::Centre});
    }
    for (int y = 0; y <= count.y; ++y) {
        const double inwards = y > 0 ? 0 : fromTop ? 6 : -6;
        gui.text(Rect::around(placeOf({0, y}) + Vec2(-4 - margin / 2, inwards), {margin, 18}), tick(1, y),
                 {palette.axes[1], 13, Align::Right});
    }
    gui.line({placeOf({0, 0}), placeOf({count.x, 0})}, palette.axes[0], 2);
    gui.line({placeOf({0, 0}), placeOf({0, count.y})}, palette.axes[1], 2);
}

void drawViewportMatrix(Ui& ui, Rect& room, double height) {
    const FrameState& state = ui.work.shown();
    const Viewport& viewport = state.scene.viewing.viewport;
    const ShownMatrix matrix = shownMatrix(state.pipeline, MatrixKind::Viewport);
    CopyableMatrices matrices(ui);
    const Colour colour = ui.palette()[MatrixKind::Viewport];
    std::vector parts{matrices.partOf(matrix, colour, {true, false, state.lit})};
    const Rect top = room.takeTop(std::clamp(0.52 * height, 96.0, 200.0), 8);
    std::vector both{parts.front(), signPart("$=$", ui.palette().quiet),
                     matrices.partOf(matrix, colour, {false, false, state.lit}, parts.front().name + " numbers")};
    if (fittingSize(ui.gui, parts, top.size()) < smallestType)
        parts = {both.back()};
    both.back().title = "";
    if (fittingSize(ui.gui, both, top.size()) >= smallestType)
        parts = both;
    makeFit(ui.gui, parts, top.width(), parts.front().name);
    matrices.draw(top, parts, fittingSize(ui.gui, parts, top.size()));

    const double shift = state.scene.viewing.centreShift();
    const Vec2 start = viewport.offset - shift;
    const Trace trace = traceOf(state);
    std::vector said{shift > 0 ? tr("Here $c = ½$.") : "",
                     tr("The viewport covers $[{}, {}] × [{}, {}]$.", formatShort(start.x, 6),
                        formatShort(start.x + viewport.width, 6), formatShort(start.y, 6),
                        formatShort(start.y + viewport.height, 6))};
    if (trace.inside() && trace.window) {
        const glm::ivec2 pixel = pixelAt(state.scene.viewing, *trace.window);
        said.push_back(tr("The traced point is at ${}$, in pixel ({}, {}).",
                          formatTuple({trace.window->x, trace.window->y}), pixel.x, pixel.y));
    }
    ui.gui.paragraph(room, sentences(said), {ui.palette().ink});
}

} // namespace

void drawPixelsTab(Ui& ui, Rect& room, double height) {
    const auto corner = [&](Rect& column, double seen) { drawCorner(ui, column.takeTop(std::max(seen, 166.0))); };
    drawSections(room, height,
                 {{250, 280, [&](Rect& column, double) { drawPixelChoices(ui, column); }},
                  {232, std::max(1.35 * height, 232.0), corner},
                  {210, HUGE_VAL, [&](Rect& column, double seen) { drawViewportMatrix(ui, column, seen); }}});
}

} // namespace viewlab
