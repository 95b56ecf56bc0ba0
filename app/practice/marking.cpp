#include "practice/marking.hpp"

#include "diagnose/mistakes/model_check.hpp"
#include "text/translation.hpp"

namespace viewlab {
namespace {

bool agreesAt(const ExercisePart& part, const Entries& given, const Entries& wanted, std::size_t i) {
    const double leeway = part.leeway.empty() ? 0 : part.leeway.at(i);
    return std::abs(given.at(i) - wanted.at(i)) <= answerTolerance + leeway;
}

bool agreesWholly(const ExercisePart& part, const Entries& given, const Entries& wanted) {
    for (std::size_t i = 0; i < wanted.size(); ++i)
        if (!agreesAt(part, given, wanted, i))
            return false;
    return true;
}

Entries answerTo(const Exercise& exercise, std::size_t index, const Answers& answers) {
    const ExercisePart& part = exercise.parts.at(index);
    Entries given = index < answers.size() ? answers[index] : Entries();
    given.resize(part.answer.size(), NAN);
    if (part.form == AnswerForm::Choice && !(given[0] >= 0 && given[0] < static_cast<double>(part.labels.size())))
        given[0] = NAN;
    return given;
}

bool isComplete(const Entries& entries) {
    return std::all_of(entries.begin(), entries.end(), [](double value) { return std::isfinite(value); });
}

/// Zeros or the identity leave the next part nothing to work out, so nothing follows from them.
bool isTrivial(const ExercisePart& part, const Entries& given) {
    return part.form != AnswerForm::Choice && (given == Entries(given.size(), 0.0) || given == entriesOf(Mat4(1)));
}

Answers roundedTo(Answers answers, double scale) {
    for (Entries& entries : answers)
        for (double& value : entries)
            value = std::round(value * scale) / scale;
    return answers;
}

/// The student's own answers to the parts that this one uses, and the right ones where there is none to build on.
struct OwnInputs {
    Answers inputs;
    std::vector<std::string> wrongParts;
};

std::vector<EntryMark> entryMarks(const Exercise& exercise, const ExercisePart& part, const Entries& given,
                                  const OwnInputs& own) {
    // A student may carry on with earlier answers exactly, or rounded, whichever way they were typed.
    const Answers exact = exercise.inputsOf(part);
    const Answers right{part.answer, part.work(roundedTo(exact, 100)), part.work(roundedTo(exact, 1000))};
    const Entries following = part.work(own.inputs);
    std::vector<EntryMark> marks(given.size(), EntryMark::Wrong);
    for (std::size_t i = 0; i < given.size(); ++i) {
        const auto agrees = [&](const Entries& wanted) { return agreesAt(part, given, wanted, i); };
        if (std::isnan(given[i]))
            marks[i] = EntryMark::Blank;
        else if (std::any_of(right.begin(), right.end(), agrees))
            marks[i] = EntryMark::Right;
        else if (agrees(following))
            marks[i] = own.wrongParts.empty() ? EntryMark::Right : EntryMark::FollowsThrough;
    }
    return marks;
}

OwnInputs ownInputs(const Exercise& exercise, std::size_t index, const Answers& answers) {
    const ExercisePart& part = exercise.parts.at(index);
    OwnInputs own{exercise.inputsOf(part)};
    for (std::size_t i = 0; i < part.uses.size(); ++i) {
        const std::size_t earlier = part.uses[i];
        const Entries given = answerTo(exercise, earlier, answers);
        if (!isComplete(given) || isTrivial(exercise.parts[earlier], given))
            continue;
        own.inputs[i] = given;
        const PartMark mark{
            entryMarks(exercise, exercise.parts[earlier], given, ownInputs(exercise, earlier, answers))};
        if (mark.count(EntryMark::Right) != given.size())
            own.wrongParts.push_back(partLetter(earlier));
    }
    std::sort(own.wrongParts.begin(), own.wrongParts.end());
    return own;
}

/// The catalogue speaks of programs, and a student who works by hand has uploaded nothing.
Cause asOnPaper(Cause cause) {
    if (cause.id == "transposed")
        cause.message = tr("The matrix is transposed: you have written its columns as rows.");
    return cause;
}

/// The rules on which a matrix of another convention differs from the right one, found by the entries that differ.
std::string rulesMissed(MatrixKind role, const Mat4& given, const Mat4& right) {
    const auto differs = [&](int row, int column) {
        return std::abs(given[column - 1][row - 1] - right[column - 1][row - 1]) > answerTolerance;
    };
    std::vector<std::string> rules;
    const auto note = [&](bool isMissed, const std::string& rule) {
        if (isMissed)
            rules.push_back(rule);
    };
    note(role == MatrixKind::View, tr("which way the axes of view space point"));
    note(role == MatrixKind::Projection && differs(4, 3), tr("the $w$ of clip space"));
    note(role != MatrixKind::View && differs(2, 2) && !differs(1, 1), tr("the direction of $y$"));
    note(role == MatrixKind::Viewport && differs(1, 4), tr("the centres of pixels"));
    note(role != MatrixKind::View && (differs(3, 3) || differs(3, 4)), trIn("what a convention rules on", "depth"));
    return listWithAnd(rules);
}

std::vector<WrongAnswer> likeliestFirst(std::vector<WrongAnswer> wrong) {
    for (WrongAnswer& answer : wrong)
        answer.cause = asOnPaper(std::move(answer.cause));
    std::stable_sort(wrong.begin(), wrong.end(),
                     [](const WrongAnswer& a, const WrongAnswer& b) { return a.cause.frequency < b.cause.frequency; });
    return wrong;
}

/// Asks the checker, which also knows pairs of mistakes and the matrices of other conventions.
std::vector<Cause> checkersCauses(const Exercise& exercise, MatrixKind role, const Entries& given) {
    const Mat4 slack = Mat4(0) + answerTolerance;
    const PrintedMatrix printed{asMatrix(given), slack, slack, MatrixOrder::Columns};
    if (!fitsFloat(printed.asColumns))
        return {};
    const Diagnosis diagnosis = role == MatrixKind::Model ? diagnoseModel(printed, exercise.model, printed.order)
                                                          : diagnose(printed, exercise.viewing, role, printed.order, 2);
    if (diagnosis.verdict == Verdict::Equivalent)
        return {
            {"multiple", Frequency::Common,
             tr("This is a multiple of the right matrix. It gives the same points after the divide, but not the $w$ "
                "that the problem asks for. If that $w$ has the other sign, clipping throws every point away.")}};
    std::vector<Cause> causes = diagnosis.causes();
    std::erase_if(causes, [](const Cause& cause) { return cause.id == "one-entry"; }); // it would give the answer away
    for (Cause& cause : causes) {
        cause = asOnPaper(std::move(cause));
        if (cause.id == "other-convention" && diagnosis.expected)
            cause.message =
                // Translators: {} is a list, such as "the direction of $y$ and depth".
                tr("This is the matrix of another convention. Read again what the problem says about {}.",
                   rulesMissed(role, asMatrix(given), *diagnosis.expected));
    }
    return causes;
}

std::vector<Cause> causesOf(const Exercise& exercise, const ExercisePart& part, const Entries& given,
                            const Answers& own) {
    if (!isComplete(given))
        return {};
    for (const Answers& inputs : {own, exercise.inputsOf(part)})
        for (const WrongAnswer& wrong :
             part.mistakes ? likeliestFirst(part.mistakes(inputs)) : std::vector<WrongAnswer>())
            if (agreesWholly(part, given, wrong.entries))
                return {wrong.cause};
    return part.role ? checkersCauses(exercise, *part.role, given) : std::vector<Cause>();
}

/// Entries that the identity has anyway earn nothing, but cost as much as any other if they are wrong.
double creditOf(const ExercisePart& part, const std::vector<EntryMark>& marks) {
    int counted = 0;
    int earned = 0;
    for (std::size_t i = 0; i < marks.size(); ++i) {
        const bool earns = marks[i] == EntryMark::Right || marks[i] == EntryMark::FollowsThrough;
        const bool isFree = part.form == AnswerForm::Matrix && std::abs(part.answer[i] - (i % 5 == 0 ? 1 : 0)) < 1e-9;
        counted += earns && isFree ? 0 : 1;
        earned += earns && !isFree ? 1 : 0;
    }
    return 1.0 * earned / counted;
}

std::string oneWrongEntry(const ExercisePart& part, std::size_t index, bool isNegated) {
    const std::string name = entryName(part, index);
    if (part.form == AnswerForm::Matrix)
        // Translators: {} is "row 2, column 3".
        return isNegated ? tr("The entry in {} has the wrong sign.", name) : tr("The entry in {} is wrong.", name);
    // Translators: {} is a coordinate, such as y.
    return isNegated ? tr("The entry for {} has the wrong sign.", name) : tr("The entry for {} is wrong.", name);
}

std::string reasonFor(const ExercisePart& part, const PartMark& mark, const Entries& given, const OwnInputs& own) {
    const std::size_t wrong = mark.count(EntryMark::Wrong);
    const std::size_t blank = mark.count(EntryMark::Blank);
    if (blank == given.size())
        return tr("There is no answer yet.");
    std::vector<std::string> said;
    if (wrong > 0 && given.size() == 1) {
        said.push_back(tr("This is not right."));
    } else if (wrong == 1) {
        const std::size_t i =
            std::find(mark.entries.begin(), mark.entries.end(), EntryMark::Wrong) - mark.entries.begin();
        said.push_back(oneWrongEntry(part, i, std::abs(given[i] + part.answer[i]) <= answerTolerance));
    } else if (wrong > 1) {
        said.push_back(
            trCount("{} of the {} entries is wrong.", "{} of the {} entries are wrong.", wrong, given.size()));
    }
    if (blank > 0)
        said.push_back(trCount("One entry is missing.", "{} entries are missing.", blank));
    if (mark.count(EntryMark::FollowsThrough) > 0) {
        const std::string parts = listWithAnd(own.wrongParts);
        // Translators: {} is one or more earlier parts of the problem, such as "(a) and (b)".
        said.push_back(said.empty()
                           ? tr("This follows rightly from your wrong answer to {}, and that earns credit.", parts)
                           : tr("Others follow rightly from your wrong answer to {}, and that earns credit.", parts));
    }
    return said.empty() ? tr("This is right.") : sentences(said);
}

} // namespace

PartMark markPart(const Exercise& exercise, std::size_t index, const Answers& answers) {
    const ExercisePart& part = exercise.parts.at(index);
    const Entries given = answerTo(exercise, index, answers);
    const OwnInputs own = ownInputs(exercise, index, answers);
    PartMark mark{entryMarks(exercise, part, given, own)};
    mark.credit = creditOf(part, mark.entries);
    mark.reason = reasonFor(part, mark, given, own);
    if (mark.count(EntryMark::Wrong) > 0)
        mark.causes = causesOf(exercise, part, given, own.inputs);
    return mark;
}

std::vector<WrongAnswer> knownWrongAnswers(const Exercise& exercise, const ExercisePart& part) {
    std::vector<WrongAnswer> wrong;
    if (part.mistakes)
        wrong = likeliestFirst(part.mistakes(exercise.inputsOf(part)));
    std::erase_if(wrong, [&](const WrongAnswer& answer) {
        return !isComplete(answer.entries) || agreesWholly(part, answer.entries, part.answer);
    });
    return wrong;
}

} // namespace viewlab
