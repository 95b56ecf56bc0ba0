// A practice problem as a student is working on it: what is typed, and how it was marked.
#pragma once

#include "document/document.hpp"
#include "practice/marking.hpp"

namespace viewlab {

struct PartAttempt {
    std::vector<std::string> typed; ///< for each entry; of a choice, the option's index
    std::optional<PartMark> mark;   ///< of what is typed now
    bool showsSolution = false;
};

struct PracticeShown {
    std::size_t index = 0;
    bool hasMark = false;
    bool hasSolution = false;

    bool operator==(const PracticeShown&) const = default;
};

class PracticeRun {
public:
    explicit PracticeRun(const ExerciseId& id);

    Exercise exercise;
    std::size_t index = 0; ///< of the part that is open
    Observer observer;
    std::optional<PracticeShown> measured, shown; ///< by the panel, which scrolls to what is new

    const ExercisePart& part() const { return exercise.parts.at(index); }
    const PartAttempt& attempt() const { return attempts_.at(index); }
    const std::vector<PartAttempt>& attempts() const { return attempts_; }
    const Answers& answers() const { return answers_; }
    /// Why an entry of the open part is not a number, if one is not. It is plain text.
    std::string unreadable() const;

    Document document() const { return {.exercise = exercise.id}; }
    bool holdsWork() const;

    // These act on the open part.
    void type(std::size_t entry, const std::string& text);
    void check();
    void toggleSolution() { attempts_.at(index).showsSolution ^= true; }

    /// The same problem and marks, in the spoken language.
    void retranslate();

    /// The share of all credit, once every part is marked.
    std::optional<double> score() const;

private:
    void markAgain(std::size_t first);

    std::vector<PartAttempt> attempts_;
    Answers answers_; ///< NaN where there is no number
};

/// What an empty cell of a matrix stands for: the identity's entry.
double untypedEntry(std::size_t entry);

} // namespace viewlab
