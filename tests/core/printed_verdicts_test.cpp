// What check and explain say of printed matrices, and with which status. GLM makes the matrices.

#include "support/command.hpp"
#include "support/verdicts.hpp"

#include <fmt/format.h>
#include <glm/gtc/matrix_transform.hpp>

namespace viewlab::test {
namespace {

const Mat4 glmLens = glm::perspective(glm::radians(50.0), 1.5, 0.5, 40.0);
const Mat4 glmView = glm::lookAt(Vec3(4, 3, 5), Vec3(0), Vec3(0, 1, 0));
const Mat4 glmModel = glm::translate(Mat4(1), Vec3(1, 2, 3));
const Words lensFlags{"--convention=opengl", "--fovy=50", "--aspect=1.5", "--near=0.5", "--far=40"};

std::string inRows(const Mat4& matrix, const char* afterRow = "\n") {
    std::string text;
    for (int row = 0; row < 4; ++row)
        text += fmt::format("{:.7g} {:.7g} {:.7g} {:.7g}{}", matrix[0][row], matrix[1][row], matrix[2][row],
                            matrix[3][row], afterRow);
    return text;
}

Outcome explainPrint(const std::string& text, const Words& more = {}) {
    return run(Words{"explain", "--matrix=-", "--format=json"} + more, text);
}

Outcome checkPrint(const std::string& text, const Words& flags) {
    return run(Words{"check", "--matrix=-", "--format=json"} + flags, text);
}

Outcome checkSource(const std::string& source, const Words& flags) {
    return run(Words{"check", "--code=-", "--format=json"} + flags, source);
}

std::string wordsAbout(const std::string& text, const Words& more = {}) {
    return run(Words{"explain", "--matrix=-"} + more, text).out;
}

} // namespace

TEST(Statuses, NothingPassesThatWasNotWorkedOutAndCompared) {
    EXPECT_EQ(explainCode(verdictCase("pass-all-unknown.cpp")).status, 2);
    EXPECT_EQ(checkSource(verdictCase("pass-seventeenth.cpp"), {}).status, 1);
    const Outcome unknown = checkSource(verdictCase("pass-unknown-projection.cpp"), lensFlags);
    EXPECT_EQ(unknown.status, 2);
    EXPECT_THAT(unknown.error, HasSubstr("projection cannot be worked out"));
    EXPECT_EQ(checkSource("auto view = glm::translate(glm::mat4(1), glm::vec3(0, 0, -3));", lensFlags).status, 2);
}

TEST(Statuses, AMatrixThatDrawsNothingOrHasTooFewDigitsDoesNotPass) {
    EXPECT_EQ(checkPrint(inRows(glmLens), lensFlags).status, 0);
    const Outcome negated = checkPrint(verdictCase("negated.txt"), lensFlags);
    EXPECT_EQ(negated.status, 1);
    EXPECT_EQ(negated.json()["passes"], false);
    const Outcome rounded = checkPrint(verdictCase("one-decimal.txt"), lensFlags);
    EXPECT_EQ(rounded.status, 2);
    EXPECT_THAT(rounded.error, HasSubstr("too few digits"));
}

TEST(Statuses, ABareGridThatIsRightOnlyAsColumnsNeedsItsOrder) {
    const Words flags{"--convention=unreal", "--fovy=50", "--near=0.5", "--which=projection"};
    const std::string grid = verdictCase("transposed-unreal.txt");
    EXPECT_EQ(checkPrint(grid, flags).status, 2);
    EXPECT_EQ(checkPrint(grid, flags + Words{"--order=columns"}).status, 0);
    EXPECT_EQ(checkPrint(grid, flags + Words{"--order=rows"}).status, 1);
}

TEST(Statuses, AFunctionIsCheckedWithTheFlagsAndNotWithTheNumbersOfMain) {
    const std::string source = "glm::mat4 makeProjection(float fovy, float aspect, float near, float far) {\n"
                               "    return glm::perspective(glm::radians(fovy), aspect, near, far);\n}\n"
                               "int main() { glm::mat4 projection = makeProjection(45, 1, 0.1f, 50); }";
    EXPECT_EQ(checkSource(source, lensFlags).status, 0);
}

TEST(Statuses, ANearPlaneThatChangesTheAngleIsPointedOut) {
    EXPECT_THAT(run({"matrices", "--near=0.1"}).error, HasSubstr("167°"));
    EXPECT_EQ(run({"matrices", "--near=0.1", "--fovy=45"}).error, "");
}

TEST(Statuses, EachLineHasItsFile) {
    const Folder folder;
    folder.write("lens.h", "// the lens\nglm::mat4 projection = glm::perspective(45.0f, 1.5f, 0.1f, 9.0f);\n");
    folder.write("main.cpp", "#include \"lens.h\"\nint main() {}\n");
    const Json matrix = matrixNamed(run({"explain", "--code", folder / "", "--format=json"}), "projection");
    EXPECT_THAT(faultsOf(matrix), testing::ElementsAre("degrees-as-radians@2"));
    EXPECT_THAT(matrix["problems"][0]["file"].get<std::string>(), testing::EndsWith("lens.h"));
    EXPECT_THAT(run({"explain", "--code", folder / ""}).out, HasSubstr("lens.h:2"));
}

TEST(PrintedVerdicts, AGuessIsSaidUntilAFlagSettlesIt) {
    const std::string list = inRows(glm::transpose(glmLens), " ");
    const Json guess = explainPrint(list).json()["matrices"][0]["assumes"];
    EXPECT_EQ(guess["convention"], "opengl");
    EXPECT_EQ(guess["order"], "columns");
    EXPECT_THAT(wordsAbout(list), HasSubstr("for opengl, if its numbers are listed column by column"));
    EXPECT_EQ(explainPrint(list, {"--convention=opengl", "--order=columns"}).json()["matrices"][0]["assumes"], Json());
    EXPECT_EQ(answerTo("guessed-webgpu-calls-gl-bug-correct").json()["matrices"][0]["assumes"]["convention"], "webgpu");
}

TEST(PrintedVerdicts, OneProgramPrintsInOneOrder) {
    const auto list = [](const char* name, const Mat4& matrix) { return name + inRows(matrix, " ") + "\n"; };
    const std::string two = list("model: ", glm::transpose(glmModel)) + list("projection: ", glm::transpose(glmLens));
    EXPECT_EQ(explainPrint(two + list("view: ", glm::transpose(glmView))).status, 0);
    EXPECT_THAT(allFaultsOf(explainPrint(two + list("view: ", glmView))), testing::ElementsAre("transposed@3"));
    EXPECT_THAT(wordsAbout(inRows(glm::transpose(glmView))),
                HasSubstr("If these lines are its rows, it is transposed"));
    EXPECT_THAT(allFaultsOf(explainPrint(inRows(glm::transpose(glmView)), {"--order=rows"})),
                testing::ElementsAre("transposed@1"));
}

TEST(PrintedVerdicts, GridsNeedNoNames) {
    for (const std::string gap : {"", "\n"}) {
        const std::string text = inRows(glmModel) + gap + inRows(glmView) + gap + inRows(glmLens);
        EXPECT_EQ(explainPrint(text).json()["matrices"].size(), 3U);
        EXPECT_EQ(checkPrint(text, lensFlags + Words{"--which=projection"}).status, 0);
        EXPECT_EQ(checkPrint(text, {"--convention=opengl", "--eye=4,3,5", "--target=0,0,0", "--which=view"}).status, 0);
    }
    const std::string threeRows = "1 0 0 2\n0 1 0 3\n0 0 1 4\n\n";
    EXPECT_EQ(explainPrint(threeRows + threeRows + threeRows + threeRows).status, 2);
    EXPECT_EQ(answerTo("matlab-arrays-refused-by-code").json()["matrices"].size(), 2U);
}

TEST(PrintedVerdicts, TheFewestMistakesComeFirst) {
    Mat4 textbook = -glmLens; // the textbook's matrix, but for its depth, which runs the other way
    textbook[2][2] = glmLens[2][2];
    const Json answer =
        checkPrint(inRows(textbook), {"--convention=textbook", "--fovy=50", "--aspect=1.5", "--near=0.5", "--far=40"})
            .json();
    ASSERT_EQ(answer["causes"].size(), 1U);
    EXPECT_EQ(answer["causes"][0]["id"], "depth-offset-sign");
    EXPECT_EQ(answer["alternatives"][0].size(), 2U);
}

TEST(PrintedVerdicts, CodeShowsWhichOfTwoExplanationsIsItsOwn) {
    const auto faultsWith = [](const std::string& planes, const std::string& product) {
        return allFaultsOf(explainCode(
            "Eigen::Matrix4f get_projection_matrix(float eye_fov, float aspect_ratio, float zNear, float zFar) {\n" +
            planes +
            "\nfloat t = -n * tan(eye_fov * M_PI / 360), r = t * aspect_ratio;\nEigen::Matrix4f p, o;\n"
            "p << n, 0, 0, 0, 0, n, 0, 0, 0, 0, n + f, " +
            product +
            ", 0, 0, 1, 0;\n"
            "o << 1 / r, 0, 0, 0, 0, 1 / t, 0, 0, 0, 0, 2 / (n - f), -(n + f) / (n - f), 0, 0, 0, 1;\n"
            "return o * p;\n}"));
    };
    using testing::StartsWith;
    EXPECT_THAT(faultsWith("float n = -zNear, f = -zFar;", "n * f"),
                testing::ElementsAre(StartsWith("depth-offset-sign")));
    EXPECT_THAT(faultsWith("float n = zNear, f = zFar;", "-n * f"),
                testing::ElementsAre(StartsWith("near-far-positive"), StartsWith("xy-negated")));
}

TEST(PrintedVerdicts, WhatIsDeliberateIsDescribed) {
    Mat4 sky = glmLens;
    sky[2][2] = -1;
    sky[3][2] = 0;
    Mat4 flat = glm::ortho(0.0, 800.0, 600.0, 0.0);
    flat[2][2] = 0;
    for (const auto& [name, matrix, words] : std::vector<std::tuple<std::string, Mat4, std::string>>{
             {"projection", Mat4(1), "2D programs"},
             {"projection", flat, "2D program"},
             {"projection", sky, "right for a sky"},
             {"projection", glmLens * glmView, "projection times a view"},
             {"view", Mat4(glm::dmat3(glmView)), "eye at (0, 0, 0)"},
             {"view", glm::scale(glmView, Vec3(1, 2, 3)), "modelview"},
             {"view", glm::inverse(glmView), "places the camera at (4, 3, 5)"},
             {"modelview", glmModel, "origin at (1, 2, 3)"},
             {"", glm::inverse(glmLens), "field of view of 50° and aspect 1.5"},
             {"invProj", glm::inverse(glmLens), "near 0.5 and far 40"}}) {
        const Outcome outcome = run({"explain", "--matrix=-"}, name + "\n" + inRows(matrix));
        EXPECT_EQ(outcome.status, 0) << outcome.out;
        EXPECT_THAT(outcome.out, HasSubstr(words));
    }
    EXPECT_THAT(wordsAbout("view\n" + inRows(glmView)), Not(HasSubstr("pose")));
    EXPECT_THAT(allFaultsOf(explainPrint(inRows(glm::inverse(glmLens)), {"--which=projection"})),
                testing::ElementsAre("inverted@1"));
}

TEST(PrintedVerdicts, RequestsForHelpGetTheirAnswers) {
    EXPECT_THAT(allFaultsOf(answerTo("projection-with-zero-depth-row-read-as-model")),
                testing::ElementsAre("depth-row-zero@1"));
    EXPECT_THAT(allFaultsOf(answerTo("print-order-hides-corner-zero")), testing::ElementsAre("corner-zero@1"));
    EXPECT_THAT(answerTo("matrix-in-letters-called-3x4").error, HasSubstr("4×4 matrix in letters, such as 'n/r'"));
    EXPECT_EQ(answerTo("which-view-refuses-modelview").json()["verdict"], "correct");
    const Outcome k = answerTo("three-by-three-K-refused");
    EXPECT_EQ(k.status, 0);
    EXPECT_THAT(k.out, testing::AllOf(HasSubstr("400×300"), HasSubstr("67.4°")));
    EXPECT_EQ(answerTo("direct3d-transposed-world-called-sound").json()["matrices"][0]["assumes"]["order"], "rows");
    EXPECT_EQ(explainPrint("world\n" + inRows(glm::transpose(glmModel)), {"--convention=direct3d"}).status, 0);
}

TEST(PrintedVerdicts, APrincipalPointThatIsOffByHalfAPixelIsNamed) {
    // At a near plane of 1, a pixel is 1 / 500 wide.
    const auto lens = [](double cx, double cy) {
        return inRows(glm::frustum(-cx / 500, (640 - cx) / 500, -(480 - cy) / 500, cy / 500, 1.0, 40.0));
    };
    const Words flags{"--convention=opengl", "--intrinsics=500,500,310,250", "--viewport=640x480", "--near=1",
                      "--far=40"};
    EXPECT_EQ(checkPrint(lens(310, 250), flags).status, 0);
    EXPECT_THAT(allFaultsOf(checkPrint(lens(310.5, 250.5), flags)),
                testing::ElementsAre("principal-point-half-pixel@1"));
}

TEST(PrintedVerdicts, FloatDustInACameraIsShownAsZero) {
    const Outcome outcome =
        run({"explain", "--code=-"}, "float yaw = glm::radians(-90.0f);\nglm::vec3 eye(0, 0, 3);\nglm::mat4 view = "
                                     "glm::lookAt(eye, eye + glm::vec3(cosf(yaw), 0, sinf(yaw)), glm::vec3(0, 1, 0));");
    EXPECT_THAT(outcome.out, HasSubstr("target (0, 0, 2)"));
}

} // namespace viewlab::test
