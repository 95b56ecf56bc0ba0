// What viewlab cannot follow is given up on alone, and is never the student's fault.

#include "diagnose/cpp/parser.hpp"
#include "diagnose/cpp/run.hpp"
#include "support/verdicts.hpp"

#include <glm/gtc/matrix_transform.hpp>

namespace viewlab::test {
namespace {

const std::string soundProjection = "glm::mat4 projection = glm::perspective(0.9f, 1.5f, 0.5f, 40.f);\n";

void expectJudgedBeside(const std::string& functions, const std::string& lines) {
    const Outcome outcome = explainCode(functions + "\nint main() {\n" + lines + "\n" + soundProjection + "}\n");
    EXPECT_THAT(allFaultsOf(outcome), testing::IsEmpty()) << functions << lines;
    const Json rows = matrixNamed(outcome, "projection")["rows"];
    ASSERT_FALSE(rows.is_null()) << functions << lines;
    EXPECT_TRUE(near(matrixOf(rows), glm::perspectiveRH_NO(0.9, 1.5, 0.5, 40.0), 1e-6));
}

} // namespace

TEST(GivingUp, RightProgramsRaiseNoAlarm) {
    for (const char* name : {"address-of-shader-source", "step-limit-in-mesh-loop", "exit-after-loop",
                             "out-parameter-and-error-branch", "mapped-pointer-unset", "affine-last-row"}) {
        const Outcome outcome = explainCode(verdictCase(std::string("fa-") + name + ".cpp"));
        EXPECT_THAT(allFaultsOf(outcome), testing::IsEmpty()) << name;
        EXPECT_FALSE(outcome.json()["matrices"][0]["rows"].is_null()) << name;
    }
}

TEST(GivingUp, CostlyCodeLeavesTheMatricesToBeJudged) {
    expectJudgedBeside("float depth[800 * 600];", "for (int i = 0; i < 800 * 600; i++) depth[i] = 1e9;");
    expectJudgedBeside("", "std::vector<float> depth(700 * 700);\nstd::fill(depth.begin(), depth.end(), 1.0f);");
    expectJudgedBeside("", "float* z = new float[640 * 480];\nfor (int i = 640 * 480; i--;) z[i] = 0;");
    expectJudgedBeside("int fib(int n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); }", "int n = fib(30);");
    expectJudgedBeside("int down(int n) { return n ? down(n - 1) : 0; }", "int n = down(1000);");
    expectJudgedBeside("", "int n = 0;\nagain: n++;\nif (n < 3) goto again;");
    expectJudgedBeside("", "long n = 0;\nwhile (true) if (++n == 5000000) break;");
    expectJudgedBeside("", "float a[4];\nfloat* end = &a[4];\nif (failed()) a[9] = 0;");
}

TEST(GivingUp, ManyCostlyLoopsTakeFewSteps) {
    std::string loops;
    for (int i = 0; i < 40; ++i)
        loops += "for (int y = 0; y < 600; y++) for (int x = 0; x < 800; x++) sum += x * y;\n";
    expectJudgedBeside("float sum;", loops);
    const cpp::Program program = cpp::parse("float sum;\nint main() {\n" + loops + "}");
    const cpp::Run ran = cpp::run(program);
    EXPECT_LT(ran.steps, 100'000);
    EXPECT_EQ(ran.skipped.size(), 40U);
}

TEST(GivingUp, WhatACostlyLoopWritesIsUnknownAndWhatItReadsIsNot) {
    const Outcome outcome =
        explainCode("glm::mat4 a(1.0f), b(1.0f);\nfloat step = 2, p = 0, q = 0, r = 0;\n"
                    "float* alias = &a[3][0];\n"
                    "for (int i = 0; i < 900000; i++) { *alias = p; p = q; q = r; r = i / 9 * step; }\n"
                    "b[3][0] = step;");
    EXPECT_TRUE(matrixNamed(outcome, "a")["rows"].is_null());
    EXPECT_EQ(matrixNamed(outcome, "b")["rows"][0][3], 2);
}

TEST(GivingUp, OnlyALoopThatIsProvedEndlessIsAFault) {
    EXPECT_THAT(allFaultsOf(explainCode("float m[16] = {1};\nint i = 0;\nwhile (i < 4) m[i] += 2;")),
                testing::Contains("does-not-end@3"));
    expectJudgedBeside("bool done = false;", "while (!done) { glfwPollEvents(); }");
}

} // namespace viewlab::test
