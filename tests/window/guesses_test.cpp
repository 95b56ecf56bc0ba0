// What My code guesses about a paste, and what it does not take from earlier work.

#include "support/command.hpp"
#include "support/driver.hpp"

namespace viewlab::test {
namespace {

// glm::perspective for 50°, aspect 1.5, near 0.5 and far 40.
constexpr const char* printedLens = "1.42967 0 0 0\n0 2.14451 0 0\n0 0 -1.02532 -1.01266\n0 0 -1 0\n";

void pasteText(Driver& user, const std::string& text) {
    user.host.setClipboard(text);
    user.press(Key::V, true);
}

} // namespace

TEST(Guesses, OneClickSettlesAGuessAndTheNextPasteIsFreeOfIt) {
    Driver user;
    pasteText(user, printedLens);
    EXPECT_THAT(user.screenText(), HasSubstr("No fault found for opengl."));
    user.click("guess/0");
    EXPECT_THAT(user.screenText(), testing::AllOf(HasSubstr("No fault found."), HasSubstr("You chose: opengl.")));
    pasteText(user, "1 0 0 0\n0 1 0 0\n0 0 1.25 -1.25\n0 0 1 0\n"); // Direct3D's, for near 1 and far 5
    EXPECT_FALSE(user.work().review().hasProblem());
    EXPECT_TRUE(user.has("guess/0"));
}

TEST(Guesses, AnEarlierCameraJudgesAPasteOnlyWhenAskedTo) {
    Driver user;
    user.enter("far", "20");
    pasteText(user, printedLens);
    EXPECT_FALSE(user.work().review().hasProblem());
    user.click("scene camera");
    EXPECT_TRUE(user.work().review().hasProblem());
    pasteText(user, std::string("projection\n") + printedLens);
    EXPECT_FALSE(user.work().review().hasProblem());
    user.press(Key::Z, true);
    EXPECT_TRUE(user.work().review().hasProblem());
}

TEST(Guesses, OnlyHomeworkIsDrawnWithoutClipping) {
    Driver user;
    pasteText(user,
              "auto p = glm::perspective(1.0f, 1.5f, 0.1f, 1.0f);\nglUniformMatrix4fv(0, 1, GL_FALSE, &p[0][0]);");
    EXPECT_FALSE(user.display().homeworkRasteriser);
    pasteText(user, "Eigen::Matrix4f model = Eigen::Matrix4f::Identity();");
    EXPECT_TRUE(user.display().homeworkRasteriser);
}

} // namespace viewlab::test
