// A practice problem. Its kind, seed and convention decide it wholly, on every platform and in every release.
#pragma once

#include "pipeline/engines.hpp"
#include "practice/part.hpp"

#include <variant>

namespace viewlab {

enum class ExerciseKind { Transform, Frame, View, Projection, Pipeline, Viewport, Ray, Clipping, Depth };
inline constexpr EnumNames<ExerciseKind, 9> exerciseKindNames{
    phraseIn("a kind of name", "kind"),
    {"transform", "frame", "view", "projection", "pipeline", "viewport", "ray", "clipping", "depth"}};

inline constexpr int largestSeed = 999'999'999;
inline constexpr int mostExercises = 1000;

struct ExerciseId {
    ExerciseKind kind = ExerciseKind::Transform;
    int seed = 1;
    Engine convention = engineNamed("textbook");

    bool operator==(const ExerciseId&) const = default;
};

/// One of a problem's values, for scripts. It has the name of its scene flag, if there is one.
struct GivenValue {
    std::string name;
    std::variant<double, Entries, std::string> value;
};

/// Its words are in the language that was spoken when it was made. Nothing else depends on that.
struct Exercise {
    ExerciseId id;
    std::string situation; ///< markup
    std::string rules;     ///< markup: as much of the convention as the answers depend on
    std::vector<GivenValue> given;
    std::vector<ExercisePart> parts;

    // What a picture of the problem shows.
    Viewing viewing;
    Sequence model;
    std::vector<Vec3> points; ///< in the world

    /// Works out the part's answer, and returns its index.
    std::size_t add(ExercisePart part);
    /// The right answers of the parts that this one uses.
    Answers inputsOf(const ExercisePart& part) const;
};

std::string titleOf(ExerciseKind kind);

Exercise makeExercise(const ExerciseId& id);

/// Problems of one kind have the seeds that follow `seed`. Without a kind they go through all nine for each seed.
/// The count is one of each kind if it is not given. Throws an InputError if it or a seed is too large.
std::vector<Exercise> makeExercises(std::optional<ExerciseKind> kind, int seed, std::optional<int> count,
                                    const Engine& convention);

/// "(a)"
std::string partLetter(std::size_t index);

inline constexpr Phrase howToAnswer = phrase("Give each number exactly, or to at least two decimals.");

} // namespace viewlab
