#include "ui/menus.hpp"

#include "lesson/lesson_file.hpp"
#include "pipeline/camera_moves.hpp"
#include "scene/built_in.hpp"
#include "ui/actions.hpp"
#include "ui/convention_menu.hpp"
#include "ui/dialogs.hpp"
#include "ui/explore/copy_menu.hpp"
#include "ui/files/file_actions.hpp"
#include "ui/files/recovery.hpp"
#include "ui/language_choice.hpp"
#include "ui/learn/practice_panes.hpp"
#include "ui/panels.hpp"
#include "widgets/buttons.hpp"

namespace viewlab {
namespace {

std::string withControl(std::string_view key) {
    return trIn("input", "Ctrl+{}", key);
}

Menu topMenu(Gui& gui, Rect& bar, const Label& title, double width) {
    const Rect box = bar.takeLeft(std::ceil(gui.widthOf(title.words)) + 16, 1);
    const Touch touch = gui.touch(title.name, box);
    if (touch.lit())
        gui.fill(box, gui.palette.field, 5);
    gui.text(box, title.words, {touch.lit() ? gui.palette.ink : gui.palette.quiet, 14, Align::Centre});
    return {gui, title.name, box, touch.clicked, width};
}

void fillFileMenu(Ui& ui, Menu& menu) {
    if (menu.item(phrase("New scene")))
        showDocument(ui, documentOf(defaultScene()));
    if (ui.work.myCode() && menu.item(phrase("New code")))
        showDocument(ui, documentOfCode(""));
    if (menu.item(phrase("Open…"), false, withControl("O")))
        askToOpen(ui);
    if (ui.work.myCode() && menu.item(phrase("Open a folder…")))
        askForCode(ui, Wanted::Folder);
    if (menu.item(phrase("Earlier work…")))
        ui.dialog = earlierWorkDialog(ui);
    const bool showsScene = !ui.work.practice();
    if (menu.item(savesCode(ui) ? phrase("Save the code") : phrase("Save"), false, withControl("S"), showsScene))
        save(ui);
    if (menu.item(phrase("Save as…"), false, trIn("input", "Ctrl+Shift+S"), showsScene))
        askToSave(ui);
    menu.section();
    if (menu.item(phrase("Undo"), false, withControl("Z"), ui.work.canUndo()))
        undo(ui);
    if (menu.item(phrase("Redo"), false, withControl("Y"), ui.work.canRedo()))
        redo(ui);
    menu.section();
    if (menu.item(phrase("Copy link"), false, withControl("L")))
        copyLink(ui);
    if (menu.item(phrase("Show the link"), false, "Q"))
        showLink(ui);
    if (ui.host.pageAddress().empty() && menu.item(phrase("Open a copied link"), false, withControl("V")))
        openLink(ui, ui.host.clipboard());
    if (ui.host.pageAddress().empty() && menu.item(phrase("Address for links…")))
        ui.dialog = pageAddressDialog(ui.settings, tr("Keep it and copy the link"), copyLink);
    if (!showsScene)
        return;
    menu.section();
    if (menu.item(phrase("Export a figure…"), false, "PNG, SVG, GIF"))
        ui.dialog = exportDialog();
    menu.section(tr("Copy all four matrices as"));
    offerCopiesOfAllFour(ui, menu);
}

void fillLessonsMenu(Ui& ui, Menu& menu) {
    if (menu.item(phrase("The course, and your progress…")))
        ui.dialog = courseDialog();
    if (menu.item(phrase("Practice problems"), ui.work.practice() != nullptr))
        startPractice(ui);
    menu.section();
    for (const LessonEntry& entry : builtInLessons())
        if (menu.item({entry.number + ". " + entry.title, entry.number + ". " + entry.shownTitle()},
                      ui.work.lesson() && ui.work.lesson()->lesson->id == entry.id))
            startLesson(ui, entry.id);
    menu.section();
    if (menu.item(phrase("Leave the lesson"), false, "", ui.work.lesson() != nullptr))
        ui.work.places.goTo(Place::Explore);
    if (menu.item(phrase("Start this lesson again"), false, "", ui.work.lesson() != nullptr))
        restartLesson(ui);
    if (menu.item(phrase("Add this view as a step…"), false, "", !ui.work.practice()))
        ui.dialog = addStepDialog();
}

void offerComparisons(Ui& ui, Menu& menu) {
    const Display& display = ui.work.display();
    if (menu.item(phrase("Perspective beside orthographic"), display.bothProjections && !display.pinned, "C"))
        toggleBothProjections(ui);
    if (menu.item(phrase("Pin this camera"), display.pinned.has_value(), "K"))
        togglePin(ui);
}

void fillViewMenu(Ui& ui, Menu& menu) {
    Workspace& work = ui.work;
    if (ui.layout.isDesk()) {
        offerComparisons(ui, menu);
        menu.section();
    } else {
        for (const auto& [pane, label] :
             {std::pair{Pane::Outside, phrase("Only the outside view")}, {Pane::Picture, phrase("Only the picture")}})
            if (menu.item(label, false, "V"))
                ui.arrangement.enlarged = pane;
    }
    if (menu.item(phrase("The whole volume, to scale"), work.display().wholeVolume, "",
                  !work.viewing().projection.isInfinite()))
        showWholeVolume(ui, !work.display().wholeVolume);
    if (menu.item(phrase("Frame the outside view again"), false, "R"))
        reframe(ui, work.display().observer.vantage);
    menu.toggle(phrase("Picture on the near plane"), work.display().pictureOnNearPlane);
    menu.toggle(phrase("Light moves with the camera"), work.scene().light.onCamera);
    if (menu.item(phrase("Switching keeps l, r, b, t"), !ui.settings.keepSubject))
        ui.settings.keepSubject = !ui.settings.keepSubject;
    if (menu.item(phrase("Show every pane"), false, "", work.display().hidden != Display().hidden))
        work.display().hidden = {};
    menu.section(tr("Matrices"));
    if (menu.item(phrase("The model matrix, step by step"), work.display().page == stepsPage, "",
                  work.scene().has(work.display().chosen)))
        openSteps(ui);
    if (menu.item(phrase("Inverses"), work.display().inverse)) {
        work.display().inverse = !work.display().inverse;
        openMatrixPage(ui, work.display().page.isMatrix() ? work.display().page : work.display().page.role());
    }
    if (menu.item(phrase("K and [R t]"), work.display().page == intrinsicsPage))
        openMatrixPage(ui, intrinsicsPage);
    menu.section(tr("Cameras"));
    for (std::size_t i = 0; i < presetNames.names.size(); ++i)
        if (menu.item(std::array{phrase("Cavalier"), phrase("Cabinet"), phrase("Isometric")}.at(i), false, "",
                      !work.editor().problem())) {
            work.animate();
            applyPreset(work.viewing(), static_cast<Preset>(i));
        }
    for (const ModelView& view : work.bench().cameras)
        if (menu.item(Label::verbatim(view.name), false, tr("from the model"))) {
            work.animate();
            lookThrough(work.scene(), view);
        }
    menu.section();
    if (menu.item(phrase("Dark theme"), ui.settings.theme == Theme::Dark))
        ui.settings.theme = ui.settings.theme == Theme::Dark ? Theme::Light : Theme::Dark;
    if (menu.item(phrase("Larger"), false, trIn("input", "Ctrl+plus")))
        scaleInterface(ui, 1);
    if (menu.item(phrase("Smaller"), false, trIn("input", "Ctrl+minus")))
        scaleInterface(ui, -1);
    if (menu.item(phrase("Present"), ui.arrangement.presenting, "F5"))
        present(ui, !ui.arrangement.presenting);
}

void fillProjectionMenu(Ui& ui, Menu& menu) {
    for (std::size_t i = 0; i < projectionChoices.size(); ++i)
        if (const auto kind = static_cast<ProjectionKind>(i);
            menu.item(projectionChoices.at(i), kind == ui.work.viewing().projection.kind))
            switchProjection(ui, kind);
    menu.section();
    fillConventionMenu(ui, menu);
}

void fillTopPage(Ui& ui, Menu& menu) {
    if (ui.arrangement.presenting && menu.item(phrase("Stop presenting"), false, trIn("input", "Esc")))
        present(ui, false);
    if (ui.work.canUndo() && menu.item(phrase("Undo"), false, withControl("Z")))
        undo(ui);
    for (const auto& [page, label] : {std::pair{MenuPage::Lessons, phrase("Lessons")},
                                      {MenuPage::Convention, phrase("Projection and convention")},
                                      {MenuPage::View, phraseIn("a menu", "View")},
                                      {MenuPage::File, phrase("File and links")}})
        if (menu.leadsOn(label))
            ui.arrangement.menuPage = page;
    if (menu.leadsOn(phrase("Language"), "文 A  ›")) // a sign for whoever cannot read the word
        ui.arrangement.menuPage = MenuPage::Languages;
    menu.section();
    for (std::size_t i = 0; i < tabTitles.size(); ++i)
        if (menu.item(tabTitles.at(i), static_cast<Tab>(i) == ui.work.display().tab))
            openTab(ui, static_cast<Tab>(i));
    menu.section();
    offerComparisons(ui, menu);
    if (menu.item(phrase("Show the link"), false, "Q"))
        showLink(ui);
    if (menu.item(phrase("Help"), false, "F1"))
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
    if (shown != MenuPage::Top && menu.leadsOn(phrase("‹ Back"), ""))
        page = shown == MenuPage::Engines ? MenuPage::Convention : MenuPage::Top;
    constexpr std::array pages{fillTopPage,        fillFileMenu,    fillLessonsMenu, fillViewMenu,
                               fillProjectionMenu, fillEnginesMenu, listLanguages};
    pages.at(static_cast<std::size_t>(shown))(ui, menu);
}

void drawMenus(Ui& ui, Rect& bar) {
    if (Menu menu = topMenu(ui.gui, bar, phrase("File"), 300))
        fillFileMenu(ui, menu);
    if (Menu menu = topMenu(ui.gui, bar, phrase("Lessons"), 400))
        fillLessonsMenu(ui, menu);
    if (Menu menu = topMenu(ui.gui, bar, phraseIn("a menu", "View"), 290))
        fillViewMenu(ui, menu);
    if (Menu menu = topMenu(ui.gui, bar, phrase("Help"), 240)) {
        if (menu.item(phrase("Keys and pointer"), false, "F1"))
            ui.dialog = helpDialog();
        if (menu.item(phrase("Start the first lesson")))
            startLesson(ui, "1");
        menu.section(tr("Language"));
        listLanguages(ui, menu);
    }
}

} // namespace viewlab
