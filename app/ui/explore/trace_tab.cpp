#include "pipeline/trace.hpp"
#include "ui/actions.hpp"
#include "ui/panels.hpp"
#include "widgets/buttons.hpp"
#include "widgets/equation.hpp"
#include "widgets/fields.hpp"
#include "widgets/menu.hpp"

namespace viewlab {
namespace {

void drawPointControls(Ui& ui, Rect& column, TracedPoint traced) {
    Gui& gui = ui.gui;
    const Moment& moment = ui.work.moment();
    const Scene& scene = moment.scene;
    Display& display = ui.work.display;
    if (vectorField(gui, "point", column.takeTop(26, 4), traced.point, Vec3(0), {0.02, {}, "", false, false, 13}))
        display.traced = traced;
    const auto spaceOf = [&](int object) {
        return "in " + (scene.has(object) ? scene.objects[object].name : "the world");
    };
    if (Menu menu = dropDown(gui, "point's space", column.takeTop(26, 4), spaceOf(traced.object), DropLook::Field, 220))
        for (int i = noObject; i == noObject || scene.has(i); ++i) {
            if (!menu.item(spaceOf(i), i == traced.object))
                continue;
            const Vec3 same = transformPoint(
                glm::inverse(worldFromObject(scene, i)) * worldFromObject(scene, traced.object), traced.point);
            display.traced = {fitsFloat(same) ? same : traced.point, i};
        }
    const char* triangles = "similar triangles";
    if (scene.viewing.projection.isPerspective() &&
        link(gui, triangles, column.takeTop(24, 4).takeLeft(linkWidth(gui, triangles)), triangles,
             display.observer.vantage == Vantage::Side)) {
        const bool wasShown = display.observer.vantage == Vantage::Side;
        reframe(ui, wasShown ? Vantage::Free : Vantage::Side);
        display.stage = positionOf(wasShown ? Stage::World : Stage::View);
    }
}

} // namespace

void drawTraceTab(Ui& ui, Rect body) {
    Gui& gui = ui.gui;
    const Palette& palette = ui.palette();
    const Moment& moment = ui.work.moment();
    const TracedPoint traced = tracedPoint(moment.scene, moment.display);
    const Pipeline pipeline = pipelineFor(moment, traced.object);
    const Trace trace = tracePoint(pipeline, traced.point);

    Rect column = body.takeLeft(std::clamp(0.19 * body.width(), 165.0, 280.0), 14);
    column.takeTop(3);
    drawPointControls(ui, column, traced);
    gui.fitted(column, traceVerdict(trace, moment.scene.viewing.viewport),
               {trace.inside() ? palette.good : palette.bad});

    std::array<std::vector<EquationPart>, 2> lines;
    const auto vector = [&](const char* name, const Vec4& value, Stage first, Stage last) {
        EquationPart part = vectorPart(name, value, palette.quiet);
        const Stage here = nearestStage(moment.display.stage);
        part.colour = here >= first && here <= last ? palette.point : palette.quiet;
        return part;
    };
    const auto multiply = [&](int line, Role role, const EquationPart& from, const EquationPart& to) {
        lines.at(line).insert(lines.at(line).end(),
                              {matrixPart(pipeline[role].whole, palette[role], {false, false, moment.lit}), from,
                               signPart("$=$", palette.quiet), to});
    };
    const EquationPart world = vector("world", trace.world, Stage::World, Stage::World);
    const EquationPart view = vector("view", trace.view, Stage::View, Stage::View);
    multiply(0, Role::Model, vector("object", trace.object, Stage::Object, Stage::Object), world);
    lines[0].push_back(signPart("    ", palette.quiet));
    multiply(0, Role::View, world, view);
    multiply(1, Role::Projection, view, vectorPart("clip", trace.clip, palette.quiet));
    if (fitsFloat(trace.world) && fitsFloat(trace.clip))
        lines[1].push_back(vectorPart("GPU's clip", ui.renderer.clipOnGpu(pipeline, traced.point), palette.ink));
    if (trace.ndc && trace.window) {
        lines[1].push_back(signPart("  ", palette.quiet));
        multiply(1, Role::Viewport, vector("clip / $w$", Vec4(*trace.ndc, 1), Stage::Ndc, Stage::Ndc),
                 vector("window", Vec4(*trace.window, 1), Stage::Window, Stage::Window));
    } else {
        lines[1].push_back(signPart("  $w = 0$: no divide, no pixel", palette.bad));
    }

    const Rect first = body.takeTop(body.height() / 2 - 1, 2);
    const double size = std::min(fittingSize(gui, lines[0], first.size()), fittingSize(gui, lines[1], body.size()));
    ui.work.pointedAt |= drawEquation(gui, first, lines[0], size).pointedAt;
    ui.work.pointedAt |= drawEquation(gui, body, lines[1], size).pointedAt;
}

} // namespace viewlab
