// One matrix in place of nine, for a small screen and for a wall.

#include "ui/actions.hpp"
#include "ui/explore/copy_menu.hpp"
#include "ui/panels.hpp"
#include "ui/spotlight.hpp"
#include "widgets/buttons.hpp"
#include "widgets/equation.hpp"

namespace viewlab {
namespace {

constexpr std::array matricesOfKinds{phrase("The perspective matrix"), phrase("The orthographic matrix"),
                                     phrase("The oblique matrix")};

void fillMatrixMenu(Ui& ui, Menu& menu, const Factor& shown, bool formulas) {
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
            if (menu.symbol(factor.plainName(), maths(factor.name), factor.name == shown.name, note))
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
    menu.section(tr("Copy it as"));
    offerCopies(ui, menu, {display.page == MatrixKind::Product ? "" : shown.plainName(), false, display.inverse});
}

/// The matrix of the same name in the pipeline that this one is compared with.
std::optional<Factor> counterpartOf(const Factor& factor, MatrixPage page, const FrameState& state) {
    if (!state.compared)
        return std::nullopt;
    if (page == MatrixKind::Product)
        return wholeProduct(*state.compared);
    const auto role = page.matrix;
    if (&factor == &state.pipeline[role].whole)
        return (*state.compared)[role].whole;
    for (const Factor& other : (*state.compared)[role].factors)
        if (other.name == factor.name)
            return other;
    return std::nullopt;
}

std::optional<Factor> inverseShown(const Factor& factor, MatrixPage page, const Pipeline& pipeline) {
    const Product& product = pipeline[page.role()];
    if (page != MatrixKind::Product && &factor != &product.whole)
        return inverseFactor(factor);
    const auto inverse = page == MatrixKind::Product ? inverseOfAll(pipeline) : inverseProduct(product);
    return inverse ? std::optional(inverse->whole) : std::nullopt;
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
    const MatrixPage page = display.page.isMatrix() ? display.page : MatrixKind::Product;
    const MatrixKind role = page.role();
    const Factor product = page == MatrixKind::Product ? wholeProduct(state.pipeline) : Factor();
    const Factor& forwards = page == MatrixKind::Product ? product : factorInSpotlight(ui, role);
    const auto inverse = !display.inverse ? std::nullopt : inverseShown(forwards, page, state.pipeline);
    const Factor& factor = inverse ? *inverse : forwards;
    const Colour colour = page == MatrixKind::Product ? ui.palette().ink : ui.palette()[role];
    const std::optional<Factor> other = inverse ? std::nullopt : counterpartOf(factor, page, state);

    const auto partOf = [&](bool isOwn, bool formulas) {
        const Factor* counterpart = other ? &*other : nullptr;
        const Factor* against = isOwn ? counterpart : &factor;
        EquationPart part = matrixPart(isOwn || !counterpart ? factor : *counterpart, colour,
                                       {formulas, display.rowVectors, state.lit, against ? &against->matrix : nullptr});
        part.hasTitleAbove = false;
        if (display.inverse && !inverse)
            part.title = trIn("a matrix", "{}: singular", part.title);
        part.name += isOwn ? "" : " compared";
        if (!isOwn && display.pinned)
            part.title = trIn("a matrix", "{} pinned", part.title);
        if (other) // two must fit, so no column is wider than it needs
            part.varies.assign(4, false);
        return part;
    };
    const auto fits = [&](const std::vector<EquationPart>& parts) {
        return fittingSize(gui, parts, roomBelowTitle(gui, box).size()) >= smallestType;
    };
    std::vector<EquationPart> both; // in the order of their pictures
    if (other && other->matrix != factor.matrix) {
        both = {partOf(false, false), partOf(true, false)};
        if (display.pinned)
            both.back().title = trIn("a matrix", "{} now", both.back().title);
        if (!display.pinned && state.scene.viewing.projection.isPerspective())
            std::swap(both.front(), both.back());
    }
    const bool isExplained =
        ui.work.lesson() && display.formulas && page != MatrixKind::Product && &factor != &state.pipeline[role].whole;
    const bool formulas = !inverse && ui.arrangement.spotlight.formulas.value_or(isExplained);
    const bool isOwn = !other || !ui.arrangement.spotlight.showsCompared;
    const Rect opener = !both.empty() && !formulas && fits(both)
                            ? drawBoth(ui, box, both)
                            : drawAlone(ui, box, partOf(isOwn, formulas && fits({partOf(isOwn, true)})));
    const Touch touch = gui.touch("matrix", opener);
    if (touch.hovered && !factor.meaning.empty() && gui.leastTarget == 0)
        gui.hint(maths(factor.name) + " " + factor.meaning);
    if (Menu menu{gui, "matrix", opener, touch.clicked, 250})
        fillMatrixMenu(ui, menu, forwards, formulas);
}

} // namespace viewlab
