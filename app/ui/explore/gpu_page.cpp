// What the GPU really gets.

#include "base/embedded.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"
#include "ui/explore/copy_menu.hpp"
#include "ui/explore/page_matrices.hpp"
#include "ui/panels.hpp"
#include "widgets/buttons.hpp"
#include "widgets/equation.hpp"
#include "widgets/sections.hpp"

#include <fmt/format.h>

namespace viewlab {
namespace {

void drawCode(Gui& gui, Rect& room, const std::vector<std::string>& lines) {
    const double size = std::clamp(std::floor(room.width() / 31), smallestType, 16.0);
    const auto heightOf = [&](const std::string& line) {
        return gui.measure(escapeMarkup(line), size, Face::Digits, room.width() - 10).size.y - 0.2 * size;
    };
    double height = 10;
    for (const std::string& line : lines)
        height += heightOf(line);
    const Rect box = room.takeTop(height);
    gui.fill(box, gui.palette.field, 6);
    Rect inside{box.low + Vec2(5, 3), box.high - Vec2(5, 0)};
    for (const std::string& line : lines)
        gui.paragraph(inside, escapeMarkup(line), {gui.palette.ink, size, Align::Left, Face::Digits}, -0.2 * size);
}

std::vector<std::string> uploadLines(const std::string& uniform, const Mat4& matrix, bool isNarrow) {
    // Translators: a comment in code, on the order of the 16 numbers.
    std::vector<std::string> lines{"float m[16] = { // " + tr("column after column")};
    for (int column = 0; column < 4; ++column) {
        std::string line = " ";
        for (int row = 0; row < 4; ++row)
            line += fmt::format(" {:>{}}{}", formatCompact(matrix[column][row]), isNarrow ? 1 : 7,
                                column + row == 6 ? "};" : ",");
        lines.push_back(line);
    }
    lines.push_back(fmt::format("glUniformMatrix4fv({}{}, 1, GL_FALSE, m);", isNarrow ? "\n  " : "", uniform));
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

void drawAdapter(Ui& ui, Rect& room, const ShownMatrix& adapter) {
    CopyableMatrices matrices(ui);
    std::vector parts{matrices.partOf(adapter, ui.palette()[MatrixKind::Projection])};
    parts.front().title = tr("adapter $A$");
    const Rect box = room.takeTop(112);
    matrices.draw(box, parts, fittingSize(ui.gui, parts, box.size()));
}

void drawUpload(Ui& ui, Rect& room, const ShownMatrix& uploaded) {
    MatrixKind& uniform = ui.arrangement.uniformShown;
    Rect row = room.takeTop(ui.gui.target(24), 2);
    const auto& words = matrixKindWords.phrases;
    if (const auto chosen =
            links(ui.gui, "uniform", row, Align::Left, {words[0], words[1], words[2]}, static_cast<int>(uniform)))
        uniform = static_cast<MatrixKind>(*chosen);
    if (row.width() > 80)
        ui.gui.text(row, maths("= " + uploaded.whole().name), {ui.palette()[uniform], 13});
    drawCode(ui.gui, room, uploadLines(uploaded.variable, uploaded.whole().matrix, room.width() < 300));
}

} // namespace

void drawGpuPage(Ui& ui, Rect& room, double height) {
    const std::vector<ShownMatrix> matrices = matricesOfPage(ui, gpuPage);
    drawSections(room, height,
                 {{130, 170, [&](Rect& column, double) { drawAdapter(ui, column, matrices.front()); }},
                  {350, 520, [&](Rect& column, double) { drawUpload(ui, column, matrices.back()); }},
                  {330, 520, [&](Rect& column, double) { drawCode(ui.gui, column, shaderLines()); }}});
}

} // namespace viewlab
