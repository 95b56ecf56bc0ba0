// The card with the tabs: their titles, and the options beside those.

#include "ui/actions.hpp"
#include "ui/explore/copy_menu.hpp"
#include "ui/explore/page_matrices.hpp"
#include "ui/layout.hpp"
#include "ui/panels.hpp"
#include "widgets/buttons.hpp"
#include "widgets/widths.hpp"

namespace viewlab {
namespace {

void drawMatrixOptions(Ui& ui, Rect head) {
    Display& display = ui.work.display();
    if (showsOneMatrix(display) && !ui.layout.isDesk()) // that matrix has a menu of its own
        return;
    const std::string copy = tr("copy as");
    const Rect copyBox = head.takeRight(widthOfDropDown(ui.gui, {copy}, 76, DropLook::Bare), 4);
    if (Menu menu = dropDown(ui.gui, "copy as", copyBox, copy, DropLook::Bare, 220)) {
        if (display.tab == Tab::Trace) {
            menu.section(tr("This trace"));
            offerTraceCopies(ui, menu);
        } else {
            const std::vector<ShownMatrix> matrices = matricesOfPage(ui, display.page);
            std::vector<std::string> names;
            names.reserve(matrices.size());
            for (const ShownMatrix& one : matrices)
                names.push_back(one.titled(maths(one.whole().name)));
            menu.section(matrices.front().product.factors.empty() ? listWithAnd(names)
                                                                  : tr("{} and its factors", names.front()));
            offerCopies(ui, menu, matrices);
        }
    }
    if (display.tab != Tab::Matrices || !ui.layout.isDesk() || head.width() < 140)
        return;
    if (display.page == stepsPage)
        return;
    if (const auto form = links(ui.gui, "entries", head, Align::Right,
                                {phraseIn("a matrix's entries", "numbers"), phraseIn("a matrix's entries", "formulas")},
                                display.formulas && !display.inverse ? 1 : 0)) {
        display.formulas = form == 1;
        display.inverse = display.inverse && form == 0; // an inverse is known only by its numbers
    }
    const auto option = [&](const Label& label, bool isOn) {
        return link(ui.gui, label.name, head.takeRight(linkWidth(ui.gui, label.words)), label.words, isOn);
    };
    if ((ui.work.viewing().convention().rowVectors || display.rowVectors) && head.width() > 80 &&
        option(phrase("row vectors"), display.rowVectors))
        display.rowVectors = !display.rowVectors;
    if ((ui.arrangement.matrixWasOpened || display.inverse) && display.page.isMatrix() && head.width() > 70 &&
        option(phraseIn("show the inverse matrix", "inverse"), display.inverse))
        display.inverse = !display.inverse;
    if (display.page == MatrixKind::Model && head.width() > 70 && option(phrase("as steps"), false))
        openSteps(ui);
}

/// All the titles in a row, or only the open one's in a list that drops down.
void drawTabTitles(Ui& ui, Rect& head) {
    Gui& gui = ui.gui;
    Tab& open = ui.work.display().tab;
    double width = 0;
    const std::size_t count = ui.work.code() ? tabTitles.size() : tabsInExplore;
    for (std::size_t i = 0; i < count; ++i)
        width += std::ceil(gui.widthOf(tr(tabTitles.at(i)), 14, Face::Heading));
    if (!ui.layout.isDesk() || head.width() < width + 84) {
        const Rect box = head.takeLeft(std::min(150.0, head.width() - 60)).grown(0, gui.leastTarget > 0 ? 0 : -3);
        if (Menu menu =
                dropDown(gui, "tab", box, tr(tabTitles.at(static_cast<std::size_t>(open))), DropLook::Field, 190))
            for (std::size_t i = 0; i < count; ++i)
                if (menu.item(tabTitles.at(i), static_cast<Tab>(i) == open))
                    openTab(ui, static_cast<Tab>(i));
        return;
    }
    const double padding = head.width() > 820 ? 13 : 7;
    for (std::size_t i = 0; i < count; ++i) {
        const auto tab = static_cast<Tab>(i);
        const Rect box = head.takeLeft(std::ceil(gui.widthOf(tr(tabTitles.at(i)), 14, Face::Heading)) + 2 * padding);
        const Touch touch = gui.touch("tab/" + tabNames[tab], box);
        if (touch.clicked)
            open = tab;
        gui.text(box, tr(tabTitles.at(i)),
                 {tab == open || touch.lit() ? ui.palette().ink : ui.palette().quiet, 14, Align::Centre,
                  tab == open ? Face::Heading : Face::Text});
        if (tab == open)
            gui.fill(box.grown(-padding, 0).takeBottom(2), ui.palette().ink);
    }
}

} // namespace

void drawOpenTab(Ui& ui, Rect& room, double height) {
    constexpr std::array tabs{drawMatricesTab, drawTraceTab,  drawClippingTab,
                              drawDepthTab,    drawPixelsTab, drawCheckTab};
    tabs.at(static_cast<std::size_t>(ui.work.display().tab))(ui, room, height);
}

void drawTabs(Ui& ui, Rect card) {
    Gui& gui = ui.gui;
    const Display& display = ui.work.display();
    const bool isPlain = !ui.layout.isDesk() && !ui.arrangement.enlarged;
    if (isPlain && showsOneMatrix(display))
        return drawOneMatrix(ui, card);
    if (!isPlain || !ui.work.lesson()) {
        Rect head = card.takeTop(gui.target(ui.arrangement.presenting ? 28 : 33));
        gui.fill(card.takeTop(1), ui.palette().border);
        drawEnlargeButton(ui, Pane::Tabs, head);
        head.takeLeft(4);
        drawTabTitles(ui, head);
        if (display.tab <= Tab::Trace && head.width() > 80 && !ui.arrangement.presenting)
            drawMatrixOptions(ui, head.grown(0, gui.leastTarget > 0 ? 0 : -4));
    }
    if (card.height() < 40 || card.width() < 200)
        return;
    ScrollArea area(gui, "tab " + tabNames[display.tab], card.grown(-1, -2), 11);
    area.room.takeTop(4);
    drawOpenTab(ui, area.room, card.height() - 12);
}

} // namespace viewlab
