#include "base/error.hpp"
#include "lesson/lesson_file.hpp"
#include "ui/actions.hpp"
#include "ui/menus.hpp"
#include "ui/panels.hpp"
#include "ui/spotlight.hpp"
#include "widgets/buttons.hpp"
#include "widgets/fields.hpp"

#include <fmt/format.h>

#include <utility>

namespace viewlab {
namespace {

/// One step's words, knobs and question, from the top of `room` down.
class StepText {
public:
    StepText(Ui& ui, LessonRun& run, Rect& room, double size)
        : ui_(ui), gui_(ui.gui), run_(run), room_(room), size_(size),
          vocabulary_(vocabularyOf(ui.work.settled(), ui.work.variables())) {}

    /// Returns how many things have been added to its end: an answer, a hint, praise.
    int draw() {
        const LessonStep& step = run_.step();
        gui_.paragraph(room_, step.title, {gui_.palette.ink, size_ + 3, Align::Left, Face::Heading}, 6);
        write(step.text, gui_.palette.ink);
        for (const Knob& knob : step.knobs)
            drawKnob(knob);
        if (step.prediction)
            drawPrediction(*step.prediction);
        const bool isAsked = step.task && (run_.revealed || !step.prediction);
        const bool isSolved = isAsked && isDone(*step.task);
        run_.awaitsSolution = isAsked && !isSolved;
        if (isAsked)
            drawTask(*step.task, isSolved);
        gui_.paragraph(room_, escapeMarkup(ui_.work.lessonError()), {gui_.palette.bad, 13});
        return (run_.revealed ? 1 : 0) + (run_.hinted ? 1 : 0) + (isSolved ? 1 : 0);
    }

private:
    void write(const LiveText& text, const Colour& colour, const std::string& lead = "") {
        try {
            gui_.paragraph(room_, lead + text.evaluate(vocabulary_), {colour, size_});
        } catch (const InputError& error) { // the student may have removed an object that the text speaks of
            gui_.paragraph(room_, escapeMarkup(error.what()), {gui_.palette.bad, 13});
        }
    }

    void drawKnob(const Knob& knob) {
        const double labelWidth = std::max(gui_.widthOf(knob.label, size_) + 8, 30.0);
        const bool isLabelAbove = labelWidth > room_.width() - 150;
        if (isLabelAbove)
            gui_.paragraph(room_, knob.label, {gui_.palette.ink, size_}, 0);
        Rect row = room_.takeTop(gui_.target(26), 4);
        double& value = ui_.work.knobs[knob.name];
        if (!isLabelAbove)
            gui_.text(row.takeLeft(labelWidth), knob.label, {gui_.palette.ink, size_});
        const NumberStyle style{(knob.most - knob.least) / 300, run_.step().start.knobs.at(knob.name)};
        if (sliderField(gui_, "knob/" + knob.name, row, value,
                        {{knob.least, knob.most}, gui_.palette.point, style, 64}))
            ui_.work.driveFromKnobs();
    }

    void drawPrediction(const Prediction& prediction) {
        const Palette& palette = gui_.palette;
        write(prediction.question, palette[Role::View], "*Predict.* ");
        for (int i = 0; i < static_cast<int>(prediction.options.size()); ++i) {
            const bool isAnswer = i == prediction.answer;
            if (run_.revealed && !isAnswer && run_.guess != i)
                continue; // to make room for the explanation
            const std::string& option = prediction.options[i];
            const double height = gui_.measure(option, size_, Face::Text, room_.width() - 20).size.y;
            const Rect box = room_.takeTop(gui_.target(height + 8), 4);
            const Touch touch = run_.revealed ? Touch{} : gui_.touch(fmt::format("option/{}", i + 1), box);
            const Colour mark = !run_.revealed ? palette[Role::View] : isAnswer ? palette.good : palette.bad;
            gui_.fill(box, run_.revealed || touch.lit() ? palette.tint(mark, 0.12F) : palette.field, 6);
            gui_.outline(box, run_.revealed || touch.lit() ? mark : palette.border, 6);
            Rect words = box.grown(-10, (height - box.height()) / 2);
            gui_.paragraph(words, option, {run_.revealed && !isAnswer ? palette.quiet : palette.ink, size_});
            if (touch.clicked) {
                run_.guess = i;
                ui_.work.reveal();
            }
        }
        room_.takeTop(3);
        if (run_.revealed)
            write(prediction.explanation, palette.ink,
                  !run_.guess                       ? ""
                  : run_.guess == prediction.answer ? "*Right.* "
                                                    : "*Not quite.* ");
    }

    bool isDone(const Task& task) const {
        try {
            return !ui_.work.editor.problem() && task.check.evaluate(vocabulary_).number() != 0;
        } catch (const InputError&) {
            return false;
        }
    }

    void drawTask(const Task& task, bool isSolved) {
        write(task.request, gui_.palette[Role::View], "*Try it.* ");
        if (isSolved)
            return write(task.praise, gui_.palette.good, "*Done.* ");
        if (run_.hinted)
            write(task.hint, gui_.palette.quiet);
        Rect row = room_.takeTop(gui_.target(28), 4);
        if (!run_.hinted && button(gui_, "hint", row.takeLeft(70, 8), "Hint"))
            run_.hinted = true;
        if (button(gui_, "show me", row.takeLeft(96), "Show me"))
            ui_.work.show(task.solution);
    }

    Ui& ui_;
    Gui& gui_;
    LessonRun& run_;
    Rect& room_;
    double size_;
    Vocabulary vocabulary_;
};

void drawLessonFoot(Ui& ui, Rect foot, const LessonRun& run) {
    Gui& gui = ui.gui;
    const int count = static_cast<int>(run.lesson->steps.size());
    const bool hides = run.step().prediction && !run.revealed;
    const bool isLast = run.index + 1 == count && !hides;
    const char* label = hides ? "Reveal" : !isLast ? "Next" : lessonAfter(*run.lesson) ? "Next lesson" : "Finish";
    const bool goesOn = button(gui, "lesson/next", foot.takeRight(std::max(buttonWidth(gui, label), 84.0)), label,
                               ui.palette()[Role::View]);
    const Rect back = foot.takeLeft(foot.width() < 150 ? 50 : 70);
    const bool goesBack = run.index > 0 && button(gui, "lesson/back", back, "Back");
    const std::string place = fmt::format("{} of {}", run.index + 1, count);
    // A thin scroll bar is too easily missed, and with it a choice or the control that a task needs.
    if (const std::string more = "more ↓"; gui.canTurnPage("lesson", 1) && foot.width() >= linkWidth(gui, more)) {
        if (link(gui, "lesson/more", Rect::around(foot.centre(), {linkWidth(gui, more), foot.height()}), more, true))
            gui.turnPage("lesson", 1);
    } else {
        gui.text(foot, gui.firstThatFits({place, ""}, foot.width(), smallestType),
                 {ui.palette().quiet, 13, Align::Centre});
    }
    if (goesBack)
        ui.work.goToStep(run.index - 1);
    else if (goesOn)
        goOnInLesson(ui);
}

/// Returns whether the lesson is to be left.
bool drawLessonHead(Ui& ui, Rect head, const LessonRun& run) {
    Gui& gui = ui.gui;
    head.takeLeft(14);
    if (ui.arrangement.presenting)
        drawMainMenu(ui, head.takeRight(gui.target(32)));
    const bool leaves = !ui.arrangement.presenting && iconButton(gui, "lesson/leave", head.takeRight(gui.target(40)),
                                                                 Icon::Close, "Leave the lesson");
    gui.text(head, gui.firstThatFits({run.lesson->title, "Lesson"}, head.width(), smallestType),
             {ui.palette().quiet, 13});
    return leaves;
}

/// On a small screen the panes that a step speaks of follow its text.
void drawPanesWithoutCards(Ui& ui, Rect& room, double height) {
    const Display& display = ui.work.display;
    const bool hasNoCard = !ui.arrangement.presenting || ui.layout.kind == ScreenKind::Upright;
    if (display.shows(Part::Controls) && hasNoCard)
        drawControlsInLesson(ui, room);
    if (display.shows(Part::Tabs) && ui.layout.tabs.empty()) {
        ui.gui.fill(room.takeTop(13).grown(0, -6), ui.palette().border);
        drawOpenTab(ui, room, std::min(height, 130.0));
    }
}

/// On a wall a step's text is as large as lets all of it be seen. Elsewhere it has one size, and scrolls.
void fitText(Ui& ui, const Vec2& room, double used, bool isNewStep) {
    Arrangement& arrangement = ui.arrangement;
    double size = arrangement.lessonTextSize;
    const bool hasNewRoom = std::exchange(arrangement.lessonRoom, room) != room;
    if (!arrangement.presenting)
        size = ui.layout.kind == ScreenKind::Sideways ? 14 : 15;
    else if (isNewStep || hasNewRoom)
        size = 17;
    else if (used > room.y + 6)
        size = std::max(size - 1, smallestType);
    ui.gui.wantsAnotherPass |= std::exchange(arrangement.lessonTextSize, size) != size || isNewStep || hasNewRoom;
}

} // namespace

void drawLesson(Ui& ui, const Rect& card) {
    if (!ui.work.lesson)
        return;
    LessonRun& run = *ui.work.lesson;
    Arrangement& arrangement = ui.arrangement;
    const Display& display = ui.work.display;
    const bool isNewStep = std::exchange(arrangement.lessonShown, &run.step()) != &run.step();
    if (std::exchange(arrangement.highlightShown, display.highlight) != display.highlight || isNewStep) {
        const auto highlighted = firstHighlighted(display);
        arrangement.controlsGroup = highlighted ? std::optional(roleOf(*highlighted)) : std::nullopt;
        arrangement.showsWholeGroup = false;
    }

    Rect body = card;
    const bool isDesk = ui.layout.isDesk();
    const bool hasHead = isDesk || arrangement.presenting;
    Rect foot = body.takeBottom(isDesk ? 44 : ui.gui.target(28) + 8).grown(isDesk ? -12 : -8, isDesk ? -7 : -4);
    const bool leaves = hasHead ? drawLessonHead(ui, body.takeTop(ui.gui.target(isDesk ? 34 : 28)), run)
                                : iconButton(ui.gui, "lesson/leave", foot.takeLeft(ui.gui.target(26), 4), Icon::Close,
                                             "Leave the lesson");
    {
        ScrollArea area(ui.gui, "lesson", body.grown(-1, 0), 13);
        if (!hasHead) {
            area.room.takeTop(8);
            ui.gui.paragraph(area.room, run.lesson->title, {ui.palette().quiet, smallestType}, 0);
        }
        const int ending = StepText(ui, run, area.room, arrangement.lessonTextSize).draw();
        const double used = area.used();
        const double height = used + card.height() - body.height();
        // An answer, a hint or praise appears at the end of the text, which may be out of sight.
        const bool hasNewEnding = !ui.gui.pointerIsDown() && std::exchange(arrangement.lessonEnding, ending) != ending;
        if (isNewStep)
            area.scrollTo(0);
        else if (hasNewEnding && ending > 0)
            area.scrollDownTo(used - body.height() + 4);
        ui.gui.wantsAnotherPass |= std::abs(std::exchange(arrangement.lessonHeight, height) - height) > 0.5;
        fitText(ui, body.size(), used, isNewStep);
        if (isDesk && used > body.height() + 8)
            ui.gui.cutOff.emplace_back("the lesson scrolls");
        if (!isDesk)
            drawPanesWithoutCards(ui, area.room, body.height());
    }
    drawLessonFoot(ui, foot, LessonRun(run));
    if (leaves)
        ui.work.leaveLesson();
}

} // namespace viewlab
