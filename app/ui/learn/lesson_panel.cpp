// The card of a lesson: its head, the step, and the buttons that lead on.

#include "lesson/lesson_file.hpp"
#include "ui/actions.hpp"
#include "ui/files/file_actions.hpp"
#include "ui/learn/step_text.hpp"
#include "ui/menus.hpp"
#include "ui/panels.hpp"
#include "ui/spotlight.hpp"
#include "widgets/buttons.hpp"
#include "workspace/lesson_actions.hpp"

#include <utility>

namespace viewlab {
namespace {

void drawLessonFoot(Ui& ui, Rect foot, const LessonRun& run) {
    Gui& gui = ui.gui;
    const int count = static_cast<int>(run.lesson->steps.size());
    const std::string label = run.hidesLines()              ? trIn("in a lesson", "Next line")
                              : run.hidesAnswer()           ? tr("Reveal")
                              : run.index + 1 < count       ? trIn("in a lesson", "Next")
                              : lessonAfter(run.lesson->id) ? tr("Next lesson")
                                                            : trIn("in a lesson", "Finish");
    const bool goesOn = button(gui, "lesson/next", foot.takeRight(std::max(buttonWidth(gui, label), 84.0)), label,
                               ui.palette()[MatrixKind::View]);
    const std::string backLabel = trIn("in a lesson", "Back");
    const Rect back = foot.takeLeft(buttonWidth(gui, backLabel, foot.width() < 150 ? 50 : 70));
    const bool goesBack = run.index > 0 && button(gui, "lesson/back", back, backLabel);
    const std::string place = trIn("steps of a lesson", "{} of {}", run.index + 1, count);
    // A thin scroll bar is too easily missed, and with it a choice or the control that a task needs.
    if (const std::string more = tr("more ↓"); gui.canTurnPage("lesson", 1) && foot.width() >= linkWidth(gui, more)) {
        if (link(gui, "lesson/more", Rect::around(foot.centre(), {linkWidth(gui, more), foot.height()}), more, true))
            gui.turnPage("lesson", 1);
    } else {
        gui.text(foot, gui.firstThatFits({place, ""}, foot.width(), smallestType),
                 {ui.palette().quiet, 13, Align::Centre});
    }
    if (goesBack)
        goToStep(ui.work, run.index - 1);
    else if (goesOn)
        goOnInLesson(ui);
}

/// The lesson's title and the step's convention, with whether that is the student's to change.
void drawTitleAndConvention(Ui& ui, Rect row, const LessonRun& run) {
    Gui& gui = ui.gui;
    const std::string name = tr(ui.work.viewing().convention().name);
    const auto& follows = run.step().follows;
    const std::string withReach = !follows           ? name
                                  : follows->empty() ? trIn("a convention", "{} only", name)
                                                     : trIn("a convention", "{} (can change)", name);
    const std::string convention =
        gui.firstThatFits({tr("convention: {}", withReach), withReach, name},
                          row.width() - gui.widthOf(run.lesson->title, 13) - 14, smallestType);
    const Rect box = row.takeRight(gui.widthOf(convention, smallestType) + 2, 8);
    gui.text(box, convention, {ui.palette().quiet, smallestType, Align::Right});
    gui.text(row, gui.firstThatFits({run.lesson->title, tr("Lesson"), ""}, row.width(), smallestType),
             {ui.palette().quiet, 13});
}

void explainRefusal(Ui& ui, const LessonStep& step) {
    std::vector<std::string> names;
    for (std::size_t i = 0; i < conventionNames.names.size(); ++i)
        if (const auto id = static_cast<ConventionId>(i);
            id == ui.work.viewing().conventionId || followsConvention(step, id))
            names.push_back(tr(conventionOf(id).name));
    const std::string kind = projectionWords[ui.work.viewing().projection.kind];
    // Translators: "It" is a lesson's step, and {} is "perspective", "orthographic" or "oblique".
    std::string reach = tr("It is written for {} projection.", kind);
    if (names.size() < conventionNames.names.size())
        // Translators: the second {} is a list of conventions.
        reach = tr("It is written for {} projection in {}.", kind, listWithOr(names));
    ui.tell(sentences({tr("This step's words would not be true after that change."), reach,
                       tr("In Explore you can change everything.")}),
            8);
}

/// Returns whether the lesson is to be left.
bool drawLessonHead(Ui& ui, Rect head) {
    Gui& gui = ui.gui;
    head.takeLeft(14);
    if (ui.arrangement.presenting)
        drawMainMenu(ui, head.takeRight(gui.target(32)));
    const bool leaves = !ui.arrangement.presenting && iconButton(gui, "lesson/leave", head.takeRight(gui.target(40)),
                                                                 Icon::Close, tr("Leave the lesson"));
    if (ui.work.lesson()) // the menu can end it
        drawTitleAndConvention(ui, head, *ui.work.lesson());
    return leaves;
}

/// Returns whether it is wanted.
bool offerLinkedScene(Gui& gui, Rect& room) {
    gui.paragraph(room, tr("Your link was made before this lesson was rewritten, and has a scene of its own."),
                  {gui.palette.quiet, 13}, 4);
    const std::string label = tr("Open the link's scene");
    return button(gui, "linked scene", room.takeTop(gui.target(26), 4).takeLeft(buttonWidth(gui, label)), label);
}

/// On a small screen the panes that a step speaks of follow its text.
void drawPanesWithoutCards(Ui& ui, Rect& room, double height) {
    const Display& display = ui.work.display();
    const bool hasNoCard = !ui.arrangement.presenting || ui.layout.kind == ScreenKind::Upright;
    if (display.shows(Part::Controls) && hasNoCard)
        drawControlsInLesson(ui, room);
    if (display.shows(Part::Tabs) && ui.layout.tabs.empty()) {
        ui.gui.fill(room.takeTop(13).grown(0, -6), ui.palette().border);
        drawOpenTab(ui, room, std::min(height, 130.0));
    }
}

/// On a wall or a desk a step's text is as large as lets all of it be seen. Elsewhere it has one size, and scrolls.
void fitText(Ui& ui, const Vec2& room, double used, bool hasNewText) {
    Arrangement& arrangement = ui.arrangement;
    double size = arrangement.lessonTextSize;
    const bool hasNewRoom = std::exchange(arrangement.lessonRoom, room) != room;
    if (!arrangement.presenting && !ui.layout.isDesk())
        size = ui.layout.kind == ScreenKind::Sideways ? 14 : 15;
    else if (!arrangement.presenting && ui.work.display().shows(Part::Controls))
        size = 15; // the controls take what room it leaves
    else if (hasNewText || hasNewRoom)
        size = arrangement.presenting ? 17 : std::clamp(std::floor(room.x / 24), 15.0, 21.0);
    else if (used > room.y)
        size = std::max(size - 1, arrangement.presenting ? smallestType : 14);
    ui.gui.wantsAnotherPass |= std::exchange(arrangement.lessonTextSize, size) != size || hasNewText || hasNewRoom;
}

} // namespace

void drawLesson(Ui& ui, const Rect& card) {
    if (!ui.work.lesson())
        return;
    LessonRun& run = *ui.work.lesson();
    Arrangement& arrangement = ui.arrangement;
    const Display& display = ui.work.display();
    const bool isNewStep = std::exchange(arrangement.lessonShown, &run.step()) != &run.step();
    if (std::exchange(arrangement.highlightShown, display.highlight) != display.highlight || isNewStep) {
        const auto highlighted = firstHighlighted(display);
        arrangement.controlsGroup = highlighted ? std::optional(roleOf(*highlighted)) : std::nullopt;
        arrangement.showsWholeGroup = false;
    }

    if (std::exchange(run.changeWasRefused, false))
        explainRefusal(ui, run.step());

    Rect body = card;
    const bool isDesk = ui.layout.isDesk();
    const bool hasHead = isDesk || arrangement.presenting;
    Rect foot = body.takeBottom(isDesk ? 44 : ui.gui.target(28) + 8).grown(isDesk ? -12 : -8, isDesk ? -7 : -4);
    const bool leaves = hasHead ? drawLessonHead(ui, body.takeTop(ui.gui.target(isDesk ? 34 : 28)))
                                : iconButton(ui.gui, "lesson/leave", foot.takeLeft(ui.gui.target(26), 4), Icon::Close,
                                             tr("Leave the lesson"));
    if (!ui.work.lesson())
        return;
    std::optional<Document> linked; // opened last, since that leaves the lesson
    {
        ScrollArea area(ui.gui, "lesson", body.grown(-1, 0), 13);
        if (!hasHead) {
            area.room.takeTop(6);
            drawTitleAndConvention(ui, area.room.takeTop(19), run);
        }
        const int ending = drawStepText(ui, run, area.room, arrangement.lessonTextSize);
        if (run.linked && offerLinkedScene(ui.gui, area.room))
            linked = Document{*run.linked};
        const double used = area.used();
        const double height = used + card.height() - body.height();
        // An answer, a hint or praise appears at the end of the text, which may be out of sight.
        const bool hasNewEnding = !ui.gui.pointerIsDown() && std::exchange(arrangement.lessonEnding, ending) != ending;
        if (isNewStep)
            area.scrollTo(0);
        else if (hasNewEnding && ending > 0)
            area.scrollDownTo(used - body.height() + 4);
        ui.gui.wantsAnotherPass |= std::abs(std::exchange(arrangement.lessonHeight, height) - height) > 0.5;
        fitText(ui, body.size(), used, isNewStep || hasNewEnding);
        if (isDesk && used > body.height() + 8)
            ui.gui.cutOff.emplace_back("the lesson scrolls"); // untranslated: only tests read it
        if (!isDesk)
            drawPanesWithoutCards(ui, area.room, body.height());
    }
    drawLessonFoot(ui, foot, run);
    if (leaves)
        ui.work.places.goTo(Place::Explore);
    else if (linked)
        showDocument(ui, *linked);
}

} // namespace viewlab
