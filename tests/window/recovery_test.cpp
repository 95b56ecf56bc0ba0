#include "base/error.hpp"
#include "support/command.hpp"
#include "support/driver.hpp"

namespace viewlab::test {
namespace {

std::string copyWithFar(int far, const std::string& rest = "") {
    return "version = 1\n[projection]\nfar = " + std::to_string(far) + "\n" + rest;
}

struct HostWithNeighbour : Host {
    bool isRunning(const std::string& run) override { return run == "200"; }
};

struct ReloadingHost : Host {
    bool reloads() const override { return true; }
};

struct FullHost : Host {
    void remember(const std::string& /*name*/, const std::string& /*text*/) override {
        throw InputError("The disk is full.");
    }
};

Driver driverWith(std::unique_ptr<Host> host) {
    return Driver(documentOf(defaultScene()), {1280, 720}, std::move(host));
}

} // namespace

TEST(Recovery, LeavesTheCopiesOfARunningWindowAlone) {
    Driver user = driverWith(std::make_unique<HostWithNeighbour>());
    for (const char* name : {"unsaved-100", "unsaved-200", "unsaved-200-5", "unsaved-2000-5"})
        user.host.remember(name, copyWithFar(20));
    user.restart();
    user.click("notice/Discard all 2");
    EXPECT_EQ(user.host.remembered().size(), 4U);
    user.click("notice/Really discard");
    EXPECT_THAT(user.host.remembered(), testing::ElementsAre("unsaved-200", "unsaved-200-5"));
}

TEST(Recovery, KeepsAnyNumberOfCopiesAndOffersEachInTurn) {
    Driver user;
    for (int run = 20; run < 50; ++run)
        user.host.remember("unsaved-" + std::to_string(run), copyWithFar(run));
    user.host.remember("unsaved-49-1", copyWithFar(15));
    user.restart();
    EXPECT_EQ(user.host.remembered().size(), 31U);
    for (const int far : {49, 15, 48}) {
        user.click("notice/Restore the latest");
        EXPECT_EQ(user.viewing().projection.farDistance, far);
    }
    EXPECT_EQ(user.host.remembered().size(), 31U);
}

TEST(Recovery, KeepsACopyThatFailsToOpenAndGoesPastIt) {
    const Folder folder;
    Driver user;
    const std::string copy = copyWithFar(22, "[[object]]\nmesh = '" + folder / "gone.obj" + "'\n");
    user.host.remember("unsaved-1", copyWithFar(21));
    user.host.remember("unsaved-2", copy);
    user.restart();
    user.click("notice/Restore the latest");
    EXPECT_THAT(user.screenText(), testing::AllOf(HasSubstr("stays kept"), HasSubstr("gone.obj")));
    user.screenshot("unopened");
    user.click("notice/Restore the next");
    EXPECT_EQ(user.viewing().projection.farDistance, 21);
    EXPECT_EQ(user.host.recall("unsaved-2"), copy);
}

TEST(Recovery, KeepsWhatAReloadFailsToOpen) {
    const Folder folder;
    Driver user = driverWith(std::make_unique<ReloadingHost>());
    user.frame({Dropped{folder.write("b.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n")}});
    user.settle();
    user.enter("eye.x", "4");
    std::filesystem::rename(folder / "b.obj", folder / "away.obj");
    user.restart();
    EXPECT_THAT(user.screenText(), HasSubstr("b.obj"));
    user.enter("eye.x", "5");
    std::filesystem::rename(folder / "away.obj", folder / "b.obj");
    user.click("notice/Try again");
    EXPECT_EQ(user.viewing().camera.eye.x, 4);
}

TEST(Recovery, ChangesNothingIfAnotherWindowTookTheCopy) {
    Driver user;
    user.host.remember("unsaved-1", copyWithFar(21));
    user.restart();
    user.enter("eye.x", "4");
    user.host.forget("unsaved-1");
    user.click("notice/Restore");
    EXPECT_THAT(user.screenText(), HasSubstr("another window"));
    EXPECT_EQ(user.viewing().camera.eye.x, 4);
}

TEST(Recovery, SaysOnceThatNothingCanBeKeptAndStillGivesAReplacedSceneBack) {
    Driver user = driverWith(std::make_unique<FullHost>());
    user.enter("eye.x", "4");
    EXPECT_THAT(user.screenText(), HasSubstr("The disk is full."));
    user.click("notice/close");
    user.enter("eye.x", "5");
    EXPECT_FALSE(user.has("notice/close"));
    user.choose("File", "New scene");
    EXPECT_THAT(user.screenText(), HasSubstr("only while this window is open"));
    user.click("notice/Restore");
    EXPECT_EQ(user.viewing().camera.eye.x, 5);
}

TEST(Recovery, WritesOnlyTheSettingsThatThisWindowChanged) {
    Driver user;
    user.host.remember("settings", "version = 1\ntheme = 'dark'");
    user.press(Key::Plus, true);
    const Settings merged = readSettings(user.host.recall("settings").value_or(""));
    EXPECT_EQ(merged.theme, Theme::Dark);
    EXPECT_EQ(merged.scale, 1.1);

    user.host.remember("settings", "version = 3");
    user.press(Key::Plus, true);
    EXPECT_EQ(user.host.recall("settings"), "version = 3");
}

} // namespace viewlab::test
