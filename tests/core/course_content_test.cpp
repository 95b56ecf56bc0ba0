// Every step of the course, in every convention that it allows, and what makes its questions fair.

#include "document/document_text.hpp"
#include "document/link.hpp"
#include "lesson/lesson_file.hpp"
#include "support/command.hpp"
#include "support/labels.hpp"
#include "workspace/lesson_actions.hpp"
#include "workspace/workspace.hpp"

#include <fmt/format.h>

#include <set>

namespace viewlab::test {
namespace {

/// All that the step can say, with its live values as they are now.
std::string wordsOfStep(const Workspace& work) {
    const LessonStep& step = work.lesson()->step();
    const Vocabulary vocabulary = vocabularyOf(work.settled(), work.lesson()->variables());
    std::vector<LiveText> texts = step.lines;
    texts.insert(texts.end(), {step.text, step.caption.value_or(LiveText())});
    if (step.prediction)
        texts.insert(texts.end(), {step.prediction->question, step.prediction->explanation});
    if (step.task)
        texts.insert(texts.end(), {step.task->request, step.task->hint, step.task->praise});
    std::string words = step.title;
    for (const LiveText& text : texts)
        words += " " + text.evaluate(vocabulary);
    return words;
}

void playStep(const LessonPointer& lesson, int index, ConventionId convention) {
    Document document = documentOf(lesson, index);
    document.snapshot.scene.viewing.conventionId = convention;
    Host host;
    Workspace work(host);
    work.places.open(document);
    const LessonStep& step = lesson->steps[index];
    const auto look = [&] {
        work.refresh(work.now() + 2, false, paletteOf(Theme::Light));
        EXPECT_EQ(work.frame.lessonError, "");
        EXPECT_FALSE(work.lesson()->changeWasRefused || work.editor().problem());
        EXPECT_THAT(wordsOfStep(work), Not(HasSubstr("∞")));
    };
    for (look(); work.lesson()->hidesLines(); look())
        stepOn(work);
    if (const auto& asked = step.prediction) {
        for (int option = 0; option < std::ssize(asked->options); ++option)
            if (option != asked->answer) {
                chooseOption(work, option);
                look();
                EXPECT_TRUE(work.lesson()->hidesAnswer());
            }
        for (const auto& [name, value] : finishedState(step, work.settled(), work.lesson()->knobs).checked)
            work.lesson()->typed[name] = fmt::format("{:.2f}", value);
        asked->blanks.empty() ? chooseOption(work, asked->answer) : checkBlanks(work);
        look();
        EXPECT_TRUE(work.lesson()->answeredRightly);
    }
    if (step.task) {
        EXPECT_FALSE(work.lesson()->isSolved);
        show(work, step.task->solution);
        look();
    }
    EXPECT_TRUE(work.lesson()->isFinished());
    if (followsConvention(step, convention)) {
        EXPECT_EQ(work.viewing().conventionId, convention);
    }
}

void playLesson(const LessonPointer& lesson) {
    for (int index = 0; index < std::ssize(lesson->steps); ++index)
        for (const std::string& name : conventionNames.all()) {
            const LessonStep& step = lesson->steps[index];
            const ConventionId convention = conventionNames.parse(name);
            SCOPED_TRACE(fmt::format("{}: {}, in {}", lesson->title, step.title, name));
            if (convention == step.start.scene.viewing.conventionId || followsConvention(step, convention))
                playStep(lesson, index, convention);
        }
}

} // namespace

TEST(CourseContent, EveryStepPlaysInEachConventionThatItAllows) {
    for (const LessonEntry& entry : builtInLessons())
        playLesson(builtInLesson(entry.id));
}

TEST(CourseContent, TheFirstReleasesTwelveFilesStillPlay) {
    int files = 0;
    for (const auto& file : std::filesystem::directory_iterator(sample("v1/lessons"))) {
        playLesson(open(textOf(file.path())).lesson);
        ++files;
    }
    EXPECT_EQ(files, 12);
}

TEST_LABELS(NotSanitized)
TEST(CourseContent, KeepsItsNumbersAndHasAStepForEveryOldLink) {
    int number = 0;
    for (const auto& [id, oldSteps] : std::vector<std::pair<std::string, int>>{{"photograph", 6},
                                                                               {"objects", 6},
                                                                               {"homogeneous", 4},
                                                                               {"camera", 7},
                                                                               {"frames", 6},
                                                                               {"parallel", 6},
                                                                               {"perspective", 6},
                                                                               {"vanishing", 6},
                                                                               {"depth", 4},
                                                                               {"clipping", 4},
                                                                               {"pixels", 4},
                                                                               {"apis", 6}}) {
        const LessonPointer lesson = builtInLesson(std::to_string(++number));
        ASSERT_EQ(lesson->id, id);
        for (int old = 1; old <= oldSteps; ++old) {
            Progress progress;
            const Document linked =
                readDocumentText(fmt::format("lesson = '{}'\nlesson_step = {}", id, old), "link", {}, progress);
            EXPECT_THAT(lesson->steps.at(linked.step).wasNumbers, testing::Contains(old)) << id;
        }
    }
    EXPECT_EQ(builtInLesson("2b")->id, "sequences");
}

TEST(CourseContent, IsFairAndEndsEachLessonWithPractice) {
    std::map<int, int> rightPlaces;
    int questions = 0;
    for (const LessonEntry& entry : builtInLessons()) {
        const LessonPointer lesson = builtInLesson(entry.id);
        EXPECT_EQ(documentOfLink("#" + linkFragment(documentOf(lesson, 4))).step, 4);
        EXPECT_NE(lesson->steps.back().practice, "") << entry.id;
        EXPECT_EQ(std::set(entry.stepIds.begin(), entry.stepIds.end()).size(), lesson->steps.size()) << entry.id;
        for (int index = 0; index < std::ssize(lesson->steps); ++index) {
            const LessonStep& step = lesson->steps[index];
            SCOPED_TRACE(entry.id + " " + step.id);
            EXPECT_TRUE(step.follows);
            if (!step.prediction)
                continue;
            EXPECT_FALSE(step.start.display.shows(Part::Tabs)) << "an open tab could give the answer away";
            if (step.prediction->blanks.empty()) {
                ++rightPlaces[step.prediction->answer];
                ++questions;
            }
        }
    }
    for (const auto& [place, count] : rightPlaces)
        EXPECT_LE(2 * count, questions) << "option " << place + 1;
}

TEST(CourseContent, TeachesTheSubjectsOwnWords) {
    std::string all;
    for (const LessonEntry& entry : builtInLessons())
        all += builtInLesson(entry.id)->source;
    for (const char* word :
         {"affine", "rigid", "projective", "orthonormal", "lookAt", "MVP", "centre of projection", "projection plane",
          "focal length", "fragments", "ratio of two linear", "glUniformMatrix4fv"})
        EXPECT_THAT(all, HasSubstr(word));
}

} // namespace viewlab::test
