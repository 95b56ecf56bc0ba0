// Choosing the window's language, by real input.

#include "lesson/lesson_file.hpp"
#include "support/command.hpp"
#include "support/driver.hpp"
#include "workspace/languages.hpp"
#include "workspace/lesson_actions.hpp"

namespace viewlab::test {
namespace {

class ChineseSystem : public Host {
public:
    std::vector<std::string> languages() const override { return {"fr-FR", "zh-Hans-CN", "en"}; }
    void setLanguage(const std::string& tag) override { told = tag; }

    std::string told;
};

TEST(WindowLanguage, FollowsTheSystemUntilAnotherIsChosenAndKeepsThat) {
    Driver user(documentOf(defaultScene()), {1280, 720}, std::make_unique<ChineseSystem>());
    EXPECT_THAT(user.screenText(), HasSubstr("透视"));
    EXPECT_EQ(dynamic_cast<ChineseSystem&>(user.host).told, "zh-CN");
    user.choose("Help", "en");
    EXPECT_THAT(user.screenText(), HasSubstr("Perspective"));
    user.restart();
    EXPECT_THAT(user.screenText(), HasSubstr("Perspective"));
    user.choose("Help", "The system's language");
    EXPECT_THAT(user.screenText(), HasSubstr("透视"));
}

TEST(WindowLanguage, IsChosenOnAPhoneToo) {
    Driver user(documentOf(defaultScene()), {390, 750});
    user.byFinger = true;
    user.choose("menu", "Language");
    EXPECT_THAT(user.screenText(), HasSubstr("简体中文"));
    user.click("menu/zh-CN");
    EXPECT_THAT(user.screenText(), HasSubstr("透视"));
}

TEST(WindowLanguage, ChangesAllThatIsOpenAndLosesNoWork) {
    Document problem = documentOf(defaultScene());
    problem.exercise = {ExerciseKind::View, 3, engineNamed("opengl")};
    const Document lesson = documentOf(builtInLesson("perspective"), 2);
    const Document own = open(sample("v2/derivation.toml"));
    const auto nothing = [](Driver&) {};
    const std::vector<std::pair<Document, std::function<void(Driver&)>>> situations{
        {documentOf(defaultScene()), [](Driver& user) { user.viewing().camera.up = user.viewing().camera.gaze(); }},
        {open(textOf(sourcePath("assets/examples/2-stretched.txt"))), nothing},
        {own, nothing},
        {lesson, [](Driver& user) { chooseOption(user.work(), 0); }},
        {problem, [](Driver& user) {
             const Speaking speaking(user.ui().language);
             for (std::size_t entry = 0; entry < 3; ++entry)
                 user.work().practice()->type(entry, "０．５");
             user.work().practice()->check();
         }}};
    for (const auto& [document, work] : situations) {
        Driver user(document);
        user.paints = false;
        user.choose("Help", "zh-CN");
        work(user);
        user.point(pointerAway);
        user.settle();
        const std::string allAlong = user.screenText();
        user.choose("Help", "en");
        EXPECT_NE(user.screenText(), allAlong);

        user.restart(document);
        work(user);
        user.choose("Help", "zh-CN");
        user.point(pointerAway);
        EXPECT_EQ(user.screenText(), allAlong);
    }
}

TEST(WindowLanguage, IsTriedFromAPoFileWithoutCompiling) {
    const Folder folder;
    const std::string file = folder.write("de.po", "msgid \"Present\"\nmsgstr \"Vorführen\"\n");
    Driver user;
    user.frame({Dropped{file}});
    EXPECT_THAT(user.screenText(), testing::AllOf(HasSubstr("Vorführen"), HasSubstr("Perspective")));
    folder.write("de.po", "msgid \"Present\"\nmsgstr \"Zeigen\"\n\nmsgid \"line {}: {}\"\nmsgstr \"Zeile\"\n");
    user.choose("Help", "language file");
    EXPECT_THAT(user.screenText(), testing::AllOf(HasSubstr("Zeigen"), HasSubstr("de.po:4: this entry stays English")));
    user.frame({Dropped{folder.write("broken.po", "msgid Present")}});
    EXPECT_THAT(user.screenText(), testing::AllOf(HasSubstr("Zeigen"), HasSubstr("broken.po:1:")));
    user.restart();
    EXPECT_THAT(user.screenText(), HasSubstr("Zeigen"));
    std::filesystem::remove(pathFromText(file));
    user.restart();
    EXPECT_THAT(user.screenText(), testing::AllOf(HasSubstr("Present"), HasSubstr("de.po: cannot be read")));
}

} // namespace
} // namespace viewlab::test
