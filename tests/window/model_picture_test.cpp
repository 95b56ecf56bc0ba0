// Models are judged by their pixels.

#include "figure/views.hpp"
#include "scene/built_in.hpp"
#include "scene_io/scene_file.hpp"
#include "support/meshes.hpp"
#include "support/pictures.hpp"

#include <map>

namespace viewlab::test {
namespace {

Image renderedModel(const Folder& folder, const Scene& scene) {
    save(scene, folder / "scene.toml");
    const Outcome outcome =
        run({"render", folder / "scene.toml", "--view", "camera", "--size", "320x240", "-o", folder / "a.png"});
    EXPECT_EQ(outcome.status, 0) << outcome.error;
    return readImage(folder / "a.png");
}

} // namespace

TEST(ModelPicture, AModelsFloorHidesTheScenes) {
    const Folder folder;
    folder.write("room.mtl", "newmtl red\nKd 0.8 0.1 0.1\n");
    Scene scene =
        open(folder.write("room.obj", "mtllib room.mtl\nv 0 0 0\nv 4 0 0\nv 4 0 4\nv 0 0 4\nv 0 2 0\nv 4 2 0\n"
                                      "usemtl red\nf 4 3 2 1\nf 1 2 6 5\n"))
            .snapshot.scene;
    const auto redPixels = [&] {
        const Image image = renderedModel(folder, scene);
        return std::count_if(image.pixels.begin(), image.pixels.end(),
                             [](const glm::u8vec4& pixel) { return pixel.r > 4 * pixel.g; });
    };
    const auto overFloor = redPixels();
    removeObject(scene, objectNamed(scene, "floor"));
    EXPECT_GT(overFloor, 5000);
    EXPECT_NEAR(overFloor, redPixels(), 30);
}

TEST(ModelPicture, WhiteAndBlackModelsShowTheirShape) {
    const Folder folder;
    for (const std::string material :
         {"Kd 1 1 1\nmap_Kd skin.png", "map_Kd skin.png\nKd 0 0 0", "Kd 1 1 1", "Kd 0 0 0"}) {
        folder.write("a.mtl", "newmtl skin\n" + material);
        Scene scene =
            open(folder.write("a.obj", "mtllib a.mtl\nv 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nv .5 .5 1\nusemtl skin\n"
                                       "vn 0 -2 1\nvn 2 0 1\nvn 0 2 1\nvn -2 0 1\n"
                                       "f 1//1 2//1 5//1\nf 2//2 3//2 5//2\nf 3//3 4//3 5//3\nf 4//4 1//4 5//4\n"))
                .snapshot.scene;
        scene.objects.resize(1);
        std::map<int, int> pixelsOfGreen;
        for (const glm::u8vec4& pixel : renderedModel(folder, scene).pixels)
            ++pixelsOfGreen[pixel.g];
        std::erase_if(pixelsOfGreen, [](const auto& entry) { return entry.second < 300 || entry.first > 235; });
        ASSERT_GE(pixelsOfGreen.size(), 3U) << material;
        EXPECT_GT(pixelsOfGreen.rbegin()->first - pixelsOfGreen.begin()->first, 15) << material;
    }
}

TEST(ModelPicture, ADistantFarPlaneLeavesTheSceneLegible) {
    const Vec2 pane(600, 400);
    Scene scene = defaultScene();
    double before = 0;
    for (int step = 0; step < 200; ++step) {
        scene.viewing.projection.farDistance = 10 * std::pow(1.05, step);
        const Mat4 clipFromWorld = frameOutside(frameStateOf(scene, {}, {}), pane).clipFromShown;
        const double floorWidth = glm::length(
            Vec2(transformPoint(clipFromWorld, {3, 0, -3}) - transformPoint(clipFromWorld, {-3, 0, 3})) * pane / 2.0);
        EXPECT_GT(floorWidth, scene.viewing.projection.farDistance > 100 ? 120 : 30) << step;
        if (step > 0) { // no jump
            EXPECT_NEAR(floorWidth / before, 1, 0.2) << step;
        }
        before = floorWidth;
    }
}

} // namespace viewlab::test
