// The fonts that are compiled in are all that a machine without fonts, or the web page, is sure to have.

#include "base/embedded.hpp"
#include "style/typefaces.hpp"
#include "text/catalogue.hpp"
#include "text/po_file.hpp"
#include "text/text.hpp"

#include <gtest/gtest.h>

#include <set>

namespace viewlab::test {
namespace {

std::set<char32_t> charactersTranslatedIn(const EmbeddedFile& file) {
    std::set<char32_t> characters;
    for (const PoEntry& entry : readPoEntries(std::string(file.bytes), std::string(file.name)))
        for (std::string_view rest : entry.translations)
            while (!rest.empty())
                if (const char32_t character = takeCharacter(rest).value_or(0xFFFF); character >= ' ')
                    characters.insert(character);
    return characters;
}

struct Lacking {
    std::string regular, bold;
};

Lacking glyphsLackingFor(const EmbeddedFile& file) {
    const Speaking speaking(std::make_shared<Catalogue>(std::string(file.bytes), std::string(file.name)));
    const Typefaces typefaces;
    Lacking lacking;
    for (const char32_t character : charactersTranslatedIn(file)) {
        const Typeface& regular = typefaces.forCharacter(character, Face::Text);
        if (!regular.has(character))
            appendUtf8(lacking.regular, character);
        if (!typefaces.latinFor(character, Face::Text) && &typefaces.forCharacter(character, Face::Heading) == &regular)
            appendUtf8(lacking.bold, character);
    }
    return lacking;
}

TEST(EmbeddedFonts, HaveEveryCharacterOfEveryTranslation) {
    const std::vector<EmbeddedFile> files = embeddedFolder("assets/languages/");
    ASSERT_FALSE(files.empty());
    for (const EmbeddedFile& file : files) {
        const Lacking lacking = glyphsLackingFor(file);
        EXPECT_EQ(lacking.regular, "") << file.name;
        EXPECT_EQ(lacking.bold, "") << file.name;
    }
}

TEST(EmbeddedFonts, AreFoundLackingForATranslationInKorean) {
    EXPECT_EQ(glyphsLackingFor({"ko.po", "msgid \"matrix\"\nmsgstr \"행렬 矩阵\"\n"}).regular, "렬행");
}

TEST(EmbeddedFonts, HaveEverydayChineseOneEmWide) {
    const Typefaces typefaces;
    for (const char32_t character : std::u32string(U"啊座熊猫饺，。、《》（）１Ａ")) {
        const Typeface& typeface = typefaces.forCharacter(character, Face::Digits);
        EXPECT_TRUE(typeface.has(character));
        EXPECT_NEAR(typeface.advance(character), 1, 1e-6);
        EXPECT_FALSE(typeface.image(character, 14, 0).coverage.empty());
    }
}

TEST(EmbeddedFonts, GiveQuotationMarksAWholeSquareOnlyInChineseProse) {
    EXPECT_LT(Typefaces().measure()("“”", Face::Text, 10), 12);
    const Speaking speaking(
        std::make_shared<Catalogue>(std::string(embeddedFile("assets/languages/zh-CN.po")), "zh-CN.po"));
    const Typefaces typefaces;
    EXPECT_NEAR(typefaces.measure()("“…”", Face::Text, 10), 30, 1e-4);
    EXPECT_NEAR(typefaces.measure()("“…”", Face::Digits, 10), 18, 1e-4);
}

} // namespace
} // namespace viewlab::test
