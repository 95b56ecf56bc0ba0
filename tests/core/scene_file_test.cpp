#include "scene/built_in.hpp"
#include "scene_io/scene_file.hpp"
#include "support/command.hpp"
#include "support/generators.hpp"
#include "support/models.hpp"

#include <csignal>
#include <sys/resource.h>

namespace viewlab::test {

RC_GTEST_PROP(SceneFile, SavesAndOpensExactly, ()) {
    Scene scene = defaultScene();
    scene.viewing = anyViewing();
    scene.viewing.projection.sides = scene.viewing.projection.fieldOfView ? Sides() : scene.viewing.projection.sides;
    const int animal = addObjects(scene, builtInObjects("animal"), 1);
    scene.objects[animal].name = "<b>&_% \"żółw\" \\ 猫\n";
    scene.objects[animal].transform = {anyPoint(9), anyPoint(180), anyPoint(2)};
    const Folder folder;
    save(scene, folder / "scene.toml");
    RC_LOG() << folder.read("scene.toml");
    const Scene opened = open(folder / "scene.toml").snapshot.scene;
    RC_ASSERT(opened.objects == scene.objects);
    RC_ASSERT(opened.viewing.camera == scene.viewing.camera && opened.viewing.viewport == scene.viewing.viewport);
    RC_ASSERT(derivePipeline(opened.viewing).clipFromView() == derivePipeline(scene.viewing).clipFromView());
}

TEST(SceneFile, AsPeopleTypeItGivesTheCleanResult) {
    const Folder folder;
    folder.write("models/ring.obj", torusObj(50));
    const auto opened = [&](const std::string& text) {
        Scene scene = open(folder.write("scene.toml", text)).snapshot.scene;
        scene.objects.at(0).mesh = nullptr;
        return scene;
    };
    const Scene clean =
        opened("convention = 'opengl'\n[projection]\nkind = 'orthographic'\nnear = 1.0\n[viewport]\n"
               "pixel_centres = 'integer'\n[[object]]\nname = 'żółw'\nmesh = 'models/ring.obj'\ncolor = '#ff0000'\n");
    for (const std::string& text : encodingsOf(
             "Convention = \"OpenGL\"\n[Projection]\nkind = 'Ortho'\nnear = 1\n[viewport]\npixel-centers = 'Integer'\n"
             "[[object]]\nname = 'żółw'\nmesh = \"models\\ring.obj\"\ncolour = '#F00'\n"))
        EXPECT_TRUE(opened(text) == clean);
}

TEST(SceneFile, AMistakeHasItsFileLineAndCause) {
    const Folder folder;
    for (const auto& [text, cause] : std::vector<std::pair<std::string, std::string>>{
             {"[camera]\n\neyes = [1, 2, 3]", "'eye'"},
             {"[camera]\n\neye = [1, 2]", "3"},
             {"[camera]\n\neye = [1, 2, nan]", "finite"},
             {"[camera]\n\neye = 1 2 3", ""},
             {"\n\n[camra]\neye = [1, 2, 3]", "'camera'"},
             {"\n\n[camera]\ngaze = [0, 0, 1]\ntarget = [0, 0, 0]", "only one"},
             {"[[object]]\ncolor = '#fff'\ncolour = '#000'", "colour"},
             {"[[object]]\nname = 'a'\nparent = 'a'", "itself"},
             {"[[object]]\n\nparent = 'nobody'", "nobody"},
             {"[[object]]\n\nmesh = 'cub'", "'cube'"},
             {"[[object]]\n\nmesh = 'gone.obj'", "gone.obj"},
             {"\n\nversion = 3\nnovelty = 1", "newer"}}) {
        const std::string error = errorOf([&, text = text] { open(folder.write("bad.toml", text)); });
        EXPECT_THAT(error, HasSubstr("bad.toml:3")) << text;
        EXPECT_THAT(error, HasSubstr(cause)) << text;
    }
}

TEST(SceneFile, FindsItsModelsAfterTheFolderIsMoved) {
    const Folder folder;
    const Scene scene =
        open(folder.write("course/models/ring.glb", glbOf(squareGltf(), squareBuffer()))).snapshot.scene;
    save(scene, folder / "course/scene.toml");
    std::filesystem::rename(folder / "course", folder / "elsewhere");
    const Scene moved = open(folder / "elsewhere/scene.toml").snapshot.scene;
    EXPECT_EQ(triangleCount(moved), triangleCount(scene));
    EXPECT_TRUE(
        near(worldFromObject(moved, objectNamed(moved, "hand")), worldFromObject(scene, objectNamed(scene, "hand"))));
}

TEST(SceneFile, AFailedSaveLeavesTheOldFileWhole) {
    const Folder folder;
    const std::string path = folder.write("scene.toml", "# mine");
    rlimit usual{};
    getrlimit(RLIMIT_FSIZE, &usual);
    const rlimit fullDisk{100, usual.rlim_max};
    std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &fullDisk);
    const std::string error = errorOf([&] { save(defaultScene(), path); });
    setrlimit(RLIMIT_FSIZE, &usual);
    EXPECT_THAT(error, HasSubstr("Nothing was changed"));

    std::filesystem::permissions(path, std::filesystem::perms::owner_read);
    EXPECT_THAT(errorOf([&] { save(defaultScene(), path); }), HasSubstr("read-only"));
    EXPECT_EQ(folder.read("scene.toml"), "# mine");
    EXPECT_EQ(std::distance(std::filesystem::directory_iterator(folder / ""), {}), 1);
}

TEST(SceneFile, TheExamplesOpen) {
    for (const auto& entry : std::filesystem::directory_iterator(sourcePath("assets/scenes")))
        EXPECT_EQ(run({"matrices", textOf(entry.path())}).status, 0) << entry.path();
}

} // namespace viewlab::test
