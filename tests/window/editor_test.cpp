// The editor of My code, used with keys and a pointer.

#include "base/limits.hpp"
#include "support/command.hpp"
#include "support/driver.hpp"
#include "text/text.hpp"

#include <fmt/format.h>

namespace viewlab::test {
namespace {

const std::string inDegrees = "float aspect = 1.5f;\n"
                              "auto projection = glm::perspective(45.0f, aspect, 0.1f, 9.0f);";

std::string commentLines(int count, const std::string& word = "note") {
    std::string text;
    for (int line = 1; line <= count; ++line)
        text += fmt::format("// {}{}\n", word, line);
    return text;
}

struct Typist : Driver {
    explicit Typist(const std::string& text, const glm::ivec2& size = {1280, 720})
        : Driver(documentOf(defaultScene()), size) {
        paints = false;
        paste(text);
    }

    /// The middle of a row on the screen, counted from 0, this far from the pane's left edge.
    Vec2 inRow(int row, double x) {
        return (ui().gui.places.at("pasted text").low + Vec2(x, (row + 0.5) * 21)) * ui().gui.scale;
    }
    void typeFromStart() {
        click("pasted text");
        press(Key::Home, true);
    }
    void repeat(int times, Key key, bool control = false, bool shift = false) {
        frame(std::vector<InputEvent>(times, KeyPress{key, control, shift}));
    }
    std::string copied() {
        host.setClipboard("");
        press(Key::C, true);
        return host.clipboard();
    }
    Rect caret() { return ui().gui.caret.value_or(Rect()); }
    /// Whether the listing has a row with this number that begins with these words.
    bool showsLine(int number, const std::string& words) {
        return screenText().find(fmt::format("\n{}\n{}\n", number, replaceAll(words, " ", "\n"))) != std::string::npos;
    }
    bool marksRowAsFaulty(int row) {
        paints = true;
        settle();
        const Image image = gpu.renderer.windowImage();
        const glm::ivec2 pixel = inRow(row, 1);
        return image.at(pixel.x, pixel.y).r > image.at(pixel.x, pixel.y).g + 80;
    }
};

} // namespace

TEST(CodeEditor, NumbersValuesAndMarksStayWhileTyping) {
    Typist user(inDegrees);
    user.typeFromStart();
    EXPECT_TRUE(user.marksRowAsFaulty(1));
    user.type("int two = 1 + 1;");
    user.press(Key::Enter);
    EXPECT_TRUE(user.ui().gui.editorHasKeys());
    EXPECT_TRUE(user.showsLine(2, "float aspect"));
    EXPECT_THAT(user.screenText(), HasSubstr("\n;\n1.5\n"));
    EXPECT_FALSE(user.marksRowAsFaulty(1));
    EXPECT_TRUE(user.marksRowAsFaulty(2));
    user.screenshot("editor-typing");
}

TEST(CodeEditor, TabIndentsAndEscapeLeaves) {
    Typist user("a;\n  b;\n\nc;");
    user.typeFromStart();
    user.press(Key::Tab);
    EXPECT_EQ(user.code(), "    a;\n  b;\n\nc;");
    user.press(Key::A, true);
    user.press(Key::Tab);
    EXPECT_EQ(user.code(), "        a;\n      b;\n\n    c;");
    user.repeat(2, Key::Tab, false, true);
    EXPECT_EQ(user.code(), "a;\nb;\n\nc;");
    user.press(Key::Escape);
    user.press(Key::Tab);
    EXPECT_EQ(user.code(), "a;\nb;\n\nc;");
    EXPECT_NE(user.ui().gui.focus.name(), "pasted text");
    user.press(Key::Tab, false, true);
    user.press(Key::Enter);
    user.press(Key::End, true);
    user.type("d;");
    EXPECT_EQ(user.code(), "a;\nb;\n\nc;d;");
}

TEST(CodeEditor, NewLinesAreIndentedAsTheTextIs) {
    for (const std::string indent : {"    ", "  ", "\t"}) {
        Typist user("void f() {\n" + indent + "if (a) {");
        user.click("pasted text");
        for (const char* line : {"b();", "c();", "}", "}"}) {
            user.press(Key::Enter);
            user.type(line);
        }
        EXPECT_EQ(user.code(), fmt::format("void f() {{\n{0}if (a) {{\n{0}{0}b();\n{0}{0}c();\n{0}}}\n}}", indent));
    }
}

TEST(CodeEditor, AClickPlacesTheCaretAndNothingJumps) {
    Typist user(commentLines(200) + "int a;");
    user.point("pasted text");
    user.frame({Wheel{-10}});
    user.settle();
    const int top = user.ui().arrangement.codeEditing.topRow;
    ASSERT_GT(top, 20);
    const auto listing = [&] {
        const std::string text = user.screenText();
        return text.substr(text.find("//"), text.rfind("note") - text.find("//"));
    };
    const std::string before = listing();
    const Vec2 place = user.inRow(5, 75);
    user.clickAt(place);
    EXPECT_EQ(listing(), before);
    EXPECT_TRUE(user.caret().grown(4, 3).contains(place));
    user.press(Key::End);
    user.type("!");
    EXPECT_THAT(user.code(), testing::ContainsRegex(fmt::format("note({}|{})!", top + 5, top + 6)));
}

TEST(CodeEditor, ThePointerSelects) {
    Typist user("float aspect = 1.5f;\nglm::mat4 model(aspect);");
    user.point(user.inRow(0, 100));
    for (int click = 0; click < 2; ++click)
        user.frame({PointerButton{Button::Left, true}, PointerButton{Button::Left, false}});
    EXPECT_EQ(user.copied(), "aspect");
    user.frame(
        {PointerMove{user.inRow(0, 330)}, PointerButton{Button::Left, true, true}, PointerButton{Button::Left, false}});
    EXPECT_EQ(user.copied(), "aspect = 1.5f;");
    user.press(Key::Escape);
    const Vec2 number = user.placeOf("code/number 1");
    user.clickAt(number);
    user.dragFrom(number, user.inRow(1, 330) - number); // which now selects, and does not change it
    EXPECT_THAT(user.copied(), testing::EndsWith("f;\nglm::mat4 model(aspect);"));
    EXPECT_THAT(user.code(), HasSubstr("1.5f"));
    user.screenshot("editor-selection");
}

TEST(CodeEditor, KeysMoveByWordsLinesAndPages) {
    Typist user("  float z_near = 0.1f;\nx;\n  float z_far = 50;\n" + commentLines(100));
    user.typeFromStart();
    user.press(Key::Home);
    user.repeat(2, Key::Right, true, true);
    EXPECT_EQ(user.copied(), "float z_near");
    user.press(Key::Right);
    user.repeat(2, Key::Down); // the short line between does not shorten the way
    user.press(Key::End, false, true);
    EXPECT_EQ(user.copied(), "= 50;");
    user.press(Key::X, true);
    user.press(Key::Backspace, true);
    user.press(Key::V, true);
    EXPECT_THAT(user.code(), HasSubstr("\n  float = 50;\n"));
    user.press(Key::PageDown);
    EXPECT_FALSE(user.showsLine(2, "x"));
    EXPECT_EQ(user.work().place(), Place::MyCode);
    user.press(Key::End, true);
    EXPECT_TRUE(user.showsLine(103, "// note100"));
}

TEST(CodeEditor, ChineseAndEmojiAreTypedAndDeletedWhole) {
    Typist user("int a; //");
    user.click("pasted text");
    user.type("近平面👍🏽e\u0301");
    user.repeat(2, Key::Backspace);
    user.press(Key::Left);
    const double before = user.caret().low.x;
    user.type("x");
    const double letter = user.caret().low.x - before;
    user.press(Key::Right);
    EXPECT_EQ(user.code(), "int a; //近平x面");
    EXPECT_NEAR(user.caret().low.x - before, 3 * letter, 1e-6);
}

TEST(CodeEditor, NoKeyOfABurstIsLostOrTakenForAShortcut) {
    Typist user("int a;");
    std::vector<InputEvent> burst{PointerMove{user.placeOf("pasted text")}, PointerButton{Button::Left, true},
                                  PointerButton{Button::Left, false}};
    for (const auto& [key, character] : {std::pair(Key::Space, ' '), {Key::P, 'p'}, {Key::M, 'm'}, {Key::Minus, '-'}})
        burst.insert(burst.end(), {KeyPress{key}, Typed{static_cast<char32_t>(character)}, Wheel{0.1}});
    burst.insert(burst.end(), {KeyPress{Key::Enter}, Typed{'z'}, KeyPress{Key::Escape}});
    user.frame(burst);
    EXPECT_EQ(user.code(), "int a; pm-\nz");
    EXPECT_TRUE(user.viewing().projection.isPerspective());
}

TEST(CodeEditor, AShortPasteAfterALongOneIsShown) {
    for (const bool whileTyping : {false, true}) {
        Typist user(commentLines(400) + inDegrees);
        EXPECT_TRUE(user.showsLine(402, "auto projection"));
        if (whileTyping) {
            user.click("pasted text");
            user.press(Key::A, true);
        }
        user.host.setClipboard("glm::mat4 model(1);");
        user.frame({KeyPress{Key::V, true}});
        EXPECT_TRUE(user.showsLine(1, "glm"));
    }
}

TEST(CodeEditor, EachFileHasItsTitleAndItsOwnLineNumbers) {
    Typist user("//// file: main.cpp\n" + commentLines(60, "main") + "//// file: camera.cpp\n" + inDegrees + "\n" +
                commentLines(60) + "//// file: shader.vert\n// last\n");
    EXPECT_TRUE(user.showsLine(2, "auto projection")); // the line at fault is scrolled to
    EXPECT_THAT(user.screenText(), testing::AllOf(HasSubstr("\ncamera.cpp\n1\n"), Not(HasSubstr("////"))));
    user.screenshot("editor-files");
    user.choose("code file", "2");
    EXPECT_THAT(user.screenText(), testing::AllOf(HasSubstr("file 3 of 3"), HasSubstr("\nshader.vert\n1\n//\nlast")));
    user.choose("code file", "0");
    EXPECT_TRUE(user.showsLine(1, "// main1"));
    user.clickAt(user.inRow(1, 300));
    user.type("!");
    EXPECT_THAT(user.code(), testing::StartsWith("//// file: main.cpp\n// main1!\n"));
}

TEST(CodeEditor, ALongTextIsReviewedAfterAPause) {
    Typist user(inDegrees + "\n" + commentLines(1000));
    user.typeFromStart();
    const std::string reviewed = user.code();
    for (const char character : std::string("// new")) {
        user.type(std::string(1, character));
        user.now += 0.2;
    }
    const double wait = user.frame({KeyPress{Key::Enter}});
    EXPECT_EQ(user.work().settled().paste.text, reviewed);
    EXPECT_LE(wait, 0.5);
    EXPECT_THAT(user.screenText(), HasSubstr("\n2\nfloat\naspect\n=\n1.5f\n;\n1.5\n")); // its value has moved with it
    if (user.has("mend code")) { // a change for the older text would take the new line away
        user.frame({PointerMove{user.placeOf("mend code")}, PointerButton{Button::Left, true},
                    PointerButton{Button::Left, false}});
    }
    user.settle();
    EXPECT_EQ(user.code(), "// new\n" + reviewed);
    EXPECT_THAT(user.screenText(), HasSubstr("Line 3:"));
}

TEST(CodeEditor, TextIsAddedUpToTheLimitAndRefusedBeyondIt) {
    Typist user("int a;\n");
    user.click("pasted text");
    const std::string line = "//" + std::string(61, '-') + "\n";
    std::string comments;
    while (comments.size() + 2 * line.size() < limits::codeBytes)
        comments += line;
    user.paste(comments);
    user.type("int b;");
    user.paste(line + line + line);
    EXPECT_THAT(user.screenText(), HasSubstr("nothing was added"));
    EXPECT_TRUE(user.code() == "int a;\n" + comments + "int b;");
}

TEST(CodeEditor, AFingerScrollsOrPlacesTheCaret) {
    Typist user(commentLines(80) + "int a;", {390, 750});
    user.byFinger = true;
    user.settle();
    user.drag("pasted text", {0, -70});
    EXPECT_FALSE(user.ui().gui.isTyping());
    EXPECT_FALSE(user.showsLine(1, "// note1"));
    const Vec2 place = user.inRow(2, 60);
    user.clickAt(place);
    EXPECT_TRUE(user.caret().grown(5, 3).contains(place / user.ui().gui.scale));
    user.screenshot("editor-phone");
}

TEST(CodeEditor, ATripleClickSelectsTheLine) {
    Typist user("// one two\n// three four\n// five");
    user.point(user.inRow(1, 70));
    for (int click = 0; click < 3; ++click) {
        user.frame({PointerButton{Button::Left, true}});
        user.frame({PointerButton{Button::Left, false}});
    }
    EXPECT_EQ(user.copied(), "// three four\n");
}

TEST(CodeEditor, AHeadingCanBeTypedByHand) {
    Typist user("int a;");
    user.typeFromStart();
    user.press(Key::Enter);
    user.press(Key::Up);
    for (const char character : std::string("//// file: a.h"))
        user.type(std::string(1, character));
    user.press(Key::Delete);
    EXPECT_EQ(user.code(), "//// file: a.h\nint a;");
}

TEST(CodeEditor, ANoticeLeavesTheCodeFreeInASmallWindow) {
    for (const glm::ivec2& size : {glm::ivec2(800, 560), glm::ivec2(640, 480)}) {
        Typist user(inDegrees, size);
        user.choose("File", "New code");
        user.paste(inDegrees);
        user.paste(" ");
        EXPECT_GE(user.ui().gui.places.at("notice").low.x, user.ui().layout.code.high.x);
    }
}

} // namespace viewlab::test
