// Numbers as the window shows them.

#include "text/numbers.hpp"

#include <gtest/gtest.h>

namespace viewlab::test {

TEST(ShownDigits, TellANumberFromItsRoundNeighbour) {
    for (const auto& [value, text] : {std::pair{-100.1 / 99.9, "-1.002"},
                                      {-20 / 99.9, "-0.2002"},
                                      {-1000.1 / 999.9, "-1.0002"},
                                      {0.9999, "0.9999"},
                                      {2.41421, "2.41"},
                                      {2.5, "2.50"},
                                      {319.5, "319.5"},
                                      {1279.5, "1279.5"},
                                      {-1, "-1"},
                                      {0.1 + 0.2 - 0.3, "0"}})
        EXPECT_EQ(formatCompact(value), text);
    EXPECT_EQ(formatCompact(-100.1 / 99.9, 5), "-1.00");
}

TEST(ShownDigits, TellANumberFromTheOneItIsComparedWith) {
    EXPECT_EQ(formatApart(-109.1 / 108.9, -100.1 / 99.9), "-1.0018");
    EXPECT_EQ(formatApart(-0.2613, -0.2608), "-0.2613");
    EXPECT_EQ(formatApart(-0.2608, -0.2613), "-0.2608");
    EXPECT_EQ(formatApart(1234.56, 1234.71), "1234.6");
    EXPECT_EQ(formatApart(2.41421, 1.5), "2.41");
    EXPECT_EQ(formatApart(2.41421, 2.41421 + 1e-13), "2.41");
}

TEST(ShownDigits, RatiosAreThoseThatPeopleSay) {
    EXPECT_EQ(formatRatio(640.0 / 480), "4:3");
    EXPECT_EQ(formatRatio(1366.0 / 768), "16:9");
    EXPECT_EQ(formatRatio(1080.0 / 1920), "9:16");
    EXPECT_EQ(formatRatio(1), "1:1");
    EXPECT_EQ(formatRatio(31.4), "31.4:1");
}

} // namespace viewlab::test
