// A lecturer with an editor beside the window.
#include "cli/arguments.hpp"
#include "support/command.hpp"
#include "support/driver.hpp"
#include "text/text.hpp"

namespace viewlab::test {
namespace {

const char* const handScene = "# Week 3\n[camera]\neye = [2, 2.5, 6]   # the hand-out's\n[projection]\nfovy = 45\n";
const char* const handLesson = "title = 'Planes'\n[[step]]\ntitle = 'First'\ntext = 'Hello'\n"
                               "[[step]]\ntitle = 'Second'\ntext = 'Old words'\ncamera.eye = [1, 2, 7]\n";

} // namespace

struct Reloading : testing::Test {
    void start(const std::string& text) { user.restart(open(folder.write("mine.toml", text))); }

    /// Saves as an editor does, and looks at the file as a desktop window does.
    void edit(const std::string& text) {
        folder.write("mine.toml", text);
        std::filesystem::last_write_time(folder / "mine.toml", clock += std::chrono::seconds(1));
        for (int looks = 0; looks < 2; ++looks)
            if (user.host.openFile.look())
                user.frame({FileChanged{}});
        while (user.ui().job)
            user.frame();
    }

    Folder folder;
    Driver user;
    std::filesystem::file_time_type clock = std::filesystem::file_time_type::clock::now();
};

TEST_F(Reloading, AnUnchangedWindowFollowsItsFileAndThenRests) {
    start(handScene);
    user.click("tab/depth");
    edit(replaceAll(handScene, "45", "30"));
    EXPECT_EQ(user.viewing().fieldOfView().degrees, 30);
    EXPECT_EQ(user.display().tab, Tab::Depth);
    EXPECT_FALSE(user.work().explore().isUnsaved());
    user.now += 60;
    user.settle();
    EXPECT_FALSE(user.host.openFile.look());
    EXPECT_EQ(user.frame(), HUGE_VAL);
}

TEST_F(Reloading, AFaultyEditShowsItsLineAndIsNotSavedOver) {
    start(handScene);
    edit(replaceAll(handScene, "45", "forty"));
    EXPECT_THAT(user.screenText(), HasSubstr("mine.toml:5"));
    EXPECT_EQ(user.viewing().fieldOfView().degrees, 45);
    user.press(Key::S, true);
    user.screenshot("faulty-edit");
    EXPECT_THAT(folder.read("mine.toml"), HasSubstr("forty"));
    edit(handScene);
    EXPECT_THAT(user.screenText(), Not(HasSubstr("mine.toml:5")));
}

TEST_F(Reloading, ASceneIsSavedAlthoughItsModelHasGone) {
    folder.write("a.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
    start("[[object]]\nmesh = 'a.obj'\n");
    std::filesystem::remove(folder / "a.obj");
    user.enter("eye.x", "4");
    user.press(Key::S, true);
    EXPECT_THAT(folder.read("mine.toml"), HasSubstr("eye = [4, "));
    EXPECT_THAT(user.screenText(), HasSubstr("a.obj has gone"));
}

TEST_F(Reloading, ChangesOnBothSidesAreAskedAbout) {
    start(handScene);
    user.enter("eye.x", "4");
    edit(replaceAll(handScene, "45", "30"));
    user.screenshot("both-changed");
    EXPECT_EQ(user.viewing().fieldOfView().degrees, 45);
    user.click("notice/Load the file");
    EXPECT_EQ(user.viewing().fieldOfView().degrees, 30);
    EXPECT_EQ(user.viewing().camera.eye.x, 2);
    user.press(Key::Z, true);
    EXPECT_EQ(user.viewing().camera.eye.x, 4);
}

TEST_F(Reloading, SavingAsksEvenBeforeTheChangeWasNoticed) {
    start(handScene);
    user.enter("eye.x", "4");
    const std::string theirs = replaceAll(handScene, "45", "30 # narrower");
    folder.write("mine.toml", theirs);
    user.press(Key::S, true);
    EXPECT_EQ(folder.read("mine.toml"), theirs);
    user.click("notice/Save mine over it");
    EXPECT_EQ(folder.read("mine.toml"), replaceAll(replaceAll(theirs, "30", "45"), "[2,", "[4,"));
}

TEST_F(Reloading, ANewCommentNeedsNoQuestionAndOurOwnSaveNoReload) {
    start(handScene);
    user.enter("eye.x", "4");
    edit(std::string(handScene) + "# more\n");
    user.press(Key::S, true);
    EXPECT_EQ(folder.read("mine.toml"), replaceAll(handScene, "[2,", "[4,") + "# more\n");
    edit(folder.read("mine.toml"));
    EXPECT_THAT(user.screenText(), HasSubstr("Saved mine.toml"));
}

TEST_F(Reloading, ALessonStaysOnItsStep) {
    start(handLesson);
    user.press(Key::PageDown);
    edit(replaceAll(replaceAll(handLesson, "Old words", "New words"), "'Planes'",
                    "'Planes'\n[[step]]\ntitle = 'Zeroth'\ntext = 'x'"));
    EXPECT_THAT(user.screenText(), HasSubstr("New words"));
    edit(replaceAll(handLesson, "Old words", "{{nera}}"));
    EXPECT_THAT(user.screenText(), HasSubstr("mine.toml:7"));
    EXPECT_THAT(user.screenText(), HasSubstr("New words"));
}

TEST_F(Reloading, ALessonKeepsTheUsersViewUnlessItsStepChangesToo) {
    start(handLesson);
    user.press(Key::PageDown);
    user.press(Key::P);
    edit(replaceAll(handLesson, "Old words", "New words"));
    EXPECT_THAT(user.screenText(), HasSubstr("New words"));
    EXPECT_FALSE(user.viewing().projection.isPerspective());
    edit(replaceAll(handLesson, "[1, 2, 7]", "[3, 2, 7]"));
    EXPECT_EQ(user.viewing().camera.eye.x, 1);
    user.click("notice/Load the file");
    EXPECT_EQ(user.viewing().camera.eye.x, 3);
    EXPECT_TRUE(user.viewing().projection.isPerspective());
}

TEST_F(Reloading, ALessonOutlivesAnEmptyFileAndAnUnansweredQuestion) {
    start(handLesson);
    user.press(Key::PageDown);
    edit("");
    EXPECT_THAT(user.screenText(), HasSubstr("Old words"));
    user.press(Key::P);
    edit(replaceAll(replaceAll(handLesson, "[1, 2, 7]", "[3, 2, 7]"), "Hello", "Welcome"));
    user.press(Key::PageUp);
    EXPECT_THAT(user.screenText(), HasSubstr("Welcome"));
}

TEST_F(Reloading, RecoveredWorkIsSavedIntoItsFileUnlessThatHasChanged) {
    for (const bool changes : {false, true}) {
        start(handScene);
        user.enter("eye.x", "4");
        user.now += 1;
        user.frame();
        user.host.rename("unsaved-run", "unsaved-1");
        user.restart();
        user.host.forget("unsaved-run");
        const std::string theirs = changes ? replaceAll(handScene, "45", "30") : handScene;
        folder.write("mine.toml", theirs);
        user.click("notice/Restore");
        user.press(Key::S, true);
        EXPECT_EQ(user.has("notice/Save mine over it"), changes);
        EXPECT_EQ(folder.read("mine.toml"), changes ? theirs : replaceAll(handScene, "[2,", "[4,"));
    }
}

TEST_F(Reloading, SavingTakesTheNumberBeingTypedAndGivesSpellingsBack) {
    const std::string text = "# Mine\n[camera]\neye = [2, 2.5, 6]\n[projection]\nfovy = 'pi/4' # lens\n";
    start(text);
    user.click("eye.x");
    user.type("8");
    user.press(Key::S, true);
    EXPECT_EQ(folder.read("mine.toml"), replaceAll(text, "[2,", "[8,"));
    for (int times = 0; times < 2; ++times) {
        user.press(Key::P);
        user.press(Key::S, true);
    }
    EXPECT_EQ(folder.read("mine.toml"), replaceAll(text, "[2,", "[8,"));
    user.click("eye.x");
    user.type("3cm");
    user.press(Key::S, true);
    EXPECT_THAT(user.screenText(), HasSubstr("'cm'"));
}

TEST_F(Reloading, FlagsHoldOverIt) {
    user.restart(documentOf(parseArguments({folder.write("mine.toml", handScene), "--convention=opengl"})));
    edit(replaceAll(handScene, "45", "30"));
    EXPECT_EQ(user.viewing().fieldOfView().degrees, 30);
    EXPECT_EQ(user.viewing().conventionId, ConventionId::OpenGl);
}

TEST_F(Reloading, UnderTheRenameDialogNoOtherObjectIsRenamed) {
    start("[[object]]\nname = 'a'\n[[object]]\nname = 'c'\n");
    user.choose("edit objects", "Rename…");
    user.type("x");
    edit("[[object]]\nname = 'c'\n");
    user.press(Key::Enter);
    EXPECT_THAT(user.screenText(), HasSubstr("'a' has gone"));
    EXPECT_EQ(user.work().scene().objects.at(0).name, "c");
}

TEST_F(Reloading, AFaultyEditDoesNotCoverABrokenCamera) {
    start(handScene);
    user.enter("near", "1");
    edit("fovy");
    user.screenshot("two-errors");
    EXPECT_LE(user.ui().gui.places.at("notice").high.y, user.ui().gui.places.at("problem").low.y);
}

TEST_F(Reloading, ASceneThatChangedDuringALessonIsTakenAfterIt) {
    start(handScene);
    user.frame({Dropped{folder.write("lesson.toml", handLesson)}});
    user.settle();
    edit(replaceAll(handScene, "45", "30"));
    user.click("lesson/leave");
    EXPECT_EQ(user.viewing().fieldOfView().degrees, 30);
}

} // namespace viewlab::test
