// The shipped translations are whole, and a language changes words but never a result.

#include "diagnose/review/review.hpp"
#include "lesson/lesson_file.hpp"
#include "lesson/lesson_text.hpp"
#include "support/command.hpp"
#include "support/languages.hpp"
#include "text/text.hpp"
#include "workspace/languages.hpp"

namespace viewlab::test {
namespace {

bool hasChinese(std::string_view text) {
    return columnsOf(text) > lengthOf(text);
}

/// The real program, on a system that is set to Chinese.
Outcome inChineseLocale(const std::string& arguments) {
    return shell("env -u LANGUAGE -u LC_ALL -u LC_MESSAGES LANG=zh_CN.UTF-8 '" VIEWLAB_PROGRAM "' " + arguments);
}

/// All that a script may act on: every key, number and id.
Json withoutSentences(Json json) {
    for (const char* key : {"message", "symptom", "fix", "text", "why", "summary", "behaves_as", "camera", "next",
                            "notes", "warning", "title", "question", "solution"})
        if (json.contains(key))
            json[key] = json[key].size();
    for (auto item = json.begin(); json.is_structured() && item != json.end(); ++item)
        *item = withoutSentences(*item);
    return json;
}

TEST(Translations, AreWholeAndKeepEveryPlaceholder) {
    const std::vector<Language> languages = builtInLanguages();
    ASSERT_FALSE(languages.empty());
    for (const Language& language : languages) {
        EXPECT_THAT(language->faults, testing::IsEmpty());
        for (const PoEntry& message : everyMessage()) {
            const std::string* translation = language->find({message.english, message.context});
            EXPECT_TRUE(translation) << language->tag << " lacks: " << message.english;
            if (translation && message.context.starts_with("lesson: ")) {
                EXPECT_EQ(errorOf([&] { markupOfLessonText(*translation, {}); }), "no error") << *translation;
            }
        }
    }
}

TEST(Translations, OfALessonChangeOnlyItsWords) {
    for (const LessonEntry& entry : builtInLessons()) {
        const LessonPointer english = builtInLesson(entry.id);
        const Speaking speaking(languageNamed("zh-CN"));
        const LessonPointer chinese = builtInLesson(entry.id);
        EXPECT_TRUE(hasChinese(chinese->title + entry.shownAbout()));
        EXPECT_EQ(chinese->source, english->source);
        for (std::size_t i = 0; i < english->steps.size(); ++i) {
            EXPECT_EQ(chinese->steps.at(i).id, english->steps[i].id);
            EXPECT_TRUE(Snapshot(chinese->steps[i].start).scene == Snapshot(english->steps[i].start).scene);
        }
    }
}

TEST(Translations, ReachALecturersOwnLessonAndAFaultyOneLeavesItsEnglish) {
    const Folder folder;
    const std::string lesson =
        folder.write("own.toml", "version = 2\ntitle = 'Mine'\n[[step]]\ntitle = 'One'\n"
                                 "text = '''\nNear is\n{{near}}.'''\nlines = ['So $x$.', '''近平面\n很近''']");
    const Speaking speaking(languageNamed(folder.write("de.po", R"(
msgctxt "lesson: Mine"
msgid "Near is {{near}}."
msgstr "{{near}} ist nah."
msgctxt "lesson: Mine"
msgid "So $x$."
msgstr "Also $\\oops{x}$."
)")));
    const Document document = open(lesson);
    const LessonStep& step = document.lesson->steps.at(0);
    const FrameState state = frameStateOf(document, {});
    const Vocabulary words = vocabularyOf(state, {});
    EXPECT_THAT(step.text.evaluate(words), testing::EndsWith(" ist nah."));
    EXPECT_EQ(step.lines.at(0).evaluate(words), "So $x$.");
    EXPECT_EQ(step.lines.at(1).evaluate(words), "近平面很近");
}

TEST(LanguageFlag, WorksWithEveryCommandAndInAnyPlace) {
    for (const Words& words : {Words{"--language", "zh-CN", "trace", "--point", "1,1,0"},
                               {"lessons", "--language=zh_cn"},
                               {"exercises", "--language", "zh", "--format", "json"},
                               {"--help", "--language", "zh-CN"},
                               {"check", "--language", "zh-CN", "--help"}}) {
        const Outcome outcome = run(words);
        EXPECT_EQ(outcome.status, 0) << outcome.error;
        EXPECT_TRUE(hasChinese(outcome.out)) << outcome.out;
    }
    EXPECT_TRUE(hasChinese(run({"matrices", "--eye", "1,2", "--language", "zh-CN"}).error));
    const Outcome unknown = run({"lessons", "--language", "klingon"});
    EXPECT_EQ(unknown.status, 2);
    EXPECT_THAT(unknown.error, HasSubstr("Use en or zh-CN, or give the path of a .po file."));
    EXPECT_EQ(run({"lessons", "--language"}).status, 2);
}

TEST(LanguageFlag, ReachesTheCaptionAndLabelsOfAnExportedLesson) {
    const Folder folder;
    for (const auto& [language, caption, label] :
         {std::tuple{"en", "From the side", "eye"}, {"zh-CN", "侧视图", "视点"}}) {
        run({"render", "--lesson", "7", "--view", "outside", "--language", language, "-o", folder / "a.svg"});
        EXPECT_THAT(folder.read("a.svg"), testing::AllOf(HasSubstr(caption), HasSubstr(label)));
    }
}

TEST(LanguageFlag, TakesAPoFileAndWarnsOfItsFaults) {
    const Folder folder;
    const std::string file =
        folder.write("de.po", "msgctxt \"lesson: Perspective\"\nmsgid \"Perspective\"\n"
                              "msgstr \"Perspektive\"\n\nmsgid \"line {}: {}\"\nmsgstr \"Zeile\"\n");
    const Outcome outcome = run({"lessons", "--language", file});
    EXPECT_THAT(outcome.out, HasSubstr("\tPerspektive\n"));
    EXPECT_THAT(outcome.out, HasSubstr("\tDepth\n"));
    EXPECT_THAT(outcome.error, HasSubstr("de.po:5: this entry stays English, since it must have these placeholders"));
}

TEST(SystemLanguage, IsForPeopleWhileScriptsGetEnglish) {
    const std::string code = textOf(sourcePath("assets/examples/1-upside-down.txt"));
    EXPECT_TRUE(hasChinese(inChineseLocale("explain --code '" + code + "'").out));
    EXPECT_EQ(inChineseLocale("explain --language en --code '" + code + "'").out, run({"explain", "--code", code}).out);
    EXPECT_EQ(inChineseLocale("explain --format json --code '" + code + "'").out,
              run({"explain", "--format", "json", "--code", code}).out);
    for (const std::string command : {"lessons", "exercises --format json", "exercises --format gift",
                                      "exercises --format latex", "matrices --format latex --factors"})
        EXPECT_EQ(inChineseLocale(command).out, run(split(command, ' ')).out) << command;
}

// The bytes are Python's, for the text beside them.
TEST(PastedCode, KeepsCommentsInGbkAndDoesNotGuessAtOtherCodePages) {
    EXPECT_EQ(pastedTextOf("// \315\270\312\323\315\266\323\260\243\254\312\323\327\266\314\345 n"),
              "// 透视投影，视锥体 n");
    for (const char* other : {"\305\365\277\265 \307\340\267\304",                        // 투영 행렬, in EUC-KR
                              "\274\315\261\306\244\316\271\324\316\363\244\307\244\271", // 射影の行列です, in EUC-JP
                              "\263z\265\370\247\353\274v\257x\260}",                     // 透視投影矩陣, in Big5
                              "\363\343\356\353 \356\341\347\356\360\340"}) // угол обзора, in Windows-1251
        EXPECT_THAT(pastedTextOf(other), HasSubstr("\uFFFD"));
}

TEST(Results, AreTheSameInChinese) {
    const auto expectSame = [](const Words& words, const std::string& input = "") {
        const Outcome english = run(words + Words{"--format", "json"}, input);
        const Outcome chinese = run(words + Words{"--format", "json", "--language", "zh-CN"}, input);
        EXPECT_EQ(chinese.status, english.status);
        EXPECT_EQ(withoutSentences(chinese.json()), withoutSentences(english.json())) << join(words, " ");
    };
    for (const auto& file : std::filesystem::directory_iterator(sourcePath("tests/fuzz/inputs/code")))
        if (textOf(file.path().filename()).starts_with("good"))
            expectSame({"explain", "--code", textOf(file.path())});
    for (const char* convention : {"textbook", "opengl", "unity", "opencv"}) {
        expectSame({"exercises", "--count", "9", "--convention", convention});
        expectSame({"matrices", "--factors", "--convention", convention});
        expectSame({"trace", "--point", "40,1,0", "--convention", convention});
        expectSame({"trace", "--pixel", "300,200", "--convention", convention});
        expectSame(
            {"check", "--matrix", "-", "--fovy", "45", "--near", "0.1", "--far", "100", "--convention", convention},
            "1.81 0 0 0\n0 2.414 0 0\n0 0 -1.002 -1\n0 0 0.2002 0");
    }
}

} // namespace
} // namespace viewlab::test
