// The Depth tab: what the depth buffer stores, and how close two faces may be.

#include "figure/trace_sketch.hpp"
#include "pipeline/camera_moves.hpp"
#include "text/numbers.hpp"
#include "ui/panels.hpp"
#include "widgets/buttons.hpp"
#include "widgets/fields.hpp"
#include "widgets/sections.hpp"
#include "widgets/widths.hpp"

#include <fmt/format.h>

namespace viewlab {
namespace {

void drawDepthPlot(Ui& ui, Rect room) {
    Gui& gui = ui.gui;
    const Palette& palette = ui.palette();
    const FrameState& state = ui.work.shown();
    const Projection& projection = state.scene.viewing.projection;
    const DepthCurve curve = depthCurve(state.scene.viewing);
    const double nearest = projection.nearDistance;
    const double furthest = finiteFar(state.scene.viewing);
    const double span = furthest - nearest;

    Rect head = room.takeTop(22);
    const std::string title = tr("Stored depth");
    gui.text(head.takeLeft(widthOfColumn(gui, {title}, 98, 14, Face::Heading)), title,
             {palette.ink, 14, Align::Left, Face::Heading});
    Rect scale = room.takeLeft(14);
    Rect foot = room.takeBottom(18);
    const Rect plot = room.grown(-2, -4);
    scale.takeBottom(14);
    gui.text(scale.takeTop(14), "1", {palette.quiet, 12});
    gui.text(scale.takeBottom(16), "0", {palette.quiet, 12});
    gui.text(foot, trIn("a plane and its distance", "near {}", formatShort(nearest, 3)), {palette.quiet, 12});
    if (foot.width() > 200)
        gui.text(foot, tr("distance"), {palette.quiet, 12, Align::Centre});
    gui.text(foot,
             projection.isInfinite() ? formatShort(furthest, 3) + " … ∞"
                                     : trIn("a plane and its distance", "far {}", formatShort(furthest, 3)),
             {palette.quiet, 12, Align::Right});
    const auto placeOf = [&](double distance) {
        return plot.low +
               glm::clamp(Vec2((distance - nearest) / span, 1 - curve.stored(distance)), 0.0, 1.0) * plot.size();
    };

    for (int slice = 1; slice < 10; ++slice) {
        if (projection.isInfinite() && curve.distanceOf(slice / 10.0) > furthest)
            continue;
        const Vec2 at = placeOf(curve.distanceOf(slice / 10.0));
        gui.line({{plot.low.x, at.y}, at, {at.x, plot.high.y}}, faded(palette[MatrixKind::Viewport], 0.35));
    }
    gui.line({plot.low, {plot.low.x, plot.high.y}, plot.high}, palette.faint, 1.2);
    std::vector<double> distances; // even steps of both distance and depth, so that a sharp bend is drawn too
    for (int i = 0; i <= 60; ++i)
        distances.insert(distances.end(), {nearest + span * i / 60, curve.distanceOf(i / 60.0)});
    if (projection.isInfinite())
        std::erase_if(distances, [&](double distance) { return !(distance > 0 && distance <= furthest); });
    std::sort(distances.begin(), distances.end());
    std::vector<Vec2> points;
    for (const double distance : distances)
        if (const Vec2 at = placeOf(distance);
            fitsFloat(at) && (points.empty() || glm::distance(points.back(), at) > 1))
            points.push_back(at);
    gui.line(points, palette[MatrixKind::Projection], 2.4);

    const double distance = state.pipeline.convention.forwardZ * divideByW(traceOf(state).view).z;
    if (const double along = (distance - nearest) / span; along >= 0 && along <= 1) {
        gui.disc(placeOf(distance), 6.5, palette.card);
        gui.disc(placeOf(distance), 5, palette.point);
        const std::string label = trIn("a stored depth at a distance", "{} at {}",
                                       formatShort(curve.stored(distance), 4), formatShort(distance, 3));
        gui.text(head, gui.firstThatFits({tr("the point: {}", label), label, ""}, head.width(), smallestType),
                 {palette.point, 13, Align::Right});
    }
}

void drawGapTable(Ui& ui, Rect& room) {
    Gui& gui = ui.gui;
    const Palette& palette = ui.palette();
    Display& display = ui.work.display();
    Viewing viewing = ui.work.shown().scene.viewing;
    const bool isReversed = viewing.reversedZ;
    const Projection& projection = viewing.projection;

    gui.paragraph(room, tr("The smallest gap that can be told apart"), {palette.ink, 14, Align::Left, Face::Heading},
                  4);
    Rect row = room.takeTop(gui.target(26), 4);
    const std::string label = tr("at distance");
    gui.text(row.takeLeft(widthOfColumn(gui, {label}, 80)), label, {palette.quiet});
    const double farEnd = finiteFar(viewing);
    const auto [nearest, furthest] = std::minmax(projection.nearDistance, farEnd);
    const NumberStyle number{0.02, Display().facesDistance, "", false, true};
    sliderField(gui, "faces distance", row, display.facesDistance,
                {{nearest, furthest}, palette[MatrixKind::Projection], number.titled(tr("faces distance"))});

    const double rowHeight = gui.target(28);
    Rect table = room.takeTop(22 + 3 * rowHeight, 4);
    Rect formats = table.takeLeft(widthOfColumn(gui, depthFormatWords.all(), 46));
    const double width = table.width() / 2;
    formats.takeTop(22);
    for (const std::string& name : depthFormatWords.all())
        gui.text(formats.takeTop(rowHeight), name, {palette.quiet});
    for (const bool reversed : {false, true}) {
        Rect column = table.takeLeft(width);
        gui.text(column.takeTop(22), reversed ? tr("reversed Z") : trIn("not reversed Z", "usual"),
                 {palette.quiet, 13, Align::Centre});
        viewing.reversedZ = reversed;
        for (const DepthFormat format : {DepthFormat::Bits16, DepthFormat::Bits24, DepthFormat::Float}) {
            const Rect target = column.takeTop(rowHeight);
            const Rect cell = target.grown(-2);
            const Touch touch = gui.touch("depth/" + depthFormatNames[format] + (reversed ? " reversed" : ""), target);
            const bool inUse = reversed == isReversed && format == display.depthFormat;
            gui.fill(cell, inUse || touch.lit() ? palette.tint(palette[MatrixKind::Projection], 0.18F) : palette.field,
                     5);
            if (inUse)
                gui.outline(cell, palette[MatrixKind::Projection], 5, 1.5);
            const double gap = smallestGap(depthCurve(viewing), format, display.facesDistance);
            gui.text(cell, fitsFloat(gap) ? fmt::format("{:.1e}", gap) : trIn("no gap is wide enough", "none"),
                     {palette.ink, 14, Align::Centre, Face::Digits});
            if (touch.clicked) {
                display.depthFormat = format;
                ui.work.viewing().reversedZ = reversed;
            }
        }
    }
    gui.paragraph(room, tr("Click one to draw the camera's picture with it."), {palette.quiet, 13}, 0);
}

void drawDepthSwitches(Ui& ui, Rect& room) {
    Gui& gui = ui.gui;
    Display& display = ui.work.display();
    checkbox(gui, "depth slices", room, tr("Slices of equal depth"), display.depthSlices);
    checkbox(gui, "depth picture", room, tr("Show the depth buffer"), display.depthPicture);
    checkbox(gui, "close faces", room, tr("Two close faces"), display.closeFaces);
    if (!display.closeFaces)
        return gui.paragraph(
            room, tr("A green face, and a red one just behind it. Where both round to one depth, red shows through."),
            {ui.palette().quiet, 13});
    Rect row = room.takeTop(gui.target(26), 4);
    const std::string label = trIn("between two faces", "gap");
    gui.text(row.takeLeft(widthOfColumn(gui, {label}, 30)), label, {ui.palette().quiet});
    const NumberStyle number{1e-6, Display().facesGap, "", false, true};
    sliderField(gui, "faces gap", row, display.facesGap,
                {{1e-8, 1e-1, SliderScale::Logarithmic},
                 ui.palette()[MatrixKind::Projection],
                 number.titled(tr("faces gap")),
                 66});
    display.facesGap = std::max(display.facesGap, 0.0);
    const double needed =
        smallestGap(depthCurve(ui.work.shown().scene.viewing), display.depthFormat, display.facesDistance);
    const bool fights = !(display.facesGap >= needed);
    gui.paragraph(room,
                  fights ? tr("*They z-fight:* red should show on about {:.0f}% of the face. Move the near plane out.",
                              fitsFloat(needed) ? 100 * (1 - display.facesGap / needed) : 100.0)
                         : tr("*No z-fighting:* the gap is wider than a step of depth, so all is green."),
                  {fights ? ui.palette().bad : ui.palette().good});
}

} // namespace

void drawDepthTab(Ui& ui, Rect& room, double height) {
    drawSections(
        room, height,
        {{200, 900, [&](Rect& column, double seen) { drawDepthPlot(ui, column.takeTop(std::max(seen, 110.0))); }},
         {220, 330, [&](Rect& column, double) { drawGapTable(ui, column); }},
         {176, 320, [&](Rect& column, double) { drawDepthSwitches(ui, column); }}});
}

} // namespace viewlab
