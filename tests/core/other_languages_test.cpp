// Code that viewlab cannot read gets a line that prints its matrix, and what that prints is read the right way round.

#include "support/verdicts.hpp"

#include <cmath>

namespace viewlab::test {

TEST(OtherLanguages, WhatEachLinePrintsIsReadTheRightWayRound) {
    const Json cases = casesOf("print-lines");
    ASSERT_GE(cases.size(), 20U);
    for (const Json& one : cases) {
        SCOPED_TRACE(one["id"].get<std::string>());
        const Outcome advice = explainCode(one["source"]);
        EXPECT_EQ(advice.status, 2);
        EXPECT_THAT(advice.error, HasSubstr(one["named"].get<std::string>()));
        EXPECT_THAT(advice.error, HasSubstr(one["line"].get<std::string>()));

        const Outcome verdict = run({"explain", "--matrix=-", "--format=json"}, one["output"]);
        ASSERT_EQ(verdict.status, 0) << verdict.out << verdict.error;
        const Mat4 matrix = matrixOf(matrixNamed(verdict, "projection")["rows"]);
        EXPECT_NEAR(matrix[1][1], 1 / std::tan(0.5), 1e-5);
        EXPECT_EQ(std::abs(matrix[2][3]), 1); // w comes from z
        EXPECT_LT(matrix[3][2], -0.4);
    }
}

TEST(OtherLanguages, ALanguageThatIsNotSureIsNotNamed) {
    for (const char* source :
         {"func view(eye: Vector3) -> Transform3D:\n\tvar view = Transform3D()\n\treturn view",
          "val projection = Matrix4f().perspective(1f, 1.5f, 0.5f, 40f)", "local view = lovr.math.mat4()",
          "view := mgl32.LookAtV(eye, centre, up)", "var view = lookAt(eye, at, up);"})
        EXPECT_THAT(explainCode(source).error,
                    testing::AllOf(HasSubstr("print the 16 numbers"), Not(HasSubstr("looks like"))))
            << source;
}

TEST(OtherLanguages, NamesInCppAreNoMarksOfAnotherLanguage) {
    for (const std::string start :
         {"float var = 2, def = 3, let = 1, function = 4;", "// import numpy as np\n/* let mut x */",
          "struct Maths { float tan(float x) { return x; } } np;\nfloat t = np.tan(1);",
          "const char* text = \"console.log(m); using System;\";"})
        EXPECT_EQ(explainCode(start + "\nfloat m[16] = {2, 0, 0, 0, 0, 3, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};").status, 0)
            << start;
}

TEST(OtherLanguages, OneCallOfAnUnreadLibraryIsNotTakenForPrintedNumbers) {
    EXPECT_THAT(run({"explain", "--matrix=-"}, "XMMATRIX proj = XMMatrixPerspectiveFovLH(1, 1.5f, 0.5f, 40);").error,
                HasSubstr("printf(\"proj columns:"));
}

TEST(OtherLanguages, AFunctionOfOnesOwnIsNoLibrarys) {
    const Outcome outcome = explainCode("Matrix MatrixLookAt(Vector eye);\nMatrix view = MatrixLookAt(eye);");
    EXPECT_THAT(outcome.out + outcome.error, Not(HasSubstr("raylib")));
}

} // namespace viewlab::test
