// The views and the matrices with the cameras that people bring, and two cameras side by side.

#include "figure/labels.hpp"
#include "figure/views.hpp"
#include "pipeline/camera_moves.hpp"
#include "support/command.hpp"
#include "support/driver.hpp"

namespace viewlab::test {
namespace {

Scene cubeAtThreeUnits(double nearest, double furthest) {
    Scene scene{{ConventionId::OpenGl, false, {{0, 0, 3}, Vec3(0)}}, builtInObjects("cube")};
    scene.viewing.projection = {ProjectionKind::Perspective, {}, FieldOfView{45}, nearest, furthest};
    Object& cube = scene.objects.front();
    const Bounds& bounds = cube.mesh->bounds;
    cube.transform = {-bounds.centre() / bounds.size(), Vec3(0), 1.0 / bounds.size()};
    return scene;
}

Picture seenFromOutside(const Scene& scene, Vantage vantage, double stage = positionOf(Stage::World)) {
    Display display;
    display.observer = reframed(scene.viewing, vantage);
    display.stage = stage;
    const FrameState state = frameStateOf(scene, display, paletteOf(Theme::Light));
    return outsidePicture(state, {570, 320}, frameOutside(state, {570, 320}));
}

std::vector<Vec2> nearsAndFars() {
    return {{0.1, 100}, {0.001, 1e6}, {0.01, 4}, {1, 10}, {2.9, 3.1}, {0.1, 0.2}, {50, 5000}, {1e-6, 1e9}};
}

} // namespace

TEST(AnyCamera, AUnitCubeStaysLargeWhateverNearAndFarAre) {
    Gpu gpu;
    for (const Vec2& planes : nearsAndFars())
        for (const Vantage vantage : {Vantage::Free, Vantage::Top, Vantage::Side})
            for (const Stage stage : {Stage::World, Stage::View}) {
                Picture picture = seenFromOutside(cubeAtThreeUnits(planes.x, planes.y), vantage, positionOf(stage));
                picture.sketches.clear();
                const Image image = gpu.renderer.imageOf(picture, {570, 320}, false);
                const auto isCube = [&](const glm::u8vec4& pixel) { return pixel != image.pixels.front(); };
                EXPECT_GE(std::count_if(image.pixels.begin(), image.pixels.end(), isCube), 900)
                    << planes.x << " to " << planes.y << " from vantage " << static_cast<int>(vantage);
            }
}

TEST(AnyCamera, LabelsNeverLieOnEachOtherOrLeaveTheView) {
    const Typefaces typefaces;
    for (const Vec2& planes : nearsAndFars())
        for (const Vantage vantage : {Vantage::Free, Vantage::Top, Vantage::Side, Vantage::Front})
            for (int halfSteps = 0; halfSteps <= 2 * stepCount; ++halfSteps) {
                Picture picture = seenFromOutside(cubeAtThreeUnits(planes.x, planes.y), vantage, halfSteps / 2.0);
                std::vector<Rect> taken;
                for (const PlacedLabel& label : placeLabels(picture, typefaces.measure())) {
                    const Rect box = Rect::at(label.topLeft, label.text.size).grown(-1, -3); // less its line spacing
                    EXPECT_TRUE((Rect{Vec2(0), picture.size}.contains(box))) << label.markup;
                    for (const Rect& other : taken)
                        EXPECT_FALSE(other.overlaps(box)) << label.markup << " at step " << halfSteps / 2.0;
                    taken.push_back(box);
                }
            }
}

TEST(AnyCamera, AFarPlaneIsBrokenOffUntilTheWholeVolumeIsAskedFor) {
    Driver user(documentOf(cubeAtThreeUnits(0.1, 100)));
    const auto farCornerIsInView = [&] {
        const Vec3 ndc = transformPoint(user.ui().pictures.front().picture.clipFromWorld(),
                                        user.work().shown().transforms.volume[7]);
        return std::abs(ndc.x) < 1 && std::abs(ndc.y) < 1;
    };
    for (const char* text : {"-1.002", "-0.2002", "f = 100", "t = 0.0414"})
        EXPECT_THAT(user.screenText(), HasSubstr(text));
    EXPECT_FALSE(farCornerIsInView());
    user.click("whole volume");
    EXPECT_TRUE(farCornerIsInView());
    user.click("whole volume");
    EXPECT_FALSE(farCornerIsInView());
}

TEST(AnyCamera, ABrokenEndMovesItsPlaneAndATinyNearPlaneLeavesTheEyeFree) {
    for (const double furthest : {100.0, 1e6}) {
        const Scene scene = cubeAtThreeUnits(0.1, furthest);
        Driver user(documentOf(scene));
        const auto farAfterDraggingBy = [&](double shareOfTheWayToTheEye) {
            user.point("outside");
            user.drag("handle/far", (user.placeOf("handle/eye") - user.placeOf("handle/far")) * shareOfTheWayToTheEye);
            const Projection moved = user.viewing().projection;
            EXPECT_TRUE(moved.fieldOfView.has_value()) << "a side plane was taken";
            user.press(Key::Z, true);
            return moved.farDistance;
        };
        EXPECT_GT(farAfterDraggingBy(-0.05), furthest);
        EXPECT_THAT(farAfterDraggingBy(0.05), testing::AllOf(testing::Lt(furthest), testing::Gt(furthest / 10)));
        EXPECT_LT(farAfterDraggingBy(0.6), 3);

        user.point("outside");
        user.dragFrom(user.placeOf("handle/eye") + Vec2(4, 0), {30, 0});
        EXPECT_NE(user.viewing().camera.eye, scene.viewing.camera.eye);
        EXPECT_EQ(user.viewing().projection.nearDistance, 0.1);
    }
}

TEST(AnyCamera, ABrokenEndStaysUnderThePointer) {
    Scene parallel = cubeAtThreeUnits(0.1, 100);
    parallel.viewing.projection = {ProjectionKind::Orthographic, {-2, 2, -1.5, 1.5}, {}, -100, 100};
    for (const auto& [scene, handle] :
         {std::pair{cubeAtThreeUnits(0.1, 100), "handle/far"}, {parallel, "handle/near"}}) {
        Driver user(documentOf(scene));
        user.point("outside");
        const Vec2 start = user.placeOf(handle);
        const Vec2 eye = user.placeOf("handle/eye");
        user.frame({PointerMove{start}, PointerButton{Button::Left, true}});
        for (const double share : {-0.15, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6}) {
            user.point(glm::mix(start, eye, share));
            EXPECT_LT(glm::distance(user.placeOf(handle), glm::mix(start, eye, share)), 3) << handle << " at " << share;
        }
    }
}

TEST(AnyCamera, ThePlanesOfATinyNearRectangleAreNamedOnTheirOwnSides) {
    const Typefaces typefaces;
    const Scene scene = cubeAtThreeUnits(0.01, 100);
    Display display;
    display.observer = reframed(scene.viewing, Vantage::Side);
    FrameState state = frameStateOf(scene, display, paletteOf(Theme::Light));
    state.lit = {Parameter::Fovy};
    Picture picture = outsidePicture(state, {570, 320}, frameOutside(state, {570, 320}));
    std::map<std::string, double> heights;
    for (const PlacedLabel& label : placeLabels(picture, typefaces.measure()))
        heights[label.markup] = label.topLeft.y + label.text.size.y / 2;
    EXPECT_LT(heights.at("top"), 160 - 30);
    EXPECT_GT(heights.at("bottom"), 160 + 30);
}

TEST(AnyCamera, OneDragTakesASmallNearPlaneToTheSceneAndKeysTakeItBack) {
    Driver user(documentOf(cubeAtThreeUnits(0.1, 100)));
    const double& nearest = user.viewing().projection.nearDistance;
    user.drag("near slider", {20, 0});
    EXPECT_GT(nearest, 3);
    user.press(Key::F5);
    user.press(Key::Down);
    for (int i = 0; i < 50; ++i)
        user.press(Key::Left);
    EXPECT_EQ(nearest, 0.01);
    user.press(Key::Enter);
    user.type("0.25");
    user.press(Key::Enter);
    EXPECT_EQ(nearest, 0.25);
    user.press(Key::Down);
    user.press(Key::Delete);
    EXPECT_EQ(user.viewing().projection.farDistance, Projection().farDistance);
}

TEST(AnyCamera, InWindowSpaceTheSameFacesAreInFrontAsInThePicture) {
    Gpu gpu;
    for (const Vec2& planes : {Vec2(0.1, 100), Vec2(0.01, 10000)}) {
        Scene scene = defaultScene();
        scene.viewing.projection = {ProjectionKind::Perspective, {}, FieldOfView{45}, planes.x, planes.y};
        Picture outside = seenFromOutside(scene, Vantage::Front, positionOf(Stage::Window));
        outside.sketches.clear();
        // The same places on the screen, but with the depth that the camera gives them.
        Picture expected = outside;
        const Pipeline pipeline = derivePipeline(scene.viewing);
        const Mat4 cameraFromShown = pipeline.gpuProjection() * pipeline.viewFromWorld() * glm::inverse(outside.view);
        for (int column = 0; column < 4; ++column)
            expected.projection[column].z = cameraFromShown[column].z / cameraFromShown[3].w;
        EXPECT_LT(shareDiffering(gpu.renderer.imageOf(outside, {1140, 640}, false),
                                 gpu.renderer.imageOf(expected, {1140, 640}, false), 8),
                  0.0002);
    }
}

TEST(AnyCamera, AGazeOfLengthOneKeepsTheSubjectsSizeInBothProjections) {
    Scene scene = cubeAtThreeUnits(0.1, 100);
    scene.viewing.camera = {{0, 0, 3}, {0, 0, -1}, false};
    Driver user(documentOf(scene));
    const auto heightOfMiddle = [&] {
        return transformPoint(user.ui().pictures.back().picture.clipFromWorld(), {0, 0.5, 0}).y;
    };
    const double before = heightOfMiddle();
    for (const Key key : {Key::C, Key::C, Key::P, Key::P}) {
        user.press(key);
        EXPECT_NEAR(heightOfMiddle(), before, 1e-9);
    }
    EXPECT_TRUE(user.viewing() == scene.viewing);
}

TEST(AnyCamera, ColumnsHoldStillInADrag) {
    Driver user(documentOf(cubeAtThreeUnits(0.1, 100)));
    const Vec2 start = user.placeOf("near slider");
    const Vec2 lastEntry = user.placeOf("M_vp/44");
    user.point(start);
    user.frame({PointerButton{Button::Left, true}});
    for (int x = -50; x < 50; x += 7) {
        user.point(start + Vec2(x, 0));
        EXPECT_EQ(user.placeOf("M_vp/44"), lastEntry);
    }
    EXPECT_NE(user.viewing().projection.nearDistance, 0.1);
}

TEST(AnyCamera, APictureThatIsWrongSaysWhyAndCanBeMended) {
    using Spoil = void (*)(Viewing&);
    const std::vector<std::pair<const char*, Spoil>> faults{
        {"The cube is behind the eye.",
         [](Viewing& v) {
             v.camera.aim = {0, 0, 9};
         }},
        {"The cube is beyond the far plane.", [](Viewing& v) { v.projection.farDistance = 2; }},
        {"The cube is nearer than the near plane.", [](Viewing& v) { v.projection.nearDistance = 5; }},
        {"The cube is left of the picture.",
         [](Viewing& v) {
             v.camera.aim = {5, 0, 0};
         }},
        {"The cube is below the picture.",
         [](Viewing& v) {
             v.camera.aim = {0, 4, 0};
         }},
        {"The cube is smaller than a pixel.",
         [](Viewing& v) {
             v.projection = {ProjectionKind::Orthographic, {-800, 800, -600, 600}, {}, 0, 9};
         }},
        {"Mirrored: r is less than l.",
         [](Viewing& v) {
             v.projection = {ProjectionKind::Perspective, {0.8, -0.8, -0.6, 0.6}, {}, 1, 9};
         }},
        {"Upside down: t is less than b.",
         [](Viewing& v) {
             v.projection = {ProjectionKind::Orthographic, {-4, 4, 3, -3}, {}, 0, 9};
         }},
        {"the volume is 1:1 and the viewport 4:3", [](Viewing& v) {
             v.projection.fieldOfView = {45, 1};
         }}};
    Driver user;
    EXPECT_FALSE(user.has("mend"));
    for (const auto& [why, invalidate] : faults) {
        Scene scene = cubeAtThreeUnits(0.1, 100);
        invalidate(scene.viewing);
        user.restart(documentOf(scene));
        EXPECT_THAT(user.screenText(), HasSubstr(why));
        user.click("mend");
        EXPECT_FALSE(user.has("mend")) << why;
        const Vec3 centre = transformPoint(user.ui().pictures.back().picture.clipFromWorld(), Vec3(0));
        EXPECT_TRUE(glm::all(glm::lessThan(glm::abs(centre), Vec3(1)))) << why;
        user.press(Key::Z, true);
        EXPECT_TRUE(user.viewing() == scene.viewing);
    }
}

TEST(Compare, APinnedCameraStaysWhileTheOtherChanges) {
    Driver user;
    const Mat4 before = user.ui().pictures.back().picture.clipFromWorld();
    user.press(Key::K);
    user.enter("far", "-20");
    user.enter("eye.y", "4");
    ASSERT_EQ(user.ui().pictures.size(), 3U);
    EXPECT_TRUE(near(user.ui().pictures[1].picture.clipFromWorld(), before));
    EXPECT_FALSE(near(user.ui().pictures[2].picture.clipFromWorld(), before));
    user.point("M_per/33");
    EXPECT_THAT(user.screenText(), HasSubstr("In the other matrix it is"));
    user.point("M_per/11");
    EXPECT_THAT(user.screenText(), Not(HasSubstr("In the other matrix it is")));
    user.click("end comparison");
    EXPECT_EQ(user.ui().pictures.size(), 2U);
}

TEST(Compare, AChangeOfADistantFarPlaneCanBeSeen) {
    Driver user(documentOf(cubeAtThreeUnits(0.1, 100)));
    user.press(Key::K);
    user.enter("far", "109");
    for (const char* text : {"-1.0018", "-0.20018", "f = 100", "f = 109"})
        EXPECT_THAT(user.screenText(), HasSubstr(text));
}

TEST(Compare, BothProjectionsFollowADragInEither) {
    Driver user;
    user.press(Key::C);
    for (const char* dragged : {"picture", "compared picture"}) {
        const Mat4 before = user.ui().pictures[1].picture.view;
        user.drag(dragged, {40, 10});
        const Picture& left = user.ui().pictures[1].picture;
        const Picture& right = user.ui().pictures[2].picture;
        EXPECT_FALSE(near(left.view, before));
        EXPECT_TRUE(near(left.view, right.view));
        EXPECT_NE(left.projection[2][3], 0);
        EXPECT_EQ(right.projection[2][3], 0);
        user.press(Key::P);
    }
    user.press(Key::C);
    EXPECT_FALSE(user.has("compared picture"));
}

} // namespace viewlab::test
