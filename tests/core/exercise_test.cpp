// What seeds promise, what the problems are like, and how answers are marked.
#include "diagnose/mistakes/catalogue.hpp"
#include "practice/marking.hpp"
#include "support/command.hpp"
#include "text/files.hpp"
#include "text/text.hpp"

#include <set>

namespace viewlab::test {
namespace {

using enum EntryMark;
using testing::Each;
using testing::ElementsAre;

Exercise exerciseOf(ExerciseKind kind, int seed, const std::string& convention = "opengl") {
    return makeExercise({kind, seed, engineNamed(convention)});
}

Answers rightAnswersTo(const Exercise& exercise) {
    Answers answers;
    answers.reserve(exercise.parts.size());
    for (const ExercisePart& part : exercise.parts)
        answers.push_back(part.answer);
    return answers;
}

/// Every kind in every convention, with other seeds for each.
void forManyExercises(int seedsEach, const std::function<void(const Exercise&)>& visit) {
    int seed = 0;
    for (const std::string& name : conventionAndEngineNames())
        for (const Exercise& exercise : makeExercises({}, seed += seedsEach, 9 * seedsEach, engineNamed(name))) {
            SCOPED_TRACE(nameOfExercise(exercise.id));
            visit(exercise);
        }
}

std::string causeIdsOf(const PartMark& mark) {
    std::string ids;
    for (const Cause& cause : mark.causes)
        ids += (ids.empty() ? "" : " + ") + cause.id;
    return ids;
}

TEST(Exercises, ASeedGivesWhatItGaveWhenItWasReleased) {
    const Json saved = Json::parse(readFile(sourcePath("tests/samples/v2/exercises.json"), 1 << 20));
    ASSERT_GT(saved.size(), 60U);
    for (const Json& old : saved) {
        const Json now = run({"exercises", "--format=json", "--kind", old["kind"], "--seed", old["seed"].dump(),
                              "--convention", old["given"]["convention"]})
                             .json()["exercises"][0];
        for (const char* group : {"given", "answers"})
            for (const auto& item : old[group].items())
                EXPECT_EQ(now[group][item.key()], item.value()) << old["kind"] << " " << old["seed"];
    }
}

TEST(Exercises, EachOfASetIsNamedByItsOwnKindAndSeed) {
    const Json set = run({"exercises", "--seed=40", "--count=11", "--format=json"}).json()["exercises"];
    ASSERT_EQ(set.size(), 11U);
    EXPECT_EQ(set[10]["kind"], "frame");
    EXPECT_EQ(set[10]["seed"], 41);
    for (const Json& exercise : set)
        EXPECT_EQ(run({"exercises", "--kind", exercise["kind"], "--seed", exercise["seed"].dump(), "--format=json"})
                      .json()["exercises"],
                  Json::array({exercise}));
    EXPECT_EQ(run({"exercises", "--format=json"}).json()["exercises"].size(), 9U);
}

TEST(Exercises, BadFlagsAreRefusedWithAWayOut) {
    for (const auto& [flags, message] :
         std::vector<std::pair<Words, std::string>>{{{"--kind=veiw"}, "Did you mean 'view'?"},
                                                    {{"--seed=-1"}, "from 0 to 999999999"},
                                                    {{"--seed=1.5"}, "whole number"},
                                                    {{"--count=0"}, "from 1 up"},
                                                    {{"--count=1001"}, "several sets"},
                                                    {{"--seed=999999999", "--count=10"}, "smaller one"},
                                                    {{"--format=glm"}, "gift"},
                                                    {{"--eye=1,2,3"}, "there is no flag '--eye' here"}}) {
        const Outcome outcome = run(Words{"exercises"} + flags);
        EXPECT_EQ(outcome.status, 2);
        EXPECT_THAT(outcome.error, HasSubstr(message));
        EXPECT_EQ(outcome.out, "");
    }
}

TEST(Exercises, AClassOfFortyRarelySharesAProblem) {
    for (const std::string& kind : exerciseKindNames.all()) {
        std::set<std::string> different;
        for (const Exercise& exercise : makeExercises(exerciseKindNames.parse(kind), 1, 40, engineNamed("opengl")))
            different.insert(exercise.situation + exercise.parts[1].question + exercise.parts.back().question);
        EXPECT_GE(different.size(), 37U) << kind;
    }
}

TEST(Exercises, EveryNumberInAProblemAndItsSolutionIsExact) {
    forManyExercises(6, [](const Exercise& exercise) {
        const std::string text = worksheetAsText({exercise});
        for (std::size_t point = text.find('.'); point != std::string::npos; point = text.find('.', point + 1))
            ASSERT_FALSE(isAllDigits(text.substr(point + 1, 4))) << text;
    });
}

/// How many ways to make each mistake give another matrix, by more than this.
std::map<std::string, int> visibleMistakes(const Viewing& viewing, MatrixKind role, double tolerance,
                                           const Entries& leeway = Entries(16)) {
    const Mat4 right = productFor(role, viewing).whole.matrix;
    std::map<std::string, int> visible;
    walkMistakes(viewing, role, 1, [&](const Mat4& matrix, const KnownCauses& causes) {
        double furthest = 0;
        for (int i = 0; i < 16; ++i)
            furthest = std::max(furthest, std::abs(matrix[i % 4][i / 4] - right[i % 4][i / 4]) - leeway[i]);
        if (furthest > tolerance && causes.at(0)->id != "pi-rounded") // which is only a rounding
            ++visible[std::string(causes[0]->id)];
    });
    return visible;
}

/// A camera of the same form, whose numbers have nothing to do with each other.
Viewing withIrregularNumbers(Viewing viewing) {
    viewing.camera = {{1.37, 2.91, -4.13}, {0.59, -1.73, 2.27}, true, {0.31, 1.93, 0.47}};
    Projection& projection = viewing.projection;
    projection.sides = {-0.71, 1.93, -1.27, 0.43};
    projection.nearDistance = 1.61;
    projection.farDistance = projection.isInfinite() ? HUGE_VAL : 7.39;
    if (projection.fieldOfView)
        projection.fieldOfView = {53.7, 1.71, projection.fieldOfView->isHorizontal};
    viewing.viewport.width = 641;
    viewing.viewport.height = 377;
    return viewing;
}

TEST(Exercises, NoCameraHidesAMistakeOfTheCatalogue) {
    forManyExercises(20, [](const Exercise& exercise) {
        for (const ExercisePart& part : exercise.parts) {
            const MatrixKind role = part.role.value_or(MatrixKind::Model);
            if (role == MatrixKind::Model)
                continue;
            std::map<std::string, int> visible = visibleMistakes(exercise.viewing, role, answerTolerance,
                                                                 part.leeway.empty() ? Entries(16) : part.leeway);
            for (const auto& [id, ways] : visibleMistakes(withIrregularNumbers(exercise.viewing), role, 1e-6))
                ASSERT_GE(visible[id], ways) << id;
        }
    });
}

TEST(Exercises, EveryOtherOrderOfTheStepsIsWrong) {
    for (const Exercise& exercise : makeExercises(ExerciseKind::Transform, 0, 60, engineNamed("opengl")))
        for (std::size_t i = 0; i + 1 < exercise.model.size(); ++i) {
            Sequence swapped = exercise.model;
            std::swap(swapped[i], swapped[i + 1]);
            const PartMark mark = markPart(exercise, 0, {entriesOf(productOf(swapped))});
            EXPECT_LT(mark.credit, 1) << exercise.id.seed;
            EXPECT_FALSE(mark.causes.empty()) << exercise.id.seed;
        }
}

TEST(ExerciseMarks, AnswersRoundedAtEveryStepAreRight) {
    forManyExercises(3, [](const Exercise& exercise) {
        for (const double scale : {100.0, 1000.0}) {
            Answers answers;
            for (const ExercisePart& part : exercise.parts) {
                Answers inputs(part.uses.size());
                std::transform(part.uses.begin(), part.uses.end(), inputs.begin(),
                               [&](std::size_t earlier) { return answers.at(earlier); });
                for (double& value : answers.emplace_back(part.work(inputs)))
                    value = std::round(value * scale) / scale;
                const PartMark mark = markPart(exercise, answers.size() - 1, answers);
                ASSERT_THAT(mark.entries, Each(Right)) << part.key;
                ASSERT_EQ(mark.credit, 1);
            }
        }
    });
}

TEST(ExerciseMarks, EachKnownWrongAnswerLosesCreditAndIsExplained) {
    forManyExercises(1, [](const Exercise& exercise) {
        for (std::size_t i = 0; i < exercise.parts.size(); ++i)
            for (const WrongAnswer& wrong : knownWrongAnswers(exercise, exercise.parts[i])) {
                Answers answers = rightAnswersTo(exercise);
                answers[i] = wrong.entries;
                const PartMark mark = markPart(exercise, i, answers);
                ASSERT_LT(mark.credit, 1) << wrong.cause.id;
                ASSERT_FALSE(mark.causes.empty()) << wrong.cause.id;
            }
    });
}

TEST(ExerciseMarks, RightWorkOnAWrongViewMatrixEarnsCreditToTheEnd) {
    const Exercise exercise = exerciseOf(ExerciseKind::Pipeline, 7);
    Answers answers = rightAnswersTo(exercise);
    Mat4 view = asMatrix(answers[0]);
    view[3] = Vec4(-exercise.viewing.camera.eye, 1);
    const Vec4 inView = view * Vec4(exercise.points[0], 1);
    const Vec4 clip = asMatrix(answers[1]) * inView;
    answers[0] = entriesOf(view);
    answers[3] = entriesOf(inView);
    answers[4] = entriesOf(clip);
    answers[5] = entriesOf(divideByW(clip));
    answers[6] = entriesOf(transformPoint(asMatrix(answers[2]), divideByW(clip)));

    const PartMark first = markPart(exercise, 0, answers);
    EXPECT_EQ(causeIdsOf(first), "translation-not-rotated");
    for (std::size_t i = 0; i < 16; ++i)
        EXPECT_TRUE(i % 4 == 3 || first.entries[i] == Right);
    for (std::size_t i = 3; i < 7; ++i) {
        const PartMark mark = markPart(exercise, i, answers);
        EXPECT_EQ(mark.credit, 1);
        EXPECT_GT(mark.count(FollowsThrough), 0U);
        EXPECT_THAT(mark.reason, HasSubstr("follows rightly"));
    }
    answers[5] = entriesOf(Vec3(clip));
    EXPECT_EQ(causeIdsOf(markPart(exercise, 5, answers)), "divide-missing");
}

TEST(ExerciseMarks, ZerosAndTheIdentityEarnNothing) {
    const Exercise exercise = exerciseOf(ExerciseKind::Viewport, 3);
    EXPECT_EQ(markPart(exercise, 0, {entriesOf(Mat4(1))}).credit, 0);
    EXPECT_EQ(markPart(exercise, 1, {entriesOf(Mat4(0)), {0, 0, 0}}).credit, 0);
}

TEST(ExerciseMarks, OneEntryIsMarkedAloneWithoutGivingItAway) {
    const Exercise exercise = exerciseOf(ExerciseKind::Viewport, 3);
    Answers answers = rightAnswersTo(exercise);
    answers[0][0] += 0.02;
    const PartMark mark = markPart(exercise, 0, answers);
    EXPECT_DOUBLE_EQ(mark.credit, 5.0 / 6);
    EXPECT_EQ(mark.reason, "The entry in row 1, column 1 is wrong.");
    EXPECT_EQ(causeIdsOf(mark), "");
    answers = rightAnswersTo(exercise);
    answers[1] = {answers[1][0], NAN, HUGE_VAL};
    EXPECT_THAT(markPart(exercise, 1, answers).entries, ElementsAre(Right, Blank, Wrong));
}

TEST(ExerciseMarks, AnotherConventionsMatrixIsNotRight) {
    const Exercise exercise = exerciseOf(ExerciseKind::Pipeline, 7, "vulkan");
    Answers answers = rightAnswersTo(exercise);
    answers[1] = exerciseOf(ExerciseKind::Pipeline, 7, "webgpu").parts[1].answer;
    EXPECT_EQ(causeIdsOf(markPart(exercise, 1, answers)), "y-not-flipped");
    answers[1] = entriesOf(-asMatrix(exercise.parts[1].answer));
    EXPECT_EQ(causeIdsOf(markPart(exercise, 1, answers)), "multiple");
}

} // namespace
} // namespace viewlab::test
