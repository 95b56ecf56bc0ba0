// Chinese and the other scripts that the Latin fonts lack: their place in the atlas, and the caret for an input method.

#include "support/driver.hpp"

#include "text/text.hpp"
#include "widgets/fields.hpp"

#include <gtest/gtest.h>

namespace viewlab::test {
namespace {

/// Draws the text in rows, over all else.
void showRows(Driver& user, const std::u32string& text, Face face, double size, std::size_t perRow) {
    TextBlock block;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (i % perRow == 0)
            block.runs.push_back({"", face, size, {20, 60 + 1.2 * size * block.runs.size()}});
        appendUtf8(block.runs.back().text, text[i]);
    }
    user.ui().dialog = [block](Ui& ui) {
        const Layer layer(ui.gui, "sample", ui.gui.screen());
        ui.gui.fill(ui.gui.screen(), ui.gui.palette.card);
        ui.gui.block(block, Vec2(0), ui.gui.palette.ink);
        return true;
    };
    user.settle();
}

/// A Chinese character is an em wide, and the question mark that stands in for a missing one is not.
bool isInAtlas(Driver& user, char32_t character, Face face, double size) {
    Fonts& fonts = user.ui().gui.fonts;
    ImFont* font = fonts.fontFor(face, size, "");
    return font && std::abs(fonts.glyph(*font, face, size, character).advance - size) < 0.01 * size;
}

std::u32string embeddedChinese() {
    const Typefaces embedded;
    std::u32string all;
    for (char32_t character = 0x4E00; character < 0xA000; ++character)
        if (embedded.forCharacter(character, Face::Text).has(character))
            all += character;
    return all;
}

TEST(AnyScript, ALongChineseTalkAt4KKeepsTheAtlasSmall) {
    Driver user(documentOf(defaultScene()), {3840, 2160});
    user.density = 3;
    user.paints = false;
    const std::u32string all = embeddedChinese();
    constexpr std::size_t perSlide = 200;
    for (std::size_t first = 0; first < all.size(); first += perSlide) {
        const std::u32string slide = all.substr(first, perSlide);
        showRows(user, slide, Face::Text, 26, 30);
        ASSERT_TRUE(isInAtlas(user, slide.back(), Face::Text, 26)) << first;
        user.press(Key::Zero); // as turning a page does, a key takes some passes
        const glm::ivec2 atlas = user.ui().gui.fonts.atlasSize();
        ASSERT_LE(std::max(atlas.x, atlas.y), 8192) << first;
    }
}

TEST(AnyScript, AFieldWithMoreCharactersThanFitLeavesRoomForTheRest) {
    Driver user(documentOf(defaultScene()), {3840, 2160});
    user.density = 4;
    user.paints = false;
    std::string huge;
    for (const char32_t character : embeddedChinese())
        appendUtf8(huge, character);
    user.ui().dialog = [&](Ui& ui) {
        const Layer layer(ui.gui, "sample", ui.gui.screen());
        textField(ui.gui, "sample", {{40, 40}, {600, 300}}, huge, {.multiline = true});
        ui.gui.text({{40, 320}, {600, 360}}, "投影", {ui.gui.palette.ink, 20});
        return true;
    };
    user.settle();
    EXPECT_TRUE(isInAtlas(user, U'影', Face::Text, 20));
    EXPECT_LE(user.ui().gui.fonts.atlasSize().y, 8192);
}

TEST(AnyScript, TheSystemDrawsWhatIsNotEmbedded) {
    Driver user;
    const std::u32string text = U"矩陣あア\U00020BB7"; // the last needs more than 16 bits
    for (const char32_t character : text)
        if (!user.ui().gui.fonts.typefaces().forCharacter(character, Face::Text).has(character))
            GTEST_SKIP() << "Noto Sans CJK is not installed";
    showRows(user, text + U" 행렬 Matrix 矩阵 เมทริกซ์", Face::Text, 28, 100);
    user.screenshot("scripts");
    for (const char32_t character : text)
        EXPECT_TRUE(isInAtlas(user, character, Face::Text, 28)) << static_cast<unsigned>(character);
}

TEST(AnyScript, TheHostIsToldWhereTheCaretIs) {
    struct CaretHost : Host {
        void setCaret(const Rect& box) override { caret = box; }
        Rect caret;
    };
    Driver user(documentOf(defaultScene()), {2560, 1440}, std::make_unique<CaretHost>());
    user.density = 2;
    user.paints = false;
    const Rect& caret = static_cast<CaretHost&>(user.host).caret;
    std::string text;
    user.ui().dialog = [&](Ui& ui) {
        const Layer layer(ui.gui, "sample", ui.gui.screen());
        textField(ui.gui, "sample", {{40, 40}, {240, 70}}, text, {});
        return true;
    };
    user.settle();
    user.click("sample");
    const double scale = user.ui().gui.scale;
    const Rect before = caret;
    EXPECT_NEAR(before.centre().y, 55 * scale, 2 * scale);
    user.type("投影");
    EXPECT_EQ(text, "投影");
    EXPECT_NEAR(caret.low.x - before.low.x, 2 * 14 * scale, scale);
}

} // namespace
} // namespace viewlab::test
