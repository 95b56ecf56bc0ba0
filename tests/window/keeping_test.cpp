// Each place keeps its own work, whatever happens in the others.

#include "document/link.hpp"
#include "lesson/lesson_file.hpp"
#include "support/command.hpp"
#include "support/labels.hpp"
#include "support/models.hpp"
#include "support/restarting_host.hpp"

#include <random>

namespace viewlab::test {
namespace {

constexpr const char* perspectiveCode = "auto projection = glm::perspective(glm::radians(45.0f), 1.5f, 0.1f, 9.0f);";
constexpr const char* triangleObj = "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n";

struct Student : Driver {
    explicit Student(bool isPage = false)
        : Driver(documentOf(defaultScene()), {1280, 720}, std::make_unique<RestartingHost>(isPage)) {
        paints = false;
    }

    void comeBack(bool wasKilled) { static_cast<RestartingHost&>(host).restart(*this, wasKilled); }
    void drop(const std::string& text) {
        frame({Dropped{text}});
        settle();
    }
    void openLink(const Document& document) { paste("#" + linkFragment(document)); }
    void typeCode(const std::string& text) {
        click("place/My code");
        clickAt(ui().layout.code.high - Vec2(40, 60)); // below the last line
        type(text);
        settle();
    }
    void goToPractice() {
        click("place/Learn");
        click("course/practice");
    }
    /// Leaves the cell open, as someone does who is interrupted.
    void typeInto(const std::string& cell, const std::string& text) {
        click(cell);
        type(text);
        settle();
    }
    void saveAs(const std::string& path) {
        press(Key::A, true);
        type(path);
        press(Key::Enter);
    }
    std::string firstControl(const std::string& prefix) { return ui().gui.places.lower_bound(prefix)->first; }
};

/// The first step of a built-in lesson that shows boxes to type in as soon as it opens.
Document stepWithBlanks(const std::string& id) {
    const LessonPointer lesson = builtInLesson(id);
    for (int i = 0; i < std::ssize(lesson->steps); ++i)
        if (const LessonStep& step = lesson->steps[i];
            step.lines.empty() && step.prediction && !step.prediction->blanks.empty())
            return documentOf(lesson, i);
    throw std::runtime_error(id + " has no such step");
}

Document sceneWithFar(double far) {
    Document document = documentOf(defaultScene());
    document.snapshot.scene.viewing.projection.farDistance = far;
    return document;
}

} // namespace

TEST(Keeping, CodeOutlivesLinksModelsLessonsAndAKillWithItsHistory) {
    const Folder folder;
    Student user;
    user.typeCode("int a;");
    user.now += 2;
    user.type(" int b;");
    user.press(Key::Escape);
    user.openLink(sceneWithFar(33));
    user.drop(folder.write("a.obj", triangleObj));
    user.choose("Help", "Start the first lesson");
    user.comeBack(true);
    EXPECT_EQ(user.work().place(), Place::Explore);
    user.click("place/My code");
    EXPECT_EQ(user.code(), "int a; int b;");
    user.press(Key::Z, true);
    EXPECT_EQ(user.code(), "int a;");
    user.comeBack(false);
    user.click("place/My code");
    user.press(Key::Y, true);
    EXPECT_EQ(user.code(), "int a; int b;");
}

TEST(Keeping, UndoHasManyStepsAlsoWhileTyping) {
    Student user;
    user.paste(perspectiveCode);
    user.drag("code/number 1", {30, 0});
    user.drag("code/number 2", {30, 0});
    const std::string dragged = user.code();
    user.paste("int 甲;");
    user.paste(" \n");
    EXPECT_EQ(user.code(), "int 甲;");
    EXPECT_THAT(user.screenText(), HasSubstr("nothing was pasted"));
    user.click("notice/close");
    user.typeCode("x");
    user.press(Key::Z, true);
    EXPECT_EQ(user.code(), "int 甲;");
    user.press(Key::Z, true);
    EXPECT_EQ(user.code(), dragged);
    user.press(Key::Z, true);
    EXPECT_THAT(user.code(), HasSubstr("(55.0f), 1.5f"));
    user.press(Key::Z, true);
    EXPECT_EQ(user.code(), perspectiveCode);
    user.press(Key::Y, true);
    user.type("0"); // the caret is where the change was
    EXPECT_THAT(user.code(), HasSubstr("(505.0f), 1.5f"));
}

TEST(Keeping, TypingThatIsTypedOverAtOnceIsAStepOfItsOwn) {
    Student user;
    user.click("place/My code");
    user.click("pasted text");
    user.host.setClipboard("other");
    user.type("my own words");
    user.frame({KeyPress{Key::A, true}, KeyPress{Key::V, true}});
    EXPECT_EQ(user.code(), "other");
    user.press(Key::Z, true);
    EXPECT_EQ(user.code(), "my own words");
}

TEST(Keeping, SaveInMyCodeWritesTheCodeAsItsFileWasWritten) {
    const Folder folder;
    Student user;
    user.paste(perspectiveCode);
    user.press(Key::S, true);
    user.saveAs(folder / "mine");
    EXPECT_EQ(folder.read("mine.cpp"), perspectiveCode);

    user.drop(folder.write("main.cpp", "\xEF\xBB\xBFint a;\r\nint b;\r\n"));
    user.typeCode("int c;");
    user.comeBack(true);
    user.click("place/My code");
    user.press(Key::S, true);
    EXPECT_EQ(folder.read("main.cpp"), "\xEF\xBB\xBFint a;\r\nint b;\r\nint c;");
    EXPECT_EQ(folder.read("mine.cpp"), perspectiveCode);
}

TEST(Keeping, AnEditorsSaveIsNotWrittenOverAndCostsNoTyping) {
    const Folder folder;
    Student user;
    user.drop(folder.write("main.cpp", "int a;\n"));
    user.typeCode("int mine;");
    folder.write("main.cpp", "int theirs;\n");
    user.press(Key::S, true);
    EXPECT_EQ(folder.read("main.cpp"), "int theirs;\n");
    EXPECT_EQ(user.code(), "int theirs;\n");
    user.press(Key::Escape);
    user.choose("File", "Earlier work…");
    EXPECT_THAT(user.screenText(), HasSubstr("Code, 2 lines: int a;"));
    user.click("earlier/1");
    EXPECT_EQ(user.code(), "int a;\nint mine;");
}

TEST(Keeping, NothingDoneInMyCodeChangesExplore) {
    Student user;
    user.enter("eye.x", "4");
    const Scene own = user.work().scene();
    user.paste(perspectiveCode);
    EXPECT_TRUE(user.work().scene() == own);
    user.click("pasted camera");
    user.enter("far", "20");
    user.paste("1 2 3");
    user.press(Key::Z, true); // the paste came last, so the camera stays
    EXPECT_EQ(user.code(), perspectiveCode);
    user.click("walk pasted");
    EXPECT_EQ(user.work().place(), Place::MyCode);
    user.click("place/Explore");
    EXPECT_TRUE(user.work().scene() == own);
    user.enter("far", "-15");
    user.comeBack(true);
    user.click("place/My code");
    EXPECT_EQ(user.viewing().projection.farDistance, 20);
}

TEST(Keeping, ALinkHoldsOnlyThePlaceItWasCopiedFrom) {
    Student user;
    const auto copied = [&] {
        user.press(Key::L, true);
        return documentOfLink(user.host.clipboard());
    };
    user.paste(perspectiveCode);
    EXPECT_EQ(copied().snapshot.paste.text, perspectiveCode);
    EXPECT_THAT(user.screenText(), HasSubstr("includes your code"));
    user.click("walk pasted");
    EXPECT_EQ(copied().place(), Place::MyCode);
    EXPECT_THAT(user.screenText(), HasSubstr("includes your code"));
    user.click("place/Explore");
    EXPECT_TRUE(copied().snapshot.paste == Paste());
    EXPECT_THAT(user.screenText(), Not(HasSubstr("your code")));
    user.choose("Help", "Start the first lesson");
    EXPECT_TRUE(copied().snapshot.paste == Paste());
    user.goToPractice();
    EXPECT_TRUE(copied().exercise);
}

TEST(Keeping, AnOldLinkToExploreGivesItsCodeToMyCode) {
    Student user;
    Document old = sceneWithFar(33);
    old.snapshot.paste.text = "1 2 3";
    user.openLink(old);
    EXPECT_EQ(user.work().place(), Place::Explore);
    user.click("place/My code");
    EXPECT_EQ(user.code(), "1 2 3");
}

TEST(Keeping, ALinkSaysThatABoxStandsInForAModel) {
    const Folder folder;
    Student user;
    user.openLink(open(folder.write("a.obj", triangleObj)));
    EXPECT_THAT(user.screenText(), HasSubstr("a box stands in"));
}

TEST(Keeping, APracticeProblemComesBackWithItsAnswersAndMarks) {
    for (const bool isPage : {false, true}) {
        Student user(isPage);
        user.goToPractice();
        const ExerciseId id = user.work().practice()->exercise.id;
        user.enter("answer/11", "2/3");
        user.click("answer/check");
        user.click("part/b");
        user.typeInto(user.firstControl("answer/"), "-7");
        user.click("place/Explore");
        user.paste("1 2 3");
        user.comeBack(!isPage);
        user.goToPractice();
        user.click("practice/another");
        user.enter("practice/seed", std::to_string(id.seed));
        const PracticeRun& run = *user.work().practice();
        EXPECT_EQ(run.exercise.id, id);
        EXPECT_EQ(run.attempts().at(0).typed.at(0), "2/3");
        EXPECT_TRUE(run.attempts().at(0).mark);
        EXPECT_EQ(run.attempt().typed.at(0), "-7");
    }
}

TEST(Keeping, EachLessonKeepsItsAnswersAndSolvedSteps) {
    const LessonPointer lesson = builtInLesson("photograph");
    const auto task = std::find_if(lesson->steps.begin(), lesson->steps.end(), [](const LessonStep& step) {
        return step.task && !step.prediction && step.lines.empty();
    });
    const Document solved = documentOf(lesson, static_cast<int>(task - lesson->steps.begin()));
    Student user;
    user.openLink(solved);
    user.click("show me");
    user.openLink(stepWithBlanks("camera"));
    const std::string blank = user.firstControl("blank/");
    user.typeInto(blank, "123");
    user.comeBack(true);
    user.click("place/Learn");
    user.click("dialog/accept");
    EXPECT_THAT(user.screenText(), HasSubstr("123"));
    user.openLink(solved);
    EXPECT_THAT(user.screenText(), HasSubstr("Done."));

    user.choose("Lessons", "Start this lesson again");
    user.comeBack(false);
    user.openLink(solved);
    EXPECT_THAT(user.screenText(), Not(HasSubstr("Done.")));
    user.click("place/Learn");
    user.click("course/clear");
    user.click("course/clear");
    user.press(Key::Escape);
    user.openLink(stepWithBlanks("camera"));
    EXPECT_THAT(user.screenText(), Not(HasSubstr("123")));
}

TEST(Keeping, AReloadShowsEveryPlaceAsItWas) {
    const Folder folder;
    Student user(true);
    user.drop(folder.write("arm.glb", glbOf(squareGltf(), squareBuffer())));
    user.click("tab/depth");
    user.typeCode("int a;");
    user.press(Key::Escape);
    user.openLink(stepWithBlanks("camera"));
    user.typeInto(user.firstControl("blank/"), "123");
    user.comeBack(false);
    user.comeBack(false);
    EXPECT_THAT(user.screenText(), HasSubstr("123"));
    EXPECT_FALSE(user.ui().notice);
    user.click("place/My code");
    EXPECT_EQ(user.code(), "int a;");
    user.click("place/Explore");
    EXPECT_EQ(user.display().tab, Tab::Depth);
    user.click("View");
    EXPECT_THAT(user.screenText(), HasSubstr("from the model"));
    EXPECT_THAT(user.work().places.store.earlier(), testing::IsEmpty());
}

TEST(Keeping, AModelTakesTheCameraAndTheConventionThatWereSetUp) {
    const Folder folder;
    Student user;
    user.choose("convention", "Vulkan");
    user.enter("eye.x", "4");
    const Viewing viewing = user.viewing();
    user.drop(folder.write("a.obj", triangleObj));
    EXPECT_TRUE(user.viewing() == viewing && usesModelFiles(user.work().scene()));
    EXPECT_TRUE(user.work().explore().isUnsaved());
    EXPECT_FALSE(user.ui().notice) << "nothing of the user's was replaced";
}

TEST(Keeping, TheChosenConventionFollowsThroughPracticeToALesson) {
    for (const bool isChosenInLesson : {false, true}) {
        Student user;
        if (isChosenInLesson)
            user.choose("Help", "Start the first lesson");
        user.choose("convention", "Vulkan");
        user.goToPractice();
        EXPECT_EQ(user.work().practice()->exercise.id.convention.name, "vulkan");
        user.click("place/Learn");
        user.click("course/objects");
        EXPECT_EQ(user.viewing().conventionId, ConventionId::Vulkan);
    }
}

TEST(Keeping, ABrokenCameraKeepsTheLastGoodOneOverAReload) {
    Student user(true);
    user.enter("eye.x", "4");
    user.enter("up.y", "0");
    user.comeBack(false);
    EXPECT_EQ(user.viewing().camera.up, Vec3(0));
    EXPECT_EQ(user.work().shown().scene.viewing.camera.eye.x, 4);
    EXPECT_THAT(user.screenText(), HasSubstr("last camera that worked"));
    user.openLink(user.work().shownDocument());
    EXPECT_THAT(user.screenText(), HasSubstr("default camera"));
}

TEST(Keeping, TheFileMenuHasWhatANoticeOfferedAndAWallDoesNot) {
    Student user;
    user.enter("eye.x", "4");
    user.choose("File", "New scene");
    user.press(Key::F5);
    EXPECT_FALSE(user.has("notice/Restore"));
    user.press(Key::Escape);
    user.choose("File", "Earlier work…");
    EXPECT_THAT(user.screenText(), HasSubstr("Scene: perspective, eye (4, 2.5, 6)"));
    user.click("earlier/1");
    EXPECT_EQ(user.viewing().camera.eye.x, 4);

    user.choose("File", "New scene");
    user.choose("File", "Earlier work…");
    user.click("earlier/1/discard");
    EXPECT_TRUE(user.has("earlier/1"));
    user.click("earlier/1/discard");
    EXPECT_THAT(user.screenText(), HasSubstr("There is none now"));
}

TEST(Keeping, TypingLeavesCharactersBeyond16BitsAsTheyAre) {
    Student user;
    user.paste("// 🚀 𝐯\nint a; // 𠮷\n// 🎥");
    user.clickAt(user.ui().layout.code.low + Vec2(300, 45));
    user.press(Key::Backspace);
    user.type("v");
    EXPECT_EQ(user.code(), "// 🚀 v\nint a; // 𠮷\n// 🎥");
}

TEST(Keeping, UndoingAPasteReturnsToTheFileAndRedoLeavesIt) {
    const Folder folder;
    Student user;
    user.drop(folder.write("b.cpp", "int a;"));
    user.paste("stray");
    user.press(Key::Z, true);
    EXPECT_THAT(user.screenText(), HasSubstr("b.cpp, watched"));
    user.press(Key::Y, true);
    user.press(Key::S, true);
    EXPECT_EQ(folder.read("b.cpp"), "int a;");
}

TEST(Keeping, TheStepsOfALessonThatTwoWindowsWorkedOnAreMerged) {
    std::map<std::string, std::string> ofFirst;
    {
        Student first;
        first.openLink(stepWithBlanks("camera"));
        first.typeInto(first.firstControl("blank/"), "123");
        for (const std::string& name : first.host.remembered())
            ofFirst[name] = first.host.recall(name).value_or("");
    }
    Student second;
    second.openLink(stepWithBlanks("camera"));
    second.click("lesson/back");
    second.click("lesson/next");
    const int lines = second.work().lesson()->linesShown;
    for (const auto& [name, text] : ofFirst)
        second.host.remember(name, text);
    second.comeBack(false);
    second.openLink(stepWithBlanks("camera"));
    EXPECT_THAT(second.screenText(), HasSubstr("123"));
    second.click("lesson/back");
    EXPECT_EQ(second.work().lesson()->linesShown, lines);
    EXPECT_GT(lines, 0);
    EXPECT_THAT(second.work().places.store.earlier(), testing::IsEmpty());
}

TEST(Keeping, ASceneWhoseModelHasGoneOpensWithoutIt) {
    const Folder folder;
    Student user;
    user.drop(folder.write("arm.glb", glbOf(squareGltf(), squareBuffer())));
    user.enter("eye.x", "4");
    std::filesystem::remove(folder / "arm.glb");
    user.comeBack(true);
    user.click("notice/Restore");
    user.click("notice/Open it without the model");
    EXPECT_EQ(user.viewing().camera.eye.x, 4);
    EXPECT_EQ(user.work().places.store.earlier().size(), 1U) << "in case the model comes back";
}

TEST(Keeping, CodeWhoseFileHasGoneIsTheOnlyCopy) {
    const Folder folder;
    Student user;
    user.drop(folder.write("a.cpp", "int a;"));
    std::filesystem::remove(folder / "a.cpp");
    user.drop(folder.write("b.cpp", "int b;"));
    user.click("notice/Restore");
    EXPECT_EQ(user.code(), "int a;");
    EXPECT_THAT(user.work().places.store.earlier(), testing::IsEmpty()) << "b.cpp is safe in its file";
}

TEST(Keeping, NewCodeAndDiscardLeaveNoTraceOfTheText) {
    Student user;
    user.typeCode("int secret;");
    user.press(Key::Escape);
    user.choose("File", "New code");
    user.click("notice/Discard");
    user.comeBack(false);
    for (const std::string& name : user.host.remembered())
        EXPECT_THAT(user.host.recall(name).value_or(""), Not(HasSubstr("secret")));
    user.click("place/My code");
    EXPECT_FALSE(user.work().canUndo());
}

TEST(Keeping, APinnedCameraIsKeptWithoutAnOffer) {
    Student user;
    user.press(Key::K);
    user.comeBack(true);
    EXPECT_FALSE(user.ui().notice);
    user.choose("File", "Earlier work…");
    user.click("earlier/1");
    EXPECT_TRUE(user.display().pinned);
    EXPECT_FALSE(user.work().explore().isUnsaved());
}

TEST(Keeping, LookingAtALessonLeavesNothingBehind) {
    Student user;
    for (const char* id : {"photograph", "homogeneous", "perspective"}) {
        const LessonPointer lesson = builtInLesson(id);
        for (int step = 0; step < std::ssize(lesson->steps); ++step)
            user.openLink(documentOf(lesson, step));
    }
    user.comeBack(false);
    EXPECT_THAT(user.work().places.store.earlier(), testing::IsEmpty());
}

TEST(Keeping, WorkThatWasDownloadedOpensButNamesNoFileToWrite) {
    const Folder folder;
    Student user;
    user.drop(folder.write("main.cpp", "int a;"));
    user.typeCode(" int b;");
    const std::string kept = user.host.recall(user.host.remembered().at(0)).value_or("");
    Student other;
    other.drop(folder.write("code.toml", kept));
    EXPECT_EQ(other.code(), "int a; int b;");
    EXPECT_FALSE(other.work().openFile());
    other.press(Key::Z, true);
    EXPECT_EQ(other.code(), "int a;");
}

namespace {

/// Types numbers that occur nowhere else, and remembers each until it is typed over.
class RandomStudent {
public:
    explicit RandomStudent(unsigned seed) : user_(seed % 2 == 1), random_(seed) {
        folder_.write("a.obj", triangleObj);
        folder_.write("scene.toml", "[projection]\nfar = 44\n");
        folder_.write("main.cpp", perspectiveCode);
    }

    void act() {
        const std::string lesson = below(2) == 0 ? "camera" : "perspective";
        const std::vector<std::function<void()>> actions{
            [&] { typeInScene(); },
            [&] { typeInCode(); },
            [&] { typeInPractice(); },
            [&] { typeInLesson(lesson); },
            [&] { user_.click(below(2) == 0 ? "place/Explore" : "place/My code"); },
            [&] { pasteOutsideLessons("int x = " + fresh("") + ";"); },
            [&] { pickExampleOrClear(); },
            [&] {
                user_.drop(folder_ / std::array{"a.obj", "scene.toml", "main.cpp"}.at(below(3)));
            },
            [&] { user_.openLink(someLink(lesson)); },
            [&] { user_.choose("File", user_.work().myCode() ? "New code" : "New scene"); },
            [&] { user_.choose("Lessons", user_.work().lesson() ? "Start this lesson again" : "Practice problems"); },
            [&] { user_.work().practice() ? user_.click("practice/another") : user_.goToPractice(); },
            [&] { restoreEarlier(below(3)); },
            [&] { user_.comeBack(false); },
            [&] { user_.comeBack(true); }};
        actions.at(below(actions.size()))();
        const bool isInterrupted = user_.ui().gui.isTyping() && below(3) == 0;
        if (isInterrupted)
            user_.comeBack(true);
        else if (user_.ui().gui.isTyping())
            user_.clickAt({40, 20}); // on the program's name
        user_.ui().notice.reset();
        user_.frame();
    }

    /// Looks in each place, and brings back everything in the File menu, the oldest first.
    std::set<std::string> whatIsLost() {
        const auto look = [&] {
            const std::string seen = typedHere();
            std::erase_if(typed_, [&](const std::string& number) { return seen.find(number) != std::string::npos; });
            user_.ui().notice.reset();
            user_.frame();
        };
        look();
        for (const Place place : {Place::Explore, Place::MyCode, Place::Practice, Place::Lesson}) {
            user_.work().places.goTo(place);
            look();
        }
        for (std::size_t left = user_.work().places.store.earlier().size(); left > 0 && !typed_.empty(); --left) {
            restoreEarlier(user_.work().places.store.earlier().size() - 1);
            look();
        }
        return typed_;
    }

    std::size_t numbersTyped() const { return typed_.size(); }

private:
    std::size_t below(std::size_t count) { return random_() % count; }

    std::string fresh(const std::string& typedOver) {
        typed_.erase(typedOver);
        return *typed_.insert(std::to_string(next_++)).first;
    }

    void typeInScene() {
        user_.click("place/Explore");
        user_.enter("eye.x", fresh(std::to_string(std::lround(user_.viewing().camera.eye.x))));
    }

    void typeInCode() {
        user_.click("place/My code");
        user_.click("pasted text");
        user_.press(Key::End);
        user_.type(" /* " + fresh("") + " */");
        user_.settle();
    }

    void typeInPractice() {
        user_.goToPractice();
        user_.typeInto(user_.firstControl("answer/"), fresh(user_.work().practice()->attempt().typed.at(0)));
    }

    void typeInLesson(const std::string& id) {
        user_.openLink(stepWithBlanks(id));
        user_.ui().notice.reset();
        const std::string blank = user_.firstControl("blank/");
        user_.typeInto(blank, fresh(user_.work().lesson()->typed[blank.substr(6)]));
    }

    void pasteOutsideLessons(const std::string& text) {
        if (user_.work().lesson())
            user_.click("lesson/leave");
        user_.paste(text);
    }

    void pickExampleOrClear() {
        user_.click("place/My code");
        user_.code().empty() ? user_.click("example/0") : user_.click("pasted/clear");
    }

    Document someLink(const std::string& lesson) {
        Document step = stepWithBlanks(lesson);
        step.snapshot.display.observer.zoom = 2;
        const Document problem{.exercise = ExerciseId{ExerciseKind::View, static_cast<int>(below(2))}};
        return std::array{sceneWithFar(33), documentOfCode(perspectiveCode), step, problem}.at(below(4));
    }

    void restoreEarlier(std::size_t index) {
        user_.choose("File", "Earlier work…");
        const std::string row = "earlier/" + std::to_string(index + 1);
        if (index >= user_.work().places.store.earlier().size())
            return user_.press(Key::Escape);
        while (!user_.has(row) || user_.placeOf(row).y > 520) {
            user_.frame({PointerMove{{640, 400}}, Wheel{-1}});
            user_.settle();
        }
        user_.click(row);
    }

    std::string typedHere() {
        std::string text = user_.work().code() ? user_.code() : "";
        if (user_.work().place() == Place::Explore)
            text += std::to_string(user_.viewing().camera.eye.x);
        if (const PracticeRun* run = user_.work().practice())
            text += run->attempts().at(0).typed.at(0);
        if (const LessonWork* lesson = user_.work().lessonWork())
            for (const auto& [index, run] : lesson->runs)
                for (const auto& [name, typed] : run.typed)
                    text += typed + " ";
        return text;
    }

    const Folder folder_;
    Student user_;
    std::mt19937 random_;
    std::set<std::string> typed_;
    int next_ = 7001;
};

} // namespace

class RandomWork : public testing::TestWithParam<unsigned> {};

TEST_P(RandomWork, AllThatWasTypedCanBeReachedAgain) {
    RandomStudent student(GetParam());
    for (int action = 0; action < 60; ++action)
        student.act();
    EXPECT_GT(student.numbersTyped(), 3U);
    EXPECT_THAT(student.whatIsLost(), testing::IsEmpty());
}

SUITE_LABELS(RandomWork, [](const std::string& name) -> Labels {
    return name.ends_with("/0") ? 0 : Long | NotSanitized | OneImGui;
})
INSTANTIATE_TEST_SUITE_P(Seeds, RandomWork, testing::Range(0U, 6U));

} // namespace viewlab::test
