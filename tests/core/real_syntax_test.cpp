// What whole programs hold besides their matrices. Each expected number is what the standard says of the code.

#include "support/verdicts.hpp"

namespace viewlab::test {
namespace {

struct SyntaxCase {
    std::string top;
    std::string body; ///< that sets x
    double x;
};

Outcome answerToSyntax(const SyntaxCase& one) {
    return explainCode("#include <glm/glm.hpp>\n" + one.top + "\nint main() {\nfloat x = 0;\n" + one.body +
                       "\nglm::mat4 model(1.0f);\nmodel[3][0] = x;\n}");
}

} // namespace

TEST(RealSyntax, IsReadAndGivesTheCompilersNumber) {
    for (const SyntaxCase& one : std::vector<SyntaxCase>{
             {"[[nodiscard]] [[deprecated(\"old\")]] float f([[maybe_unused]] int a) noexcept(true) { return 2; }",
              "x = f(1);", 2},
             {"static __attribute__((always_inline)) inline float __cdecl f(_In_ const float a) throw() { return a; }",
              "x = f(3);", 3},
             {"extern \"C\" float f() { return 4; }\nstatic_assert(sizeof(int) == 4, \"\");", "x = f();", 4},
             {"", "if (int a = 2; a > 1) x = a; else x = -a;", 2},
             {"", "int a = 7; if (float a = 0) x = 1; else x = a + 5; x += a;", 12},
             {"", "switch (int a = 2; a + 1) { case 3: x = a; break; default: x = 9; }", 2},
             {"", "auto a = L\"a\"; auto b = u8\"b\"; auto c = LR\"(\")\"; x = 1;", 1},
             {"namespace a::b { inline namespace v1 { float k = 6; } }\nfloat k = 1;\nnamespace c = a::b;", "x = c::k;",
              6},
             {"class W {\nQ_OBJECT\npublic slots:\nvoid f() { k = 8; }\nsignals:\nvoid g();\npublic:\nfloat k = 0;\n};",
              "W w; w.f(); x = w.k;", 8},
             {"struct S { S() {} S(const S&) = delete; ~S(); bool on : 1; float k = 3; };\nS::~S() = default;",
              "S s; x = s.k;", 3},
             {"typedef void (*Callback)(int);\nstruct S { std::function<void(int&)> f; std::unique_ptr<float[]> p; "
              "float k = 2; };",
              "S s; x = s.k;", 2},
             {"#define ONE 1\n#define ONE0 7\n#define JOIN(a, b) a##b\n#define CALL(f, ...) f(2, ##__VA_ARGS__)\nfloat "
              "f(int a, int b = 0) { return a + b; }",
              "x = JOIN(ONE, 0) + JOIN(, 100) + CALL(f) + CALL(f, 20);", 131},
             {"#if ~0 && __has_include(<cmath>)\nfloat k = 1;\n#else\nfloat k = 2;\n#endif", "x = k;", 1},
         }) {
        const Outcome outcome = answerToSyntax(one);
        EXPECT_EQ(matrixNamed(outcome, "model")["rows"][0][3], one.x) << one.top << one.body;
        EXPECT_THAT(outcome.out, Not(HasSubstr("Not read"))) << one.top << one.body;
        EXPECT_EQ(allFaultsOf(outcome), Words()) << one.top << one.body;
    }
}

TEST(RealSyntax, WhatIsNotModelledGivesNoOtherNumber) {
    for (const SyntaxCase& one : std::vector<SyntaxCase>{
             {"struct P { float a, b; };\nfloat a = 9;", "P p{1, 2}; auto [a, b] = p; x = a;", 1},
             {"struct P { float a, b; };", "P p{1, 2}; auto& [a, b] = p; a = 5; x = p.a;", 5},
             {"struct P { float a, b; };", "P all[1] = {{1, 2}}; for (auto& [a, b] : all) a = 5; x = all[0].a;", 5},
             {"struct P { float a, b; };", "P all[2] = {{1, 2}, {3, 4}}; for (const auto& [a, b] : all) x += b;", 6},
             {"struct B { unsigned low : 2; float k; };", "B b; b.low = 7; x = b.low;", 3},
             {"struct B { unsigned low : 2; float k; };", "B b{1, 5}; x = b.k;", 5},
             {"float k = 1;\nvoid set(int) { k = 2; }", "void (*f)(int) = set; f(0); x = k;", 2},
             {"float k = 1;\nvoid set() { k = 2; }\nvoid call(void (*f)()) { f(); }", "call(set); x = k;", 2},
             {"struct V { float k = 2; operator float() const; };\nV::operator float() const { return 2 * k; }",
              "V v; x = v;", 4},
             {"constexpr float turn = std::numbers::pi_v<float>;", "x = int(turn);", 3},
             {"", "std::function<void()> f = [&] { x = 2; }; x = 1; f();", 2},
         }) {
        const Outcome outcome = answerToSyntax(one);
        const Json rows = matrixNamed(outcome, "model")["rows"];
        EXPECT_TRUE(rows.is_null() || rows[0][3] == one.x) << one.top << one.body << rows;
        EXPECT_THAT(outcome.out, Not(HasSubstr("Not read"))) << one.top << one.body;
        EXPECT_EQ(allFaultsOf(outcome), Words()) << one.top << one.body;
    }
}

TEST(RealSyntax, AProgramMayStartInWinMainAndDefaultItsConstructor) {
    EXPECT_EQ(allFaultsOf(explainCode(verdictCase("fa-winmain-null-pointer.cpp"))), Words());
    EXPECT_EQ(matrixNamed(explainCode(verdictCase("unknown-defaulted-constructor.cpp")), "view")["rows"][0][0], 1);
}

} // namespace viewlab::test
