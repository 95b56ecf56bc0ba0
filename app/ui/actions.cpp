#include "ui/actions.hpp"

#include "lesson/lesson_file.hpp"
#include "ui/notices.hpp"
#include "ui/spotlight.hpp"
#include "workspace/lesson_actions.hpp"

namespace viewlab {

void switchProjection(Ui& ui, ProjectionKind kind) {
    ui.work.animate();
    ui.work.editor().switchProjection(kind, ui.settings.keepSubject);
}

void reframe(Ui& ui, Vantage vantage) {
    ui.work.animate(0.4);
    ui.work.display().observer = reframed(ui.work.editor().drawable().viewing, vantage);
}

void showWholeVolume(Ui& ui, bool whole) {
    ui.work.animate(1);
    ui.work.display().wholeVolume = whole;
}

void togglePin(Ui& ui) {
    const bool wasPinned = ui.work.display().pinned.has_value();
    endComparison(ui);
    if (!wasPinned)
        ui.work.display().pinned = ui.work.editor().drawable().viewing;
}

void toggleBothProjections(Ui& ui) {
    const bool wereShown = ui.work.display().bothProjections && !ui.work.display().pinned;
    endComparison(ui);
    ui.work.display().bothProjections = !wereShown;
    if (!wereShown && !ui.work.lesson())
        spotlightMatrix(ui, MatrixKind::Projection);
}

void endComparison(Ui& ui) {
    ui.work.display().pinned.reset();
    ui.work.display().bothProjections = false;
}

void openTab(Ui& ui, Tab tab) {
    if (tab == Tab::Check && !ui.work.lesson())
        ui.work.places.goTo(Place::MyCode);
    else if (ui.work.practice() || ui.work.showsListing())
        ui.work.places.goTo(Place::Explore);
    Display& display = ui.work.display();
    display.tab = tab;
    display.hidden.at(static_cast<std::size_t>(Part::Tabs)) = false;
    if (!ui.layout.isDesk() && !ui.work.lesson())
        ui.arrangement.controlsGroup.reset(); // the tab needs their room
}

void openMatrixPage(Ui& ui, MatrixPage page) {
    openTab(ui, Tab::Matrices);
    ui.work.display().page = page;
    ui.arrangement.matrixWasOpened = true;
}

void openSteps(Ui& ui) {
    openMatrixPage(ui, stepsPage);
    if (ui.work.display().stage > endOfModelSteps) {
        ui.work.display().stage = std::min(ui.work.display().stage, positionOf(Stage::World));
        ui.work.playback.glide(ui.work.display().stage, endOfModelSteps, ui.work.now());
    }
}

void cycleViews(Ui& ui) {
    std::optional<Pane>& enlarged = ui.arrangement.enlarged;
    enlarged = enlarged == Pane::Picture ? std::nullopt
                                         : std::optional(enlarged == Pane::Outside ? Pane::Picture : Pane::Outside);
}

void present(Ui& ui, bool presenting) {
    ui.arrangement.presenting = presenting;
    ui.arrangement.enlarged.reset();
    ui.host.setFullScreen(presenting);
    if (presenting && !hasError(ui)) // it would cover the figure
        ui.notice.reset();
    if (presenting && !ui.notice && !ui.gui.byFinger)
        ui.tell(tr("Page Down goes on, Esc leaves, and F1 lists the keys."), 2.5);
}

void scaleInterface(Ui& ui, int direction) {
    double& scale = ui.settings.scale;
    scale = direction == 0 ? 1 : std::clamp((std::round(scale * 10) + direction) / 10, smallestScale, largestScale);
}

void startLesson(Ui& ui, const std::string& id, int step) {
    ui.work.places.open(documentOf(builtInLesson(id), step));
    goToStep(ui.work, step); // which takes the chosen convention
    ui.settings.offerLesson = false;
}

void restartLesson(Ui& ui) {
    if (ui.work.places.restartLesson())
        ui.tell(tr("Your earlier answers are in File > Earlier work."), 4);
}

void undo(Ui& ui) {
    ui.work.undo();
}

void redo(Ui& ui) {
    ui.work.redo();
}

std::optional<std::string> lessonAfter(const std::string& id) {
    const std::vector<LessonEntry>& all = builtInLessons();
    for (std::size_t i = 0; i + 1 < all.size(); ++i)
        if (all[i].id == id)
            return all[i + 1].id;
    return std::nullopt;
}

void goOnInLesson(Ui& ui) {
    const LessonRun* run = ui.work.lesson();
    if (!run)
        return;
    if (run->index + 1 < std::ssize(run->lesson->steps) || run->hidesLines() || run->hidesAnswer())
        stepOn(ui.work);
    else if (const auto next = lessonAfter(run->lesson->id))
        startLesson(ui, *next);
    else
        ui.work.places.goTo(Place::Explore);
}

} // namespace viewlab
