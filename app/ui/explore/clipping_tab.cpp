#include "base/numbers.hpp"
#include "base/text.hpp"
#include "figure/clipping_sketch.hpp"
#include "pipeline/formula_text.hpp"
#include "ui/panels.hpp"
#include "widgets/buttons.hpp"

#include <fmt/format.h>

namespace viewlab {
namespace {

std::string outcomeOf(const ClipStep& step) {
    return step.before.empty() ? "" : step.after.empty() ? "drops it" : !step.crossings.empty() ? "cuts" : "keeps";
}

void drawPlaneList(Ui& ui, Rect column, const std::vector<ClipStep>& steps) {
    Gui& gui = ui.gui;
    int& done = ui.work.display.clipStep;
    const double height = std::min(column.height() / 7, 34.0);
    for (int i = 0; i <= 6; ++i) {
        Rect row = column.takeTop(height);
        const std::string name = i == 0 ? "start" : parameterNames[steps[i - 1].plane.side];
        const Touch touch = gui.touch("clip/" + name, row);
        done = touch.clicked ? i : done;
        if (i == done || touch.lit())
            gui.fill(row.grown(0, -1), ui.palette().tint(ui.palette()[Role::Projection], i == done ? 0.16F : 0.07F), 6);
        row = row.grown(-8, 0);
        gui.text(row.takeLeft(56), name, {ui.palette().ink, 14, Align::Left, i == done ? Face::Heading : Face::Text});
        if (i == 0) {
            gui.text(row, "click a plane", {ui.palette().quiet, 13});
            continue;
        }
        const ClipStep& step = steps[i - 1];
        if (touch.hovered || i == done)
            ui.work.pointedAt |= {step.plane.side};
        gui.text(row.takeLeft(64), maths(step.plane.inequality()), {ui.palette()[Role::Projection]});
        if (i <= done)
            gui.text(row, outcomeOf(step), {ui.palette().quiet, 13, Align::Right});
    }
}

std::string fanOf(const ClipPolygon& polygon) {
    std::vector<std::string> triangles;
    for (std::size_t i = 1; i + 1 < polygon.size(); ++i)
        triangles.push_back(maths(polygon[0].name + polygon[i].name + polygon[i + 1].name));
    return triangles.empty() ? "*Nothing is left.*"
           : triangles.size() == 1
               ? "*One triangle* goes on: " + triangles[0] + "."
               : fmt::format("*{} triangles* go on: {}.", triangles.size(), listOf(triangles, "and"));
}

void drawPlaneWork(Ui& ui, Rect room, const ClipStep& step, bool isApplied) {
    Gui& gui = ui.gui;
    const Palette& palette = ui.palette();
    const auto lines = static_cast<double>(step.before.size() + (isApplied ? step.crossings.size() : 0) + 2);
    const double height = std::min(room.height() / lines, 26.0);
    const double size = std::clamp(std::floor(height / 1.45), 10.0, 14.0);
    const double vectorWidth = std::min(0.55 * room.width(), 21 * size);
    const auto vertexRow = [&](const ClipVertex& vertex, const Colour& colour) {
        Rect row = room.takeTop(height);
        gui.text(row.takeLeft(20), maths(vertex.name), {colour, size + 1});
        Rect numbers = row.takeLeft(vectorWidth - 20, 16);
        const double width = numbers.width() / 4;
        for (int i = 0; i < 4; ++i)
            gui.text(numbers.takeLeft(width), formatCompact(vertex.clip[i]),
                     {palette.ink, size, Align::Right, Face::Digits});
        return row;
    };
    Rect head = room.takeTop(height);
    gui.text(head.takeLeft(36), "clip", {palette.quiet, 12});
    head.low.x -= 16;
    for (const char* axis : {"$x$ ", "$y$ ", "$z$ ", "$w$ "})
        gui.text(head.takeLeft((vectorWidth - 20) / 4), axis, {palette.quiet, size, Align::Right});
    head.takeLeft(16);
    if (isApplied)
        gui.text(head, "inside if " + maths(step.plane.inequality()), {palette[Role::Projection], size});

    for (const ClipVertex& vertex : step.before) {
        const Rect rest = vertexRow(vertex, palette.ink);
        const bool inside = step.plane.admits(vertex.clip);
        if (isApplied)
            gui.text(rest, maths(step.plane.inequality(vertex.clip)) + (inside ? "  yes" : "  *no*"),
                     {inside ? palette.good : palette.bad, size});
    }
    if (!isApplied)
        return gui.fitted(room.grown(0, -8),
                          "Drag $A$, $B$ and $C$ in the outside view, or click any triangle of the scene.",
                          {palette.quiet});
    for (const Crossing& crossing : step.crossings)
        gui.text(vertexRow(crossing.made, palette.point),
                 fmt::format("new: ${0} + {1}({2} − {0})$", crossing.from, formatShort(crossing.t, 3), crossing.to),
                 {palette.point, size});
    gui.text(room.takeTop(height), fanOf(step.after), {palette.ink, size});
}

void drawSceneCounts(Ui& ui, Rect room) {
    Gui& gui = ui.gui;
    const Moment& moment = ui.work.moment();
    gui.text(room.takeTop(24), "The scene's triangles", {ui.palette().ink, 14, Align::Left, Face::Heading});
    const auto counts = ui.fateCounts.of(moment.scene, moment.pipeline);
    for (std::size_t i = 0; i < counts.size(); ++i) {
        Rect row = room.takeTop(20);
        gui.text(row.takeLeft(66), std::array{"kept", "cut", "dropped"}.at(i), {ui.palette().quiet});
        gui.text(row.takeLeft(72), std::to_string(counts.at(i)), {ui.palette().ink, 14, Align::Right, Face::Digits});
    }
    room.takeTop(6);
    checkbox(gui, "divide first", room.takeTop(26), "Divide first", ui.work.display.divideFirst);
    gui.fitted(room, "Behind the eye $w$ has the other sign, so dividing first makes a false point in front.",
               {ui.palette().quiet, 13});
    if (ui.work.display.triangle && link(gui, "usual triangle", room.takeBottom(22), "back to the usual triangle"))
        ui.work.display.triangle.reset();
}

} // namespace

void drawClippingTab(Ui& ui, Rect body) {
    const Moment& moment = ui.work.moment();
    const std::vector<ClipStep> steps = clipTriangle(triangleToClip(moment.pipeline, moment.display),
                                                     moment.pipeline.clipFromWorld(), clipPlanes(moment.scene.viewing));
    drawPlaneList(ui, body.takeLeft(190, 16), steps);
    drawSceneCounts(ui, body.takeRight(std::clamp(body.width() - 520, 150.0, 240.0), 12));
    const int done = ui.work.display.clipStep;
    drawPlaneWork(ui, body, steps.at(std::max(done - 1, 0)), done > 0);
}

} // namespace viewlab
