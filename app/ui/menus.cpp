#include "ui/menus.hpp"

#include "lesson/lesson_file.hpp"
#include "pipeline/camera_moves.hpp"
#include "scene/built_in.hpp"
#include "ui/actions.hpp"
#include "ui/convention_menu.hpp"
#include "ui/dialogs.hpp"
#include "ui/explore/copy_menu.hpp"
#include "ui/files/file_actions.hpp"
#include "ui/learn/practice_panes.hpp"
#include "ui/panels.hpp"
#include "widgets/buttons.hpp"

#include <fmt/format.h>

namespace viewlab {
namespace {

Menu topMenu(Gui& gui, Rect& bar, const std::string& title, double width) {
    const Rect box = bar.takeLeft(std::ceil(gui.widthOf(title)) + 16, 1);
    const Touch touch = gui.touch(title, box);
    if (touch.lit())
        gui.fill(box, gui.palette.field, 5);
    gui.text(box, title, {touch.lit() ? gui.palette.ink : gui.palette.quiet, 14, Align::Centre});
    return {gui, title, box, touch.clicked, width};
}

void fillFileMenu(Ui& ui, Menu& menu) {
    if (menu.item("New scene"))
        showDocument(ui, documentOf(defaultScene()));
    if (menu.item("Open…", false, "Ctrl+O"))
        askToOpen(ui);
    if (menu.item("Save", false, "Ctrl+S"))
        save(ui);
    if (menu.item("Save as…", false, "Ctrl+Shift+S"))
        askToSave(ui);
    menu.section();
    if (menu.item("Undo", false, "Ctrl+Z", ui.work.editor.canUndo()))
        undo(ui);
    if (menu.item("Redo", false, "Ctrl+Y", ui.work.editor.canRedo()))
        redo(ui);
    menu.section();
    if (menu.item("Copy link", false, "Ctrl+L"))
        copyLink(ui);
    if (menu.item("Show the link", false, "Q"))
        showLink(ui);
    if (ui.host.pageAddress().empty() && menu.item("Open a copied link", false, "Ctrl+V"))
        openLink(ui, ui.host.clipboard());
    if (ui.host.pageAddress().empty() && menu.item("Address for links…"))
        ui.dialog = pageAddressDialog(ui.settings, "Keep it and copy the link", copyLink);
    menu.section();
    if (menu.item("Export a figure…", false, "PNG, SVG, GIF"))
        ui.dialog = exportDialog(ui.work.editor.drawable().viewing.viewport);
    menu.section("Copy all four matrices as");
    offerCopies(ui, menu, {});
}

void fillLessonsMenu(Ui& ui, Menu& menu) {
    if (menu.item("The course, and your progress…"))
        ui.dialog = courseDialog();
    if (menu.item("Practice problems", ui.work.practice.has_value()))
        startPractice(ui, ExerciseKind::Transform);
    menu.section();
    for (const LessonEntry& entry : builtInLessons())
        if (menu.item(fmt::format("{}. {}", entry.number, entry.title),
                      ui.work.lesson && ui.work.lesson->lesson->id == entry.id))
            startLesson(ui, entry.id);
    menu.section();
    if (menu.item("Leave the lesson", false, "", ui.work.lesson.has_value()))
        ui.work.leaveLesson();
    if (menu.item("Add this view as a step…"))
        ui.dialog = addStepDialog();
}

void offerComparisons(Ui& ui, Menu& menu) {
    const Display& display = ui.work.display;
    if (menu.item("Perspective beside orthographic", display.bothProjections && !display.pinned, "C"))
        toggleBothProjections(ui);
    if (menu.item("Pin this camera", display.pinned.has_value(), "K"))
        togglePin(ui);
}

void fillViewMenu(Ui& ui, Menu& menu) {
    Workspace& work = ui.work;
    if (ui.layout.isDesk()) {
        offerComparisons(ui, menu);
        menu.section();
    } else {
        for (const auto& [pane, label] :
             {std::pair{Pane::Outside, "Only the outside view"}, {Pane::Picture, "Only the picture"}})
            if (menu.item(label, false, "V"))
                ui.arrangement.enlarged = pane;
    }
    if (menu.item("The whole volume, to scale", work.display.wholeVolume, "", !work.viewing().projection.isInfinite()))
        showWholeVolume(ui, !work.display.wholeVolume);
    if (menu.item("Frame the outside view again", false, "R"))
        reframe(ui, work.display.observer.vantage);
    menu.toggle("Picture on the near plane", work.display.pictureOnNearPlane);
    menu.toggle("Light moves with the camera", work.scene().light.onCamera);
    if (menu.item("Switching keeps l, r, b, t", !ui.settings.keepSubject))
        ui.settings.keepSubject = !ui.settings.keepSubject;
    if (menu.item("Show every pane", false, "", work.display.hidden != Display().hidden))
        work.display.hidden = {};
    menu.section("Matrices");
    if (menu.item("The model matrix, step by step", work.display.page == MatrixPage::Steps, "",
                  work.scene().has(work.display.chosen)))
        openSteps(ui);
    if (menu.item("Inverses", work.display.inverse)) {
        work.display.inverse = !work.display.inverse;
        openMatrixPage(ui, work.display.page > MatrixPage::Product ? static_cast<MatrixPage>(roleOf(work.display.page))
                                                                   : work.display.page);
    }
    if (menu.item("K and [R t]", work.display.page == MatrixPage::Intrinsics))
        openMatrixPage(ui, MatrixPage::Intrinsics);
    menu.section("Cameras");
    for (std::size_t i = 0; i < presetNames.names.size(); ++i)
        if (menu.item(std::array{"Cavalier", "Cabinet", "Isometric"}.at(i), false, "", !work.editor.problem())) {
            work.animate();
            applyPreset(work.viewing(), static_cast<Preset>(i));
        }
    for (const ModelView& view : work.modelCameras)
        if (menu.item(view.name, false, "from the model")) {
            work.animate();
            lookThrough(work.scene(), view);
        }
    menu.section();
    if (menu.item("Dark theme", ui.settings.theme == Theme::Dark))
        ui.settings.theme = ui.settings.theme == Theme::Dark ? Theme::Light : Theme::Dark;
    if (menu.item("Larger", false, "Ctrl+plus"))
        scaleInterface(ui, 1);
    if (menu.item("Smaller", false, "Ctrl+minus"))
        scaleInterface(ui, -1);
    if (menu.item("Present", ui.arrangement.presenting, "F5"))
        present(ui, !ui.arrangement.presenting);
}

void fillProjectionMenu(Ui& ui, Menu& menu) {
    for (int i = 0; i < 3; ++i)
        if (const auto kind = static_cast<ProjectionKind>(i); menu.item(
                std::array{"Perspective", "Orthographic", "Oblique"}.at(i), kind == ui.work.viewing().projection.kind))
            switchProjection(ui, kind);
    menu.section();
    fillConventionMenu(ui, menu);
}

void fillTopPage(Ui& ui, Menu& menu) {
    if (ui.arrangement.presenting && menu.item("Stop presenting", false, "Esc"))
        present(ui, false);
    if (ui.work.editor.canUndo() && menu.item("Undo", false, "Ctrl+Z"))
        undo(ui);
    for (const auto& [page, label] : {std::pair{MenuPage::Lessons, "Lessons"},
                                      {MenuPage::Convention, "Projection and convention"},
                                      {MenuPage::View, "View"},
                                      {MenuPage::File, "File and links"}})
        if (menu.leadsOn(label))
            ui.arrangement.menuPage = page;
    menu.section();
    for (std::size_t i = 0; i < tabTitles.size(); ++i)
        if (menu.item(tabTitles.at(i), static_cast<Tab>(i) == ui.work.display.tab))
            openTab(ui, static_cast<Tab>(i));
    menu.section();
    offerComparisons(ui, menu);
    if (menu.item("Show the link", false, "Q"))
        showLink(ui);
    if (menu.item("Help", false, "F1"))
        ui.dialog = helpDialog();
}

} // namespace

void drawMainMenu(Ui& ui, const Rect& box) {
    MenuPage& page = ui.arrangement.menuPage;
    const bool opens = iconButton(ui.gui, "menu", box, Icon::Menu, "");
    page = opens ? MenuPage::Top : page;
    Menu menu{ui.gui, "menu", box, opens, 340};
    if (!menu)
        return;
    const MenuPage shown = page;
    if (shown != MenuPage::Top && menu.leadsOn("‹ Back", ""))
        page = shown == MenuPage::Engines ? MenuPage::Convention : MenuPage::Top;
    constexpr std::array pages{fillTopPage,  fillFileMenu,       fillLessonsMenu,
                               fillViewMenu, fillProjectionMenu, fillEnginesMenu};
    pages.at(static_cast<std::size_t>(shown))(ui, menu);
}

void drawMenus(Ui& ui, Rect& bar) {
    if (Menu menu = topMenu(ui.gui, bar, "File", 300))
        fillFileMenu(ui, menu);
    if (Menu menu = topMenu(ui.gui, bar, "Lessons", 400))
        fillLessonsMenu(ui, menu);
    if (Menu menu = topMenu(ui.gui, bar, "View", 290))
        fillViewMenu(ui, menu);
    if (Menu menu = topMenu(ui.gui, bar, "Help", 240)) {
        if (menu.item("Keys and pointer", false, "F1"))
            ui.dialog = helpDialog();
        if (menu.item("Start the first lesson"))
            startLesson(ui, "1");
    }
}

} // namespace viewlab
