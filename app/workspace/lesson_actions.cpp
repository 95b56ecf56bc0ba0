#include "workspace/lesson_actions.hpp"

#include "workspace/typed_answer.hpp"

namespace viewlab {

void goToStep(Workspace& work, int index) {
    if (LessonWork* lesson = work.lessonWork())
        lesson->goTo(index);
}

void stepOn(Workspace& work) {
    LessonRun* run = work.lesson();
    if (run && run->hidesLines()) {
        work.animate();
        ++run->linesShown;
    } else if (run && run->hidesAnswer()) {
        reveal(work);
    } else if (run) {
        goToStep(work, run->index + 1);
    }
}

void reveal(Workspace& work) {
    LessonRun* run = work.lesson();
    if (!run)
        return;
    run->linesShown = static_cast<int>(run->step().lines.size());
    run->revealed = true;
    run->unreadable.clear();
    run->judge(work.settled());
    work.animate(1.2);
    const auto& asked = run->step().prediction;
    const auto wasPlayed = [&](int option) { return asked && asked->options.at(option).played.has_value(); };
    if (asked && (asked->changesSnapshot || std::any_of(run->guesses.begin(), run->guesses.end(), wasPlayed)))
        show(work, asked->revealed);
}

void show(Workspace& work, const Snapshot& snapshot) {
    work.animate(1.2);
    work.playback.stop();
    if (LessonRun* run = work.lesson())
        run->show(snapshot);
}

void chooseOption(Workspace& work, int option) {
    LessonRun* run = work.lesson();
    if (!run)
        return;
    const std::optional<Prediction>& asked = run->step().prediction;
    if (!asked)
        return;
    const bool undoesAnother = !run->guesses.empty() && asked->options.at(run->guesses.back()).played;
    run->guesses.push_back(option);
    run->answeredRightly = option == asked->answer;
    work.animate(1.2);
    if (run->answeredRightly)
        reveal(work);
    else if (const auto& played = asked->options.at(option).played; played || undoesAnother)
        show(work, played.value_or(run->step().start));
}

bool isRight(const Workspace& work, const AnswerBlank& blank) {
    const LessonRun* run = work.lesson();
    if (!run || !run->checked.contains(blank.name))
        return false;
    try {
        const double answer = blank.answer.evaluate(vocabularyOf(work.settled(), run->variables())).number();
        return std::abs(run->checked.at(blank.name) - answer) <= blank.within;
    } catch (const InputError&) {
        return false;
    }
}

void checkBlanks(Workspace& work) {
    LessonRun* run = work.lesson();
    if (!run)
        return;
    const std::optional<Prediction>& asked = run->step().prediction;
    if (!asked)
        return;
    try {
        Variables values;
        for (const AnswerBlank& blank : asked->blanks) {
            if (run->typed[blank.name].empty())
                throw InputError(tr("Type a number into every box, and then check."));
            values[blank.name] = readAnswer(run->typed[blank.name]);
        }
        run->checked = values;
        run->unreadable.clear();
    } catch (const InputError& error) {
        run->unreadable = error.what();
        return;
    }
    work.animate(1.2);
    run->answeredRightly = std::all_of(asked->blanks.begin(), asked->blanks.end(),
                                       [&](const AnswerBlank& blank) { return isRight(work, blank); });
    if (run->answeredRightly)
        reveal(work);
}

void turnKnob(Workspace& work, const Knob& knob, double value) {
    LessonRun* run = work.lesson();
    if (!run)
        return;
    run->knobs[knob.name] = knob.snapped(value);
    Snapshot snapshot{work.scene(), work.display(), run->knobs, run->code.paste};
    try {
        applyDrives(run->step(), snapshot);
    } catch (const InputError& error) {
        work.frame.lessonError = error.what();
    }
    work.scene() = snapshot.scene;
    work.display() = snapshot.display;
}

} // namespace viewlab
