// Text must look the same with every version of Dear ImGui, whose fonts differ more than anything else in it.

#include "support/command.hpp"
#include "support/driver.hpp"

#include "text/text.hpp"
#include "widgets/fields.hpp"

#include <fmt/format.h>

namespace viewlab::test {
namespace {

/// How much ink there is, and where its middle lies.
struct Ink {
    double amount = 0;
    Vec2 state{0};

    void add(int x, int y, double coverage) {
        amount += coverage;
        state += coverage * Vec2(x, y);
    }
    Vec2 middle() const { return state / amount; }
};

/// Covers the window with the card colour, and draws on that.
void showOnly(Driver& user, const std::function<void(Gui&)>& drawing) {
    user.ui().dialog = [drawing](Ui& ui) {
        const Layer layer(ui.gui, "sample", ui.gui.screen());
        ui.gui.fill(ui.gui.screen(), ui.gui.palette.card);
        drawing(ui.gui);
        return true;
    };
    user.settle();
}

Ink inkIn(Driver& user, const Rect& part) {
    const Gui& gui = user.ui().gui;
    const Image image = user.gpu.renderer.windowImage();
    const glm::ivec2 low(part.low * gui.scale);
    const glm::ivec2 high(part.high * gui.scale);
    Ink ink;
    for (int y = low.y; y < high.y; ++y)
        for (int x = low.x; x < high.x; ++x)
            ink.add(x, y, (image.at(x, y).g / 255.0 - gui.palette.card.g) / (gui.palette.ink.g - gui.palette.card.g));
    return ink;
}

TEST(Text, IsWhereTheSoftwareRasteriserPutsItAtEveryScale) {
    const std::string words = "Perspective −0.125 Zażółć Προβολή Проекция ∞ ⊥ 投影";
    Driver user;
    for (const double density : {1.0, 1.5, 2.0}) {
        user.density = density;
        user.pixels = Vec2(1280, 720) * density;
        for (const auto& [face, size] : {std::pair{Face::Text, 14.0}, {Face::Digits, 12.0}, {Face::Italic, 21.0}}) {
            const Typefaces& typefaces = user.ui().gui.fonts.typefaces();
            const Vec2 pen(40, 60);
            std::string text;
            Ink expected;
            Vec2 pixel = pen * density;
            for (std::string_view rest = words; !rest.empty();) {
                const std::string_view before = rest;
                const char32_t character = takeCharacter(rest).value_or('?');
                const Typeface& typeface = typefaces.forCharacter(character, face);
                if (!typeface.has(character)) // not every system has a Chinese font
                    continue;
                text += before.substr(0, before.size() - rest.size());
                typeface.draw(character, size * density, pixel, [&](int x, int y, double c) { expected.add(x, y, c); });
                pixel.x += typeface.advance(character) * size * density;
            }

            TextBlock line;
            PlacedRun& run = line.runs.emplace_back();
            run.text = text;
            run.face = face;
            run.size = size;
            run.baseline = pen;
            showOnly(user, [line](Gui& gui) { gui.block(line, Vec2(0), gui.palette.ink); });
            const Ink seen = inkIn(user, {{20, 20}, {900, 90}});
            const std::string name = fmt::format("text-{}-at-{}", size, density);
            user.screenshot(name);
            SCOPED_TRACE(name);
            EXPECT_NEAR(seen.amount / expected.amount, 1, 0.025); // a glyph between two pixels loses a faint edge
            EXPECT_NEAR(seen.middle().x, expected.middle().x, density);
            EXPECT_NEAR(seen.middle().y, expected.middle().y, 0.1);
        }
    }
}

TEST(Text, TheCaretHasTheColourOfInk) {
    std::string empty;
    Driver user;
    showOnly(user, [&](Gui& gui) { textField(gui, "sample", {{40, 40}, {240, 70}}, empty, {}); });
    const Rect start{{43, 44}, {60, 66}};
    const double without = inkIn(user, start).amount;
    user.click("sample");
    EXPECT_GT(inkIn(user, start).amount - without, 10); // a line of one pixel by about fifteen
}

} // namespace
} // namespace viewlab::test
