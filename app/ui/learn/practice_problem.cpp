// The choice of a problem, and its text.

#include "ui/learn/practice_panes.hpp"
#include "ui/menus.hpp"
#include "widgets/buttons.hpp"
#include "widgets/fields.hpp"
#include "widgets/menu.hpp"

#include <chrono>

namespace viewlab {
namespace {

Label labelOf(ExerciseKind kind) {
    const std::string words = titleOf(kind);
    const Speaking english(nullptr);
    return {titleOf(kind), words};
}

void chooseKind(Gui& gui, const Rect& box, ExerciseId& id) {
    if (Menu menu = dropDown(gui, "practice/kind", box, titleOf(id.kind), DropLook::Field, 240))
        for (const std::string& name : exerciseKindNames.all())
            if (const ExerciseKind kind = exerciseKindNames.parse(name); menu.item(labelOf(kind), kind == id.kind))
                id.kind = kind;
}

void chooseProblemsConvention(Gui& gui, const Rect& box, ExerciseId& id) {
    if (Menu menu = dropDown(gui, "practice/convention", box, tr(id.convention.title), DropLook::Field, 200))
        for (const std::string& name : conventionAndEngineNames())
            if (const Engine engine = engineNamed(name); menu.item(engine.title, engine == id.convention))
                id.convention = engine;
}

void chooseSeed(Gui& gui, Rect box, ExerciseId& id) {
    const std::string label = tr("Seed");
    gui.text(box.takeLeft(std::max(38.0, std::ceil(gui.widthOf(label, 13)) + 4)), label, {gui.palette.quiet, 13});
    NumberStyle style{0, {}, "", true};
    style.title = tr("seed");
    double seed = id.seed;
    if (!numberField(gui, "practice/seed", box, seed, style))
        return;
    if (seed < 0 || seed > largestSeed)
        gui.complaint = tr("A seed is a whole number from 0 to {}.", largestSeed);
    else
        id.seed = static_cast<int>(seed);
}

void drawProblemChoice(Ui& ui, Rect& room, ExerciseId id) {
    Gui& gui = ui.gui;
    const ExerciseId before = id;
    const double height = gui.target(28);
    const bool isOneRow = room.width() >= 620;
    Rect first = room.takeTop(height, isOneRow ? 10 : 4);
    Rect second = isOneRow ? first.takeRight(270, 8) : room.takeTop(height, 8);
    const Rect conventionBox = first.takeRight(std::min(0.4 * first.width(), 130.0), 6);
    chooseKind(gui, first, id);
    chooseProblemsConvention(gui, conventionBox, id);
    chooseSeed(gui, second.takeLeft(std::min(130.0, second.width() / 2), 6), id);
    if (button(gui, "practice/another", second.takeRight(134),
               gui.firstThatFits({tr("Another problem"), trIn("a problem", "Another")}, second.width() + 110)))
        setAnotherProblem(ui);
    if (id.convention != before.convention)
        ui.work.places.chosenConvention = id.convention.convention;
    if (id != before)
        ui.work.places.open({.exercise = id});
}

} // namespace

void startPractice(Ui& ui, std::optional<ExerciseKind> kind) {
    Workspace& work = ui.work;
    if (work.practice())
        return;
    const Viewing viewing = work.viewing();
    const std::optional<Engine>& engine = ui.arrangement.engine;
    ExerciseId id{kind.value_or(ExerciseKind::Transform), 1, engineNamed(conventionNames[viewing.conventionId])};
    if (engine && !work.lesson() && isAsIn(*engine, viewing))
        id.convention = *engine;
    ui.arrangement.lessonBeforePractice = work.lesson() ? work.lesson()->lesson->id : "";
    ui.settings.offerLesson = false;
    if (work.places.goTo(Place::Practice)) {
        const PracticeRun& run = *work.practice();
        id.kind = kind.value_or(run.exercise.id.kind);
        const bool conventionIsNew =
            work.places.chosenConvention == id.convention.convention && id.convention != run.exercise.id.convention;
        if (id.kind == run.exercise.id.kind && (run.holdsWork() || !conventionIsNew))
            return;
    }
    // Short enough to read out in class.
    id.seed =
        static_cast<int>(std::chrono::system_clock::now().time_since_epoch() / std::chrono::milliseconds(1) % 9000) +
        1000;
    work.places.open({.exercise = id});
}

void offerPractice(Ui& ui, Rect& room, ExerciseKind kind) {
    const std::string label = tr("Practise this");
    const Rect box = room.takeTop(ui.gui.target(28), 6).takeLeft(buttonWidth(ui.gui, label));
    if (button(ui.gui, "practise", box, label))
        startPractice(ui, kind);
}

void setAnotherProblem(Ui& ui) {
    if (!ui.work.practice())
        return;
    ExerciseId id = ui.work.practice()->exercise.id;
    id.seed = id.seed % largestSeed + 1;
    ui.work.places.open({.exercise = id});
}

void drawProblem(Ui& ui, PracticeRun& run, Rect& room) {
    Gui& gui = ui.gui;
    const Exercise& exercise = run.exercise;
    const double size = practiceTextSize(ui);
    if (!ui.arrangement.presenting)
        drawProblemChoice(ui, room, exercise.id);
    gui.paragraph(room, exercise.situation, {gui.palette.ink, size}, 0.5 * size);
}

void drawRules(Ui& ui, const Exercise& exercise, Rect& room) {
    ui.gui.paragraph(room, tr("*{}.* {}", exercise.id.convention.title, exercise.rules),
                     {ui.palette().quiet, std::max(practiceTextSize(ui) - 1, smallestType)});
}

void drawTitleOnWall(Ui& ui, Rect& card) {
    if (!ui.arrangement.presenting || !ui.work.practice())
        return;
    const ExerciseId id = ui.work.practice()->exercise.id;
    Rect row = card.takeTop(ui.gui.target(26)).grown(-4, 0);
    const Rect menuBox = row.takeRight(ui.gui.target(28));
    row.takeLeft(9);
    const std::string title = titleOf(id.kind);
    ui.gui.text(row, ui.gui.firstThatFits({tr("{}, seed {}", title, id.seed), title}, row.width(), 14, Face::Heading),
                {ui.palette().ink, 14, Align::Left, Face::Heading});
    drawMainMenu(ui, menuBox);
}

void drawProblemPane(Ui& ui, Rect card) {
    drawTitleOnWall(ui, card);
    if (!ui.work.practice())
        return;
    ScrollArea area(ui.gui, "problem", card.grown(-1), ui.layout.isDesk() ? 14 : 12);
    area.room.takeTop(ui.layout.isDesk() ? 12 : ui.arrangement.presenting ? 0 : 6);
    drawProblem(ui, *ui.work.practice(), area.room);
    drawRules(ui, ui.work.practice()->exercise, area.room);
}

} // namespace viewlab
