// One matrix in place of nine, for a small screen and for a wall.

#include "ui/actions.hpp"
#include "ui/explore/copy_menu.hpp"
#include "ui/explore/page_matrices.hpp"
#include "ui/panels.hpp"
#include "ui/spotlight.hpp"
#include "widgets/buttons.hpp"
#include "widgets/equation.hpp"

namespace viewlab {
namespace {

constexpr std::array matricesOfKinds{phrase("The perspective matrix"), phrase("The orthographic matrix"),
                                     phrase("The oblique matrix")};

void fillMatrixMenu(Ui& ui, Menu& menu, const std::string& nameShown, bool formulas) {
    const Pipeline& pipeline = ui.work.shown().pipeline;
    Display& display = ui.work.display();
    if (menu.item(phrase("Formulas"), formulas))
        ui.arrangement.spotlight.formulas = !formulas;
    menu.toggle(phrase("Inverse"), display.inverse);
    if (const auto& compared = ui.work.shown().compared)
        menu.toggle(display.pinned ? phrase("The pinned matrix")
                                   : matricesOfKinds.at(static_cast<std::size_t>(compared->viewing.projection.kind)),
                    ui.arrangement.spotlight.showsCompared);
    if (pipeline.convention.rowVectors || display.rowVectors)
        menu.toggle(phrase("Row vectors"), display.rowVectors);
    for (const MatrixKind role : fourMatrices) {
        const auto offer = [&](const Factor& factor, const std::string& note) {
            if (menu.symbol(factor.plainName(), maths(factor.name), factor.name == nameShown, note))
                spotlightMatrix(ui, role, factor.plainName());
        };
        menu.section();
        offer(pipeline[role].whole, matrixKindWords[role]);
        for (const Factor& factor : pipeline[role].factors)
            offer(factor, tr("a factor"));
        if (role == MatrixKind::Model && menu.item(phrase("Its steps")))
            openSteps(ui);
        if (role == MatrixKind::View)
            offer(pipeline.viewToWorld, tr("its inverse"));
    }
    menu.section();
    if (menu.item(phrase("The product of all four"), display.page == MatrixKind::Product))
        spotlightMatrix(ui, MatrixKind::Product);
    if (menu.item(phrase("On the GPU")))
        spotlightMatrix(ui, gpuPage);
    if (menu.item(phrase("K and [R t]")))
        spotlightMatrix(ui, intrinsicsPage);
}

void drawArrows(Ui& ui, Rect& row) {
    const double arrow = ui.gui.target(18);
    if (iconButton(ui.gui, "matrix/previous", row.takeLeft(arrow), Icon::Previous, tr("The matrix before (Shift+M)")))
        spotlightNextMatrix(ui, -1);
    if (iconButton(ui.gui, "matrix/next", row.takeRight(arrow), Icon::Next, tr("The next matrix (M)")))
        spotlightNextMatrix(ui, 1);
}

Rect roomBelowTitle(Gui& gui, const Rect& box) {
    return {box.low + Vec2(3, gui.target(22)), box.high - Vec2(3, 4)};
}

/// Returns where they are.
Rect drawCentred(Ui& ui, const Rect& room, const std::vector<EquationPart>& parts, double size) {
    Gui& gui = ui.gui;
    const Rect placed = Rect::around(room.centre(), sizeOf(gui, parts, size));
    const EquationResult result = drawEquation(gui, placed, parts, size);
    ui.work.frame.pointedAt |= result.pointedAt;
    if (gui.leastTarget > 0 && gui.touch("matrix/entries", placed, Cursor::Hand, Keys::None).clicked &&
        result.underPointer)
        ui.tell(explanationOf(*result.underPointer), 8);
    return placed;
}

// These two return the box that opens the menu.
Rect drawAlone(Ui& ui, const Rect& box, const EquationPart& part) {
    Gui& gui = ui.gui;
    std::vector parts{part};
    const double titleWidth = gui.target(gui.widthOf(part.title, 18) + 8);
    const double besideIt = fittingSize(gui, parts, box.size() - Vec2(2 * gui.target(18) + titleWidth, 10));
    const bool isAbove = fittingSize(gui, parts, roomBelowTitle(gui, box).size()) > besideIt + (besideIt < 14 ? 0 : 2);
    Rect row = isAbove ? Rect(box).takeTop(gui.target(22)) : box;
    drawArrows(ui, row);

    Rect room = isAbove ? roomBelowTitle(gui, box) : row.grown(0, -5);
    room.takeLeft(isAbove ? 0 : titleWidth);
    makeFit(gui, parts, room.width(), part.name);
    const Rect placed = drawCentred(ui, room, parts, std::max(fittingSize(gui, parts, room.size()), smallestType));
    const Rect title = isAbove ? row : Rect{{placed.low.x - titleWidth, row.low.y}, {placed.low.x, row.high.y}};
    gui.text(title, part.title, {part.colour, isAbove ? 15.0 : 18.0, Align::Centre});
    return title;
}

Rect drawBoth(Ui& ui, const Rect& box, const std::vector<EquationPart>& parts) {
    Gui& gui = ui.gui;
    Rect row = Rect(box).takeTop(gui.target(22));
    drawArrows(ui, row);
    const Rect room = roomBelowTitle(gui, box);
    const double size = fittingSize(gui, parts, room.size());
    const Rect placed = drawCentred(ui, room, parts, size);
    Rect titles{{placed.low.x, row.low.y}, {placed.high.x, row.high.y}};
    for (const EquationPart& part : parts)
        gui.text(titles.takeLeft(&part == &parts.back() ? titles.width() : sizeOf(gui, {part}, size).x), part.title,
                 {part.colour, 14, Align::Centre});
    return row;
}

} // namespace

void drawOneMatrix(Ui& ui, const Rect& box) {
    Gui& gui = ui.gui;
    const FrameState& state = ui.work.shown();
    const Display& display = ui.work.display();
    const MatrixKind kind = display.page.isMatrix() ? display.page.matrix : MatrixKind::Product;
    const bool isProduct = kind == MatrixKind::Product;
    const Factor* forwards = isProduct ? nullptr : &factorInSpotlight(ui, kind);
    const bool isFactor = forwards && forwards != &state.pipeline[kind].whole;
    std::vector<ShownMatrix> shown =
        openedMatrices(state, kind, {false, display.inverse, display.rowVectors}, isFactor ? forwards : nullptr);
    const bool areTwo = shown.size() == 2;

    const auto partOf = [&](std::size_t index, bool formulas) {
        const ShownMatrix& one = shown[index];
        EquationPart part =
            matrixPart(one.whole(), isProduct ? ui.palette().ink : ui.palette()[kind],
                       {formulas, one.transposed, state.lit, areTwo ? &shown[1 - index].whole().matrix : nullptr});
        part.hasTitleAbove = false;
        part.title = one.lacksInverse ? trIn("a matrix", "{}: singular", part.title) : one.titled(part.title);
        part.name += one.isCompared() ? " compared" : "";
        if (areTwo) // two must fit, so no column is wider than it needs
            part.varies.assign(4, false);
        return part;
    };
    const auto fits = [&](const std::vector<EquationPart>& parts) {
        return fittingSize(gui, parts, roomBelowTitle(gui, box).size()) >= smallestType;
    };
    const std::size_t chosen = areTwo && shown[1].isCompared() == ui.arrangement.spotlight.showsCompared ? 1 : 0;
    const ShownMatrix& one = shown[chosen];
    const bool isExplained = ui.work.lesson() && display.formulas && isFactor;
    const bool formulas =
        (!display.inverse || one.lacksInverse) && ui.arrangement.spotlight.formulas.value_or(isExplained);
    const bool showsBoth = areTwo && !formulas && shown[0].whole().matrix != shown[1].whole().matrix &&
                           fits({partOf(0, false), partOf(1, false)});
    if (!showsBoth && !one.isCompared())
        shown[chosen].camera = ShownMatrix::Camera::Only;
    const Rect opener = showsBoth ? drawBoth(ui, box, {partOf(0, false), partOf(1, false)})
                                  : drawAlone(ui, box, partOf(chosen, formulas && fits({partOf(chosen, true)})));
    const Touch touch = gui.touch("matrix", opener);
    if (touch.hovered && !one.whole().meaning.empty() && gui.leastTarget == 0)
        gui.hint(maths(one.whole().name) + " " + one.whole().meaning);
    if (Menu menu{gui, "matrix", opener, touch.clicked, 250}) {
        fillMatrixMenu(ui, menu, forwards ? forwards->name : "", formulas);
        menu.section(tr("Copy it as"));
        offerCopies(ui, menu, showsBoth ? shown : std::vector{one});
    }
}

} // namespace viewlab
