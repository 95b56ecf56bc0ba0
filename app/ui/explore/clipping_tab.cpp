// The Clipping tab: one triangle against each of the six planes in turn.

#include "figure/clipping_sketch.hpp"
#include "pipeline/formula_text.hpp"
#include "text/numbers.hpp"
#include "ui/panels.hpp"
#include "widgets/buttons.hpp"
#include "widgets/sections.hpp"
#include "widgets/widths.hpp"

namespace viewlab {
namespace {

std::string outcomeOf(const ClipStep& step) {
    return step.before.empty()       ? ""
           : step.after.empty()      ? trIn("what a plane does to a triangle", "drops it")
           : !step.crossings.empty() ? trIn("what a plane does to a triangle", "cuts")
                                     : trIn("what a plane does to a triangle", "keeps");
}

/// Where the list has no room: the present plane, between two arrows.
void drawPlaneStepper(Ui& ui, Rect row, const std::vector<ClipStep>& steps) {
    Gui& gui = ui.gui;
    int& done = ui.work.display().clipStep;
    if (iconButton(gui, "clip/previous", row.takeLeft(gui.target(28)), Icon::Previous, tr("The plane before")))
        done = std::max(done - 1, 0);
    if (iconButton(gui, "clip/next", row.takeRight(gui.target(28)), Icon::Next, tr("The next plane")))
        done = std::min(done + 1, 6);
    std::string words = tr("*before clipping*");
    if (done > 0) {
        const ClipStep& step = steps[done - 1];
        ui.work.frame.pointedAt |= {step.plane.side};
        words = trIn("a plane, and what it does to a triangle", "*{}* {}", parameterWords[step.plane.side],
                     outcomeOf(step));
    }
    gui.text(row, words, {ui.palette().ink, 14, Align::Centre});
}

void drawPlaneList(Ui& ui, Rect& column, double seen, const std::vector<ClipStep>& steps) {
    Gui& gui = ui.gui;
    int& done = ui.work.display().clipStep;
    const double height = std::clamp(std::floor(seen / 7), 22.0, 34.0);
    std::vector<std::string> labels{trIn("before the first plane", "start")};
    for (const ClipStep& step : steps)
        labels.push_back(parameterWords[step.plane.side]);
    const double labelWidth = widthOfColumn(gui, labels, 54, 14, Face::Heading);
    for (int i = 0; i <= 6; ++i) {
        Rect row = column.takeTop(height);
        const std::string name = i == 0 ? "start" : parameterNames[steps[i - 1].plane.side];
        const Touch touch = gui.touch("clip/" + name, row);
        done = touch.clicked ? i : done;
        if (i == done || touch.lit())
            gui.fill(row.grown(0, -1),
                     ui.palette().tint(ui.palette()[MatrixKind::Projection], i == done ? 0.16F : 0.07F), 6);
        row = row.grown(-6, 0);
        gui.text(row.takeLeft(labelWidth), labels.at(i),
                 {ui.palette().ink, 14, Align::Left, i == done ? Face::Heading : Face::Text});
        if (i == 0) {
            gui.text(row, tr("click a plane"), {ui.palette().quiet, 13});
            continue;
        }
        const ClipStep& step = steps[i - 1];
        if (touch.hovered || i == done)
            ui.work.frame.pointedAt |= {step.plane.side};
        gui.text(row.takeLeft(60), maths(step.plane.inequality()), {ui.palette()[MatrixKind::Projection]});
        if (i <= done)
            gui.text(row, outcomeOf(step), {ui.palette().quiet, 13, Align::Right});
    }
}

std::string fanOf(const ClipPolygon& polygon) {
    std::vector<std::string> triangles;
    for (std::size_t i = 1; i + 1 < polygon.size(); ++i)
        triangles.push_back(maths(polygon[0].name + polygon[i].name + polygon[i + 1].name));
    return triangles.empty() ? tr("*Nothing is left.*")
                             : trCount("*One triangle* goes on: {1}.", "*{0} triangles* go on: {1}.", triangles.size(),
                                       listWithAnd(triangles));
}

void drawPlaneWork(Ui& ui, Rect& room, double seen, const ClipStep& step, bool isApplied) {
    Gui& gui = ui.gui;
    const Palette& palette = ui.palette();
    const auto lines = static_cast<double>(step.before.size() + (isApplied ? step.crossings.size() : 0) + 2);
    const double height = std::clamp(std::floor(seen / lines), 18.0, 26.0);
    const double size = std::clamp(std::floor(std::min(height / 1.45, room.width() / 31)), smallestType, 14.0);
    const bool hasRoomBeside = room.width() >= 370;
    const double width = std::min((room.width() - 18) / 4, (hasRoomBeside && room.width() < 450 ? 4.1 : 5) * size);
    const auto remark = [&](const Rect& beside, const std::string& markup, const Colour& colour) {
        if (gui.widthOf(markup, smallestType) <= beside.width())
            gui.text(beside, markup, {colour, size});
        else
            gui.paragraph(room, markup, {colour, size}, 2);
    };
    const auto vertexRow = [&](const ClipVertex& vertex, const Colour& colour) {
        Rect row = room.takeTop(height);
        gui.text(row.takeLeft(18), maths(vertex.name), {colour, size + 1});
        for (int i = 0; i < 4; ++i)
            gui.text(row.takeLeft(width),
                     formatCompact(vertex.clip[i], static_cast<std::size_t>((width - 4) / (0.6 * size))),
                     {palette.ink, size, Align::Right, Face::Digits});
        row.takeLeft(12);
        return row;
    };
    Rect head = room.takeTop(height);
    gui.text(Rect(head).takeLeft(36), trIn("coordinates", "clip"), {palette.quiet, 12});
    head.takeLeft(18);
    for (const char* axis : {"$x$ ", "$y$ ", "$z$ ", "$w$ "})
        gui.text(head.takeLeft(width), axis, {palette.quiet, size, Align::Right});
    head.takeLeft(12);
    if (isApplied)
        remark(head, tr("inside if {}", maths(step.plane.inequality())), palette[MatrixKind::Projection]);

    for (const ClipVertex& vertex : step.before) {
        const Rect rest = vertexRow(vertex, palette.ink);
        const bool inside = step.plane.admits(vertex.clip);
        if (isApplied)
            remark(rest,
                   maths(step.plane.inequality(vertex.clip)) + "  " +
                       (inside ? trIn("it is true", "yes") : trIn("it is false", "*no*")),
                   inside ? palette.good : palette.bad);
    }
    if (!isApplied) {
        room.takeTop(8);
        return gui.paragraph(room, tr("Drag $A$, $B$ and $C$ in the outside view, or click any triangle of the scene."),
                             {palette.quiet}, 0);
    }
    for (const Crossing& crossing : step.crossings)
        remark(vertexRow(crossing.made, palette.point),
               tr("new: ${0} + {1}({2} − {0})$", crossing.from, formatShort(crossing.t, 3), crossing.to),
               palette.point);
    gui.paragraph(room, fanOf(step.after), {palette.ink, size}, 0);
}

void drawSceneCounts(Ui& ui, Rect& room) {
    Gui& gui = ui.gui;
    const FrameState& state = ui.work.shown();
    gui.text(room.takeTop(24), tr("The scene's triangles"), {ui.palette().ink, 14, Align::Left, Face::Heading});
    const auto counts = ui.fateCounts.of(state.scene, state.pipeline);
    const std::vector fates{trIn("triangles", "kept"), trIn("triangles", "cut"), trIn("triangles", "dropped")};
    for (std::size_t i = 0; i < counts.size(); ++i) {
        Rect row = room.takeTop(20);
        gui.text(row.takeLeft(widthOfColumn(gui, fates, 66)), fates.at(i), {ui.palette().quiet});
        gui.text(row.takeLeft(72), std::to_string(counts.at(i)), {ui.palette().ink, 14, Align::Right, Face::Digits});
    }
    room.takeTop(4);
    checkbox(gui, "divide first", room, tr("Divide first"), ui.work.display().divideFirst);
    gui.paragraph(room, tr("Behind the eye $w$ has the other sign, so dividing first makes a false point in front."),
                  {ui.palette().quiet, 13}, 0);
    if (ui.work.display().triangle &&
        link(gui, "usual triangle", room.takeTop(gui.target(22)), tr("back to the usual triangle")))
        ui.work.display().triangle.reset();
}

} // namespace

void drawClippingTab(Ui& ui, Rect& room, double height) {
    const FrameState& state = ui.work.shown();
    const std::vector<ClipStep> steps = clipTriangle(triangleToClip(state.pipeline, state.display),
                                                     state.pipeline.clipFromWorld(), clipPlanes(state.scene.viewing));
    const int& done = ui.work.display().clipStep;
    std::vector<Section> sections{{370, 620,
                                   [&](Rect& column, double seen) {
                                       drawPlaneWork(ui, column, seen, steps.at(std::max(done - 1, 0)), done > 0);
                                   }},
                                  {160, 240, [&](Rect& column, double) { drawSceneCounts(ui, column); }}};
    if (ui.layout.isDesk())
        sections.insert(sections.begin(),
                        {176, 190, [&](Rect& column, double seen) { drawPlaneList(ui, column, seen, steps); }});
    else
        drawPlaneStepper(ui, room.takeTop(ui.gui.target(24)), steps);
    drawSections(room, height, sections);
}

} // namespace viewlab
