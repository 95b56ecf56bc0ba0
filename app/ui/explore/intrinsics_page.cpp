// The camera as computer vision writes it: K and [R t].

#include "ui/explore/copy_menu.hpp"
#include "ui/explore/page_matrices.hpp"
#include "ui/panels.hpp"
#include "widgets/equation.hpp"
#include "widgets/sections.hpp"

namespace viewlab {
namespace {

/// With its formulas first, if there is room for both.
void drawWithFormulas(Ui& ui, Rect& room, double height, const ShownMatrix& matrix, const std::string& title,
                      MatrixKind role) {
    Gui& gui = ui.gui;
    const Colour colour = ui.palette()[role];
    const ParameterSet lit = ui.work.shown().lit;
    const Rect box = room.takeTop(std::clamp(height, 90.0, 150.0));
    const std::string name = matrix.whole().plainName();
    CopyableMatrices matrices(ui);
    std::vector parts{matrices.partOf(matrix, colour, {true, false, lit}, name + " formulas"),
                      signPart("$=$", ui.palette().quiet), matrices.partOf(matrix, colour, {false, false, lit})};
    parts.front().title = title;
    parts.back().title = "";
    if (!ui.work.display().formulas || fittingSize(gui, parts, box.size()) < smallestType) {
        parts = {parts.back()};
        parts.front().title = title;
    }
    makeFit(gui, parts, box.width(), name);
    matrices.draw(box, parts, std::min(fittingSize(gui, parts, box.size()), 20.0));
}

} // namespace

void drawIntrinsicsPage(Ui& ui, Rect& room, double height) {
    const Viewing& viewing = ui.work.shown().scene.viewing;
    const std::vector<ShownMatrix> matrices = matricesOfPage(ui, intrinsicsPage);
    const TextStyle quiet{ui.palette().quiet, 13};
    const auto drawK = [&](Rect& column, double seen) {
        if (viewing.projection.isPerspective())
            drawWithFormulas(ui, column, seen, matrices.front(), "$K$", MatrixKind::Projection);
        else
            ui.gui.paragraph(column, tr("Only a perspective camera has a $K$."), quiet);
    };
    const auto drawRt = [&](Rect& column, double seen) {
        drawWithFormulas(ui, column, seen, matrices.back(), "$[R  t]$", MatrixKind::View);
    };
    const auto drawWords = [&](Rect& column, double) {
        column.takeTop(6);
        ui.gui.paragraph(
            column,
            sentences(
                {tr("$K·[R  t]·p$, divided by its third number, is the pixel, counted from the viewport's top left. "
                    "$[R  t]$ has $y$ down and $z$ ahead."),
                 viewing.centreShift() > 0 ? tr("Pixel centres are at whole numbers, as in OpenCV.")
                                           : tr("Pixel centres are at halves, as in COLMAP.")}),
            quiet, 0);
    };
    drawSections(room, height, {{200, 340, drawK}, {240, 420, drawRt}, {200, 400, drawWords}});
}

} // namespace viewlab
