#include "support/command.hpp"
#include "support/driver.hpp"

namespace viewlab::test {

TEST(Controls, ADragIsOneUndoStep) {
    Driver user;
    user.drag("eye.x", {50, 0});
    EXPECT_EQ(user.viewing().camera.eye.x, 3);
    user.drag("near slider", {20, 0});
    const double moved = user.viewing().projection.nearDistance;
    EXPECT_GT(moved, 5);
    user.press(Key::Z, true);
    EXPECT_EQ(user.viewing().projection.nearDistance, 2.5);
    EXPECT_EQ(user.viewing().camera.eye.x, 3);
    user.press(Key::Z, true);
    EXPECT_TRUE(user.work().scene() == defaultScene());
    user.press(Key::Y, true);
    user.press(Key::Y, true);
    EXPECT_EQ(user.viewing().projection.nearDistance, moved);
}

TEST(Controls, NumbersAreTypedAndReset) {
    Driver user;
    user.enter("near", "-1,2");
    EXPECT_EQ(user.viewing().projection.nearDistance, 1.2);
    EXPECT_THAT(user.screenText(), HasSubstr("\n-1.27\n")); // (f + n)/(n − f)
    user.click("near", Button::Right);
    EXPECT_EQ(user.viewing().projection.nearDistance, 2.5);

    user.click("translate.x");
    user.type("1");
    user.press(Key::Tab);
    user.type("3/4");
    user.click("tab/matrices");
    EXPECT_EQ(user.work().scene().objects[0].transform.translate, Vec3(1, 0.75, 0));
    user.click("reset/model");
    EXPECT_TRUE(user.work().scene() == defaultScene());

    user.click("width");
    user.type("99");
    user.press(Key::Escape);
    EXPECT_EQ(user.viewing().viewport.width, 640);
    for (const char* nonsense : {"nan", "wide"}) {
        user.enter("left", nonsense);
        EXPECT_THAT(user.screenText(), HasSubstr(std::string("'") + nonsense + "' is not a"));
        EXPECT_EQ(user.viewing().projection.sides.left, -1.2);
    }
}

TEST(Controls, FieldsReadAnglesAndNameWhatTheyRefuse) {
    Driver user;
    user.enter("eye.x", "－１．５");
    EXPECT_EQ(user.viewing().camera.eye.x, -1.5);
    for (const auto& [typed, named] :
         {std::pair("1,000", "could be 1000"), {"45°", "makes it an angle"}, {"3cm", "'cm'"}}) {
        user.enter("eye.x", typed);
        EXPECT_THAT(user.screenText(), HasSubstr(named));
        EXPECT_EQ(user.viewing().camera.eye.x, -1.5);
    }
    user.enter("width", "1.920");
    EXPECT_THAT(user.screenText(), HasSubstr("not a whole number"));
    EXPECT_EQ(user.viewing().viewport.width, 640);

    user.enter("rotate.y", "π/2");
    EXPECT_EQ(user.work().scene().objects[0].transform.rotateDegrees.y, 90);
    user.click("volume as/angle");
    user.enter("fovy", "0.785398");
    EXPECT_THAT(user.screenText(), HasSubstr("looks like 45° in radians"));
    user.screenshot("radians-in-a-field");
}

TEST(Controls, PTogglesWithAnAnimationAndBackExactly) {
    Driver user;
    user.frame({KeyPress{Key::P}});
    user.now += 0.3;
    user.frame({KeyPress{Key::P, false, false, true}}); // a held key repeats
    EXPECT_THAT(user.work().shown().transforms.perspective, testing::AllOf(testing::Gt(0.1), testing::Lt(0.9)));
    user.settle();
    EXPECT_THAT(user.screenText(), HasSubstr("M_orth"));
    EXPECT_GT(user.viewing().projection.sides.right, 3);
    user.screenshot("orthographic");
    user.press(Key::P);
    EXPECT_TRUE(user.viewing() == Viewing());

    user.choose("View", "Switching keeps l, r, b, t");
    user.press(Key::P);
    EXPECT_EQ(user.viewing().projection.sides.right, 1.2);
}

TEST(Controls, FormsConventionsAndPresets) {
    Driver user;
    const Mat4 before = user.work().shown().pipeline.clipFromWorld();
    user.click("aim/gaze");
    user.click("volume as/angle");
    EXPECT_TRUE(user.has("gaze.x") && user.has("fovy"));
    EXPECT_TRUE(near(user.work().shown().pipeline.clipFromWorld(), before));
    user.choose("convention", "Direct3D");
    user.click("row vectors");
    EXPECT_THAT(user.screenText(), testing::AllOf(HasSubstr("mirror"), HasSubstr("M_view^T")));
    user.screenshot("direct3d");
    user.choose("convention", "Reversed Z");
    EXPECT_TRUE(user.viewing().reversedZ);
    user.click("projection/Oblique");
    user.click("preset/cavalier");
    EXPECT_EQ(user.viewing().projection.shear, 1);
    user.choose("origin", "bottom left");
    EXPECT_EQ(user.viewing().origin(), WindowOrigin::BottomLeft);
    user.screenshot("oblique");
}

TEST(Controls, ABrokenCameraIsExplainedAndKeepsItsPicture) {
    Driver user;
    const Picture before = user.ui().pictures.back().picture;
    user.enter("near", "-10");
    EXPECT_THAT(user.screenText(), testing::AllOf(HasSubstr("n − f = 0"), Not(HasSubstr("nan"))));
    EXPECT_TRUE(user.ui().pictures.back().picture == before);
    user.screenshot("broken");
    user.press(Key::Z, true);
    EXPECT_THAT(user.screenText(), Not(HasSubstr("n − f = 0")));
}

TEST(Controls, PointingLinksParametersAndEntries) {
    Driver user;
    user.point("near slider");
    EXPECT_TRUE(user.work().shown().lit == ParameterSet{Parameter::Near});
    user.point("M_per/11");
    EXPECT_THAT(user.screenText(), HasSubstr("2n/(r−l) = 2·(−2.5)/(1.2−(−1.2)) = −2.08333"));
    EXPECT_TRUE((user.work().shown().lit == ParameterSet{Parameter::Near, Parameter::Left, Parameter::Right}));
    user.screenshot("pointing");
}

TEST(Controls, ObjectsAreAddedRenamedReparentedAndRemoved) {
    Driver user;
    const Scene& scene = user.work().scene();
    user.choose("edit objects", "sphere");
    user.choose("edit objects", "Rename…");
    user.press(Key::A, true);
    user.type("kula *żółta* $");
    user.press(Key::Enter);
    EXPECT_THAT(user.screenText(), HasSubstr("kula *żółta* $"));
    user.click("edit objects");
    user.screenshot("objects");
    user.click("edit objects/house");
    user.press(Key::Z, true);
    user.choose("object", "kula *żółta* $");
    user.choose("edit objects", "parent house");
    EXPECT_EQ(scene.objects.back().parent, 0);
    user.choose("object", "house");
    user.choose("edit objects", "Remove");
    EXPECT_EQ(scene.objects.size(), 4U);
}

TEST(Layout, PanesResizeAndFillTheWindow) {
    Driver user;
    const double width = user.ui().gui.places.at("outside").width();
    user.drag("divider/views", {-100, 0});
    EXPECT_NEAR(user.ui().gui.places.at("outside").width(), width - 100, 2);
    user.click("enlarge/picture");
    EXPECT_EQ(user.ui().pictures.size(), 1U);
    user.press(Key::Escape);
    user.drag("divider/tabs", {0, -700});
    EXPECT_TRUE(user.ui().pictures.empty());
    user.screenshot("tabs-only");
}

TEST(Layout, NothingIsCutOffInAnyTabOnAProjector) {
    for (const glm::ivec2& size : {glm::ivec2(1280, 720), glm::ivec2(1920, 1080), glm::ivec2(1024, 768)}) {
        Driver user(documentOf(defaultScene()), size);
        for (const char* control :
             {"M_model", "M_view", "M_vp", "page/product", "page/gpu", "tab/trace", "tab/clipping", "clip/near",
              "tab/depth", "close faces", "tab/pixels", "pixels/16×12", "place/My code", "example/1"}) {
            user.click(control);
            user.point(pointerAway);
            EXPECT_THAT(user.ui().gui.cutOff, testing::IsEmpty()) << control << " at " << size.x;
            user.screenshot(std::to_string(size.x) + "-" + textOf(Path(control).filename()));
        }
    }
}

TEST(Layout, ADenseScreenHasTheSameLayoutInMorePixels) {
    Driver user;
    const Vec2 place = user.placeOf("near");
    user.pixels *= 2;
    user.density = 2;
    user.settle();
    EXPECT_LT(glm::distance(user.placeOf("near"), 2.0 * place), 2);
    user.enter("near", "-3");
    EXPECT_EQ(user.viewing().projection.nearDistance, 3);
}

TEST(Presenting, IsLargerAndThemeAndScaleAreRemembered) {
    Driver user(documentOf(defaultScene()), {1920, 1080});
    user.press(Key::F5);
    EXPECT_GT(user.ui().gui.scale, 1.6);
    EXPECT_FALSE(user.has("File"));
    user.screenshot("presenting");
    user.press(Key::Escape);
    user.press(Key::Plus, true);
    user.choose("View", "Dark theme");
    user.restart();
    EXPECT_NEAR(user.ui().gui.scale, 1.1, 1e-9);
    EXPECT_LT(user.gpu.renderer.windowImage().at(1000, 3).r, 60);
    user.screenshot("dark");
    user.press(Key::F1);
    EXPECT_THAT(user.screenText(), HasSubstr("Page Up, Page Down"));
    user.screenshot("help");
}

} // namespace viewlab::test
