#include "style/displayed_maths.hpp"

#include <gmock/gmock.h>

#include <random>

namespace viewlab::test {
namespace {

/// Every byte is half an em wide.
double evenWidth(std::string_view text, Face /*face*/, double size) {
    return 0.5 * size * static_cast<double>(text.size());
}

PlacedRun runOf(const DisplayedMaths& set, const std::string& text) {
    const std::vector<PlacedRun>& runs = set.text.runs;
    const auto found = std::find_if(runs.begin(), runs.end(), [&](const PlacedRun& run) { return run.text == text; });
    return runs.at(found - runs.begin());
}

} // namespace

TEST(DisplayedMathsLayout, PutsEntriesInRowsAndColumnsAndAFractionsPartsOneAboveTheOther) {
    const DisplayedMaths set = setFormula(R"(\matrix{a & b \\ \frac{c}{d} & \color{view}{e}})", {}, evenWidth);
    EXPECT_EQ(runOf(set, "a").baseline.y, runOf(set, "b").baseline.y);
    EXPECT_DOUBLE_EQ(runOf(set, "b").baseline.x, runOf(set, "e").baseline.x);
    EXPECT_DOUBLE_EQ(runOf(set, "a").baseline.x, runOf(set, "d").baseline.x);
    EXPECT_LT(runOf(set, "c").baseline.y, runOf(set, "e").baseline.y);
    EXPECT_GT(runOf(set, "d").baseline.y, runOf(set, "e").baseline.y);
    EXPECT_EQ(runOf(set, "e").ink, Ink::View);
}

TEST(DisplayedMathsLayout, ShrinksAndThenBreaksAtAnEqualsSign) {
    const std::string source = "aaaaaaaa = bbbbbbbb"; // 9.5 ems
    const DisplayedMaths shrunk = setFormula(source, {16, 12, 130}, evenWidth);
    EXPECT_EQ(runOf(shrunk, "aaaaaaaa").size, 13);
    const DisplayedMaths broken = setFormula(source, {16, 12, 100}, evenWidth);
    EXPECT_GT(runOf(broken, "bbbbbbbb").baseline.y, runOf(broken, "aaaaaaaa").baseline.y + 16);
    EXPECT_LE(broken.text.size.x, 100);
}

TEST(DisplayedMathsLayout, KeepsAnyTextInsideItsOwnSize) {
    const std::vector<std::string> pieces{"\\frac",  "\\matrix",  "\\column", "\\table", "\\when", "\\mark", "\\blank",
                                          "\\color", "\\compare", "\\quad",   "\\hfill", "\\\\",   "\\vec",  "{",
                                          "{",       "}",         "}",        "&",       ",",      "(",      ")",
                                          " = ",     "_",         "^",        "0",       "θ",      "\xFF"};
    std::mt19937 random(14);
    for (int round = 0; round < 2000; ++round) {
        std::string source;
        for (auto count = random() % 24; count > 0; --count)
            source += pieces[random() % pieces.size()];
        const DisplayedMaths set = setFormula(source, {16, 12, 200}, evenWidth);
        for (const PlacedRun& run : set.text.runs)
            ASSERT_TRUE(Rect::at(Vec2(0), set.text.size).grown(1).contains(run.baseline)) << source;
    }
}

TEST(Markup, DisplayedMathsIsNotFoundInEscapedOrNeighbouringDollars) {
    for (std::string_view prose : {R"(\$\$ 5 \$\$)", "$a$$b$$c$"}) {
        const std::string_view whole = prose;
        EXPECT_EQ(takeProseAndDisplayed(prose).first, whole);
    }
    EXPECT_EQ(plainText(escapeMarkup(R"(\color{bad}{x})")), R"(\color{bad}{x})");
}

} // namespace viewlab::test
