// One question of an exercise, with its answer, its worked solution and the ways to get it wrong.
//
// A part's answer is a function of earlier parts' answers. Given the right ones it makes the right answer, and given a
// student's own it makes the answer that earns follow-through credit.
#pragma once

#include "diagnose/mistakes/mistake.hpp"

#include <optional>

namespace viewlab {

/// A matrix row by row, a vector, one number, or the index of the option chosen.
using Entries = std::vector<double>;
using Answers = std::vector<Entries>;

Entries entriesOf(const Mat4& matrix);

template <int Length>
Entries entriesOf(const glm::vec<Length, double>& vector) {
    Entries entries(Length);
    for (int i = 0; i < Length; ++i)
        entries[i] = vector[i];
    return entries;
}

Mat4 asMatrix(const Entries& entries);
/// What the entries lack is taken from (0, 0, 0, 1).
Vec4 asPoint(const Entries& entries);

/// A stretch of an equation: a matrix or a column if it has cells. All is as between dollar signs in markup.
struct EquationPiece {
    std::string text;
    std::vector<std::vector<std::string>> cells;
};

/// A sentence in markup, and the equation under it. Either may be empty.
struct SolutionLine {
    std::string words;
    std::vector<EquationPiece> equation;
};

struct WrongAnswer {
    Cause cause;
    Entries entries;
};

enum class AnswerForm { Matrix, Vector, Number, Choice };
inline constexpr EnumNames<AnswerForm, 4> answerFormNames{phraseIn("a kind of name", "form"),
                                                          {"matrix", "vector", "number", "choice"}};

struct ExercisePart {
    std::string key;    ///< in JSON
    std::string symbol; ///< as between dollar signs in markup
    std::string question;
    AnswerForm form = AnswerForm::Vector;
    std::vector<std::string> labels; ///< a vector's coordinates, or the ids of a choice's options
    std::optional<MatrixKind> role;  ///< if it is one of the pipeline's matrices, whose mistakes the checker knows

    std::vector<std::size_t> uses; ///< the earlier parts whose answers are the inputs of the next two
    std::function<Entries(const Answers& inputs)> work;
    std::function<std::vector<WrongAnswer>(const Answers& inputs)> mistakes;

    Entries answer;
    Entries leeway; ///< where sums of rounded numbers may stray further than one rounding does; else empty
    std::vector<SolutionLine> solution;
    std::vector<std::string> options; ///< a choice's labels, as people read them
};

/// Markup: "row 2, column 3", or "$y$". Empty for a number or a choice.
std::string entryName(const ExercisePart& part, std::size_t index);

} // namespace viewlab
