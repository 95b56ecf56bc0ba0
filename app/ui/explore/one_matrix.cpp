// One matrix in place of nine, for a small screen and for a wall.

#include "ui/explore/copy_menu.hpp"
#include "ui/panels.hpp"
#include "ui/spotlight.hpp"
#include "widgets/buttons.hpp"
#include "widgets/equation.hpp"

namespace viewlab {
namespace {

void fillMatrixMenu(Ui& ui, Menu& menu, const Factor& shown, bool formulas) {
    const Pipeline& pipeline = ui.work.moment().pipeline;
    Display& display = ui.work.display;
    if (menu.item("Formulas", formulas))
        ui.arrangement.spotlight.formulas = !formulas;
    if (pipeline.convention.rowVectors || display.rowVectors)
        menu.toggle("Row vectors", display.rowVectors);
    for (const Role role : allRoles) {
        const auto offer = [&](const Factor& factor, const std::string& note) {
            if (menu.item(factor.plainName(), factor.name == shown.name, note))
                spotlightMatrix(ui, static_cast<MatrixPage>(role), factor.plainName());
        };
        menu.section();
        offer(pipeline[role].whole, roleNames[role]);
        for (const Factor& factor : pipeline[role].factors)
            offer(factor, "a factor");
        if (role == Role::View)
            offer(pipeline.viewToWorld, "its inverse");
    }
    menu.section();
    if (menu.item("The product of all four", display.page == MatrixPage::Product))
        spotlightMatrix(ui, MatrixPage::Product);
    if (menu.item("On the GPU"))
        spotlightMatrix(ui, MatrixPage::Gpu);
    menu.section("Copy it as");
    offerCopies(ui, menu, {display.page == MatrixPage::Product ? "" : shown.plainName()});
}

/// The matrix of the same name in the pipeline that this one is compared with.
std::optional<Factor> counterpartOf(const Factor& factor, MatrixPage page, const Moment& moment) {
    if (!moment.compared)
        return std::nullopt;
    if (page == MatrixPage::Product)
        return wholeProduct(*moment.compared);
    const auto role = static_cast<Role>(page);
    if (&factor == &moment.pipeline[role].whole)
        return (*moment.compared)[role].whole;
    for (const Factor& other : (*moment.compared)[role].factors)
        if (other.name == factor.name)
            return other;
    return std::nullopt;
}

/// Returns the box that opens the menu.
Rect drawWithArrows(Ui& ui, Rect box, std::vector<EquationPart> parts, const std::string& title, const Colour& colour) {
    Gui& gui = ui.gui;
    const double arrow = gui.target(18);
    const double line = gui.target(22);
    const double titleWidth = gui.target(gui.widthOf(title, 18) + 8);
    const double besideIt = fittingSize(gui, parts, box.size() - Vec2(2 * arrow + titleWidth, 10));
    const bool isAbove = fittingSize(gui, parts, box.size() - Vec2(6, line + 4)) > besideIt + (besideIt < 14 ? 0 : 2);
    Rect row = isAbove ? box.takeTop(line) : box;
    if (iconButton(gui, "matrix/previous", row.takeLeft(arrow), Icon::Previous, "The matrix before (Shift+M)"))
        spotlightNextMatrix(ui, -1);
    if (iconButton(gui, "matrix/next", row.takeRight(arrow), Icon::Next, "The next matrix (M)"))
        spotlightNextMatrix(ui, 1);

    Rect room = isAbove ? Rect{box.low + Vec2(3, 0), box.high - Vec2(3, 4)} : row.grown(0, -5);
    room.takeLeft(isAbove ? 0 : titleWidth);
    makeFit(gui, parts, room.width(), parts.back().name);
    const double size = std::max(fittingSize(gui, parts, room.size()), smallestType);
    const Rect placed = Rect::around(room.centre(), sizeOf(gui, parts, size));
    const Rect titleBox = isAbove ? row : Rect{{placed.low.x - titleWidth, row.low.y}, {placed.low.x, row.high.y}};
    gui.text(titleBox, title, {colour, isAbove ? 15.0 : 18.0, Align::Centre});
    ui.work.pointedAt |= drawEquation(gui, placed, parts, size).pointedAt;
    return isAbove || gui.leastTarget == 0 ? titleBox : row;
}

} // namespace

void drawOneMatrix(Ui& ui, const Rect& box) {
    Gui& gui = ui.gui;
    const Moment& moment = ui.work.moment();
    const Display& display = ui.work.display;
    const MatrixPage page = std::min(display.page, MatrixPage::Product);
    const auto role = static_cast<Role>(std::min(page, MatrixPage::Viewport));
    const Factor product = page == MatrixPage::Product ? wholeProduct(moment.pipeline) : Factor();
    const Factor& factor = page == MatrixPage::Product ? product : factorInSpotlight(ui, role);
    const Colour colour = page == MatrixPage::Product ? ui.palette().ink : ui.palette()[role];
    const std::optional<Factor> other = counterpartOf(factor, page, moment);

    const auto partOf = [&](const Factor& own, const Factor* against, bool formulas) {
        EquationPart part =
            matrixPart(own, colour, {formulas, display.rowVectors, moment.lit, against ? &against->matrix : nullptr});
        part.hasTitleAbove = false;
        return part;
    };
    const bool isExplained =
        ui.work.lesson && display.formulas && page != MatrixPage::Product && &factor != &moment.pipeline[role].whole;
    const bool formulas = ui.arrangement.spotlight.formulas.value_or(isExplained);
    std::vector parts{partOf(factor, other ? &*other : nullptr, formulas)};
    if (formulas && fittingSize(gui, parts, box.size() - Vec2(6, gui.target(22) + 4)) < smallestType)
        parts = {partOf(factor, other ? &*other : nullptr, false)};
    std::string title = parts.front().title;
    if (other && other->matrix != factor.matrix) { // both, in the order of their pictures
        std::vector both{partOf(*other, &factor, false), signPart(title, colour), partOf(factor, &*other, false)};
        both.front().name += " compared";
        const std::string otherTitle = both.front().title;
        const bool comesFirst = !display.pinned && moment.scene.viewing.projection.isPerspective();
        if (comesFirst)
            both = {both[2], signPart(otherTitle, colour), both[0]};
        if (fittingSize(gui, both, box.size() - Vec2(6, gui.target(22) + 4)) >= smallestType + 1) {
            parts = std::move(both);
            title = comesFirst ? title : otherTitle;
        }
    }

    const Rect opener = drawWithArrows(ui, box, std::move(parts), title, colour);
    const Touch touch = gui.touch("matrix", opener);
    if (touch.hovered && !factor.meaning.empty() && gui.leastTarget == 0)
        gui.hint(maths(factor.name) + " " + factor.meaning);
    if (Menu menu{gui, "matrix", opener, touch.clicked, 250})
        fillMatrixMenu(ui, menu, factor, formulas);
}

} // namespace viewlab
