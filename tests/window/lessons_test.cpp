#include "document/link.hpp"
#include "lesson/lesson_file.hpp"
#include "support/command.hpp"
#include "support/driver.hpp"

#include <fmt/format.h>

namespace viewlab::test {

namespace {

Document atStepNamed(const std::string& lessonId, const std::string& stepId) {
    const LessonPointer lesson = builtInLesson(lessonId);
    const auto found = std::find_if(lesson->steps.begin(), lesson->steps.end(),
                                    [&](const LessonStep& step) { return step.id == stepId; });
    return documentOf(lesson, static_cast<int>(found - lesson->steps.begin()));
}

} // namespace

TEST(LessonPanel, IsOfferedOnceAndGivesTheUsersSceneBack) {
    Driver user;
    user.enter("eye.x", "4");
    user.click("offer/start");
    for (int press = 0; press < 4; ++press) // a clicker reveals before it goes on
        user.press(Key::PageDown);
    EXPECT_THAT(user.screenText(), HasSubstr("Nothing in the world moved"));
    user.click("lesson/leave");
    EXPECT_EQ(user.viewing().camera.eye.x, 4);
    EXPECT_EQ(user.work().scene().objects[0].transform.translate.x, -0.5);
    user.press(Key::Z, true);
    EXPECT_EQ(user.viewing().camera.eye.x, 2);
    user.restart();
    EXPECT_FALSE(user.has("offer/start"));
}

TEST(LessonPanel, KnobsDriveTheSceneWhilePresenting) {
    Driver user(atStepNamed("vanishing", "dolly-zoom"));
    user.press(Key::F5);
    user.enter("knob/d", "72");
    EXPECT_EQ(user.viewing().camera.eye.z, 72);
    EXPECT_THAT(user.screenText(), HasSubstr("Done."));
    user.press(Key::Down);
    user.press(Key::Right);
    EXPECT_GT(user.viewing().camera.eye.z, 72);
}

TEST(LessonPanel, APointIsMovedByKeysToo) {
    Driver user(atStepNamed("frames", "moving-frame"));
    user.press(Key::F5);
    for (const Key key : {Key::Down, Key::Left, Key::Left, Key::Up, Key::Up})
        user.press(key);
    EXPECT_THAT(user.screenText(), HasSubstr("Done."));
}

TEST(LessonPanel, AWrongAnswerIsPlayedOutAndKeptOverBackAndNext) {
    Driver user(atStepNamed("camera", "last-column"));
    user.click("check answer");
    EXPECT_THAT(user.screenText(), HasSubstr("Type a number into every box"));
    for (const auto& [blank, text] : {std::pair{"blank/a", "−10/2"}, {"blank/b", "-sqrt(1)"}, {"blank/c", "0,0"}}) {
        user.click(blank);
        user.type(text);
    }
    user.press(Key::Enter);
    user.click("lesson/back");
    for (int press = 0; press < 3; ++press)
        user.click("lesson/next");
    EXPECT_THAT(user.screenText(), HasSubstr("The rotation acts on this column too"));
    EXPECT_EQ(user.work().settled().transforms.view[3], Vec4(-5, -1, 0, 1));
}

TEST(LessonPanel, HoldsItsConventionOrFollowsTheUsers) {
    Driver user(atStepNamed("perspective", "row-3"));
    EXPECT_THAT(user.screenText(), HasSubstr("Textbook only"));
    user.choose("convention", "OpenGL");
    user.press(Key::P);
    EXPECT_EQ(user.viewing().conventionId, ConventionId::Textbook);
    EXPECT_TRUE(user.viewing().projection.isPerspective());
    EXPECT_THAT(user.screenText(), HasSubstr("It is written for perspective projection in Textbook."));

    user.choose("Lessons", "4. Placing the camera");
    user.choose("convention", "Vulkan");
    user.click("lesson/next");
    user.click("option/2");
    EXPECT_EQ(user.viewing().conventionId, ConventionId::Vulkan);
}

TEST(LessonPanel, HoldsItsConventionAgainstAFlagToo) {
    Document document = atStepNamed("perspective", "middle");
    document.snapshot.scene.viewing.conventionId = ConventionId::OpenGl;
    Driver user(document);
    EXPECT_THAT(user.screenText(), HasSubstr("would not be true"));
    user.enter("blank/a", "-5");
    user.type("-6.8"); // after a wrong answer the keys are in its box again
    user.press(Key::Enter);
    EXPECT_THAT(user.screenText(), HasSubstr("Right."));
}

TEST(LessonPanel, ARevealedAnswerFollowsWhatIsDraggedAfterwards) {
    Driver user(open(sample("v2/derivation.toml")));
    user.press(Key::PageDown);
    user.press(Key::PageDown);
    user.drag("drag/k", {-900, 0});
    EXPECT_THAT(user.screenText(), HasSubstr("It is 0."));
}

TEST(LessonPanel, PointingAtASymbolLightsItsDrawing) {
    Driver user(atStepNamed("camera", "recap"));
    user.ui().gui.drawn.emplace();
    user.settle();
    user.frame();
    const std::vector<DrawnText> drawn = *user.ui().gui.drawn;
    const auto u = std::find_if(drawn.begin(), drawn.end(), [](const DrawnText& run) { return run.text == "u"; });
    ASSERT_NE(u, drawn.end());
    user.point(u->ink.centre());
    EXPECT_EQ(user.work().shown().litColour, user.ui().palette().axes[0]);
}

TEST(LessonPanel, HasOnlyTheControlsThatAStepNames) {
    Driver user(open(sample("v2/derivation.toml")));
    user.enter("near", "-3");
    EXPECT_EQ(user.viewing().projection.nearDistance, 3);
    EXPECT_FALSE(user.has("far") || user.has("eye.x") || user.has("picture"));
}

TEST(Course, RemembersTicksAndResumes) {
    Driver user;
    user.click("place/Learn");
    user.click("course/frames");
    user.click("show me");
    user.click("lesson/next");
    user.restart();
    user.click("place/Learn");
    EXPECT_THAT(user.screenText(), testing::AllOf(HasSubstr("1/7"), HasSubstr("Resume 5, step 2")));
    user.screenshot("course");
    user.click("dialog/accept");
    EXPECT_THAT(user.screenText(), HasSubstr("Or have it brought"));
    user.click("lesson/leave");
    user.click("place/Learn");
    user.click("course/clear");
    user.click("course/clear");
    user.restart();
    EXPECT_TRUE(user.work().course == CourseProgress());
}

TEST(Course, AnOldLinkOpensTheStepThatTeachesTheSameAndOffersItsScene) {
    Driver user(documentOfLink(readFile(sample("v1/link.txt"), 9999)));
    EXPECT_THAT(user.screenText(), HasSubstr("Row 3 keeps both planes"));
    EXPECT_EQ(user.work().lesson()->knobs.at("A"), -9.5);
    user.click("linked scene");
    EXPECT_EQ(user.viewing().camera.eye, Vec3(1, 2, 7));
    EXPECT_EQ(user.display().stage, 3.5);
}

TEST(FirstReleasesLessons, AreStillPlayedInTheWindow) {
    Driver user(open(sample("v1/lessons/01-photograph.toml")));
    user.click("lesson/next");
    user.enter("translate.x", "-2.5");
    EXPECT_THAT(user.screenText(), HasSubstr("Done."));
    user.click("lesson/next");
    user.click("option/3");
    user.click("option/1");
    EXPECT_THAT(user.screenText(), HasSubstr("Right. Nothing in the world moved"));
}

TEST(LessonPanel, ViewsAreAddedAsStepsInAnyAlphabet) {
    const Folder folder;
    Driver user;
    user.click("stage/ndc");
    for (const char* title : {"Zażółć Προβολή Проекция 投影", "Second"}) {
        user.choose("Lessons", "Add this view as a step…");
        user.type(title);
        user.screenshot("add-step");
        user.click("dialog/accept");
        if (user.has("chooser/name")) {
            user.press(Key::A, true);
            user.type(folder / "mine");
            user.press(Key::Enter);
        }
    }
    user.restart(open(folder / "mine.toml"));
    EXPECT_THAT(user.screenText(),
                testing::AllOf(HasSubstr("Zażółć Προβολή Проекция 投影"), HasSubstr("1 of 2"), HasSubstr("NDC =")));
    const Typefaces& typefaces = user.ui().gui.fonts.typefaces();
    for (const char32_t letter : std::u32string(U"żółćβήПя"))
        EXPECT_TRUE(typefaces.forCharacter(letter, Face::Heading).has(letter));
    user.screenshot("alphabets");
}

} // namespace viewlab::test
