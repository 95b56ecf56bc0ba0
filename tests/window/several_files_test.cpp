// A student's project of several files in My code, with an editor beside the window.

#include "cli/arguments.hpp"
#include "support/command.hpp"
#include "support/driver.hpp"
#include "text/text.hpp"

namespace viewlab::test {
namespace {

const std::string lensHeader = "// \xCD\xB8\xCA\xD3\xCD\xB6\xD3\xB0\r\nconst float nearest = 0.5f;\r\n"; // in GBK
const std::string lensMain = "#include \"lens.h\"\n#include <glm/glm.hpp>\n"
                             "int main() { glm::mat4 projection = glm::perspective(45.0f, 1.5f, nearest, 9.0f); }";

} // namespace

struct SeveralFiles : testing::Test {
    SeveralFiles() {
        folder.write("game/include/lens.h", lensHeader);
        folder.write("game/main.cpp", lensMain);
        folder.write("game/glad/glad.c", "");
        user.paints = false;
    }

    void drop(const Dropped& dropped) {
        user.frame({dropped});
        user.settle();
    }

    /// Saves as an editor does, and looks at the files as a desktop window does.
    void edit(const std::string& name, const std::string& text) {
        const Path path = pathFromText(folder.write(name, text));
        clock += std::chrono::seconds(1);
        for (const Path& written : {path, path.parent_path()})
            std::filesystem::last_write_time(written, clock);
        for (int looks = 0; looks < 2; ++looks)
            if (user.host.openFile.look())
                user.frame({FileChanged{}});
        user.settle();
    }

    void change(const std::string& from, const std::string& to) {
        user.code() = replaceAll(user.code(), from, to);
        user.frame();
    }

    /// Types in main.cpp, which is the last file.
    void typeAtEnd(const std::string& text) {
        user.click("pasted text");
        user.press(Key::End, true);
        user.press(Key::Left);
        user.type(text);
    }

    Folder folder;
    Driver user;
    std::filesystem::file_time_type clock = std::filesystem::file_time_type::clock::now();
};

TEST_F(SeveralFiles, ADroppedFolderIsJudgedAndFollowed) {
    drop({folder / "game"});
    EXPECT_THAT(user.screenText(), HasSubstr("main.cpp:3"));
    EXPECT_THAT(user.screenText(), HasSubstr("binary files: glad"));
    edit("game/main.cpp", replaceAll(lensMain, "45.0f", "0.8f"));
    EXPECT_FALSE(user.work().review().hasProblem());
    edit("game/include/more.h", "int more;");
    EXPECT_THAT(user.code(), HasSubstr("//// file: include/more.h\nint more;\n"));
    EXPECT_FALSE(user.work().myCode()->isUnsaved());
}

TEST_F(SeveralFiles, TheyComeByDropByTheChooserAndByTheCommandLine) {
    const std::string both =
        "//// file: include/lens.h\n// 透视投影\nconst float nearest = 0.5f;\n//// file: main.cpp\n" + lensMain + "\n";
    drop(
        {folder / "game/main.cpp", {folder.write("game/cube.obj", ""), folder / "game/include", folder / "game/glad"}});
    EXPECT_EQ(user.code(), both);

    user.choose("File", "New code");
    user.choose("File", "Open a folder…");
    user.type(folder / "game");
    user.press(Key::Enter);
    user.click("dialog/accept");
    user.settle();
    EXPECT_EQ(user.code(), both);

    user.restart(documentOf(parseArguments({folder / "game/main.cpp", folder / "game/include/lens.h"})));
    EXPECT_EQ(user.code(), both);
}

TEST_F(SeveralFiles, SavingWritesOnlyWhatChangedInItsOwnEncoding) {
    drop({folder / "game"});
    const auto written = std::filesystem::last_write_time(folder / "game/main.cpp");
    user.click("pasted text");
    user.press(Key::Home, true);
    user.press(Key::Down);
    user.type("int a;");
    user.press(Key::Enter);
    user.press(Key::S, true);
    EXPECT_EQ(folder.read("game/include/lens.h"), "int a;\r\n" + lensHeader);
    EXPECT_TRUE(std::filesystem::last_write_time(folder / "game/main.cpp") == written);
    EXPECT_THAT(user.screenText(), HasSubstr("Saved include/lens.h"));
    EXPECT_FALSE(user.work().myCode()->isUnsaved());
}

TEST_F(SeveralFiles, ChangesHereAndInAnEditorAreBothKept) {
    drop({folder / "game"});
    change("45.0f", "0.8f");
    folder.write("game/include/lens.h", "const float nearest = 2;\n");
    user.press(Key::S, true);
    EXPECT_EQ(folder.read("game/main.cpp"), replaceAll(lensMain, "45.0f", "0.8f"));
    EXPECT_EQ(folder.read("game/include/lens.h"), "const float nearest = 2;\n");

    change("= 2;", "= 3;");
    folder.write("game/include/lens.h", "const float nearest = 4;\n");
    user.press(Key::S, true);
    EXPECT_EQ(folder.read("game/include/lens.h"), "const float nearest = 4;\n");
    EXPECT_THAT(user.screenText(), HasSubstr("Undo brings your changes back"));
    user.press(Key::Z, true);
    EXPECT_THAT(user.code(), HasSubstr("= 3;"));
}

TEST_F(SeveralFiles, NothingIsSavedOnceAHeadingHasGone) {
    drop({folder / "game"});
    change("//// file: main.cpp\n", "");
    user.press(Key::S, true);
    EXPECT_THAT(user.screenText(), HasSubstr("Nothing was saved"));
    EXPECT_EQ(folder.read("game/include/lens.h"), lensHeader);
    EXPECT_EQ(folder.read("game/main.cpp"), lensMain);
}

TEST_F(SeveralFiles, UnsavedChangesOutlastARestartAndAreThenSavedToTheirFiles) {
    drop({folder / "game/main.cpp", {folder / "game/include/lens.h"}});
    folder.write("game/other.cpp", "int other;");
    change("45.0f", "0.8f");
    user.restart();
    user.click("place/My code");
    user.settle();
    EXPECT_THAT(user.code(), Not(HasSubstr("other")));
    user.press(Key::S, true);
    EXPECT_EQ(folder.read("game/main.cpp"), replaceAll(lensMain, "45.0f", "0.8f"));
}

TEST_F(SeveralFiles, TooMuchIsRefusedAndTheCodeStays) {
    drop({folder / "game"});
    const std::string before = user.code();
    folder.write("large/a.cpp", std::string(3 << 20, ' '));
    drop({folder / "large"});
    EXPECT_THAT(user.screenText(), HasSubstr("larger than 2 MB"));
    user.paste(std::string(3 << 20, 'x'));
    EXPECT_EQ(user.code(), before);
}

TEST_F(SeveralFiles, UndoingAReloadBringsBackOnlyOwnChanges) {
    drop({folder / "game"});
    typeAtEnd(" // mine");
    folder.write("game/include/lens.h", "const float nearest = 2;\n");
    edit("game/main.cpp", lensMain + " // theirs");
    EXPECT_THAT(user.screenText(), HasSubstr("Undo brings your changes back"));
    edit("game/include/lens.h", "const float nearest = 3;\n");
    edit("game/more.h", "int more;\n");
    user.press(Key::Z, true);
    user.press(Key::S, true);
    EXPECT_EQ(folder.read("game/main.cpp"), lensMain + " // mine");
    EXPECT_EQ(folder.read("game/include/lens.h"), "const float nearest = 3;\n");
    for (int step = 0; step < 4; ++step)
        user.press(Key::Z, true);
    user.press(Key::S, true);
    EXPECT_EQ(folder.read("game/main.cpp"), lensMain + " // theirs");
    EXPECT_EQ(folder.read("game/include/lens.h"), "const float nearest = 3;\n");
    EXPECT_EQ(folder.read("game/more.h"), "int more;\n");
}

TEST_F(SeveralFiles, UndoDoesNotReachBackPastASaveToTextThatAnEditorHasReplaced) {
    drop({folder / "game"});
    typeAtEnd(" // mine");
    user.press(Key::S, true);
    edit("game/main.cpp", lensMain + " // theirs");
    user.press(Key::Z, true);
    user.press(Key::Z, true);
    user.press(Key::S, true);
    EXPECT_EQ(folder.read("game/main.cpp"), lensMain + " // theirs");
}

TEST_F(SeveralFiles, ADeletedFileThatUndoBringsBackIsNotSavedIntoAnother) {
    drop({folder / "game"});
    typeAtEnd(" // mine");
    std::filesystem::remove(folder / "game/main.cpp");
    edit("game/include/lens.h", "int alone;\n");
    user.press(Key::Z, true);
    EXPECT_THAT(user.code(), HasSubstr("// mine"));
    user.press(Key::S, true);
    EXPECT_EQ(folder.read("game/include/lens.h"), "int alone;\n");
}

TEST_F(SeveralFiles, RestoredChangesStayUnlessTheSameFileHasChanged) {
    drop({folder / "game"});
    typeAtEnd(" // mine");
    user.close();
    folder.write("game/include/lens.h", "const float nearest = 2;\n");
    user.restart(documentOf(parseArguments({folder / "game"})));
    user.click("notice/Restore");
    EXPECT_THAT(user.code(), testing::AllOf(HasSubstr("// mine"), HasSubstr("nearest = 2;")));

    user.close();
    folder.write("game/include/lens.h", "const float nearest = 3;\n");
    folder.write("game/main.cpp", lensMain + " // theirs");
    user.restart();
    user.click("place/My code");
    EXPECT_THAT(user.code(), HasSubstr("// theirs"));
    user.press(Key::Z, true);
    user.press(Key::S, true);
    EXPECT_EQ(folder.read("game/main.cpp"), lensMain + " // mine");
    EXPECT_EQ(folder.read("game/include/lens.h"), "const float nearest = 3;\n");
}

TEST_F(SeveralFiles, MixedLineEndsStayWithTheirLines) {
    drop({folder.write("mixed.cpp", "int a;\r\n\nint b;\n\r\nint c;\rint d;\r\nint e;\n")});
    user.click("pasted text");
    user.press(Key::Home, true);
    user.press(Key::Enter);
    user.press(Key::End, true);
    user.press(Key::Left);
    user.type("//");
    user.press(Key::S, true);
    EXPECT_EQ(folder.read("mixed.cpp"), "\r\nint a;\r\n\nint b;\n\r\nint c;\rint d;\r\nint e;//\n");
}

TEST_F(SeveralFiles, TypingCannotDamageAHeading) {
    drop({folder / "game"});
    const std::string before = user.code();
    const auto goToLine = [&](int line) {
        user.press(Key::Home, true);
        for (int above = 1; above < line; ++above)
            user.press(Key::Down);
    };
    user.click("pasted text");
    goToLine(1);
    user.press(Key::Enter);
    goToLine(5);
    EXPECT_THAT(user.screenText(), HasSubstr("file 2 of 2"));
    user.press(Key::Backspace);
    goToLine(4);
    user.type("x");
    user.press(Key::End);
    user.type("x");
    goToLine(3);
    EXPECT_THAT(user.screenText(), HasSubstr("file 1 of 2"));
    user.press(Key::End);
    user.press(Key::Delete);
    user.press(Key::Down, false, true);
    user.press(Key::X, true);
    EXPECT_EQ(user.code(), before);
    EXPECT_THAT(user.screenText(), HasSubstr("would damage a file's heading"));

    goToLine(4);
    user.press(Key::End, true, true);
    user.press(Key::Delete);
    EXPECT_EQ(user.code(), before.substr(0, before.find("//// file: main.cpp")));
}

TEST_F(SeveralFiles, ANamedFileThatHasGoneIsReportedAndSavedAgain) {
    drop({folder / "game/main.cpp", {folder / "game/include/lens.h"}});
    std::filesystem::remove(folder / "game/include/lens.h");
    for (int looks = 0; looks < 3; ++looks)
        if (user.host.openFile.look())
            user.frame({FileChanged{}});
    user.frame();
    EXPECT_THAT(user.screenText(), HasSubstr("No longer on disk: include/lens.h"));
    user.press(Key::S, true);
    EXPECT_EQ(folder.read("game/include/lens.h"), lensHeader);
}

} // namespace viewlab::test
