#include "support/command.hpp"
#include "support/driver.hpp"
#include "support/models.hpp"

namespace viewlab::test {

TEST(ModelCamera, ShowsTheFilesOwnNumbersAndCanBeUndone) {
    const Folder folder;
    Driver user;
    user.frame({Dropped{folder.write("arm.glb", glbOf(squareGltf(), squareBuffer()))}});
    user.settle();
    const Scene fitted = user.work().scene();
    for (const bool fromMenu : {false, true}) {
        if (fromMenu)
            user.choose("View", "lens");
        else
            user.click("notice/Look through it");
        EXPECT_EQ(user.viewing().projection.nearDistance, 1);
        EXPECT_EQ(user.viewing().projection.farDistance, 20);
        EXPECT_EQ(user.viewing().camera.eye, Vec3(0, 0, 5));
        EXPECT_TRUE(user.work().scene().objects[0].transform == Transform());
        user.press(Key::Z, true);
        EXPECT_TRUE(user.work().scene() == fitted);
    }
}

TEST(ModelCamera, IsStillListedInASavedScene) {
    const Folder folder;
    save(open(folder.write("arm.glb", glbOf(squareGltf(), squareBuffer()))).snapshot.scene, folder / "saved.toml");
    Driver user(open(folder / "saved.toml"));
    EXPECT_FALSE(user.has("notice/Look through it"));
    user.choose("View", "lens");
    EXPECT_EQ(user.viewing().camera.eye, Vec3(0, 0, 5));
}

TEST(ModelCamera, OneWithoutAFarPlaneIsInfinite) {
    const Folder folder;
    Json gltf = squareGltf();
    gltf["cameras"][0]["perspective"].erase("zfar");
    Driver user;
    user.frame({Dropped{folder.write("arm.glb", glbOf(gltf, squareBuffer()))}});
    user.settle();
    user.click("notice/Look through it");
    EXPECT_EQ(user.viewing().projection.farDistance, HUGE_VAL);
    user.settle();
    EXPECT_THAT(user.screenText(), HasSubstr("f = −∞"));
}

} // namespace viewlab::test
