// An object's steps, engines' cameras and the way back, through the real frame loop.

#include "pipeline/transform/sequence_text.hpp"
#include "support/command.hpp"
#include "support/driver.hpp"

#include <fmt/format.h>

namespace viewlab::test {
namespace {

Document withSteps(const std::string& text) {
    Document document = documentOf(defaultScene());
    document.snapshot.scene.objects[0].transform = Transform::of(readSequence(text).steps);
    document.snapshot.display.page = stepsPage;
    return document;
}

std::string stepsOfHouse(Driver& user) {
    return sequenceText(asSequence(user.work().scene().objects[0].transform));
}

Mat4 poseOfHouse(Driver& user) {
    user.settle();
    return worldFromObjectAt(user.work().shown(), 0, user.work().shown().display.stage);
}

} // namespace

TEST(StepsPage, OpensWithoutChangingTheSceneAndGoesBackToTheThreeRows) {
    Driver user;
    EXPECT_FALSE(user.has("sequence") || user.has("inverse") || user.has("offset.x") || user.has("page/intrinsics"));
    user.choose("edit objects", "Its transform as steps");
    user.settle();
    EXPECT_FALSE(user.work().explore().isUnsaved());
    EXPECT_THAT(user.screenText(), HasSubstr("(2 of 2)"));
    user.enter("step 2 angle", "30");
    EXPECT_EQ(stepsOfHouse(user), "translate(-0.5, 0, 0) * rotate(30, y)");
    EXPECT_FALSE(user.has("translate.x"));
    user.choose("add step", "Back to translate, rotate, scale");
    user.settle();
    EXPECT_TRUE((user.work().scene().objects[0].transform == Transform{{-0.5, 0, 0}, {0, 30, 0}}));
    EXPECT_TRUE(user.has("translate.x"));
}

TEST(StepsPage, AddsSwitchesOffDragsAndRemoves) {
    Driver user(withSteps("rotate(90, z) * scale(2)"));
    user.choose("add step", "translate");
    user.enter("step 1.y", "3");
    EXPECT_EQ(stepsOfHouse(user), "translate(1, 3, 0) * rotate(90, z) * scale(2)");
    user.drag("step 1", user.placeOf("step 3") - user.placeOf("step 1") + Vec2(0, 8));
    EXPECT_EQ(stepsOfHouse(user), "rotate(90, z) * scale(2) * translate(1, 3, 0)");
    user.click("step 2 on");
    EXPECT_EQ(Vec3(poseOfHouse(user)[3]), Vec3(-3, 1, 0));
    user.choose("step 1", "About a point");
    user.enter("step 1.y", "2");
    user.click("step 5 remove");
    EXPECT_EQ(stepsOfHouse(user), "translate(1, 2, 0) * rotate(90, z) * translate(-1, -2, 0) * off(scale(2))");
    user.choose("step 4", "Move up");
    user.press(Key::Z, true);
    user.press(Key::Z, true);
    EXPECT_THAT(stepsOfHouse(user), testing::EndsWith("off(scale(2)) * translate(1, 3, 0)"));
}

TEST(StepsPage, TakesTypedTextOnceItCanBeRead) {
    Driver user(withSteps("scale(2)"));
    user.click("sequence");
    user.press(Key::End);
    user.type(" * mirror(x");
    user.settle();
    EXPECT_THAT(user.screenText(), HasSubstr("never closed"));
    EXPECT_EQ(stepsOfHouse(user), "scale(2)");
    user.type(")");
    user.settle();
    EXPECT_EQ(stepsOfHouse(user), "scale(2) * mirror(x)");
    EXPECT_THAT(user.screenText(), testing::AllOf(HasSubstr("mirrors"), Not(HasSubstr("never closed"))));
    user.press(Key::Escape);
    user.settle();
    EXPECT_EQ(stepsOfHouse(user), "scale(2)");
}

TEST(StepsPage, ASingularStepIsExplainedAndCannotBeInverted) {
    Driver user(withSteps("scale(1, 0, 1)"));
    EXPECT_THAT(user.screenText(), HasSubstr("onto a plane"));
    EXPECT_FALSE(user.work().editor().problem());
    user.choose("step 1", "Invert");
    user.settle();
    EXPECT_EQ(stepsOfHouse(user), "scale(1, 0, 1)");
    EXPECT_THAT(user.screenText(), HasSubstr("this inverse does not exist"));
}

TEST(StepsPage, TheTimelineWalksThemInEitherReading) {
    Driver user(withSteps("translate(2, 0, 0) * rotate(90, z)"));
    user.click("stage/object");
    user.settle();
    user.press(Key::Right);
    EXPECT_TRUE(near(poseOfHouse(user), fromRows({{{0, -1, 0, 0}, {1, 0, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}}})));
    EXPECT_THAT(user.screenText(), HasSubstr("R_2 so far"));
    const std::vector<Solid>& solids = user.ui().pictures.front().picture.solids;
    ASSERT_EQ(solids.size(), 2U);
    EXPECT_TRUE(solids[1].opacity < 1 && solids[1].worldFromObject == Mat4(1)); // the ghost
    user.click("reading/moving frame");
    EXPECT_TRUE(near(poseOfHouse(user), translation({2, 0, 0})));
    user.press(Key::Right);
    EXPECT_TRUE(near(poseOfHouse(user), worldFromObject(user.work().scene(), 0)));
    user.press(Key::Right);
    user.settle();
    EXPECT_EQ(user.display().stage, positionOf(Stage::World));
}

TEST(StepsPage, AChangeNeverLeavesTheObjectHalfwayThroughAStep) {
    Driver user(withSteps("translate(2, 0, 0) * rotate(90, z) * scale(2, 1, 1)"));
    user.click("stage/step 2");
    user.settle();
    user.click("step 2 on");
    EXPECT_TRUE(near(poseOfHouse(user), translation({2, 0, 0}) * scaling({2, 1, 1})));
}

TEST(Inverses, AreShownForAnyMatrix) {
    Driver user;
    user.click("M_vp", Button::Right);
    user.click("copy matrix/Show its inverse");
    user.settle();
    user.point("M_vp^−1/11");
    EXPECT_THAT(user.screenText(), HasSubstr("0.003125")); // 2/640
    user.click("inverse");
    EXPECT_FALSE(user.display().inverse);
}

TEST(EnginesMenu, IsOneLevelDownAndKeepsThePicture) {
    Driver user;
    user.click("convention");
    EXPECT_FALSE(user.has("convention/Bevy"));
    user.click("convention/Engines and libraries");
    user.click("convention/Bevy");
    user.settle();
    EXPECT_TRUE(user.viewing().conventionId == ConventionId::WebGpu && user.viewing().reversedZ);
    EXPECT_THAT(user.screenText(), testing::AllOf(HasSubstr("f = ∞"), HasSubstr("the limit as f → ∞")));
    EXPECT_TRUE(user.viewing().sides() == Sides());
    user.click("projection/Orthographic");
    EXPECT_FALSE(user.viewing().projection.isInfinite());
    user.click("projection/Perspective");
    EXPECT_TRUE(user.viewing().projection.isInfinite());
}

TEST(Volume, TakesInfinityAHorizontalAngleAndIntrinsics) {
    Driver user;
    user.enter("far", "inf");
    EXPECT_EQ(user.viewing().projection.farDistance, HUGE_VAL);
    user.click("volume as/angle");
    user.click("angle as/fovx");
    user.enter("fovx", "90");
    EXPECT_NEAR(user.viewing().sides().right, 2.5, 1e-12);
    user.click("angle as/intrinsics");
    user.enter("focal.y", "777");
    user.settle();
    EXPECT_NEAR(user.viewing().projection.intrinsics.value_or(Intrinsics()).focal.x, 320, 1e-9);
    user.point("K/22");
    EXPECT_THAT(user.screenText(), HasSubstr("f_y = 777"));
    user.click("tab/pixels");
    user.click("pixels/16×12");
    EXPECT_NEAR(user.viewing().sides().right, 2.5, 1e-12);
    user.enter("pixel offset.x", "40");
    user.settle();
    EXPECT_THAT(user.screenText(), testing::AllOf(HasSubstr("[40, 56]"), HasSubstr("pixel 41, 0")));
    EXPECT_TRUE(user.has("offset.x"));
}

TEST(TraceTab, AClickedPixelIsTracedBackToWhatIsDrawnThere) {
    for (const ConventionId id :
         {ConventionId::Textbook, ConventionId::Vulkan, ConventionId::Unity, ConventionId::OpenCv}) {
        Document document = documentOf(defaultScene());
        document.snapshot.scene.viewing.conventionId = id;
        Driver user(document);
        user.click("tab/trace");
        user.click("trace/backwards");
        const Rect picture = user.ui().gui.places.at("picture");
        user.clickAt(picture.low + picture.size() * Vec2(0.5, 0.9));
        user.settle();
        EXPECT_THAT(user.screenText(), HasSubstr("ray meets the floor"));
        const Vec2 at = user.display().pixel.value_or(TracedPixel()).at;
        EXPECT_NEAR(at.y, user.viewing().origin() == WindowOrigin::TopLeft ? 432 : 48, 2);
        user.click("trace/forwards");
        user.settle();
        EXPECT_NEAR(user.display().traced.value_or(TracedPoint{Vec3(1)}).point.y, 0, 0.01);
        EXPECT_THAT(user.screenText(), HasSubstr(fmt::format("pixel ({}, {})", std::floor(at.x), std::floor(at.y))));
    }
}

TEST(TraceTab, TakesATypedPixelADepthAndADirection) {
    Driver user;
    user.click("tab/trace");
    user.choose("point's space", "in the world");
    for (const auto& [field, value] :
         {std::pair{"point.x", "0"}, {"point.y", "0"}, {"point.z", "-1"}, {"point.w", "0"}})
        user.enter(field, value);
    user.settle();
    EXPECT_THAT(user.screenText(), HasSubstr("vanishing point"));
    user.click("trace/backwards");
    user.enter("pixel.x", "320");
    user.enter("pixel.y", "240");
    user.enter("depth", "-1");
    user.settle();
    const Camera camera;
    EXPECT_LT(glm::distance(Vec3(user.work().shown().pixelTrace.value_or(PixelTrace()).way.world),
                            camera.eye + 10.0 * glm::normalize(camera.gaze())),
              1e-9);
}

} // namespace viewlab::test
