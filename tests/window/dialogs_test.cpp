#include "support/command.hpp"
#include "support/driver.hpp"

namespace viewlab::test {
namespace {

void typeOver(Driver& user, const std::string& text) {
    user.press(Key::A, true);
    user.type(text);
}

/// A click reaches only what is on top.
void expectErrorOnTop(Driver& user, const std::string& words) {
    EXPECT_THAT(user.screenText(), HasSubstr(words));
    user.screenshot("error-in-dialog-" + words);
    user.click("notice/close");
    EXPECT_FALSE(user.ui().notice);
    EXPECT_TRUE(user.has("dialog/accept"));
}

} // namespace

TEST(Dialogs, ShowTheirErrorsOnTop) {
    const Folder folder;
    for (const glm::ivec2 size : {glm::ivec2(1280, 720), glm::ivec2(800, 500)}) {
        Driver user(documentOf(defaultScene()), size);
        user.press(Key::S, true);
        typeOver(user, folder / "nofolder/new.toml");
        user.press(Key::Enter);
        expectErrorOnTop(user, "nofolder");
        user.press(Key::Escape);

        user.choose("File", "Export a figure…");
        user.enter("export width", "wide");
        expectErrorOnTop(user, "wide");
    }
}

TEST(Dialogs, AWrongAddressCanBeTypedAgainAndItsErrorGoesWithTheDialog) {
    Driver user;
    user.press(Key::Q);
    user.type("example.edu/v.html");
    user.press(Key::Enter);
    EXPECT_THAT(user.screenText(), HasSubstr("begins with https://"));
    user.press(Key::Escape);
    EXPECT_THAT(user.screenText(), Not(HasSubstr("begins with https://")));

    user.press(Key::Q);
    user.press(Key::Enter);
    user.press(Key::A, true);
    user.type("https://example.edu/v.html");
    user.press(Key::Enter);
    EXPECT_TRUE(user.has("link/copy"));
    EXPECT_EQ(user.ui().settings.pageAddress, "https://example.edu/v.html");
}

TEST(Dialogs, AStepsWordsSurviveAMistakeEscapeAndTheChooser) {
    const Folder folder;
    Driver user;
    const auto openDialog = [&] { user.choose("Lessons", "Add this view as a step…"); };
    openDialog();
    user.type("Planes");
    user.press(Key::Tab);
    user.type("Near is {{nera}}");
    user.click("dialog/accept");
    expectErrorOnTop(user, "nera");
    user.click("step text");
    typeOver(user, "Near is {{near}}");
    user.press(Key::Escape);
    EXPECT_FALSE(user.has("dialog/accept"));

    openDialog();
    user.click("dialog/accept");
    typeOver(user, folder.write("scene.toml", "[camera]"));
    user.press(Key::Enter);
    expectErrorOnTop(user, "is a scene");
    user.press(Key::Escape);
    EXPECT_TRUE(user.has("step text"));
    user.click("dialog/accept");
    typeOver(user, folder / "lesson.toml");
    user.press(Key::Enter);
    EXPECT_FALSE(user.has("dialog/accept"));
    EXPECT_THAT(folder.read("lesson.toml"), HasSubstr("title = \"Planes\"\ntext = \"Near is {{near}}\"\n"));
}

} // namespace viewlab::test
