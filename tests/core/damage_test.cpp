// Which parts of the window are drawn again.

#include "base/damage.hpp"

#include <gtest/gtest.h>

#include <random>

namespace viewlab::test {

TEST(Damage, CoversEveryChangedPixelOnceAndLittleElse) {
    constexpr glm::ivec2 pixels{203, 117};
    std::mt19937 random(11);
    const auto anyBox = [&] {
        return Rect::at({random() % 220 - 10.0, random() % 130 - 10.0}, {1 + random() % 40, 1 + random() % 40});
    };
    for (int round = 0; round < 40; ++round) {
        const Rect still = anyBox();
        const std::array changing{anyBox(), anyBox(), anyBox()};
        Damage damage;
        damage.beginFrame(pixels);
        damage.note(still, 7);
        damage.note(changing[0], 8);
        damage.beginFrame(pixels);
        damage.note(still, 7);
        damage.note(changing[1], 9);
        damage.invalidate(changing[2]);
        const std::vector<Rect> boxes = damage.changed();
        for (int i = 0; i < pixels.x * pixels.y; ++i) {
            const glm::dvec2 pixel = glm::dvec2(glm::ivec2(i % pixels.x, i / pixels.x)) + 0.5;
            const auto holding = [&](const auto& all, double slack) {
                return std::count_if(all.begin(), all.end(),
                                     [&](const Rect& box) { return box.grown(slack).contains(pixel); });
            };
            ASSERT_GE(holding(boxes, 0), holding(changing, 0) > 0 ? 1 : 0);
            ASSERT_LE(holding(boxes, 0), holding(changing, Damage::tileSide) > 0 ? 1 : 0);
        }
    }
}

TEST(Damage, NoticesAnotherOrderAnotherSizeAndALoss) {
    Damage damage;
    const auto frame = [&](const glm::ivec2& pixels, std::uint64_t below, std::uint64_t above) {
        damage.beginFrame(pixels);
        damage.note({{2, 2}, {9, 9}}, below);
        damage.note({{2, 2}, {9, 9}}, above);
        return damage.changed();
    };
    using Boxes = std::vector<Rect>;
    EXPECT_EQ(frame({50, 40}, 1, 2), (Boxes{{{0, 0}, {50, 40}}}));
    EXPECT_EQ(frame({50, 40}, 1, 2), Boxes());
    EXPECT_EQ(frame({50, 40}, 2, 1), (Boxes{{{0, 0}, {16, 16}}}));
    EXPECT_EQ(frame({51, 40}, 2, 1), (Boxes{{{0, 0}, {51, 40}}}));
    damage.loseAll();
    EXPECT_EQ(damage.changed(), (Boxes{{{0, 0}, {51, 40}}}));
}

} // namespace viewlab::test
