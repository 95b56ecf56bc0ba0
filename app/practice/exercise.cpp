#include "practice/exercise.hpp"

#include "base/error.hpp"
#include "practice/kinds.hpp"
#include "text/translation.hpp"

namespace viewlab {

std::size_t Exercise::add(ExercisePart part) {
    part.answer = part.work(inputsOf(part));
    parts.push_back(std::move(part));
    return parts.size() - 1;
}

Answers Exercise::inputsOf(const ExercisePart& part) const {
    Answers inputs;
    inputs.reserve(part.uses.size());
    for (const std::size_t earlier : part.uses)
        inputs.push_back(parts.at(earlier).answer);
    return inputs;
}

std::string titleOf(ExerciseKind kind) {
    constexpr std::array titles{
        phrase("A sequence of transforms"), phrase("A change of frame"),  phrase("The view matrix"),
        phrase("The projection matrix"),    phrase("The whole pipeline"), phrase("The viewport matrix"),
        phrase("From a pixel to a ray"),    phrase("Clipping a segment"), phrase("Depth and distance")};
    return tr(titles.at(static_cast<std::size_t>(kind)));
}

Exercise makeExercise(const ExerciseId& id) {
    constexpr std::array generators{poseTransform, poseFrame, poseView,     poseProjection, posePipeline,
                                    poseViewport,  poseRay,   poseClipping, poseDepth};
    const auto kind = static_cast<std::size_t>(id.kind);
    Dice dice((static_cast<std::uint64_t>(kind) << 32U) + static_cast<std::uint64_t>(id.seed));
    Exercise exercise{id};
    exercise.viewing.conventionId = id.convention.convention;
    exercise.viewing.reversedZ = id.convention.reversedZ;
    generators.at(kind)(exercise, dice);
    return exercise;
}

std::vector<Exercise> makeExercises(std::optional<ExerciseKind> kind, int seed, std::optional<int> count,
                                    const Engine& convention) {
    const int perSeed = kind ? 1 : static_cast<int>(exerciseKindNames.names.size());
    const int total = count.value_or(perSeed);
    if (total > mostExercises)
        throw InputError(tr("{} problems are more than the limit of {}. Ask for them in several sets, each "
                            "with a seed of its own.",
                            total, mostExercises));
    if (const int last = seed + (total - 1) / perSeed; last > largestSeed)
        throw InputError(tr("the last problem would have the seed {}, but seeds end at {}. Start from a "
                            "smaller one.",
                            last, largestSeed));
    std::vector<Exercise> exercises;
    exercises.reserve(total);
    for (int i = 0; i < total; ++i)
        exercises.push_back(
            makeExercise({kind.value_or(static_cast<ExerciseKind>(i % perSeed)), seed + i / perSeed, convention}));
    return exercises;
}

std::string partLetter(std::size_t index) {
    return {'(', static_cast<char>('a' + index), ')'};
}

} // namespace viewlab
