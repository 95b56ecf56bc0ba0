// My code, used as a student would.

#include "document/link.hpp"
#include "support/command.hpp"
#include "support/driver.hpp"

namespace viewlab::test {

TEST(MyCode, AnExampleIsMendedWithOneClickAndThatIsUndone) {
    Driver user;
    EXPECT_FALSE(user.has("tab/check"));
    user.click("place/My code");
    user.click("example/1");
    EXPECT_THAT(user.screenText(), testing::AllOf(HasSubstr("Line 3: Positive distances"), HasSubstr("0.1, 50"),
                                                  HasSubstr("skipped"), HasSubstr("taken from line 22")));
    const std::string broken = user.code();
    user.click("mend code");
    EXPECT_THAT(user.screenText(), HasSubstr("Correct."));
    user.press(Key::Z, true);
    EXPECT_EQ(user.code(), broken);
    user.click("place/Explore");
    EXPECT_TRUE(user.has("tab/matrices"));
}

TEST(MyCode, ADraggedNumberChangesTheTextAndThePicture) {
    Driver user;
    user.host.setClipboard("auto projection = glm::perspective(glm::radians(45.0f),\r\n1.5f, 0.1f, 100.0f);");
    user.press(Key::V, true);
    const Image before = user.gpu.renderer.windowImage();
    user.drag("code/number 1", {90, 0});
    EXPECT_THAT(user.code(), HasSubstr("radians(75.0f)"));
    EXPECT_GT(shareDiffering(user.gpu.renderer.windowImage(), before, 40), 0.01);
    user.point(user.ui().layout.code.low + Vec2(100, 45)); // on the name
    EXPECT_THAT(user.screenText(), HasSubstr("\n1.30\n"));
}

TEST(MyCode, AMissingValueIsTypedInAndTravelsInALink) {
    Driver user;
    user.host.setClipboard("projection = glm::perspective(glm::radians(camera.Zoom), 1.5f, 0.1f, 100.0f);");
    user.press(Key::V, true);
    EXPECT_THAT(user.screenText(), HasSubstr("camera.Zoom is not in the paste"));
    user.click("blank/camera.Zoom");
    user.type("50");
    EXPECT_THAT(user.screenText(), HasSubstr("50°, aspect 1.5"));
    Driver other(documentOfLink("#" + linkFragment(user.work().shownDocument())));
    EXPECT_THAT(other.screenText(), HasSubstr("50°, aspect 1.5"));
}

TEST(MyCode, TypingGoesWhereTheListingWasClicked) {
    Driver user;
    user.host.setClipboard("glm::mat4 model;\nmodel[3][0] = 2;");
    user.press(Key::V, true);
    user.clickAt(user.ui().layout.code.low + Vec2(300, 45));
    user.press(Key::Left);
    user.type("(1)");
    user.press(Key::Escape);
    EXPECT_EQ(user.code(), "glm::mat4 model(1);\nmodel[3][0] = 2;");
    EXPECT_THAT(user.screenText(), testing::AllOf(HasSubstr("translates by (2, 0, 0)"), HasSubstr("drag a number")));
}

TEST(MyCode, GlmsCallsBecomeStepsOnTheTimeline) {
    Driver user;
    user.click("place/My code");
    user.click("example/0");
    const Mat4 model = worldFromObject(user.work().scene(), 0);
    user.click("matrix/model");
    user.click("pasted steps");
    user.settle();
    EXPECT_EQ(user.display().page, stepsPage);
    EXPECT_EQ(user.work().scene().objects[0].transform.sequence.value_or(Sequence()).size(), 2U);
    EXPECT_TRUE(near(worldFromObject(user.work().scene(), 0), model, 1e-6));
}

TEST(MyCode, ADroppedFileIsFollowedAsItIsSaved) {
    const Folder folder;
    const std::string path = folder.write("MAIN.CPP", "auto p = glm::perspective(45.0f, 1.5f, 0.1f, 9.0f);");
    Driver user;
    user.frame({Dropped{path}});
    user.settle();
    EXPECT_THAT(user.screenText(), HasSubstr("in degrees, but it expects radians"));
    EXPECT_TRUE(user.host.openFile.isWatching());
    folder.write("MAIN.CPP", "auto p = glm::perspective(glm::radians(45.0f), 1.5f, 0.1f, 9.0f);");
    user.frame({FileChanged{}});
    EXPECT_THAT(user.screenText(), HasSubstr("No fault found."));
}

TEST(MyCode, ChangingTheCameraChangesNoVerdictAndLeavesNoConventionBehind) {
    Driver user;
    user.click("place/My code");
    user.click("example/0");
    user.click("pasted camera");
    EXPECT_FALSE(user.work().review().hasProblem());
    user.choose("examples", "Mirrored (plain C)");
    EXPECT_THAT(user.screenText(), HasSubstr("Line 20:"));
    Driver walker;
    walker.host.setClipboard("auto projection = glm::perspective(1.0f, 1.5f, 0.1f, 9.0f);");
    walker.press(Key::V, true);
    walker.click("walk pasted");
    EXPECT_EQ(walker.viewing().conventionId, ConventionId::OpenGl);
    walker.press(Key::V, true);
    EXPECT_EQ(walker.viewing().conventionId, ConventionId::Textbook);
}

TEST(MyCode, TheCameraThatWasMeantCanBeChanged) {
    Driver user;
    user.host.setClipboard("auto projection = glm::perspective(glm::radians(45.0f), 1.5f, 0.1f, 9.0f);");
    user.press(Key::V, true);
    user.click("pasted camera");
    EXPECT_THAT(user.screenText(), HasSubstr("Correct."));
    user.enter("far", "20");
    EXPECT_THAT(user.screenText(), testing::AllOf(Not(HasSubstr("Correct.")), HasSubstr("far 20")));
}

} // namespace viewlab::test
