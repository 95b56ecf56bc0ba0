// Numbers and angles as people type them.
#include "base/colour.hpp"
#include "base/error.hpp"
#include "scene/display.hpp"
#include "scene/paste.hpp"
#include "text/typed_colour.hpp"
#include "text/typed_number.hpp"

#include <gtest/gtest.h>

#include <cmath>

namespace viewlab {
namespace {

using TypedValues = std::initializer_list<std::pair<const char*, double>>;
using TypedRefusals = std::initializer_list<std::pair<const char*, const char*>>;

void expectRefusals(double (*read)(std::string_view), TypedRefusals refusals) {
    for (const auto& [text, named] : refusals) {
        try {
            ADD_FAILURE() << text << " was read as " << read(text);
        } catch (const InputError& error) {
            EXPECT_NE(std::string(error.what()).find(named), std::string::npos) << error.what();
        }
    }
}

TEST(TypedNumber, IsReadInEverySpellingThatHasOneMeaning) {
    for (const auto& [text, value] : TypedValues{{"1.5", 1.5},
                                                 {" +1.5 ", 1.5},
                                                 {"−1,5", -1.5},
                                                 {"-.5", -0.5},
                                                 {"5.", 5},
                                                 {"1E-3", 0.001},
                                                 {"16/9", 16.0 / 9},
                                                 {"16 : 9", 16.0 / 9},
                                                 {"1６：９", 16.0 / 9},
                                                 {"1/-4", -0.25},
                                                 {"- 2", -2},
                                                 {"–2", -2},
                                                 {"ー２。５", -2.5},
                                                 {"\u00AD2", -2},
                                                 {"0,125", 0.125},
                                                 {"1234,567", 1234.567},
                                                 {"1,000.5", 1000.5},
                                                 {"1.000,5", 1000.5},
                                                 {"1,000,000", 1e6},
                                                 {"1 000", 1000},
                                                 {"1\u202F000,125", 1000.125},
                                                 {"10'000", 1e4},
                                                 {"1_000", 1000},
                                                 {"1.000", 1},
                                                 {"0.1f", 0.1},
                                                 {"1,250e3", 1250},
                                                 {"٤٫٥", 4.5},
                                                 {"\uFEFF3\u200B", 3},
                                                 {"-inf", -HUGE_VAL}}) {
        EXPECT_EQ(readNumber(text), value) << text;
    }
    EXPECT_TRUE(std::isnan(readNumber("NaN")));
}

TEST(TypedNumber, IsRefusedWithTheCauseNamed) {
    expectRefusals(readNumber, {{"1,000", "1000, with a comma for thousands, or 1, with a decimal comma"},
                                {"－１，４１４", "1414, with a comma for thousands, or 1.414,"},
                                {"1/1,000", "could be 1000"},
                                {"45°", "'°' makes it an angle"},
                                {"pi", "'pi' makes it an angle"},
                                {"3cm", "the unit 'cm'"},
                                {"3 M", "the unit 'M'"},
                                {"50%", "'%'"},
                                {"±2", "'±' (U+00B1)"},
                                {"2²", "U+00B2"},
                                {"(2)", "'('"},
                                {"2-", "'-'"},
                                {"--2", "'-'"},
                                {"1e", "'e'"},
                                {"0x10", "'x'"},
                                {"\xA3\xAD"
                                 "2",
                                 "the byte 0xA3"},
                                {"1,2,3", "comma"},
                                {"1 1/2", "space"},
                                {"1.2.3", "'.'"},
                                {"1/", "not a number"},
                                {"", "not a number"},
                                {"far", "not a number"}});
}

TEST(TypedNumber, AnglesTakeDegreesRadiansAndPi) {
    for (const auto& [text, value] : TypedValues{{"45", 45},
                                                 {"45deg", 45},
                                                 {"45 °", 45},
                                                 {"４５度", 45},
                                                 {"45 Degrees", 45},
                                                 {"90°/2", 45},
                                                 {"pi/4", 45},
                                                 {"π/4", 45},
                                                 {"2pi/3", 120},
                                                 {"0.25*pi", 45},
                                                 {"-PI", -180},
                                                 {"3/4*pi", 135},
                                                 {"pi/4 rad", 45},
                                                 {"30*M_PI/180", 30},
                                                 {"0,5 π", 90},
                                                 {"0.785deg", 0.785}}) {
        EXPECT_EQ(readDegrees(text), value) << text;
    }
    EXPECT_NEAR(readDegrees("0.785398rad"), 45, 1e-4);
    EXPECT_NEAR(readDegrees("1 radian"), 57.29578, 1e-5);
    expectRefusals(readDegrees, {{"3/4pi", "3pi/4"},
                                 {"180/pi", "multiple of pi"},
                                 {"pi deg", "also says degrees"},
                                 {"1rad°", "two units"},
                                 {"50grad", "'grad'"},
                                 {"45°30′", "'3'"},
                                 {"45:30", "':'"}});
}

TEST(TypedNumber, BareRadiansAreDoubted) {
    EXPECT_TRUE(doubtAboutDegrees("0.785398", AngleUse::FieldOfView).starts_with("0.785398 looks like 45° in radians"));
    EXPECT_TRUE(doubtAboutDegrees("1", AngleUse::FieldOfView).starts_with("1 looks like 57.3°"));
    EXPECT_TRUE(doubtAboutDegrees("-1.57", AngleUse::Turn).starts_with("-1.57 looks like -90°"));
    for (const char* meant : {"45", "4", "0.785deg", "0.785rad", "pi/4"})
        EXPECT_EQ(doubtAboutDegrees(meant, AngleUse::FieldOfView), "") << meant;
    for (const char* meant : {"0", "1", "0.5", "2.25", "11"})
        EXPECT_EQ(doubtAboutDegrees(meant, AngleUse::Turn), "") << meant;
}

TEST(TypedNumber, PlainPunctuationLeavesOtherTextAlone) {
    EXPECT_EQ(withPlainPunctuation("眼＝【１，−２．５、（3）】\xE9"), "眼=[1,-2.5,(3)]\xE9");
}

TEST(TypedNumber, WhatAChineseInputMethodTypesIsUnderstood) {
    EXPECT_EQ(readNumber("\u3000－１２。５\u3000"), -12.5);
    EXPECT_EQ(readDegrees("４５度"), 45);
    EXPECT_THROW(readRatio("16、9"), InputError);
    EXPECT_EQ(readPastedValue("１，２"), (std::vector<double>{1, 2}));
    const auto [name, numbers] = readNamedValue("eye＝（１，－２，０。５）");
    EXPECT_EQ(name, "eye");
    EXPECT_EQ(numbers, (std::vector<double>{1, -2, 0.5}));
    EXPECT_EQ(hexOf(parseColour("＃ｄ９８０３２")), "#d98032");
}

} // namespace
} // namespace viewlab
