#include "support/command.hpp"
#include "support/driver.hpp"

namespace viewlab::test {
namespace {

/// Where a point of the world is in the window, in the view of that name.
Vec2 placeInView(Driver& user, const std::string& view, const Vec3& world) {
    const PlacedPicture& placed = view == "outside" ? user.ui().pictures.front() : user.ui().pictures.back();
    return Vec2(placed.topLeft) + placed.picture.placeOf(transformPoint(placed.picture.clipFromWorld(), world));
}

} // namespace

TEST(Views, DraggingThePictureMovesTheTeachingCamera) {
    Driver user;
    const Camera start;
    const Camera& camera = user.viewing().camera;
    user.drag("picture", {60, 0});
    EXPECT_LT(camera.eye.x, start.eye.x - 1);
    EXPECT_NEAR(glm::length(camera.gaze()), glm::length(start.gaze()), 1e-2);
    user.press(Key::Z, true);
    EXPECT_TRUE(camera == start);

    const Vec2 before = placeInView(user, "picture", start.target());
    user.dragFrom(before, {40, -20}, Button::Right);
    EXPECT_LT(glm::distance(placeInView(user, "picture", start.target()), before + Vec2(40, -20)), 1);
    user.frame({Wheel{1}});
    user.frame({Wheel{1}});
    user.settle();
    EXPECT_NEAR(glm::length(camera.gaze()), 0.81 * glm::length(start.gaze()), 1e-2);
    user.press(Key::Z, true);
    EXPECT_NEAR(glm::length(camera.gaze()), glm::length(start.gaze()), 1e-2);
}

TEST(Views, OrbitingOutsideLeavesTheSceneAndTheOtherViewAlone) {
    Driver user;
    const Vec2 empty = user.placeOf("outside") + Vec2(-240, 90);
    user.point(empty);
    user.frame({PointerButton{Button::Left, true}});
    const int drawn = user.gpu.renderer.counts().picturesDrawn;
    user.point(empty + Vec2(30, 0));
    EXPECT_EQ(user.gpu.renderer.counts().picturesDrawn, drawn + 1);
    user.frame({PointerButton{Button::Left, false}, Wheel{2}});
    EXPECT_GT(user.display().observer.zoom, 1);
    EXPECT_TRUE(user.work().scene() == defaultScene());
    user.press(Key::R);
    EXPECT_TRUE(user.display().observer == reframed(user.viewing()));

    user.click("vantage/top");
    EXPECT_LT(glm::distance(placeInView(user, "outside", {1, 0, 1}), placeInView(user, "outside", {1, 5, 1})), 1e-6);
    user.click("vantage/3D");
    user.choose("View", "Picture on the near plane");
    EXPECT_TRUE(user.ui().pictures.front().picture.inset.has_value());
    user.click("enlarge/outside");
    user.point("handle/near");
    user.screenshot("near-plane");
}

TEST(Views, EachHandleFollowsThePointerInOneUndoStep) {
    Driver user;
    user.click("enlarge/outside");
    const std::vector<std::pair<std::string, std::function<Vec3(const Scene&)>>> handles{
        {"eye", [](const Scene& s) { return s.viewing.camera.eye; }},
        {"target", [](const Scene& s) { return s.viewing.camera.target(); }},
        {"up", [](const Scene& s) { return s.viewing.camera.up; }},
        {"object", [](const Scene& s) { return s.objects[0].transform.translate; }},
        {"left", [](const Scene& s) { return Vec3(s.viewing.sides().left); }},
        {"right", [](const Scene& s) { return Vec3(s.viewing.sides().right); }},
        {"bottom", [](const Scene& s) { return Vec3(s.viewing.sides().bottom); }},
        {"top", [](const Scene& s) { return Vec3(s.viewing.sides().top); }},
        {"near", [](const Scene& s) { return Vec3(s.viewing.projection.nearDistance); }},
        {"far", [](const Scene& s) { return Vec3(s.viewing.projection.farDistance); }}};
    for (const auto& [name, valueOf] : handles) {
        user.point("outside");
        user.drag("handle/" + name, {25, -15});
        EXPECT_GT(glm::distance(valueOf(user.work().scene()), valueOf(defaultScene())), 0.02) << name;
        for (const auto& [other, otherValue] : handles)
            EXPECT_TRUE(other == name || otherValue(user.work().scene()) == otherValue(defaultScene()))
                << name << " moved " << other;
        user.press(Key::Z, true);
        ASSERT_TRUE(user.work().scene() == defaultScene()) << name;
    }
    user.point("outside");
    const Vec2 goal = user.placeOf("handle/eye") + Vec2(-30, 20);
    user.frame({PointerMove{user.placeOf("handle/eye")}, PointerButton{Button::Left, true}, PointerMove{goal}});
    EXPECT_LT(glm::distance(user.placeOf("handle/eye"), goal), 1.5);
}

TEST(Timeline, StepsPlaysAndScrubsWithoutUploadingVertices) {
    Driver user;
    const int uploads = user.gpu.renderer.counts().meshesUploaded;
    user.frame({KeyPress{Key::Right}, KeyPress{Key::Right}});
    user.settle();
    EXPECT_THAT(user.screenText(), HasSubstr("view = camera = eye"));
    EXPECT_EQ(user.display().page, MatrixKind::View);
    user.dragFrom(user.placeOf("stage/view"), (user.placeOf("stage/squished") - user.placeOf("stage/view")) / 2.0);
    EXPECT_NEAR(user.display().stage, 3.5, 0.01);
    user.enter("far", "-20");
    EXPECT_NEAR(user.display().stage, 3.5, 0.01);
    user.screenshot("half-squished");
    user.press(Key::Space);
    EXPECT_EQ(user.display().stage, 7);
    user.click("stage/object");
    EXPECT_EQ(user.display().stage, 0);
    EXPECT_EQ(user.gpu.renderer.counts().meshesUploaded, uploads);
    EXPECT_TRUE(std::isinf(user.frame()));
}

TEST(Tabs, AClickedVertexIsTracedFromEitherView) {
    for (const char* view : {"picture", "outside"}) {
        Driver user;
        user.clickAt(placeInView(user, view, {1.625, 1.25, 1.625}));
        const TracedPoint traced = user.display().traced.value_or(TracedPoint());
        EXPECT_EQ(traced.object, 1) << view;
        EXPECT_EQ(traced.point, Vec3(0.5)) << view;
        EXPECT_THAT(user.screenText(), testing::AllOf(HasSubstr("GPU's clip"), HasSubstr("Inside")));
    }
}

TEST(Tabs, TraceExplainsAPointOutsideAndDrawsSimilarTriangles) {
    Driver user;
    user.click("tab/trace");
    user.click("similar triangles");
    EXPECT_THAT(user.screenText(), HasSubstr("y′ = ny/z = 0.391"));
    user.screenshot("similar-triangles");
    user.enter("point.y", "9");
    EXPECT_THAT(user.screenText(), HasSubstr("The top plane needs"));
    user.choose("copy as", "LaTeX, with numbers");
    EXPECT_THAT(user.host.clipboard(), HasSubstr("bmatrix"));
}

TEST(Tabs, ClippingStepsThroughADraggedTriangle) {
    Driver user;
    user.click("tab/clipping");
    user.click("clip/near");
    EXPECT_THAT(user.screenText(), HasSubstr("2 triangles go on"));
    const Image clipped = user.gpu.renderer.windowImage();
    user.click("divide first");
    EXPECT_GT(shareDiffering(user.gpu.renderer.windowImage(), clipped, 40), 0.005);
    user.point("outside");
    user.drag("handle/A", {10, 20});
    EXPECT_TRUE(user.display().triangle.has_value());
    user.clickAt(placeInView(user, "picture", {0.3, 0, 2.6}));
    EXPECT_EQ(user.display().triangle.value_or(Triangle{Vec3(1)})[0].y, 0);
}

TEST(Tabs, DepthPredictsAndPixelsMagnify) {
    Driver user;
    user.click("tab/depth");
    user.click("close faces");
    EXPECT_THAT(user.screenText(), HasSubstr("They z-fight"));
    user.enter("near", "-4.5");
    EXPECT_THAT(user.screenText(), HasSubstr("No z-fighting"));
    user.click("depth/float reversed");
    EXPECT_TRUE(user.viewing().reversedZ);
    user.click("depth picture");
    EXPECT_THAT(user.screenText(), HasSubstr("The depth buffer"));

    user.click("tab/pixels");
    user.click("pixels/16×12");
    user.click("pixel centres/whole numbers");
    user.click("pixel origin/top left");
    const std::size_t strokes = user.ui().pictures.back().picture.sketches.front().strokes.size();
    user.click("wireframe");
    EXPECT_THAT(user.screenText(), HasSubstr("[−0.5, 15.5] × [−0.5, 11.5]"));
    EXPECT_GT(user.ui().pictures.back().picture.sketches.front().strokes.size(), strokes + 50);
    user.screenshot("pixels-wireframe");
}

TEST(Tabs, APastedMatrixIsDiagnosedShownEditedAndWalked) {
    Driver user;
    user.host.setClipboard("2.0833 0 0 0\r\n0 2.7778 0 0\r\n0 0 -1.6667 6.6667\r\n0 0 1 0\r\n");
    user.press(Key::V, true);
    EXPECT_THAT(user.screenText(), testing::AllOf(HasSubstr("near-far-positive"), HasSubstr("would clip all")));
    const Image asOnAGpu = user.gpu.renderer.windowImage();
    user.click("homework rasteriser");
    EXPECT_GT(shareDiffering(user.gpu.renderer.windowImage(), asOnAGpu, 40), 0.01);
    user.screenshot("check-homework");
    user.click("walk pasted");
    user.click("stage/ndc");
    EXPECT_THAT(user.screenText(), HasSubstr("where it belongs"));
    user.screenshot("check-walk");
    user.click("place/My code");
    user.enter("yours/11", "-2.0833");
    user.click("yours/22", Button::Right);
    user.click("yours/34", Button::Right);
    EXPECT_THAT(user.screenText(), HasSubstr("Correct for textbook."));

    user.click("pasted/clear");
    user.click("pasted text");
    user.type("1 2 3");
    user.press(Key::P);
    EXPECT_THAT(user.screenText(), HasSubstr("3 numbers"));
    EXPECT_TRUE(user.viewing().projection.isPerspective());
}

} // namespace viewlab::test
