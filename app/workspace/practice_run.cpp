#include "workspace/practice_run.hpp"

#include "base/error.hpp"
#include "workspace/typed_answer.hpp"

namespace viewlab {
namespace {

Entries entriesAsTyped(const ExercisePart& part, const std::vector<std::string>& typed) {
    const bool isBegun = typed != std::vector<std::string>(typed.size());
    Entries entries(typed.size(), NAN);
    for (std::size_t i = 0; i < typed.size(); ++i) {
        try {
            if (!typed[i].empty())
                entries[i] = readAnswer(typed[i]);
            else if (isBegun && part.form == AnswerForm::Matrix)
                entries[i] = untypedEntry(i);
        } catch (const InputError&) {
            entries[i] = NAN; // `unreadable` says why
        }
    }
    return entries;
}

} // namespace

double untypedEntry(std::size_t entry) {
    return entry / 4 == entry % 4 ? 1 : 0;
}

PracticeRun::PracticeRun(const ExerciseId& id) : exercise(makeExercise(id)), observer(reframed(exercise.viewing)) {
    attempts_.reserve(exercise.parts.size());
    answers_.reserve(exercise.parts.size());
    for (const ExercisePart& one : exercise.parts) {
        attempts_.push_back({std::vector<std::string>(one.answer.size())});
        answers_.emplace_back(one.answer.size(), NAN);
    }
}

bool PracticeRun::holdsWork() const {
    return std::any_of(attempts_.begin(), attempts_.end(),
                       [](const PartAttempt& one) { return one.typed != std::vector<std::string>(one.typed.size()); });
}

std::string PracticeRun::unreadable() const {
    try {
        for (const std::string& text : attempt().typed)
            if (!text.empty())
                readAnswer(text);
    } catch (const InputError& error) {
        return error.what();
    }
    return "";
}

void PracticeRun::type(std::size_t entry, const std::string& text) {
    PartAttempt& open = attempts_.at(index);
    open.typed.at(entry) = text;
    open.mark.reset();
    answers_.at(index) = entriesAsTyped(part(), open.typed);
    markAgain(index + 1); // later parts may have followed from the old answer
}

void PracticeRun::retranslate() {
    exercise = makeExercise(exercise.id);
    markAgain(0);
}

void PracticeRun::markAgain(std::size_t first) {
    for (std::size_t i = first; i < attempts_.size(); ++i)
        if (attempts_[i].mark)
            attempts_[i].mark = markPart(exercise, i, answers_);
}

void PracticeRun::check() {
    if (unreadable().empty())
        attempts_.at(index).mark = markPart(exercise, index, answers_);
}

std::optional<double> PracticeRun::score() const {
    double sum = 0;
    for (const PartAttempt& one : attempts_) {
        if (!one.mark)
            return std::nullopt;
        sum += one.mark->credit;
    }
    return sum / static_cast<double>(attempts_.size());
}

} // namespace viewlab
