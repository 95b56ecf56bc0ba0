// The parts that the small readers of text share.
#include "lesson/lesson_text.hpp"
#include "text/digit_groups.hpp"
#include "text/latex_scanner.hpp"
#include "text/operators.hpp"

#include <gmock/gmock.h>

namespace viewlab {
namespace {

/// Writes out how it has grouped what it read.
struct BracketingLanguage {
    struct Operator {
        std::string_view sign;
        int precedence;
    };
    static constexpr Operator operators[] = {{"or", 1}, {"<=", 2}, {"<", 2}, {"-", 3}, {"*", 4}};

    static std::string combined(const Operator& one, const std::string& left, const std::string& right) {
        return "(" + left + std::string(one.sign) + right + ")";
    }
    std::string operand(int /*least*/) {
        text.takeWhile(" ");
        return std::string(text.takeWhile(asciiDigits));
    }

    Scanner text;
};

std::string bracketedAsRead(std::string_view source) {
    BracketingLanguage language{Scanner(source)};
    const std::string read = readOperations(language.text, language);
    return read + std::string(language.text.rest());
}

} // namespace

TEST(Scanner, TakesOnlyWhatIsThere) {
    Scanner text("inch 12π\xFF");
    EXPECT_FALSE(text.takeWord("in"));
    EXPECT_FALSE(text.take("ch"));
    EXPECT_TRUE(text.takeAny({"in", "inch"}));
    EXPECT_EQ(text.takeWhile(asciiDigits), "");
    EXPECT_EQ(text.takeUntil("π"), " 12");
    EXPECT_EQ(text.takeCharacter().bytes, "π");
    EXPECT_EQ(text.takeCharacter().code, U'\uFFFD');
    EXPECT_TRUE(text.atEnd());
    EXPECT_EQ(text.takeCharacter().bytes, "");
    EXPECT_EQ(text.takeBytes(3), "");
    EXPECT_EQ(text.since(5), "12π\xFF");
}

TEST(Scanner, OperatorsBindByPrecedenceAndThenFromTheLeft) {
    EXPECT_EQ(bracketedAsRead("1 - 2 - 3"), "((1-2)-3)");
    EXPECT_EQ(bracketedAsRead("1 - 2 * 3 <= 4 or 5 < 6"), "(((1-(2*3))<=4)or(5<6))");
    EXPECT_EQ(bracketedAsRead("1 * 2 orange"), "(1*2)orange");
}

TEST(Scanner, TakesLatexApart) {
    LatexScanner text(R"(\frac{a{b}}θ\\x$y$$z)");
    EXPECT_EQ(text.takeToken(), "\\frac");
    EXPECT_EQ(text.takeArgument(), "a{b}");
    EXPECT_EQ(text.takeArgument(), "θ");
    EXPECT_EQ(text.takeToken(), "\\\\");
    EXPECT_FALSE(text.takeMaths("$"));
    EXPECT_EQ(text.takeToken(), "x");
    EXPECT_EQ(text.takeMaths("$"), "y");
    EXPECT_FALSE(text.takeMaths("$"));
    EXPECT_EQ(text.rest(), "$z");
}

TEST(Scanner, KnowsWhereACommaCouldGroupThousands) {
    for (const char* grouped : {"1,280", "-12,500", "999,000,001"})
        EXPECT_TRUE(isGroupedBy(grouped, ",")) << grouped;
    for (const char* other : {"", "128", ",280", "0,280", "1,28", "1,2800", "1280,000", "1,280,", "1.280", "1,280.5"})
        EXPECT_FALSE(isGroupedBy(other, ",")) << other;
}

TEST(Scanner, ALessonsSymbolsAreColouredOnlyInItsMathematics) {
    const SymbolInks symbols{{"A", Ink::View}};
    EXPECT_EQ(markupOfLessonText("$x$$A$ and A", symbols), R"($x$$\color{view}{A}$ and A)");
    EXPECT_EQ(markupOfLessonText("$5 for A", symbols, false), "$5 for A");
}

} // namespace viewlab
