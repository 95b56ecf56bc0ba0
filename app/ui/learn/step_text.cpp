#include "ui/learn/step_text.hpp"

#include "base/error.hpp"
#include "text/text.hpp"
#include "ui/learn/practice_panes.hpp"
#include "ui/panels.hpp"
#include "widgets/answer_cell.hpp"
#include "widgets/buttons.hpp"
#include "widgets/fields.hpp"
#include "widgets/passage.hpp"
#include "workspace/lesson_actions.hpp"

#include <fmt/format.h>
#include <utility>

namespace viewlab {
namespace {

std::string inColour(const std::string& colour, const std::string& markup) {
    return "\\color{" + colour + "}{" + markup + "}";
}

class StepText {
public:
    StepText(Ui& ui, LessonRun& run, Rect& room, double size)
        : ui_(ui), gui_(ui.gui), run_(run), room_(room), size_(size),
          vocabulary_(vocabularyOf(ui.work.settled(), run.variables())) {}

    void draw() {
        const LessonStep& step = run_.step();
        gui_.paragraph(room_, step.title, {gui_.palette.ink, size_ + 3, Align::Left, Face::Heading}, 6);
        write(step.text, gui_.palette.ink);
        for (int i = 0; i < run_.linesShown; ++i)
            write(step.lines.at(i), gui_.palette.ink);
        const bool controlsAreForTask = step.task && !step.prediction;
        if (!controlsAreForTask)
            drawControls();
        if (step.prediction && !run_.hidesLines())
            drawPrediction(*step.prediction);
        if (step.task && run_.asksTask()) {
            write(step.task->request, gui_.palette[MatrixKind::View], tr("*Try it.*"));
            if (controlsAreForTask)
                drawControls();
            drawOutcome(*step.task);
        }
        gui_.paragraph(room_, escapeMarkup(ui_.work.frame.lessonError), {gui_.palette.bad, 13});
        if (!step.practice.empty() && !run_.hidesLines())
            offerPractice(ui_, room_, exerciseKindNames.parse(step.practice));
    }

private:
    Passage write(const LiveText& text, const Colour& colour, const std::string& lead = "") {
        try {
            Passage passage = drawPassage(gui_, room_, sentences({lead, text.evaluate(vocabulary_)}), {colour, size_});
            if (passage.pointedAt)
                ui_.work.frame.symbolPointedAt = passage.pointedAt;
            return passage;
        } catch (const InputError& error) { // the student may have removed an object that the text speaks of
            gui_.paragraph(room_, escapeMarkup(error.what()), {gui_.palette.bad, 13});
            return {};
        }
    }

    bool holds(const std::optional<Expression>& condition) const {
        try {
            return !condition || condition->evaluate(vocabulary_).number() != 0;
        } catch (const InputError&) {
            return false;
        }
    }

    void drawControls() {
        const LessonStep& step = run_.step();
        double labelWidth = 22;
        for (const Knob& knob : step.knobs)
            labelWidth = std::max(labelWidth, knob.hasSlider ? gui_.widthOf(knob.label, size_) + 8 : 0);
        for (const Knob& knob : step.knobs)
            if (knob.hasSlider)
                drawKnob(knob, labelWidth);
        if (!step.controls.empty()) {
            drawRowsOfControls(ui_, room_, step.controls);
            room_.takeTop(4);
        }
    }

    void drawKnob(const Knob& knob, double labelWidth) {
        const Colour colour = gui_.palette[knob.ink];
        const bool isLabelAbove = labelWidth > room_.width() - 150;
        if (isLabelAbove)
            gui_.paragraph(room_, knob.label, {colour, size_}, 0);
        Rect row = room_.takeTop(gui_.target(24), 3);
        double value = run_.knobs[knob.name];
        if (!isLabelAbove)
            gui_.text(row.takeLeft(labelWidth), knob.label, {colour, size_});
        const NumberStyle style{std::max((knob.most - knob.least) / 300, knob.step / 8),
                                run_.step().start.knobs.at(knob.name), "",
                                knob.step >= 1 && knob.step == std::round(knob.step)};
        const double before = value;
        if (!sliderField(gui_, "knob/" + knob.name, row, value,
                         {{knob.least, knob.most}, colour, style.titled(plainText(knob.label)), 64}))
            return;
        // An arrow key must move it, however coarse its steps are.
        const bool isTooLittle = knob.snapped(value) == before && !gui_.pointerIsDown() && gui_.focus.isShown();
        turnKnob(ui_.work, knob, isTooLittle ? before + std::copysign(knob.step, value - before) : value);
    }

    void drawPrediction(const Prediction& prediction) {
        const Passage question = write(prediction.question, gui_.palette[MatrixKind::View],
                                       prediction.blanks.empty() ? tr("*Predict.*") : tr("*Work it out.*"));
        prediction.blanks.empty() ? drawOptions(prediction) : drawBlanks(prediction, question);
        if (run_.revealed)
            write(prediction.explanation, gui_.palette.ink,
                  run_.answeredRightly ? inColour("good", tr("*Right.*")) : "");
    }

    void explainMistake(const LiveText& why) {
        write(why, gui_.palette.ink, inColour("bad", tr("*Not quite. Try again.*")));
    }

    void drawOptions(const Prediction& prediction) {
        const Palette& palette = gui_.palette;
        std::optional<int> clicked;
        for (int i = 0; i < static_cast<int>(prediction.options.size()); ++i) {
            if (run_.revealed && i != prediction.answer)
                continue; // to make room for the explanation
            const std::string& option = prediction.options[i].text;
            const bool isMarked = run_.revealed || std::count(run_.guesses.begin(), run_.guesses.end(), i) > 0;
            const double height = gui_.measure(option, size_, Face::Text, room_.width() - 20).size.y;
            const Rect box = room_.takeTop(gui_.target(height + 7), 4);
            const Touch touch = run_.revealed ? Touch{} : gui_.touch(fmt::format("option/{}", i + 1), box);
            const Colour mark = run_.revealed ? palette.good : isMarked ? palette.bad : palette[MatrixKind::View];
            gui_.fill(box, isMarked || touch.lit() ? palette.tint(mark, 0.12F) : palette.field, 6);
            gui_.outline(box, isMarked || touch.lit() ? mark : palette.border, 6);
            Rect words = box.grown(-10, (height - box.height()) / 2);
            gui_.paragraph(words, option, {palette.ink, size_});
            clicked = touch.clicked ? i : clicked;
        }
        room_.takeTop(3);
        if (!run_.revealed && !run_.guesses.empty())
            explainMistake(prediction.options.at(run_.guesses.back()).why);
        if (clicked)
            chooseOption(ui_.work, *clicked);
    }

    void drawBlanks(const Prediction& prediction, const Passage& question) {
        const Palette& palette = gui_.palette;
        for (const DisplayedMaths::Shape& place : question.blanks) {
            const auto blank = std::find_if(prediction.blanks.begin(), prediction.blanks.end(),
                                            [&](const AnswerBlank& one) { return one.name == place.name; });
            if (blank == prediction.blanks.end())
                continue;
            if (run_.revealed) {
                gui_.fill(place.box, palette.tint(palette.good, 0.12F), 5);
                gui_.text(place.box, maths(Value(run_.checked[place.name]).text()),
                          {palette.good, size_, Align::Centre});
                continue;
            }
            answerCell(gui_, "blank/" + place.name, place.box, run_.typed[place.name], {tr("answer"), "", size_});
            const bool isMarked = run_.checked.contains(place.name);
            gui_.outline(place.box,
                         !isMarked                   ? palette.faint
                         : isRight(ui_.work, *blank) ? palette.good
                                                     : palette.bad,
                         5, isMarked ? 2 : 1);
        }
        if (run_.revealed)
            return;
        const bool leftLastBlank = std::exchange(gui_.typeInNextField, false) && gui_.wasPressed(Key::Enter);
        const std::string check = trIn("an answer", "Check");
        const bool checks = button(gui_, "check answer",
                                   room_.takeTop(gui_.target(28), 6).takeLeft(buttonWidth(gui_, check, 90)), check) ||
                            leftLastBlank;
        const auto mistake = std::find_if(prediction.mistakes.begin(), prediction.mistakes.end(),
                                          [&](const ForeseenMistake& one) { return holds(one.when); });
        if (!run_.unreadable.empty())
            gui_.paragraph(room_, escapeMarkup(run_.unreadable), {palette.bad, size_});
        else if (!run_.checked.empty())
            explainMistake(mistake == prediction.mistakes.end() ? LiveText(tr("Look at the red boxes."))
                                                                : mistake->why);
        if (checks)
            checkBlanks(ui_.work);
        const auto wrong =
            std::find_if(prediction.blanks.begin(), prediction.blanks.end(),
                         [&](const AnswerBlank& blank) { return leftLastBlank && !isRight(ui_.work, blank); });
        if (wrong != prediction.blanks.end() && !gui_.byFinger) // whoever uses the keys can type again at once
            gui_.typing = {"blank/" + wrong->name, run_.typed[wrong->name], run_.typed[wrong->name]};
    }

    void drawOutcome(const Task& task) {
        if (run_.isSolved) {
            write(task.praise, gui_.palette.ink, inColour("good", tr("*Done.*")));
            return;
        }
        if (run_.hinted)
            write(task.hint, gui_.palette.quiet);
        Rect row = room_.takeTop(gui_.target(26), 4);
        const std::string hint = tr("Hint");
        if (!run_.hinted && button(gui_, "hint", row.takeLeft(buttonWidth(gui_, hint, 70), 8), hint))
            run_.hinted = true;
        const std::string showMe = tr("Show me");
        if (button(gui_, "show me", row.takeLeft(buttonWidth(gui_, showMe, 96)), showMe))
            show(ui_.work, task.solution);
    }

    Ui& ui_;
    Gui& gui_;
    LessonRun& run_;
    Rect& room_;
    double size_;
    Vocabulary vocabulary_;
};

} // namespace

int drawStepText(Ui& ui, LessonRun& run, Rect& room, double size) {
    const int additions = run.linesShown +
                          static_cast<int>(run.guesses.size() + run.checked.size() + run.unreadable.size()) +
                          (run.revealed ? 1 : 0) + (run.hinted ? 1 : 0) + (run.isSolved ? 1 : 0);
    StepText(ui, run, room, size).draw();
    return additions;
}

} // namespace viewlab
