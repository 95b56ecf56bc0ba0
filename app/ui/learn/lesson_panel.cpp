#include "base/error.hpp"
#include "lesson/lesson_file.hpp"
#include "ui/actions.hpp"
#include "ui/panels.hpp"
#include "widgets/buttons.hpp"
#include "widgets/fields.hpp"

#include <fmt/format.h>

#include <utility>

namespace viewlab {
namespace {

constexpr double lessonHeadHeight = 34;
constexpr double lessonFootHeight = 44;

/// One step's words, knobs and question, from the top of `room` down.
class StepText {
public:
    StepText(Ui& ui, LessonRun& run, Rect& room, double size)
        : ui_(ui), gui_(ui.gui), run_(run), room_(room), size_(size),
          vocabulary_(vocabularyOf(ui.work.settled(), ui.work.variables())) {}

    void draw() {
        const LessonStep& step = run_.step();
        gui_.paragraph(room_, step.title, {gui_.palette.ink, size_ + 3, Align::Left, Face::Heading}, 6);
        write(step.text, gui_.palette.ink);
        for (const Knob& knob : step.knobs)
            drawKnob(knob);
        if (step.prediction)
            drawPrediction(*step.prediction);
        if (step.task && (run_.revealed || !step.prediction))
            drawTask(*step.task);
        gui_.paragraph(room_, escapeMarkup(ui_.work.lessonError()), {gui_.palette.bad, 13});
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
        Rect row = room_.takeTop(26, 4);
        double& value = ui_.work.knobs[knob.name];
        gui_.text(row.takeLeft(std::clamp(gui_.widthOf(knob.label, size_) + 8, 40.0, 140.0)), knob.label,
                  {gui_.palette.ink, size_});
        const NumberStyle style{(knob.most - knob.least) / 300, run_.step().start.knobs.at(knob.name)};
        const bool typed = numberField(gui_, "knob/" + knob.name, row.takeRight(64, 4), value, style);
        if (slider(gui_, "knob/" + knob.name + " slider", row, value, {knob.least, knob.most}, gui_.palette.point) ||
            typed)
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
            const Rect box = room_.takeTop(gui_.measure(option, size_, Face::Text, room_.width() - 20).size.y + 8, 4);
            const Touch touch = run_.revealed ? Touch{} : gui_.touch(fmt::format("option/{}", i + 1), box);
            const Colour mark = !run_.revealed ? palette[Role::View] : isAnswer ? palette.good : palette.bad;
            gui_.fill(box, run_.revealed || touch.lit() ? palette.tint(mark, 0.12F) : palette.field, 6);
            gui_.outline(box, run_.revealed || touch.lit() ? mark : palette.border, 6);
            Rect words = box.grown(-10, -4);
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

    void drawTask(const Task& task) {
        write(task.request, gui_.palette[Role::View], "*Try it.* ");
        if (isDone(task))
            return write(task.praise, gui_.palette.good, "*Done.* ");
        if (run_.hinted)
            write(task.hint, gui_.palette.quiet);
        Rect row = room_.takeTop(28, 4);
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

std::optional<std::string> lessonAfter(const Lesson& lesson) {
    const std::vector<LessonEntry> all = builtInLessons();
    for (std::size_t i = 0; i + 1 < all.size(); ++i)
        if (all[i].id == lesson.id)
            return all[i + 1].id;
    return std::nullopt;
}

void drawLessonFoot(Ui& ui, Rect foot, const LessonRun& run) {
    Gui& gui = ui.gui;
    const int count = static_cast<int>(run.lesson->steps.size());
    const bool hides = run.step().prediction && !run.revealed;
    const bool isLast = run.index + 1 == count && !hides;
    const auto next = isLast ? lessonAfter(*run.lesson) : std::nullopt;
    const char* label = hides ? "Reveal" : !isLast ? "Next" : next ? "Next lesson" : "Finish";
    const bool goesOn = button(gui, "lesson/next", foot.takeRight(std::max(buttonWidth(gui, label), 84.0)), label,
                               ui.palette()[Role::View]);
    const Rect back = foot.takeLeft(70);
    const bool goesBack = run.index > 0 && button(gui, "lesson/back", back, "Back");
    gui.text(foot, fmt::format("{} of {}", run.index + 1, count), {ui.palette().quiet, 13, Align::Centre});
    if (goesBack)
        ui.work.goToStep(run.index - 1);
    else if (goesOn && !isLast)
        ui.work.stepOn();
    else if (goesOn && next)
        startLesson(ui, *next);
    else if (goesOn)
        ui.work.leaveLesson();
}

/// The group of controls that holds what a step highlights.
std::optional<Role> groupFor(const Display& display) {
    for (std::size_t i = 0; i < parameterNames.names.size(); ++i)
        if (display.highlight.has(static_cast<Parameter>(i)))
            return roleOf(static_cast<Parameter>(i));
    return std::nullopt;
}

} // namespace

void drawLesson(Ui& ui, const Rect& card) {
    if (!ui.work.lesson)
        return;
    LessonRun& run = *ui.work.lesson;
    Arrangement& arrangement = ui.arrangement;
    const bool isNewStep = std::exchange(arrangement.lessonShown, &run.step()) != &run.step();
    if (std::exchange(arrangement.highlightShown, ui.work.display.highlight) != ui.work.display.highlight || isNewStep)
        arrangement.controlsGroup = groupFor(ui.work.display);

    Rect body = card;
    Rect head = body.takeTop(lessonHeadHeight).grown(-14, 0);
    const Rect foot = body.takeBottom(lessonFootHeight).grown(-12, -7);
    const bool leaves = iconButton(ui.gui, "lesson/leave", head.takeRight(16), Icon::Close, "Leave the lesson");
    ui.gui.text(head, run.lesson->title, {ui.palette().quiet, 13});
    {
        ScrollArea area("lesson", body, 14);
        StepText(ui, run, area.room, arrangement.presenting ? 16 : 15).draw();
        const double height = area.used() + lessonHeadHeight + lessonFootHeight;
        if (isNewStep)
            ScrollArea::scrollTo(0);
        else if (height > arrangement.lessonHeight + 30) // an answer or a hint has appeared at the end
            ScrollArea::scrollTo(area.used());
        arrangement.lessonHeight = height;
        if (area.used() > body.height() + 8)
            ui.gui.cutOff.emplace_back("the lesson scrolls");
    }
    drawLessonFoot(ui, foot, LessonRun(run));
    if (leaves)
        ui.work.leaveLesson();
}

} // namespace viewlab
