// What the GPU really gets.

#include "base/embedded.hpp"
#include "base/numbers.hpp"
#include "base/text.hpp"
#include "ui/panels.hpp"
#include "widgets/buttons.hpp"
#include "widgets/equation.hpp"

#include <fmt/format.h>

namespace viewlab {
namespace {

void drawCode(Gui& gui, const Rect& box, const std::vector<std::string>& lines) {
    gui.fill(box, gui.palette.field, 6);
    ScrollArea area("code " + lines.front(), box.grown(0, -2), 5);
    const double size = std::clamp(std::floor(std::min(box.width() / 30.5, box.height() / 8)), 10.0, 18.0);
    for (const std::string& line : lines)
        gui.text(area.room.takeTop(std::floor(1.13 * size)), escapeMarkup(line),
                 {line.starts_with("//") ? gui.palette.quiet : gui.palette.ink, size, Align::Left, Face::Digits});
}

std::vector<std::string> uploadLines(const std::string& uniform, const Mat4& matrix) {
    std::vector<std::string> lines{"float m[16] = { // column after column"};
    for (int column = 0; column < 4; ++column) {
        std::string line = "  ";
        for (int row = 0; row < 4; ++row)
            line += fmt::format("{:>7}{}", formatCompact(matrix[column][row]), column + row == 6 ? "};" : ",");
        lines.push_back(line);
    }
    lines.push_back(fmt::format("glUniformMatrix4fv({}, 1, GL_FALSE, m);", uniform));
    return lines;
}

/// Without its comments and empty lines, so that it fits.
std::vector<std::string> shaderLines() {
    std::vector<std::string> lines;
    for (const std::string& line : split(embeddedFile("shaders/scene.vert"), '\n'))
        if (const std::string code = line.substr(0, line.find("//")); !trim(code).empty())
            lines.push_back(replaceAll(code, "    ", "  "));
    return lines;
}

} // namespace

void drawGpuPage(Ui& ui, Rect room, double size) {
    Gui& gui = ui.gui;
    const Moment& moment = ui.work.moment();
    const Pipeline& pipeline = moment.pipeline;
    EquationPart adapter = matrixPart(pipeline.adapter, ui.palette()[Role::Projection]);
    adapter.title = "adapter $A$";
    room = drawEquation(gui, room, {adapter}, std::min(size, 18.0)).rest;

    Role& uniform = ui.arrangement.uniformShown;
    Rect choices = room.takeLeft(74, 4);
    const std::array uniforms{pipeline.worldFromObject(), pipeline.viewFromWorld(), pipeline.gpuProjection()};
    gui.text(choices.takeTop(22), "uniform", {ui.palette().quiet, 12, Align::Centre});
    for (const Role role : {Role::Model, Role::View, Role::Projection})
        if (link(gui, "uniform/" + roleNames[role], choices.takeTop(22), roleNames[role], role == uniform))
            uniform = role;
    gui.text(choices.takeTop(22), maths((uniform == Role::Projection ? "= A·" : "= ") + pipeline[uniform].whole.name),
             {ui.palette()[uniform], 13, Align::Centre});
    drawCode(gui, room.takeLeft(room.width() * 0.51, 5),
             uploadLines(roleNames[uniform], uniforms.at(static_cast<std::size_t>(uniform))));
    drawCode(gui, room, shaderLines());
}

} // namespace viewlab
