#include "ui/explore/copy_menu.hpp"
#include "ui/panels.hpp"
#include "widgets/buttons.hpp"

namespace viewlab {
namespace {

void drawMatrixOptions(Ui& ui, Rect head) {
    Display& display = ui.work.display;
    if (Menu menu = dropDown(ui.gui, "copy as", head.takeRight(70, 6), "copy as", DropLook::Bare, 220)) {
        if (display.tab == Tab::Trace) {
            menu.section("This trace");
            offerTraceCopies(ui, menu);
        } else {
            const bool isRole = display.page <= MatrixPage::Viewport;
            menu.section(isRole ? "The " + matrixPageNames[display.page] + " matrix and its factors"
                                : "All four matrices");
            offerCopies(ui, menu, {isRole ? matrixPageNames[display.page] : "", isRole});
        }
    }
    if (display.tab != Tab::Matrices || head.width() < 130)
        return;
    if (const auto form =
            links(ui.gui, "entries", head, Align::Right, {"numbers", "formulas"}, display.formulas ? 1 : 0))
        display.formulas = form == 1;
    if ((ui.work.viewing().convention().rowVectors || display.rowVectors) && head.width() > 80 &&
        link(ui.gui, "row vectors", head.takeRight(linkWidth(ui.gui, "row vectors")), "row vectors",
             display.rowVectors))
        display.rowVectors = !display.rowVectors;
}

} // namespace

void drawTabs(Ui& ui, Rect card) {
    Gui& gui = ui.gui;
    Display& display = ui.work.display;
    Rect head = card.takeTop(33);
    gui.fill(card.takeTop(1), ui.palette().border);
    drawEnlargeButton(ui, Pane::Tabs, head.takeRight(32));
    head.takeLeft(4);
    const double padding = head.width() > 820 ? 13 : 7;
    const std::array titles{"Matrices", "Trace a point", "Clipping", "Depth", "Pixels", "Check my matrix"};
    for (std::size_t i = 0; i < titles.size(); ++i) {
        const auto tab = static_cast<Tab>(i);
        const Rect box = head.takeLeft(std::ceil(gui.widthOf(titles[i], 14, Face::Heading)) + 2 * padding);
        const Touch touch = gui.touch("tab/" + tabNames[tab], box);
        if (touch.clicked)
            display.tab = tab;
        const bool isOpen = tab == display.tab;
        gui.text(box, titles[i],
                 {isOpen || touch.lit() ? ui.palette().ink : ui.palette().quiet, 14, Align::Centre,
                  isOpen ? Face::Heading : Face::Text});
        if (isOpen)
            gui.fill(box.grown(-padding, 0).takeBottom(2), ui.palette().ink);
    }
    if (display.tab <= Tab::Trace && head.width() > 70)
        drawMatrixOptions(ui, head.grown(0, -4));

    constexpr std::array tabs{drawMatricesTab, drawTraceTab,  drawClippingTab,
                              drawDepthTab,    drawPixelsTab, drawCheckTab};
    if (const Rect body = card.grown(-12, -6); body.height() > 40 && body.width() > 200)
        tabs.at(static_cast<std::size_t>(display.tab))(ui, body);
}

} // namespace viewlab
