// The Trace tab from a pixel back to the world.

#include "figure/verdicts.hpp"
#include "ui/explore/trace_parts.hpp"
#include "widgets/buttons.hpp"
#include "widgets/fields.hpp"
#include "widgets/widths.hpp"

namespace viewlab {

void drawPixelControls(Ui& ui, Rect& column, const PixelTrace& trace) {
    Gui& gui = ui.gui;
    const FrameState& state = ui.work.shown();
    Display& display = ui.work.display();
    if (!display.pixel)
        return;
    TracedPixel& pixel = *display.pixel;
    const std::string pixelWord = trIn("a field", "pixel");
    const std::string depthWord = trIn("a field", "depth");
    const auto row = [&](const std::string& label) {
        Rect line = column.takeTop(gui.target(24), 3);
        gui.text(line.takeLeft(widthOfColumn(gui, {pixelWord, depthWord}, 44, 13)), label, {ui.palette().quiet, 13});
        return line;
    };
    const Viewport& viewport = state.scene.viewing.viewport;
    const Vec2 size(viewport.width, viewport.height);
    pairField(gui, "pixel", row(pixelWord), pixel.at, viewport.offset + size / 2.0 - state.scene.viewing.centreShift(),
              NumberStyle{std::min(size.x / 160, 0.5), {}, "", false, false, 13, true}.titled(pixelWord));
    Rect depthRow = row(depthWord);
    const std::string ofScene = trIn("the depth where the ray meets the scene", "of the hit");
    // untranslated: the link's name
    if (link(gui, "depth of the scene", depthRow.takeRight(linkWidth(gui, ofScene), 6), ofScene, !pixel.depth))
        pixel.depth.reset();
    if (double depth = trace.way.window.z; numberField(
            gui, "depth", depthRow, depth, NumberStyle{0.002, {}, "", false, false, 13, true}.titled(depthWord)))
        pixel.depth = depth;
    if (const auto frame = chooseFrame(ui, "point's frame", column.takeTop(gui.target(24), 4), display.frame))
        display.frame = *frame;
    gui.paragraph(column, pixelVerdict(trace, state.scene),
                  {trace.isOutOfRange()              ? ui.palette().bad
                   : trace.hit || trace.depthIsGiven ? ui.palette().good
                                                     : ui.palette().ink,
                   13},
                  2);
    if (state.scene.has(display.frame))
        gui.paragraph(column, inFrameText(state.scene, display.frame, trace.way.world),
                      {ui.palette()[MatrixKind::Model], 13}, 2);
}

void drawWayBack(Ui& ui, Rect& room, double height, const PixelTrace& trace) {
    const Palette& palette = ui.palette();
    const FrameState& state = ui.work.shown();
    const Unprojection& way = trace.way;
    const Pipeline pipeline = state.transforms.expectedMorph ? derivePipeline(state.scene.viewing) : state.pipeline;
    CopyableMatrices matrices(ui);
    const EquationPart equals = signPart("$=$", palette.quiet);
    const auto undo = [&](MatrixKind role, const EquationPart& from, const EquationPart& to) {
        Equation equation{
            matrices.partOf(shownFactor(inverseOfCameras(pipeline, role)), palette[role], {false, false, state.lit}),
            from, equals, to};
        equation.front().chosen = role != MatrixKind::Viewport;
        return equation;
    };
    const auto vector = [&](const Vec4& value, Stage stage) {
        return vectorPart(stageWords[stage], value,
                          nearestStage(state.display.stage) == stage ? palette.point : palette.quiet);
    };
    const EquationPart ndc = vector(way.ndc, Stage::Ndc);
    const EquationPart scaled =
        vectorPart(trIn("view coordinates before the divide", "scaled"), way.scaledView, palette.quiet);
    const EquationPart view = vector(way.view, Stage::View);
    const Equation viewport = undo(MatrixKind::Viewport, vector(way.window, Stage::Window), ndc);
    const Equation projection = undo(MatrixKind::Projection, ndc, scaled);
    const Equation divide{scaled, signPart(way.view.w == 0 ? tr("$w = 0$, so a direction:") : "$÷ w =$", palette.ink),
                          view};
    const Equation world = undo(MatrixKind::View, view, vector(way.world, Stage::World));
    const Equation gap{signPart("  ", palette.quiet)};
    Rect beside = drawEquationLines(ui, matrices, room, height,
                                    room.width() < 640 ? std::vector{viewport, projection, divide, world}
                                                       : std::vector{joined({viewport, gap, projection}),
                                                                     joined({divide, gap, gap, world})})
                      .grown(-6, -4);
    const std::string ray = rayText(trace.ray);
    const bool fitsBeside =
        beside.width() > 140 && ui.gui.measure(ray, 13, Face::Text, beside.width()).size.y <= beside.height();
    ui.gui.paragraph(fitsBeside ? beside : room, ray, {palette.ink, 13}, 0);
}

} // namespace viewlab
