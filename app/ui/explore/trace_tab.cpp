// The Trace tab, and its way from a point to a pixel.

#include "figure/verdicts.hpp"
#include "ui/actions.hpp"
#include "ui/explore/trace_parts.hpp"
#include "ui/panels.hpp"
#include "widgets/buttons.hpp"
#include "widgets/fields.hpp"
#include "widgets/sections.hpp"

namespace viewlab {
namespace {

/// Turning round starts from where the other way ended.
void drawDirectionChoice(Ui& ui, Rect row, const Trace& forwards) {
    const FrameState& state = ui.work.shown();
    Display& display = ui.work.display();
    const auto way = links(ui.gui, "trace", row, Align::Left,
                           {phraseIn("a trace", "forwards"), phraseIn("a trace", "backwards")}, display.pixel ? 1 : 0);
    if (way == 1 && !display.pixel) {
        const Vec3 middle = transformPoint(state.pipeline.windowFromNdc(), Vec3(0));
        display.pixel = forwards.inside() && forwards.window ? TracedPixel{*forwards.window, forwards.window->z}
                                                             : TracedPixel{middle, {}};
        display.stage = std::max(display.stage, positionOf(Stage::World));
        ui.tell(tr("Click any pixel of the camera's picture, or type one."), 4);
    }
    if (way == 0 && state.pixelTrace) {
        if (const Vec4& world = state.pixelTrace->way.world; fitsFloat(world))
            display.traced = {world, noObject, world.w == 0 ? 0.0 : 1.0};
        display.pixel.reset();
    }
}

void drawPointControls(Ui& ui, Rect& column, TracedPoint traced, const Trace& trace) {
    Gui& gui = ui.gui;
    const Scene& scene = ui.work.shown().scene;
    Display& display = ui.work.display();
    const std::string title = trIn("a field", "point");
    const NumberStyle style{0.02, {}, "", false, false, 13};
    if (vectorField(gui, "point", column.takeTop(gui.target(24), 3), traced.point, Vec3(0), style.titled(title)))
        display.traced = traced;
    Rect row = column.takeTop(gui.target(24), 3);
    gui.text(row.takeLeft(14), "$w$", {ui.palette().quiet, 15});
    if (numberField(gui, "point.w", row.takeLeft(gui.target(40), 4), traced.w,
                    NumberStyle{0.02, 1, "", false, false, 13, true}.titled(title + " w")))
        display.traced = traced;
    if (const auto frame = chooseFrame(ui, "point's space", row, traced.object)) {
        if (const auto same = inFrameOf(scene, *frame, trace.world); same && fitsFloat(*same))
            display.traced = {*same, *frame, same->w};
        else
            ui.tell(tr("That object's frame is singular, so the point has no coordinates in it."));
    }
    const Label triangles = phrase("similar triangles");
    if (scene.viewing.projection.isPerspective() && !trace.isDirection() &&
        link(gui, triangles.name, column.takeTop(gui.target(22), 2).takeLeft(linkWidth(gui, triangles.words)),
             triangles.words, display.observer.vantage == Vantage::Side)) {
        const bool wasShown = display.observer.vantage == Vantage::Side;
        reframe(ui, wasShown ? Vantage::Free : Vantage::Side);
        display.stage = positionOf(wasShown ? Stage::World : Stage::View);
    }
    const Palette& palette = ui.palette();
    gui.paragraph(column, traceVerdict(trace, scene.viewing),
                  {trace.isDirection() ? palette.ink
                   : trace.inside()    ? palette.good
                                       : palette.bad,
                   13},
                  2);
    if (scene.has(display.frame) && display.frame != traced.object)
        gui.paragraph(column, inFrameText(scene, display.frame, trace.world), {palette[MatrixKind::Model], 13}, 2);
    if (trace.onNearPlane)
        gui.paragraph(column, nearImageText(trace), {palette.quiet, 13}, 0);
}

/// One for each of the four matrices.
std::array<Equation, 4> equationsOf(Ui& ui, CopyableMatrices& matrices, const Pipeline& pipeline, const Trace& trace) {
    const Palette& palette = ui.palette();
    const FrameState& state = ui.work.shown();
    const auto vector = [&](const Vec4& value, Stage stage) {
        return vectorPart(stage == Stage::Ndc ? trIn("coordinates", "clip / $w$") : stageWords[stage], value,
                          nearestStage(state.display.stage) == stage ? palette.point : palette.quiet);
    };
    const auto multiply = [&](MatrixKind role, const EquationPart& from, const EquationPart& to) {
        Equation equation{matrices.partOf(shownMatrix(pipeline, role), palette[role], {false, false, state.lit}), from,
                          signPart("$=$", palette.quiet), to};
        equation.front().chosen = role == MatrixKind::View || role == MatrixKind::Projection;
        return equation;
    };
    const EquationPart world = vector(trace.world, Stage::World);
    const EquationPart view = vector(trace.view, Stage::View);
    return {multiply(MatrixKind::Model, vector(trace.object, Stage::Object), world),
            multiply(MatrixKind::View, world, view),
            multiply(MatrixKind::Projection, view, vectorPart(trIn("coordinates", "clip"), trace.clip, palette.quiet)),
            trace.ndc && trace.window ? multiply(MatrixKind::Viewport, vector(Vec4(*trace.ndc, 1), Stage::Ndc),
                                                 vector(Vec4(*trace.window, 1), Stage::Window))
                                      : Equation{signPart(tr("$w = 0$: no divide, no pixel"), palette.bad)}};
}

void drawWayForwards(Ui& ui, Rect& room, double height, const Pipeline& pipeline, const Trace& trace) {
    CopyableMatrices matrices(ui);
    const auto [model, view, projection, viewport] = equationsOf(ui, matrices, pipeline, trace);
    Equation onGpu;
    if (fitsFloat(trace.world) && fitsFloat(trace.clip))
        onGpu = {vectorPart(trIn("coordinates", "GPU's clip"), ui.renderer.clipOnGpu(pipeline, trace.object),
                            ui.palette().ink)};
    const Equation gap{signPart("  ", ui.palette().quiet)};
    drawEquationLines(
        ui, matrices, room, height,
        room.width() < 640
            ? std::vector{model, view, room.width() < 420 ? projection : joined({projection, onGpu}), viewport}
            : std::vector{joined({model, gap, gap, view}), joined({projection, onGpu, gap, viewport})});
}

} // namespace

void drawTraceTab(Ui& ui, Rect& room, double height) {
    const FrameState& state = ui.work.shown();
    const TracedPoint traced = tracedPoint(state.scene, state.display);
    const Pipeline pipeline = pipelineFor(state, traced.object);
    const Trace trace = tracePoint(pipeline, traced.homogeneous());
    const auto& backwards = state.pixelTrace;
    const auto drawControls = [&](Rect& column, double) {
        drawDirectionChoice(ui, column.takeTop(ui.gui.target(22), 3), trace);
        backwards ? drawPixelControls(ui, column, *backwards) : drawPointControls(ui, column, traced, trace);
    };
    const auto drawWay = [&](Rect& column, double seen) {
        backwards ? drawWayBack(ui, column, seen, *backwards) : drawWayForwards(ui, column, seen, pipeline, trace);
    };
    drawSections(room, height,
                 {{185, std::clamp((backwards ? 0.25 : 0.2) * room.width(), 185.0, 300.0), drawControls},
                  {340, HUGE_VAL, drawWay}});
}

} // namespace viewlab
