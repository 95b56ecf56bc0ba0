// Bytes become text. What cannot be decoded never changes a number: it is harmless, or it is refused by name.
// The bytes of each encoding are Python's, for the text beside them.
#include "diagnose/review/review.hpp"
#include "support/command.hpp"
#include "text/decode.hpp"
#include "text/text.hpp"

#include <rapidcheck/gtest.h>

namespace viewlab::test {
namespace {

using namespace std::string_literals;
using testing::AllOf;

const std::string gbkLabel = "\xCD\xB8\xCA\xD3\xCD\xB6\xD3\xB0"; // 透视投影

Outcome explainBytes(const char* flag, const std::string& bytes) {
    return run({"explain", flag, "-", "--format=json"}, bytes);
}

std::string gridWithSigns(const std::string& first, const std::string& second) {
    return first + "2.5 0 0 0\n0 0.75 0 0\n0 0 " + second + "1.004 -0.2\n0 0 -1 0\n";
}

std::string codeWithSign(const std::string& comment, const std::string& sign) {
    return "// " + comment + "\nglm::mat4 m = glm::translate(glm::mat4(1.0f), glm::vec3(0, 0, " + sign + "7.0f));\n";
}

double entryOf(const Outcome& outcome, int row, int column) {
    return outcome.json().at("matrices").at(0).at("rows").at(row).at(column);
}

void expectUndecoded(const Outcome& outcome, const std::string& line, const std::string& name) {
    EXPECT_EQ(outcome.status, 2) << outcome.out;
    EXPECT_THAT(outcome.error, AllOf(HasSubstr(line), HasSubstr(name), HasSubstr("Save the file as UTF-8")));
}

} // namespace

TEST(Decoding, EveryUnicodeFormIsReadAndWrittenBack) {
    for (const std::string& bytes :
         {"a猫😀\r\n"s,
          "\xEF\xBB\xBF"
          "a猫😀\r\n\x1A"s,
          "\xFF\xFE\x61\0\x2B\x73\x3D\xD8\0\xDE\r\0\n\0"s, "\xFE\xFF\0\x61\x73\x2B\xD8\x3D\xDE\0\0\r\0\n"s,
          "\xFF\xFE\0\0\x61\0\0\0\x2B\x73\0\0\0\xF6\x01\0\r\0\0\0\n\0\0\0"s,
          "\0\0\xFE\xFF\0\0\0\x61\0\0\x73\x2B\0\x01\xF6\0\0\0\0\r\0\0\0\n"s}) {
        EXPECT_EQ(decodeText(bytes), "a猫😀\n");
        EXPECT_EQ(pastedTextOf(bytes), "a猫😀\n");
        EXPECT_EQ(encodeText(readEncoding(bytes)), bytes);
    }
    EXPECT_EQ(decodeText(""), "");
    EXPECT_EQ(decodeText("\xFF\xFE"), "");
}

TEST(Decoding, ALongTextIsWhole) {
    std::string bytes = "\xFF\xFE";
    std::string text;
    for (int i = 0; i < 5000; ++i) {
        bytes += "\x61\0\x3D\xD8\0\xDE"s;
        text += "a😀";
    }
    EXPECT_EQ(decodeText(bytes), text);
    EXPECT_EQ(encodeText(readEncoding(bytes)), bytes);
}

TEST(Decoding, ABrokenCharacterLeavesAMark) {
    EXPECT_EQ(decodeText("\xFF\xFE\x31\0\x3D\xD8\x32\0\x33"s), "1\uFFFD"
                                                               "2\uFFFD"); // half a pair, and half a unit
    // A surrogate, a longer form than needed, and a character that is cut short.
    EXPECT_EQ(withValidCharacters("\xED\xA0\x80|\xC0\xAD|\xE2\x88"), "\uFFFD\uFFFD\uFFFD|\uFFFD\uFFFD|\uFFFD\uFFFD");
}

RC_GTEST_PROP(Decoding, AFewCharactersOfUtf8AreNeverTakenForGbk, ()) {
    std::string text = "x = ";
    for (int count = *rc::gen::inRange(1, 8); count > 0; --count)
        appendUtf8(text,
                   *rc::gen::resize(100, rc::gen::oneOf(rc::gen::inRange(0xA0, 0x800), rc::gen::inRange(0x2000, 0xA000),
                                                        rc::gen::inRange(0x1F300, 0x1F700))));
    RC_ASSERT(pastedTextOf(text) == text);
}

TEST(Decoding, ASingleSignOfUtf8IsItself) {
    for (const char* text : {"45°", "−1", "\u00A0🌀ȡ"})
        EXPECT_EQ(pastedTextOf(text), text);
}

TEST(Decoding, GbkIsReadFromTwoCharactersOn) {
    EXPECT_EQ(pastedTextOf("// \xCD\xB8\xCA\xD3\r\n"), "// 透视\n");
    EXPECT_EQ(entryOf(explainBytes("--matrix", gbkLabel + "\n" + gridWithSigns("-", "\xA3\xAD")), 2, 2), -1.004);
    EXPECT_EQ(entryOf(explainBytes("--code", codeWithSign(gbkLabel, "\xA3\xAD")), 2, 3), -7);
}

TEST(Decoding, CommentsAndLabelsInAnyCodePageDoNoHarm) {
    for (const char* words : {"45\xB0, Gr\xF6\xDF\x65", // 45°, Größe in Windows-1252
                              "\xF3\xE3\xEE\xEB",       // угол in Windows-1251
                              "\x8D\x73\x97\xF1",       // 行列 in Shift-JIS
                              "\xBE\xD8\xD5\xF3"}) {    // 矩阵 in GBK
        EXPECT_EQ(entryOf(explainBytes("--matrix", words + "\n"s + gridWithSigns("-", "-")), 0, 0), -2.5);
        const std::string around = "#pragma region "s + words + "\nconst char* title = \"" + words + "\";\n";
        EXPECT_EQ(entryOf(explainBytes("--code", around + codeWithSign(words, "-")), 2, 3), -7);
    }
}

TEST(Decoding, ASignThatCannotBeDecodedIsRefusedByName) {
    // Dashes of Windows-1252, GBK, Shift-JIS, Big5 and EUC-JP. Some end in the byte of a 'C', a '|', a '[' or a '\'.
    for (const auto& [sign, name] :
         std::initializer_list<std::pair<std::string, const char*>>{{"\x96", "byte 0x96"},
                                                                    {"\xAD", "byte 0xAD"},
                                                                    {"\xA3\xAD", "byte 0xA3"},
                                                                    {"\xA8\x43", "byte 0xA8"},
                                                                    {"\x81\x7C", "byte 0x81"},
                                                                    {"\x81\x5B", "byte 0x81"},
                                                                    {"\x81\x5C", "byte 0x81"},
                                                                    {"\xA1\xD0", "byte 0xA1"},
                                                                    {"\xA1\xDD", "byte 0xA1"},
                                                                    {"\uFFFD", "U+FFFD"}}) {
        SCOPED_TRACE(testing::PrintToString(sign));
        for (const char* gap : {"", " ", "\n"})
            expectUndecoded(explainBytes("--matrix", gridWithSigns(sign + gap, "-")), "line 1", name);
        expectUndecoded(explainBytes("--matrix", gridWithSigns("-", sign)), "line 3", name);
        expectUndecoded(explainBytes("--code", codeWithSign("", sign)), "line 2", name);
        expectUndecoded(explainBytes("--code", "#define Z " + sign + "1\n" + codeWithSign("", "-")), "line 1", name);
        // The window has made the bytes valid by the time that it reads them.
        for (const std::string& bytes : {gridWithSigns(sign, "-"), codeWithSign("", sign)})
            EXPECT_THAT(reviewPaste(pastedTextOf(bytes), {}).error, HasSubstr("(U+FFFD) could not be decoded"));
    }
}

TEST(Decoding, SavedCodeKeepsItsEncodingAndLosesNoComment) {
    const std::string gbk = "// " + gbkLabel + "\r\n";
    EXPECT_EQ(savedLike(gbk, "// 透视投影\nx\n", true), gbk + "x\r\n");
    EXPECT_EQ(savedLike(gbk, "// 透视😀\n", true), "\xEF\xBB\xBF// 透视😀\r\n");
    const std::string western = "x\n// 45\xB0\n";
    EXPECT_THAT(errorOf([&] { savedLike(western, pastedTextOf(western), true); }), HasSubstr("Line 2"));
    EXPECT_EQ(savedLike(western, pastedTextOf(western), false), "x\n// 45\uFFFD\n");
    EXPECT_EQ(savedLike(western, "// 45°\n", true), "// 45°\n");
}

TEST(Decoding, ASceneNamesTheByteAndItsLine) {
    const Folder folder;
    const auto matricesOf = [&](const std::string& bytes) { return run({"matrices", folder.write("s.toml", bytes)}); };
    EXPECT_EQ(matricesOf("# 45\xB0\n[camera] # " + gbkLabel + "\neye = [0, 0, 6]\n").status, 0);
    expectUndecoded(matricesOf("[camera]\n\neye = [0, 0, \x96"
                               "6]\n"),
                    "s.toml:3", "byte 0x96");
    expectUndecoded(matricesOf("[[object]]\nname = '''\na\nW\xFCrfel'''\n"), "s.toml:4", "byte 0xFC");
}

TEST(Decoding, Utf16WithoutItsMarkIsRefused) {
    const auto widened = [](const std::string& text) {
        std::string bytes;
        for (const char letter : text)
            bytes += {letter, '\0'};
        return bytes;
    };
    const Folder folder;
    expectUndecoded(explainBytes("--matrix", widened(gridWithSigns("-", "-"))), "line 1", "U+0000");
    expectUndecoded(explainBytes("--code", widened(codeWithSign("", "-"))), "line 1", "U+0000");
    expectUndecoded(run({"matrices", folder.write("s.toml", widened("[camera]\n"))}), "s.toml:1", "U+0000");
    const std::string obj = widened("v 12 34 56\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
    expectUndecoded(run({"matrices", folder.write("m.obj", obj)}), "m.obj:1", "U+0000");
}

TEST(Decoding, TheLimitOnInputCountsItsBytes) {
    const std::string padding = replaceAll(std::string(40'000, '\n'), "\n", "\r\n"); // half as long once decoded
    EXPECT_THAT(explainBytes("--matrix", gridWithSigns("-", "-") + padding).error, HasSubstr("64 KB"));
    EXPECT_THAT(
        explainBytes("--code", codeWithSign("", "-") + replaceAll(std::string(1 << 20, '\n'), "\n", "\r\n")).error,
        HasSubstr("2 MB"));
}

} // namespace viewlab::test
