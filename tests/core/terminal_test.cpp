// Nothing that a user wrote reaches the terminal as a control character.
#include "support/command.hpp"

namespace viewlab::test {
namespace {

/// Clears the screen, sets the title, rings, goes back, and turns the line round.
const std::string terminalCommands = "\x1B[2J\x1B]0;TITLE\a\r\b\x7F\u009B"
                                     "1m\u202E\u202C\u2067\u2069";
const std::string terminalCommandsInToml = R"(\u001b[2J\u001b]0;TITLE\u0007\r\b\u007f\u009b1m\u202e\u202c\u2067\u2069)";

/// Also that the user's text was shown at all.
void expectOnlyText(const Outcome& outcome, const std::string& spelt = "\\u001b") {
    const std::string written = outcome.out + outcome.error;
    EXPECT_THAT(written, HasSubstr(spelt));
    for (const char* control : {"\x1B", "\a", "\r", "\b", "\x7F", "\u009B", "\xE2\x80\xAE", "\xE2\x81\xA7"})
        EXPECT_EQ(written.find(control), std::string::npos) << testing::PrintToString(written);
}

std::string sceneWithCommands(const Folder& folder) {
    return folder.write("name.toml", "[[object]]\nname = \"" + terminalCommandsInToml + "\"\nmesh = \"cube\"\n");
}

} // namespace

TEST(Terminal, CodeStaysText) {
    expectOnlyText(run({"explain", "--code", sample("escapes/escapes.cpp.txt")}));
}

TEST(Terminal, NamesOfObjectsStayText) {
    expectOnlyText(run({"trace", sample("escapes/escapes.toml"), "--pixel", "320,200"}));
    const Folder folder;
    expectOnlyText(run({"trace", sceneWithCommands(folder), "--pixel", "320,200"}));
    expectOnlyText(run({"matrices", sceneWithCommands(folder), "--object", "other"}));
}

TEST(Terminal, KeysPathsAndFlagsInMessagesStayText) {
    const Folder folder;
    expectOnlyText(run({"matrices", folder.write("key.toml", "\"" + terminalCommandsInToml + "\" = 1\n")}));
    for (const Words& words :
         {Words{"matrices", folder / (terminalCommands + ".toml")}, Words{"check", "--code", terminalCommands},
          Words{"matrices", "--" + terminalCommands}, Words{"matrices", "--convention", terminalCommands},
          Words{"render", "--lesson", terminalCommands, "-o", folder / "a.png"},
          Words{"--language", terminalCommands, "lessons"}})
        expectOnlyText(run(words));
}

TEST(Terminal, ABytePastUtf8IsSpeltOut) {
    const Outcome outcome = run({"matrices", "a\x9B.toml"}); // an eight-bit terminal takes it for ESC [
    expectOnlyText(outcome, "a\\x9b.toml");
}

TEST(Terminal, JsonKeepsItsValues) {
    const Folder folder;
    const Outcome outcome = run({"trace", sceneWithCommands(folder), "--pixel", "320,200", "--format", "json"});
    expectOnlyText(outcome, "\\u009b");
    EXPECT_EQ(outcome.json()["hit"]["object"], terminalCommands);
}

} // namespace viewlab::test
