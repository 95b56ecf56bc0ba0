// Practice in the window, by real input.
#include "document/link.hpp"
#include "lesson/lesson_file.hpp"
#include "support/command.hpp"
#include "support/labels.hpp"
#include "support/languages.hpp"
#include "support/legibility.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"
#include "workspace/languages.hpp"
#include "workspace/typed_answer.hpp"

#include <fmt/format.h>

namespace viewlab::test {
namespace {

Document problemOf(const std::string& kind, int seed, const std::string& convention = "opengl") {
    Document document = documentOf(defaultScene());
    document.exercise = {exerciseKindNames.parse(kind), seed, engineNamed(convention)};
    return document;
}

PracticeRun& practiceOf(Driver& user) {
    PracticeRun* run = user.work().practice();
    if (!run)
        throw std::runtime_error("no problem is open");
    return *run;
}

/// Turns the wheel over the answer's card until the control is in it, and clicks.
void clickInAnswer(Driver& user, const std::string& control) {
    for (int turns = 0; turns < 60; ++turns) {
        const Rect card = user.ui().layout.answer;
        const Rect box = user.ui().gui.places.at(control);
        if (card.contains(box))
            return user.click(control);
        user.point((card.low + Vec2(4, card.height() / 2)) * user.ui().gui.scale);
        user.frame({Wheel{box.low.y < card.low.y ? 1.0 : -1.0}});
    }
    ADD_FAILURE() << control << " cannot be scrolled to";
}

/// Enter leads from cell to cell, and checks after the last.
void typeAnswer(Driver& user, const std::vector<std::string>& cells) {
    clickInAnswer(user, cells.size() == 16 ? "answer/11" : "answer/1");
    for (const std::string& cell : cells) {
        user.type(cell);
        user.press(Key::Enter);
    }
}

void typeRounded(Driver& user, const Entries& entries) {
    std::vector<std::string> cells(entries.size());
    std::transform(entries.begin(), entries.end(), cells.begin(),
                   [](double value) { return formatShort(std::round(value * 100) / 100, 7); });
    typeAnswer(user, cells);
}

void answerRightly(Driver& user) {
    const ExercisePart part = practiceOf(user).part();
    if (part.form == AnswerForm::Choice)
        clickInAnswer(user, "answer/" + part.labels.at(static_cast<std::size_t>(part.answer[0])));
    else
        typeRounded(user, part.answer);
}

TEST(PracticeAnswers, AreReadAsStudentsWriteThem) {
    EXPECT_EQ(readAnswer("−3/4"), -0.75);
    EXPECT_EQ(readAnswer("0,125"), 0.125);
    EXPECT_EQ(readAnswer("-(2+10)/8"), -1.5);
    for (const char* text : {"2√3/3", "2 sqrt(3)/3", "2*sqrt3/3", "2/√3", "2·tan(30)"})
        EXPECT_NEAR(readAnswer(text), 1.1547005, 1e-7) << text;
    for (const char* text : {"", "1/0", "nan", "near", "eye.x", "sqrt", "√", "(1, 2)", "sqrt(-1)", "3cm"})
        EXPECT_THAT(errorOf([&] { readAnswer(text); }), HasSubstr("Type one such as")) << text;
}

TEST(Practice, ALinkIsCopiedFromInsideACell) {
    Driver user(problemOf("view", 3));
    user.click("answer/1");
    user.type("2");
    user.press(Key::L, true);
    EXPECT_EQ(documentOfLink(user.host.clipboard()).exercise, problemOf("view", 3).exercise);
}

TEST(Practice, SaysWhichRulesOfAnotherConventionWereUsed) {
    Driver user(problemOf("pipeline", 7)); // 600 × 375 pixels
    practiceOf(user).index = 2;
    user.settle();
    typeRounded(user, {300, 0, 0, 299.5, 0, 187.5, 0, 187, 0, 0, 1, 0, 0, 0, 0, 1});
    EXPECT_THAT(user.screenText(), HasSubstr("about the centres of pixels and depth."));
}

// Textbook, seed 1: the eye is (2, −1, 5), the target (−4, 7, 5) and up (0, 1, 0). The answers were worked by hand.
TEST(Practice, AMistakeIsNamedAndRightWorkOnItEarnsCredit) {
    Driver user(problemOf("view", 1, "textbook"));
    ASSERT_THAT(user.screenText(), HasSubstr("(2, −1, 5)"));
    typeAnswer(user, {"-3/5", "4/5", "0"});
    EXPECT_THAT(user.screenText(), HasSubstr("2 of the 3 entries are wrong"));
    EXPECT_THAT(user.screenText(), HasSubstr("points the wrong way along the gaze"));
    user.screenshot("practice-mistake");
    user.click("answer/next");
    typeAnswer(user, {"0", "0", "1"});
    EXPECT_THAT(user.screenText(),
                HasSubstr("follows rightly from your wrong answer to (a), and that earns credit. Credit: 100%"));

    user.click("part/a");
    typeAnswer(user, {"0.6", "-0.8", "0"});
    EXPECT_THAT(user.screenText(), HasSubstr("This is right"));
    user.click("part/b");
    EXPECT_THAT(user.screenText(), HasSubstr("factors in the wrong order")) << "it no longer follows";
}

TEST(Practice, TheSceneIsDrawnThroughTheTypedMatrix) {
    Driver user(problemOf("view", 1, "textbook"));
    user.click("part/d");
    const auto viewsAgree = [&] {
        return near(user.ui().pictures.at(0).picture.view, user.ui().pictures.at(1).picture.view);
    };
    typeAnswer(user, {"0", "0", "-1", "-2", ".8", ".6", "0", "1", ".6", "-.8", "0", "-5", "0", "0", "0", "1"});
    EXPECT_EQ(user.ui().pictures.at(0).picture.view[3], Vec4(-2, 1, -5, 1));
    EXPECT_FALSE(viewsAgree());
    EXPECT_THAT(user.screenText(), HasSubstr("without being rotated"));
    user.screenshot("practice-matrix");
    for (const auto& [cell, text] : {std::pair{"answer/14", "5"}, {"answer/24", "-1"}, {"answer/34", "-2"}}) {
        user.click(cell);
        user.type(text);
        user.press(Key::Tab);
        user.press(Key::Escape);
    }
    EXPECT_THAT(user.screenText(), Not(HasSubstr("without being rotated")));
    EXPECT_TRUE(viewsAgree());
    user.click("answer/check");
    EXPECT_THAT(user.screenText(), HasSubstr("This is right"));
}

TEST(Practice, WhatIsNotANumberIsKeptAndExplained) {
    Driver user(problemOf("depth", 1));
    typeAnswer(user, {"$1*", "1/0"});
    EXPECT_THAT(user.screenText(), HasSubstr("'$1*' is not a number"));
    EXPECT_FALSE(practiceOf(user).attempt().mark);
}

TEST(Practice, ZerosAndHugeNumbersAreOnlyWrong) {
    for (const std::string& kind : exerciseKindNames.all()) {
        Driver user(problemOf(kind, 5));
        PracticeRun& run = practiceOf(user);
        for (run.index = 0; run.index < run.exercise.parts.size(); ++run.index)
            for (const char* text : {"0", "-999999"}) {
                if (run.part().form == AnswerForm::Choice)
                    continue;
                for (std::size_t entry = 0; entry < run.part().answer.size(); ++entry)
                    run.type(entry, text);
                run.check();
                user.frame();
                EXPECT_THAT(user.screenText(), Not(HasSubstr("This is right"))) << kind;
            }
        run.index = 0;
    }
}

TEST(Practice, ALinkCarriesTheProblem) {
    Driver user;
    user.choose("Lessons", "Practice problems");
    user.choose("practice/kind", "Depth and distance");
    user.choose("practice/convention", "Vulkan");
    user.enter("practice/seed", "41");
    user.click("practice/another");
    user.press(Key::L, true);

    user.restart(documentOfLink(user.host.clipboard()));
    const Json printed = run({"exercises", "--kind=depth", "--seed=42", "--convention=vulkan", "--format=json"}).json();
    const std::string text = printed["exercises"][0]["text"];
    EXPECT_THAT(user.screenText(), HasSubstr(text.substr(0, text.find('\n'))));
    EXPECT_EQ(practiceOf(user).exercise.id, problemOf("depth", 42, "vulkan").exercise);
}

TEST(Practice, LeavingItBringsBackTheUsersScene) {
    Driver user;
    user.enter("eye.x", "7");
    const Scene own = user.work().scene();
    user.choose("Lessons", "Practice problems");
    user.press(Key::P);
    user.press(Key::Z, true);
    user.click("place/Explore");
    EXPECT_FALSE(user.work().practice());
    EXPECT_EQ(user.work().scene(), own);
}

TEST(Practice, ARecapLeadsToItsProblemsAndOnToTheNextLesson) {
    const auto recapWith = [](const std::string& kind) {
        Progress progress;
        return readDocument({"recap.toml", fmt::format("title = 'Recap'\n[[step]]\ntitle = 'All'\ntext = 'Done.'\n"
                                                       "convention = 'vulkan'\npractice = '{}'\n",
                                                       kind)},
                            progress);
    };
    EXPECT_THAT(errorOf([&] { recapWith("rey"); }), HasSubstr("Did you mean 'ray'?"));
    Document recap = recapWith("ray");
    Lesson asFirst = *recap.lesson;
    asFirst.id = builtInLessons().at(0).id;
    recap.lesson = std::make_shared<const Lesson>(asFirst);

    Driver user(recap);
    user.click("practise");
    EXPECT_EQ(practiceOf(user).exercise.id.kind, ExerciseKind::Ray);
    EXPECT_EQ(practiceOf(user).exercise.id.convention.name, "vulkan");
    user.click("practice/another");
    user.click("practice/next lesson");
    EXPECT_FALSE(user.work().practice());
    EXPECT_EQ(user.work().shownDocument().lesson->id, builtInLessons().at(1).id);
}

TEST(Practice, APhoneReachesItFromTheCourse) {
    Driver user(documentOf(defaultScene()), {390, 750});
    user.byFinger = true;
    user.choose("menu", "Lessons");
    user.click("menu/The course, and your progress…");
    user.ui().gui.drawn.emplace();
    user.frame();
    user.screenshot("practice-course");
    EXPECT_FALSE(user.ui().gui.places.at("course/practice").overlaps(user.ui().gui.places.at("dialog/accept")));
    user.click("course/practice");
    clickInAnswer(user, "answer/11");
    user.type("2/3");
    user.screenshot("practice-typing");
    EXPECT_LT(user.placeOf("answer/11").y, 56) << "above where the keyboard comes";
    user.click("typing/done");
    EXPECT_EQ(practiceOf(user).attempt().typed[0], "2/3");
    clickInAnswer(user, "practice/course");
    EXPECT_TRUE(user.has("course/practice"));
}

TEST(Practice, AClickerLeadsThroughEveryPartAndItsSolution) {
    Driver user(problemOf("frame", 3), {1024, 768});
    user.press(Key::F5);
    for (int clicks = 0; clicks < 20; ++clicks)
        user.press(Key::PageDown);
    for (const PartAttempt& attempt : practiceOf(user).attempts())
        EXPECT_TRUE(attempt.showsSolution);
}

struct PracticeScreen {
    const char* name;
    glm::ivec2 size;
    const char* convention;
    std::array<const char*, 2> kinds;
    bool byFinger = false;
    bool presents = false;
};

const std::array<PracticeScreen, 5> practiceScreens{
    {{"laptop", {1280, 720}, "textbook", {"transform", "view"}},
     {"presented", {1280, 720}, "opengl", {"ray", "depth"}, false, true},
     {"projector", {1024, 768}, "unity", {"projection", "viewport"}, false, true},
     {"phone", {390, 750}, "opencv", {"pipeline", "clipping"}, true},
     {"sideways", {750, 390}, "bevy", {"frame", "depth"}, true}}};

class PracticeOn : public testing::TestWithParam<std::size_t> {};

// The screens share out the nine kinds.
TEST_LABELS(Long | OneImGui)
TEST_P(PracticeOn, ProblemsCanBeSolvedAndRead) {
    const PracticeScreen& screen = practiceScreens.at(GetParam());
    Driver user(documentOf(defaultScene()), screen.size);
    user.byFinger = screen.byFinger;
    if (screen.presents)
        user.press(Key::F5);
    const Language chinese = languageNamed("zh-CN");
    const Language pseudo = pseudoLanguage();
    const auto expectLegible = [&](const std::string& name) {
        user.ui().gui.drawn.emplace();
        user.frame();
        EXPECT_THAT(illegibleIn(user), testing::IsEmpty()) << name;
        user.speak(chinese);
        EXPECT_THAT(illegibleIn(user), testing::IsEmpty()) << name << " in Chinese";
        user.screenshot(fmt::format("practice-{}-{}-zh", screen.name, name));
        user.speak(pseudo);
        EXPECT_THAT(untranslatedIn(user), testing::IsEmpty()) << name;
        user.speak(nullptr);
        user.ui().gui.drawn.reset();
        user.screenshot(fmt::format("practice-{}-{}", screen.name, name));
    };
    for (const char* kind : screen.kinds) {
        user.frame({Dropped{"#" + linkFragment(problemOf(kind, 2 + static_cast<int>(GetParam()), screen.convention))}});
        user.settle();
        expectLegible(kind);
        const std::size_t parts = practiceOf(user).exercise.parts.size();
        for (std::size_t i = 0; i < parts; ++i) {
            answerRightly(user);
            ASSERT_THAT(user.screenText(), HasSubstr("This is right")) << kind << " " << i;
            clickInAnswer(user, "answer/solution");
            expectLegible(fmt::format("{}-{}", kind, i));
            if (i + 1 < parts)
                clickInAnswer(user, "answer/next");
        }
        EXPECT_THAT(user.screenText(), HasSubstr("You have 100% of the whole problem"));
    }
}

INSTANTIATE_TEST_SUITE_P(Screens, PracticeOn, testing::Range<std::size_t>(0, practiceScreens.size()),
                         [](const auto& instance) { return practiceScreens.at(instance.param).name; });

} // namespace
} // namespace viewlab::test
