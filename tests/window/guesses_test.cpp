// What My code guesses about a paste, and what it does not take from earlier work.

#include "cli/arguments.hpp"
#include "support/command.hpp"
#include "support/driver.hpp"

namespace viewlab::test {
namespace {

// glm::perspective for 50°, aspect 1.5, near 0.5 and far 40.
constexpr const char* printedLens = "1.42967 0 0 0\n0 2.14451 0 0\n0 0 -1.02532 -1.01266\n0 0 -1 0\n";

constexpr const char* uncalledLens = R"(void perspective(float* m, float fov, float aspect, float n, float f) {
    float s = 1.0f / tanf(fov / 2);
    for (int i = 0; i < 16; i++) m[i] = 0;
    m[0] = s * aspect;
    m[5] = s;
    m[10] = (f + n) / (n - f);
    m[11] = -1;
    m[14] = 2 * f * n / (n - f);
})";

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

TEST(Guesses, AFunctionIsTriedAndDrawnAsIfNothingHadBeenDoneBefore) {
    const auto outcome = [](bool hasExplored) {
        Driver user;
        if (hasExplored) {
            user.enter("near", "7.7");
            user.choose("convention", "Vulkan");
            user.viewing().camera.eye = {9, 1, 2};
            user.viewing().projection.kind = ProjectionKind::Orthographic;
            user.settle();
        }
        pasteText(user, uncalledLens);
        user.point(Vec2(1));
        user.settle();
        EXPECT_THAT(user.screenText(), HasSubstr("near 2.5"));
        return std::pair(user.screenText(), user.gpu.renderer.windowImage());
    };
    const auto fresh = outcome(false);
    const auto later = outcome(true);
    EXPECT_EQ(later.first, fresh.first);
    EXPECT_EQ(shareDiffering(later.second, fresh.second, 2), 0);
}

TEST(Guesses, ACameraThatIsChosenForTheCodeIsUsed) {
    Driver user;
    pasteText(user, uncalledLens);
    user.click("pasted camera");
    user.enter("far", "20");
    EXPECT_THAT(user.screenText(), HasSubstr("far 20"));
    pasteText(user, std::string(uncalledLens) + "\n");
    EXPECT_THAT(user.screenText(), HasSubstr("far 10"));
    const Folder folder;
    user.restart(documentOf(parseArguments({folder.write("lens.c", uncalledLens), "--far", "30"})));
    EXPECT_THAT(user.screenText(), HasSubstr("far 30"));
}

TEST(Guesses, TheBarShowsTheConventionOfTheVerdict) {
    Driver user;
    user.choose("convention", "Vulkan");
    pasteText(user, uncalledLens);
    EXPECT_THAT(user.screenText(), testing::AllOf(HasSubstr("\nOpenGL ("), Not(HasSubstr("Vulkan ("))));
    user.choose("convention", "Vulkan");
    EXPECT_THAT(user.screenText(), HasSubstr("\nVulkan ("));
    pasteText(user, printedLens);
    EXPECT_THAT(user.screenText(), testing::AllOf(HasSubstr("for opengl"), HasSubstr("\nOpenGL (")));
}

} // namespace viewlab::test
