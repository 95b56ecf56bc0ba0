// The built-in lessons, played from end to end with the pointer and the keyboard.

#include "lesson/lesson_file.hpp"
#include "support/command.hpp"
#include "support/driver.hpp"
#include "support/labels.hpp"
#include "text/numbers.hpp"
#include "workspace/lesson_actions.hpp"

#include <fmt/format.h>

namespace viewlab::test {

class EveryLesson : public testing::TestWithParam<std::string> {
protected:
    EveryLesson() : lesson(builtInLesson(GetParam())), user(documentOf(lesson, 0)) {}

    void look(const std::string& when) {
        user.point(pointerAway);
        user.now += 2;
        user.settle();
        EXPECT_THAT(user.ui().gui.cutOff, testing::IsEmpty()) << when;
        EXPECT_EQ(user.work().frame.lessonError, "");
        EXPECT_THAT(user.screenText(), Not(testing::ContainsRegex("unknown |nan|[\\{}]"))) << when;
        user.screenshot(fmt::format("lesson-{}-{:02}-{}", GetParam(), user.work().lesson()->index + 1, when));
    }

    void answerWithOptions(const Prediction& asked) {
        for (int option = 0; option < std::ssize(asked.options); ++option) {
            if (option == asked.answer)
                continue;
            user.click(fmt::format("option/{}", option + 1));
            look(fmt::format("b{}", option + 1));
            EXPECT_THAT(user.screenText(), testing::ContainsRegex("Try again. [^\n]{20}"));
        }
        user.click(fmt::format("option/{}", asked.answer + 1));
    }

    void answerInBlanks(const LessonStep& step) {
        const Variables answers = finishedState(step, user.work().settled(), user.work().lesson()->knobs).checked;
        for (const double error : {1.0, 0.0}) {
            for (const AnswerBlank& blank : step.prediction->blanks) {
                user.click("blank/" + blank.name);
                user.press(Key::A, true);
                user.type(formatShort(answers.at(blank.name) + error));
            }
            if (error == 0)
                return user.press(Key::Enter);
            user.click("check answer");
            look("b");
            EXPECT_THAT(user.screenText(), testing::ContainsRegex("Try again. [^\n]{20}"));
        }
    }

    /// Where a point that is dragged has to go is found by letting "Show me" put it there.
    void solve(const LessonStep& step) {
        const Snapshot start = user.work().shownDocument().snapshot;
        user.click("show me");
        user.now += 2;
        user.settle();
        const std::map<std::string, Rect> solved = user.ui().gui.places;
        show(user.work(), start);
        user.now += 2;
        user.settle();
        ASSERT_THAT(user.screenText(), Not(HasSubstr("Done.")));
        for (const auto& [name, box] : solved)
            if (name.starts_with("drag/"))
                user.drag(name, box.centre() * user.ui().gui.scale - user.placeOf(name));
        for (const Knob& knob : step.knobs)
            if (knob.hasSlider)
                user.enter("knob/" + knob.name, formatShort(step.task->solution.knobs.at(knob.name)));
        if (step.knobs.empty())
            user.click("stage/" + stageNames[nearestStage(step.task->solution.display.stage)]);
        user.now += 9;
        user.settle();
    }

    LessonPointer lesson;
    Driver user;
};

TEST_LABELS(Long | OneImGui)
TEST_P(EveryLesson, IsPlayedThroughByRealInput) {
    if (std::getenv("VIEWLAB_SCREENSHOTS"))
        user.press(Key::F5);
    for (const LessonStep& step : lesson->steps) {
        SCOPED_TRACE(step.id);
        look("a");
        ASSERT_THAT(user.screenText(), HasSubstr(plainText(step.title)));
        for (std::size_t line = 0; line < step.lines.size(); ++line) {
            user.click("lesson/next");
            if (line + 1 < step.lines.size() && (step.replacement || step.task))
                look(fmt::format("a{}", line + 1));
        }
        if (step.prediction) {
            step.prediction->blanks.empty() ? answerWithOptions(*step.prediction) : answerInBlanks(step);
            EXPECT_THAT(user.screenText(), HasSubstr("Right."));
        }
        if (step.task) {
            user.click("hint");
            solve(step);
            EXPECT_THAT(user.screenText(), HasSubstr("Done."));
        }
        if (step.prediction || step.task || !step.lines.empty())
            look("c");
        EXPECT_TRUE(user.work().course.has(GetParam(), step.id));
        user.click("lesson/next");
    }
}

std::vector<std::string> everyLessonId() {
    std::vector<std::string> ids;
    for (const LessonEntry& entry : builtInLessons())
        ids.push_back(entry.id);
    return ids;
}

INSTANTIATE_TEST_SUITE_P(Lessons, EveryLesson, testing::ValuesIn(everyLessonId()));

} // namespace viewlab::test
