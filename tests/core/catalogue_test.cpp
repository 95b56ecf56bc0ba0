// Reading PO files as translators' tools write them, and breaking lines of Chinese.

#include "style/typeset.hpp"
#include "support/command.hpp"
#include "text/catalogue.hpp"
#include "text/text.hpp"
#include "workspace/languages.hpp"

namespace viewlab::test {
namespace {

Language poLanguage(const std::string& text) {
    return std::make_shared<const Catalogue>(text, "test.po");
}

constexpr const char* polishSample = R"(# A comment
msgid ""
msgstr ""
"Language: pl_PL\n"
"Plural-Forms: nplurals=3; plural=(n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 "
"|| n%100>=20) ? 1 : 2);\n"

#: somewhere.cpp
msgid "{} file"
msgid_plural "{} files"
msgstr[0] "jeden plik"
msgstr[1] "{} pliki"
msgstr[2] "{} plików"

msgid "up"
msgstr "w górę"

msgctxt "of a camera"
msgid "up"
msgstr ""
"wektor "
"\"góra\""

#, fuzzy
msgid "guessed"
msgstr "zgadnięte"

msgid "empty"
msgstr ""

#, fuzzy
#~ msgid "gone"
#~ msgstr "nie ma"

msgid "{} of {:.1f}"
msgstr "z {1:.1f}: {0}"
)";

TEST(Catalogue, ReadsAPoFileHoweverItWasSaved) {
    for (const std::string& bytes : encodingsOf(polishSample)) {
        const Speaking speaking(poLanguage(bytes));
        EXPECT_EQ(spokenLanguage()->tag, "pl-PL");
        EXPECT_THAT(spokenLanguage()->faults, testing::IsEmpty());
        EXPECT_EQ(tr("up"), "w górę");
        EXPECT_EQ(trIn("of a camera", "up"), "wektor \"góra\"");
        EXPECT_EQ(tr("{} of {:.1f}", "a", 2.26), "z 2.3: a");
        EXPECT_EQ(tr("guessed") + tr("empty") + tr("gone"), "guessedemptygone");
        // The examples of gettext's manual.
        for (const auto& [count, words] : {std::pair{1, "jeden plik"},
                                           {2, "2 pliki"},
                                           {5, "5 plików"},
                                           {21, "21 plików"},
                                           {22, "22 pliki"},
                                           {25, "25 plików"}})
            EXPECT_EQ(trCount("{} file", "{} files", count), words);
    }
    EXPECT_EQ(trCount("{} file", "{} files", 1) + trCount("{} file", "{} files", 0), "1 file0 files");
}

TEST(Catalogue, ChoosesAmongTheSixFormsOfArabic) {
    const PluralRule rule =
        readPluralRule("n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5");
    // Unicode's samples of zero, one, two, few, many and other.
    for (const auto& [n, form] :
         {std::pair{0, 0U}, {1, 1}, {2, 2}, {3, 3}, {110, 3}, {11, 4}, {1011, 4}, {100, 5}, {202, 5}})
        EXPECT_EQ(rule(n), form) << n;
    EXPECT_EQ(readPluralRule("1 + 2 * 3 - 4 / 2 - !n + n % 0")(7), 5U);
    for (const std::string& faulty : Words{"", "n ==", "(n", "n ? 1", "m", std::string(5000, '(')})
        EXPECT_THAT(errorOf([&] { readPluralRule(faulty); }), HasSubstr("Plural-Forms"));
}

TEST(Catalogue, LeavesAnEntryInEnglishIfItsPlaceholdersDoNotMatch) {
    for (const std::string translation :
         {"{}", "{} {} {}", "{0} {0}", "{0} {}", "{0} {1:d}", "{} {} {", "{} $x {}", "｛｝ ｛｝"}) {
        const Speaking speaking(poLanguage("\n\nmsgid \"{} and {}\"\nmsgstr \"" + translation + "\"\n"));
        EXPECT_THAT(spokenLanguage()->faults, testing::ElementsAre(HasSubstr("test.po:3:"))) << translation;
        EXPECT_EQ(tr("{} and {}", 1, 2), "1 and 2");
    }
    const auto faultsOfLesson = [](const std::string& translation) {
        return poLanguage(
                   "msgctxt \"lesson: A\"\nmsgid \"$n = {{n}}$ {{if(a, 'in', 'out')}} $$\\\\blank{b}$$\"\nmsgstr \"" +
                   translation + "\"")
            ->faults.size();
    };
    EXPECT_EQ(faultsOfLesson("$$\\\\blank{b}$$ {{if(a,'内','外')}} $n = {{n}}$"), 0U);
    EXPECT_EQ(faultsOfLesson("$$\\\\blank{b}$$ {{if(a,'内','外')}} $n = {{f}}$"), 1U);
    EXPECT_EQ(faultsOfLesson("$$\\\\blank{c}$$ {{if(a,'内','外')}} $n = {{n}}$"), 1U);
}

TEST(Catalogue, LeavesOutTheSpaceBesideAChineseValue) {
    const Speaking speaking(poLanguage("msgid \"{} or {}\"\nmsgstr \"{} 或 {}\""));
    EXPECT_EQ(tr("{} or {}", "fovy", 2), "fovy 或 2");
    EXPECT_EQ(tr("{} or {}", "视点", "我的 模型"), "视点或我的 模型");
}

TEST(Catalogue, NamesTheLineAndTheWayOutOfAFaultyFile) {
    for (const auto& [text, message] : std::vector<std::pair<std::string, std::string>>{
             {"msgid \"a\"\nmsgstr “b”", "test.po:2: a text stands between two plain quotes"},
             {"msgid \"a\"\nmsgstr \"say \"b\"\"", "test.po:2: a text stands between two plain quotes"},
             {"msgid \"a\"\nmsgstr \"\\color\"", "test.po:2: a backslash"},
             {"msgid \"a\"\nmsgstr \"\xC4\xE3\"", "test.po:2: the byte 0xC4 could not be decoded"},
             {"msgstr \"a\"", "test.po:1: an entry of a PO file"},
             {"\"a\"", "test.po:1: an entry of a PO file"},
             {"", "has no entries"}})
        EXPECT_THAT(errorOf([&text = text] { poLanguage(text); }), HasSubstr(message));
}

TEST(Languages, FollowTheFirstLocaleThatIsSpoken) {
    const auto tagFor = [](const Words& locales) { return tagOf(languageForLocales(locales)); };
    for (const char* locale : {"zh_CN.UTF-8", "zh-cn", "zh", "zh_SG", "zh-Hans-HK", "ZH_CN.GB18030@pinyin"})
        EXPECT_EQ(tagFor({locale}), "zh-CN") << locale;
    for (const char* locale : {"zh_TW.UTF-8", "zh-Hant", "C", "", "de_DE"})
        EXPECT_EQ(tagFor({locale}), "en") << locale;
    EXPECT_EQ(tagFor({"de", "zh-CN", "en"}), "zh-CN");
    EXPECT_EQ(tagFor({"en-GB", "zh-CN"}), "en");
}

TEST(LineBreaks, OfChineseKeepPunctuationWithItsWordsAtEveryWidth) {
    const std::string markup =
        "相机（位于 $\\vec{e}$）看向“原点”，于是$z$、$w$都变号：*视锥体*被挤成长方体。对吗？对！OpenGL，也一样。";
    const Measure measure = [](std::string_view text, Face, double size) { return columnsOf(text) * size / 2; };
    for (double width = 90; width < 400; width += 5) {
        const TextBlock block = typeset(parseMarkup(markup), 10, measure, width);
        std::map<double, std::string> lines;
        for (const PlacedRun& run : block.runs)
            lines[run.baseline.y] += run.text;
        std::string whole;
        for (const auto& [y, line] : lines) {
            whole += line;
            EXPECT_LE(measure(trim(line), Face::Text, 10), width + 2.5) << line;
            EXPECT_TRUE(y == lines.rbegin()->first || measure(line, Face::Text, 10) > width - 55) << line;
            for (const char* closing : {"，", "。", "、", "：", "？", "！", "）", "”"})
                EXPECT_FALSE(line.starts_with(closing)) << line;
            EXPECT_FALSE(line.ends_with("（") || line.ends_with("“") || line.ends_with("Open")) << line;
        }
        EXPECT_EQ(whole, plainText(markup));
    }
}

} // namespace
} // namespace viewlab::test
