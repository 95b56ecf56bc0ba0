// A student's matrix, judged against the camera that they meant.
#pragma once

#include "diagnose/mistakes/behaviour.hpp"
#include "diagnose/mistakes/mistake.hpp"
#include "diagnose/printed/printed_matrix.hpp"

namespace viewlab {

enum class Verdict { Correct, Equivalent, Wrong };
inline constexpr EnumNames<Verdict, 3> verdictNames{phraseIn("a kind of name", "verdict"),
                                                    {"correct", "equivalent", "wrong"}};

/// Causes that together give the student's numbers.
using Explanation = std::vector<Cause>;

struct Diagnosis {
    MatrixKind kind = MatrixKind::Projection;
    Verdict verdict = Verdict::Wrong;
    Mat4 matrix{1};               ///< as read
    std::optional<Mat4> expected; ///< nothing if the camera has no valid matrix
    Grid<bool> differs{};
    std::vector<Explanation> explanations; ///< the likeliest first; the others give the same numbers
    bool suspectsFovy = false;             ///< it is wrong, but seemingly because the camera's fovy is in radians
    std::vector<std::string> rightFor;     ///< the conventions and engines whose matrix this is
    // The texts are markup.
    std::string reading; ///< how the text was read
    std::string summary;
    std::string behaviour;
    std::optional<BlindSpot> blindSpot;

    std::vector<MatrixKind> factors; ///< if it is a product: from left to right. Its kind is then the first of them.

    /// Its kind as --which names it.
    MatrixKind which() const { return factors.empty() ? kind : MatrixKind::Product; }
    Explanation causes() const { return explanations.empty() ? Explanation() : explanations.front(); }
    bool isUnexplained() const { return verdict == Verdict::Wrong && explanations.empty(); }
    /// The entries that differ, counted row after row.
    std::vector<int> differingPlaces() const;
};

bool hasCause(const Explanation& causes, std::string_view id);

/// Tells the kind and the order from the matrix where they are not given.
/// Throws an InputError for nan or inf, unless the camera itself explains them.
Diagnosis diagnose(const PrintedMatrix& printed, const Viewing& viewing, std::optional<MatrixKind> kind = {},
                   std::optional<MatrixOrder> order = {}, std::size_t mostMistakes = mostStacked);

/// The same, where it may also be a model matrix or a product. Unless `kind` says so, it is taken for one of those
/// only if that explains it and nothing else does as simply.
Diagnosis diagnoseAny(const PrintedMatrix& printed, const Viewing& viewing, const Sequence& model,
                      std::optional<MatrixKind> kind, std::optional<MatrixOrder> order);

/// How far a diagnosis is from "correct".
int explanationCost(const Diagnosis& diagnosis);

/// What to say where a diagnosis suspects the fovy.
std::string fovyInRadiansHint(const Viewing& viewing);

/// A sentence with the likeliest few of the other explanations. Empty if there is only one.
std::string alternativesOf(const Diagnosis& diagnosis);

/// "row 3 column 4 and row 4 column 3"
std::string differingEntries(const Diagnosis& diagnosis);

} // namespace viewlab
