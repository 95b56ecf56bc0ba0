#include "support/command.hpp"
#include "support/driver.hpp"
#include "support/models.hpp"

namespace viewlab::test {
namespace {

void answerChooser(Driver& user, const std::string& path) {
    user.press(Key::A, true);
    user.type(path);
    user.frame({KeyPress{Key::Enter}});
}

} // namespace

TEST(Files, AreSavedAndOpenedWithTheChooser) {
    const Folder folder;
    Driver user;
    user.enter("eye.x", "4");
    user.press(Key::S, true);
    answerChooser(user, folder / "場景");
    user.enter("eye.y", "5");
    user.press(Key::S, true);
    EXPECT_EQ(open(folder / "場景.toml").snapshot.scene.viewing.camera.eye, Vec3(4, 5, 6));

    user.choose("File", "New scene");
    user.press(Key::S, true);
    answerChooser(user, "場景.toml");
    EXPECT_THAT(user.screenText(), HasSubstr("exists"));
    user.screenshot("chooser");
    user.press(Key::Escape);
    user.choose("File", "Open…");
    user.click("chooser/場景.toml");
    user.click("dialog/accept");
    EXPECT_EQ(user.viewing().camera.eye, Vec3(4, 5, 6));
}

TEST(Files, ADroppedModelOpensAndABadFileKeepsTheScene) {
    const Folder folder;
    Driver user;
    user.frame({Dropped{folder.write("arm.glb", glbOf(squareGltf(), squareBuffer()))}});
    user.settle();
    user.click("notice/Look through it");
    EXPECT_EQ(user.viewing().viewport.aspect(), 2);
    const Scene before = user.work().scene();
    user.frame({Dropped{folder.write("bad.toml", "[camera]\neyes = 1")}});
    user.settle();
    EXPECT_THAT(user.screenText(), HasSubstr("bad.toml:2"));
    EXPECT_TRUE(user.work().scene() == before);
    user.screenshot("bad-file");
}

TEST(Files, ALongLoadShowsProgressAndCanBeCancelled) {
    const Folder folder;
    Driver user;
    user.frame({Dropped{folder.write("ring.obj", torusObj(600'000))}});
    EXPECT_THAT(user.screenText(), HasSubstr("Opening ring.obj"));
    user.click("job/cancel");
    EXPECT_THAT(user.screenText(), HasSubstr("Cancelled"));
    EXPECT_TRUE(user.work().scene() == defaultScene());
}

TEST(Files, FiguresAreExportedAndAGifCanBeCancelled) {
    const Folder folder;
    Driver user;
    const auto start = [&](const Words& choices, const std::string& name) {
        user.choose("File", "Export a figure…");
        for (const std::string& choice : choices)
            user.click(choice);
        user.enter("export width", "300");
        user.screenshot("export");
        user.click("dialog/accept");
        answerChooser(user, folder / name);
    };
    start({"export figure/What the camera sees"}, "a");
    EXPECT_EQ(readImage(folder / "a.png").width, 300);
    start({"export format/SVG"}, "a");
    EXPECT_THAT(folder.read("a.svg"), HasSubstr("</text>"));
    start({"export figure/The whole walk"}, "a");
    user.click("job/cancel");
    EXPECT_FALSE(std::filesystem::exists(folder / "a.gif"));

    user.click("T_box", Button::Right);
    user.click("copy matrix/GLM code");
    EXPECT_THAT(user.host.clipboard(), HasSubstr("glm::mat4"));
}

TEST(Files, UnsavedWorkIsOfferedAtTheNextStart) {
    Driver user;
    user.enter("eye.x", "4");
    user.restart();
    user.screenshot("unsaved");
    user.click("notice/Restore");
    EXPECT_EQ(user.viewing().camera.eye.x, 4);
    EXPECT_TRUE(user.work().explore().isUnsaved());
    EXPECT_EQ(user.host.remembered().size(), 1U);
}

TEST(Files, UnsavedWorkIsKeptWhenAnotherSceneTakesItsPlace) {
    Driver user;
    user.enter("eye.x", "4");
    user.choose("File", "New scene");
    user.press(Key::Z, true); // undo must not reach into another file's scene
    EXPECT_EQ(user.viewing().camera.eye.x, 2);
    user.click("notice/Restore");
    EXPECT_EQ(user.viewing().camera.eye.x, 4);
}

TEST(Files, FaultySettingsAreReportedAndNotWrittenOver) {
    Driver user;
    user.host.remember("settings", "version = 3\ntheme = 'sepia'");
    user.restart();
    EXPECT_THAT(user.screenText(), HasSubstr("newer"));
    user.press(Key::Plus, true);
    EXPECT_EQ(user.host.recall("settings"), "version = 3\ntheme = 'sepia'");
}

TEST(Links, AreCopiedWithThePagesAddressAndPastedBack) {
    Driver user;
    user.enter("far", "-12");
    user.click("tab/depth");
    user.press(Key::L, true);
    user.click("notice/Give the address");
    user.type("https://example.invalid/viewlab.html");
    user.press(Key::Enter);
    const std::string link = user.host.clipboard();
    EXPECT_THAT(link, testing::StartsWith("https://example.invalid/viewlab.html#v2."));
    user.restart();
    user.press(Key::V, true);
    EXPECT_EQ(user.viewing().projection.farDistance, 12);
    EXPECT_EQ(user.display().tab, Tab::Depth);
    user.host.setClipboard(link.substr(0, link.size() - 9));
    user.press(Key::V, true);
    EXPECT_THAT(user.screenText(), HasSubstr("damaged"));
}

} // namespace viewlab::test
