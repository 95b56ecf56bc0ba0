#include "ui/actions.hpp"
#include "ui/convention_menu.hpp"
#include "ui/dialogs.hpp"
#include "ui/menus.hpp"
#include "ui/panels.hpp"
#include "widgets/buttons.hpp"

namespace viewlab {
namespace {

void drawLessonOffer(Ui& ui, Rect room) {
    Gui& gui = ui.gui;
    const std::string offer = gui.firstThatFits(
        {tr("New here? *Start the first lesson*"), tr("*Start the first lesson*"), tr("*First lesson*")},
        room.width() - 36, 13);
    const double width = gui.widthOf(offer, 13) + 16;
    if (room.width() < width + 20)
        return;
    const Colour accent = ui.palette()[MatrixKind::View];
    gui.fill(Rect(room).takeLeft(width + 20), ui.palette().tint(accent, 0.12F), 6);
    const Rect words = room.takeLeft(width);
    gui.text(words, offer, {accent, 13, Align::Centre});
    if (gui.touch("offer/start", words).clicked)
        startLesson(ui, "1");
    if (iconButton(gui, "offer/close", room.takeLeft(16), Icon::Close, tr("It stays in the Lessons menu")))
        ui.settings.offerLesson = false;
}

void drawProjectionChoice(Ui& ui, const Rect& box) {
    const ProjectionKind current = ui.work.viewing().projection.kind;
    std::vector<Label> kinds(projectionChoices.begin(), projectionChoices.end());
    if (box.width() < 270 && current != ProjectionKind::Oblique) // it is in the menu too
        kinds.pop_back();
    if (const auto kind =
            segments(ui.gui, "projection", box, kinds, static_cast<int>(current), ui.palette()[MatrixKind::Projection]))
        switchProjection(ui, static_cast<ProjectionKind>(*kind));
}

void drawPlaces(Ui& ui, const Rect& box) {
    Workspace& work = ui.work;
    const int here = work.myCode() ? 2 : work.place() == Place::Explore ? 0 : 1;
    const auto place = segments(ui.gui, "place", box, {phrase("Explore"), phrase("Learn"), phrase("My code")}, here,
                                ui.palette().quiet);
    if (place == 1)
        ui.dialog = courseDialog();
    else if (place == 2)
        work.places.goTo(Place::MyCode);
    else if (place == 0)
        work.places.goTo(Place::Explore);
}

bool offersProjections(const Workspace& work) {
    if (!work.lesson())
        return !work.practice() && (!work.showsListing() || work.code()->paste.meansScene);
    Viewing other = work.editor().scene.viewing;
    other.projection.kind =
        other.projection.isPerspective() ? ProjectionKind::Orthographic : ProjectionKind::Perspective;
    return holdsFor(work.lesson()->step(), other);
}

} // namespace

void drawTopBar(Ui& ui, Rect bar) {
    Gui& gui = ui.gui;
    if (!ui.layout.isDesk()) {
        bar = bar.grown(-4, gui.leastTarget > 0 ? -1 : -3);
        drawMainMenu(ui, bar.takeRight(gui.target(36), 2));
        return ui.work.myCode() || !offersProjections(ui.work) ? drawPlaces(ui, bar.takeLeft(260))
                                                               : drawProjectionChoice(ui, bar.takeLeft(300));
    }
    bar = bar.grown(-10, -7);
    bar.takeLeft(4);
    gui.text(bar.takeLeft(66, 4), "viewlab", {ui.palette().ink, 17, Align::Left, Face::Heading});
    drawMenus(ui, bar);

    const bool isRoomy = bar.width() > 1150;
    const bool isTight = bar.width() < 860;
    const std::string presentLabel = tr("Present");
    const Rect presentBox = bar.takeRight(buttonWidth(gui, presentLabel, isTight ? 68 : 76), isRoomy ? 16 : 8);
    const Rect conventionBox = bar.takeRight(bar.width() < 680 ? 130 : 208, 8);
    if (const std::string label = tr("Convention"); isRoomy)
        gui.text(bar.takeRight(std::max(76.0, std::ceil(gui.widthOf(label))), 16), label, {ui.palette().quiet});
    const Rect projectionBox = bar.takeRight(isTight ? 206 : 274, 8);
    // From left to right, which is the order in which Tab reaches them.
    bar.takeLeft(isTight ? 2 : 8);
    drawPlaces(ui, bar.takeLeft(198, 8));
    if (ui.settings.offerLesson && ui.work.place() == Place::Explore)
        drawLessonOffer(ui, bar);
    if (offersProjections(ui.work))
        drawProjectionChoice(ui, projectionBox);
    if (!ui.work.practice()) // a problem has its own
        drawConventionChoice(ui, conventionBox);
    if (button(gui, "present", presentBox, presentLabel))
        present(ui, true);
}

} // namespace viewlab
