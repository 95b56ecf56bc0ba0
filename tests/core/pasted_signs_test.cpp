// Nothing in pasted text that could be a sign, a digit group or a unit is dropped.
#include "base/error.hpp"
#include "support/command.hpp"
#include "support/printed.hpp"
#include "text/text.hpp"

namespace viewlab::test {
namespace {

const Mat4 pastedExample = fromRows({{{-2.5, 0, 0, 1280}, {0, 0.75, 0, 0}, {0, 0, -1.004, -0.2}, {0, 0, -1, 0}}});
const std::string pastedGrid = "-2.5 0 0 1280\n0 0.75 0 0\n0 0 -1.004 -0.2\n0 0 -1 0\n";

std::string gridWith(const char* from, const std::string& to) {
    return replaceAll(pastedGrid, from, to);
}

void expectRead(const std::string& text, double factor = 1) {
    try {
        EXPECT_TRUE(near(glm::transpose(onlyMatrixIn(text).asColumns), pastedExample * factor)) << text;
    } catch (const InputError& error) {
        ADD_FAILURE() << text << error.what();
    }
}

void expectRefused(const std::string& text, const char* named) {
    EXPECT_THAT(errorOf([&] { onlyMatrixIn(text); }), HasSubstr(named)) << text;
}

} // namespace

TEST(PastedSigns, EveryMinusIsRead) {
    for (const char* minus :
         {"- ",    "−  ",       "‐",           "‑",   "‒",      "–",      "—",       "―",
          "﹣",    "－",        "ー",          "➖",   "\u00AD", "\uF02D", "−\u2009", "\u200E-\u200E",
          "\n−\n", "&minus;",   "\\u2212",     "âˆ’", "{-}",    "$-$",    "-\\,",    "-\\;",
          "-~",    "\\text{-}", "\\textminus "})
        expectRead(gridWith("-", minus));
}

TEST(PastedSigns, EverySpellingOfANumberIsRead) {
    for (const char* entry : {"－０．２",
                              "-2.0D-01",
                              "-2×10^-1",
                              "-2 × 10⁻¹",
                              "−2×10−1",
                              "-2 x 10^(-1)",
                              "-2·10^{-1}",
                              "-2*10**-1",
                              "-2 \\times 10^{-1}",
                              "-2e - 01",
                              "-2.0 E-01",
                              "-0.2L",
                              "-\\frac15",
                              "-2.0f-1",
                              "-0.2f32",
                              "-(0.2)",
                              "(-0.2)",
                              "-⅕",
                              "-\\mathbf{0.2}",
                              "- \\frac{ 1 }{ 5 }",
                              "\\frac{- 1}{5}",
                              "\\textcolor{red}{-0.2}",
                              "np.float64(-0.2)",
                              "**-0.2**",
                              "-0.2 // offset",
                              "-0.2 % offset"})
        expectRead(gridWith("-0.2", entry));
    for (const char* entry :
         {"1,280", "1,280.0", "1'280", "1’280", "1_280", "1\u202F280", "1\\,280", "1{,}280", "+ 1280", "１２８０"})
        expectRead(gridWith("1280", entry));
    expectRead(replaceAll(gridWith(".", ","), "1280", "1.280,0"));
}

TEST(PastedSigns, BulletsAndSeparatorsAreNoSigns) {
    const auto eachLine = [](const std::string& prefix, const std::string& text, const std::string& suffix = "") {
        std::string lines;
        for (const std::string& line : split(trim(text), '\n'))
            lines += prefix + line + suffix + "\n";
        return lines;
    };
    for (const char* prefix :
         {"- ", "• ", "* ", "// ", "-- ", "% ", "12:00:01 - INFO - ", "[gl] - ", "行 ", "строка ", "│ "})
        expectRead(eachLine(prefix, pastedGrid));
    expectRead(eachLine("- ", gridWith(" ", "\n")));
    expectRead(eachLine("- [", gridWith(" ", ", "), "]"));
    expectRead(eachLine("- - ", gridWith(" ", "\t")));
    expectRead(gridWith(" ", " - "));
    expectRead("[■(" + replaceAll(gridWith(" ", "&"), "\n", "@") + ")]"); // as Word copies it
    expectRefused("-\n2 0 0 0\n0 2 0 0\n0 0 -1 -2\n0 0 -1 0", "could be a minus sign");
    expectRead("root - INFO - [" + pastedGrid + "]");
    expectRead("--- projection ---\n" + pastedGrid + "------\n");
}

TEST(PastedSigns, AFactorBeforeTheMatrixCounts) {
    const std::string latex = "\\begin{bmatrix}" + replaceAll(gridWith(" ", "&"), "\n", "\\\\") + "\\end{bmatrix}";
    expectRead("M = -" + latex, -1);
    expectRead("M = \\frac{1}{2}" + latex, 0.5);
    expectRead("M = 2 " + latex, 2);
    expectRead("0.5 * [" + pastedGrid + "]", 0.5);
    expectRead("*** frame 2 ***\n" + pastedGrid);
    expectRead("frame 2 *\n" + pastedGrid);
    expectRefused("M = -[" + pastedGrid + "]", "'-'");
    expectRefused("[" + std::string(trim(pastedGrid)) + "] / 2", "'/' after the matrix");
    expectRefused(latex + "^{-1}", "'^' after the matrix");
}

TEST(PastedSigns, WhatIsNotUnderstoodIsNamed) {
    for (const auto& [entry, named] :
         std::initializer_list<std::pair<const char*, const char*>>{{"(0.2)", "parentheses"},
                                                                    {"0.2-", "'-'"},
                                                                    {"--0.2", "'-'"},
                                                                    {"- -0.2", "'-'"},
                                                                    {"+-0.2", "'+'"},
                                                                    {"?0.2", "'?'"},
                                                                    {"±0.2", "U+00B1"},
                                                                    {"▲ 0.2", "U+25B2"},
                                                                    {"负0.2", "U+8D1F"},
                                                                    {"\uFFFD0.2", "U+FFFD"},
                                                                    {"\xD0"
                                                                     "0.2",
                                                                     "byte 0xD0"},
                                                                    {"~0.2", "'~'"},
                                                                    {"minus 0.2", "'minus'"},
                                                                    {"\\pm 0.2", "'\\pm'"},
                                                                    {"20%", "'%'"},
                                                                    {"0.2°", "U+00B0"},
                                                                    {"0.2 °", "U+00B0"},
                                                                    {"0.2cm", "'0.2cm'"},
                                                                    {"0.2 cm", "'cm'"},
                                                                    {"2π", "U+03C0"},
                                                                    {"2*pi", "pi"},
                                                                    {"2\\pi", "pi"},
                                                                    {"tan(0.2)", "'tan'"},
                                                                    {"1½", "U+00BD"},
                                                                    {"0·2", "U+00B7"},
                                                                    {"2²", "'^'"},
                                                                    {"2×103", "'2x103'"},
                                                                    {"1 200", "'1 200'"}})
        expectRefused(gridWith("-0.2", entry), named);
    expectRefused("1,280 0 0 1,280\n0 720 0 720\n0 0 1 0\n0 0 0 1",
                  "could be 1280, with a mark for thousands, or 1.28,");
    expectRefused("1.280 0 0 1.280\n0 720 0 720\n0 0 0,5 0,5\n0 0 0 1", "could be 1280");
    expectRefused("1.280 0 0 1.280\n0 720 0 720\n0 0 1 0\n0 0 0 1", "could be 1280");
    expectRefused("1,5 0 0 0\n0 2,5 0 0\n0 0 1,2 0,2", "comma");
    expectRefused("INFO - 2 0 0 0\n0 2 0 0\n0 0 -1 -2\n0 0 -1 0", "could be a minus sign");
}

TEST(PastedSigns, RemarksAroundTheMatrixAreLeftOut) {
    const std::string grid(trim(pastedGrid));
    for (const std::string& text : {"Is this right? [" + grid + "]", "✅ " + grid, "❯ " + grid, grid + " ✓", grid + " 😭",
                                    grid + "对吗？", grid + "%", gridWith(" ", "\u2009")})
        expectRead(text);
    expectRefused(gridWith("-", std::string(1, '\0')), "U+0000");
    expectRefused(gridWith("-0.2", "-0.2 m"), "'m'");
}

TEST(PastedSigns, WhatIsDoneToTheWholeMatrixCounts) {
    const std::string list = "[" + std::string(trim(pastedGrid)) + "]";
    for (const std::string& text : {list + "'", list + ".'", "np.array(" + list + ").T", "transpose(" + list + ")"})
        EXPECT_EQ(onlyMatrixIn(text).order, MatrixOrder::Columns) << text;
    for (const std::string& text : {"'" + list + "'", "transpose(M) = " + list, list + ".T.T", list + ". Thanks"})
        EXPECT_EQ(onlyMatrixIn(text).order, MatrixOrder::Rows) << text;
    expectRefused("inv(" + list + ")", "'inv'");
    expectRefused("Matrix(" + list + ").inverted()", "'inverted'");
    expectRefused("-np.array(" + list + ")", "'-'");
    expectRefused("P = −\n" + gridWith("-2.5", "2.5"), "'-'");
    expectRead("P = 2" + list, 2);
    expectRead("Common scale factor is 1000\n\n" + pastedGrid, 1000);
}

TEST(PastedSigns, NoSymbolBesideAnEntryIsDroppedInSilence) {
    const std::vector<std::string> words = split(replaceAll(trim(pastedGrid), "\n", " "), ' ');
    for (const auto& [first, last] : {std::pair(0xA1, 0xBF), {0x2030, 0x2037}, {0x2200, 0x2222}, {0x25B2, 0x25B5}})
        for (int code = first; code <= last; ++code)
            for (int place = code % 4; place < 32; place += 5) {
                std::string symbol;
                appendUtf8(symbol, code);
                if (std::string_view("¦«»∗∕√").find(symbol) != std::string_view::npos) // frames, and what is understood
                    continue;
                std::string text;
                for (int i = 0; i < 16; ++i)
                    text += (place == 2 * i ? symbol : "") + words[i] + (place == 2 * i + 1 ? symbol : "") +
                            (i % 4 == 3 ? "\n" : " ");
                const bool isRefused = errorOf([&] { onlyMatrixIn(text); }) != "no error";
                const bool isSign = code == 0xAD || code == 0x2212;
                EXPECT_TRUE(isRefused || isSign || glm::transpose(onlyMatrixIn(text).asColumns) != pastedExample)
                    << text;
            }
}

} // namespace viewlab::test
