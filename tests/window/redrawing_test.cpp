// Drawing less, and more roughly while things move, must leave no trace.

#include "support/command.hpp"
#include "support/driver.hpp"
#include "support/labels.hpp"
#include "support/models.hpp"

namespace viewlab::test {
namespace {

/// What a window shows that has lost its pixels, and so draws them all.
Image drawnAfresh(Driver& user) {
    user.gpu.renderer.keepWindowOffscreen();
    user.frame();
    return user.gpu.renderer.windowImage();
}

struct Drawn {
    std::size_t triangles = 0;
    Image image;
};

/// A frame in the middle of a drag, and the one after it has come to rest there.
std::pair<Drawn, Drawn> movingAndAtRest(Driver& user) {
    const Renderer& renderer = user.gpu.renderer;
    const auto drawnBy = [&](const std::function<void()>& act) {
        const std::size_t before = renderer.counts().trianglesDrawn;
        act();
        return Drawn{renderer.counts().trianglesDrawn - before, renderer.windowImage()};
    };
    const Vec2 start = user.placeOf("picture");
    user.frame({PointerMove{start}, PointerButton{Button::Left, true}});
    user.point(start + Vec2(10, 0));
    const Drawn moving = drawnBy([&] { user.point(start + Vec2(20, 0)); });
    return {moving, drawnBy([&] { user.settle(); })};
}

} // namespace

TEST_LABELS(Long)
TEST(Redrawing, OnlyWhatChangedGivesTheSamePixelsAsAll) {
    for (const auto& [pixels, density] :
         {std::pair{glm::ivec2(1280, 720), 1.0}, {{1503, 901}, 1.25}, {{390, 750}, 1}}) {
        Driver user(documentOf(defaultScene()), pixels);
        user.density = density;
        const std::vector<std::function<void()>> acts{
            [&] {
                user.drag(user.has("picture") ? "picture" : "outside", {33, 7});
            },
            [&] {
                user.drag("near slider", {-21, 0});
            },
            [&] { user.press(Key::C); },
            [&] { user.press(Key::T); },
            [&] { user.press(Key::F1); },
            [&] { user.press(Key::Escape); },
            [&] { user.press(Key::C); },
            [&] { user.ui().settings.theme = Theme::Dark; },
            [&] { user.press(Key::F5); }};
        for (std::size_t i = 0; i < acts.size(); ++i) {
            user.settle();
            acts[i]();
            user.settle();
            const Image piecemeal = user.gpu.renderer.windowImage();
            EXPECT_EQ(shareDiffering(piecemeal, drawnAfresh(user), 1), 0) << pixels.x << " wide, after act " << i;
        }
    }
}

TEST(Redrawing, PointingAtAButtonDrawsLittleMoreThanThatButton) {
    Driver user;
    const std::size_t before = user.gpu.renderer.counts().windowPixelsDrawn;
    user.frame();
    EXPECT_EQ(user.gpu.renderer.counts().windowPixelsDrawn, before);
    user.point("File");
    EXPECT_THAT(user.gpu.renderer.counts().windowPixelsDrawn - before,
                testing::AllOf(testing::Gt(0), testing::Lt(6000)));
}

TEST(Redrawing, ALargeMeshIsSimplifiedOnlyWhileItMoves) {
    const Folder folder;
    Driver user(open(folder.write("ring.obj", torusObj(300'000))));
    if (!user.gpu.renderer.isSlow())
        GTEST_SKIP() << "a GPU draws every mesh whole";
    const auto [moving, atRest] = movingAndAtRest(user);
    EXPECT_GE(atRest.triangles, 2 * triangleCount(user.work().scene()));
    EXPECT_LT(moving.triangles, atRest.triangles / 4);
    EXPECT_LT(shareDiffering(moving.image, atRest.image, 60), 0.01);
    EXPECT_EQ(user.ui().pictures.back().picture.solids.front().mesh, user.work().scene().objects.front().mesh);
}

TEST(Redrawing, ACrowdLooksTheSameMergedAsOneByOne) {
    Scene scene{{}, std::vector<Object>(1200, builtInObjects("cube").front())};
    for (int i = 0; scene.has(i); ++i) {
        const glm::ivec2 cell(i % 40, i / 40);
        scene.objects[i].name = std::to_string(i);
        scene.objects[i].transform = {Vec3(cell.x - 20, i % 3, cell.y - 15) * 0.2, Vec3(0, i, 0), Vec3(0.15)};
        scene.objects[i].colour = cell.x < 20 ? rgb(0x2040e0) : rgb(0xe0c020);
    }
    Driver user(documentOf(scene));
    const auto [moving, atRest] = movingAndAtRest(user);
    EXPECT_LT(shareDiffering(moving.image, atRest.image, 100), 0.01);
}

} // namespace viewlab::test
