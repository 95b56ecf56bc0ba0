// Code that a tutor would try first: odd but right programs, and changes that must not be offered.

#include "support/verdicts.hpp"
#include "text/text.hpp"

namespace viewlab::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

const std::string usualProjection = "glm::perspective(glm::radians(45.f), 1.5f, .1f, 100.f)";
const std::string usualView = "glm::lookAt(glm::vec3(1, 2, 3), glm::vec3(0), glm::vec3(0, 1, 0))";

Outcome checkAgainstUsualCamera(const std::string& source, const Words& more = {}) {
    return run(Words{"check", "--code=-", "--format=json", "--convention=opengl", "--fovy=45", "--aspect=1.5",
                     "--near=0.1", "--far=100"} +
                   more,
               source);
}

} // namespace

TEST(CodeTrust, OddButRightCodeRaisesNoAlarm) {
    const std::string viewInVector = R"glsl(const char* vs = R"(uniform mat4 view, projection;
void main() { vec4 p = view * vec4(aPos, 1.0); gl_Position = projection * vec4(p.xyz, 1.0); })";
glm::mat4 view = )glsl" + usualView + ";";
    const std::string rowVectors = "glm::mat4 view = glm::transpose(" + usualView +
                                   ");\nglm::mat4 proj = glm::transpose(" + usualProjection +
                                   ");\nglm::mat4 vp = view * proj;";
    const std::string depthInBytes = R"(glm::mat4 viewport(int x, int y, int w, int h) {
    glm::mat4 m(1);
    m[0][0] = w / 2.f; m[1][1] = h / 2.f; m[3][0] = x + w / 2.f; m[3][1] = y + h / 2.f;
    m[2][2] = m[3][2] = 255 / 2.f;
    return m;
})";
    const std::string leftHanded = R"(struct M { float m[4][4]; };
M perspective(float fov, float aspect, float n, float f) {
    float k = 1 / tanf(fov * M_PI / 360);
    return {{{k / aspect, 0, 0, 0}, {0, k, 0, 0}, {0, 0, (f + n) / (f - n), 2 * f * n / (n - f)}, {0, 0, 1, 0}}};
}
int main() { M p = perspective(30, 1.5f, 1, 100); glUniformMatrix4fv(0, 1, GL_TRUE, &p.m[0][0]); })";
    for (const std::string& source :
         Words{viewInVector, rowVectors, depthInBytes, leftHanded,
               "float time = 10;\nglm::mat4 model = glm::rotate(glm::mat4(1), time * 3.0f, glm::vec3(0, 1, 0));",
               "const glm::mat4 model(1);\nglm::translate(model, glm::vec3(1, 0, 0));"})
        EXPECT_THAT(allFaultsOf(explainCode(source)), IsEmpty()) << source;
}

TEST(CodeTrust, EveryDiscardedResultIsNamed) {
    const Json two = matrixNamed(
        explainCode(
            "glm::mat4 model(1);\nglm::translate(model, glm::vec3(1, 0, 0));\nglm::scale(model, glm::vec3(2));"),
        "model");
    EXPECT_THAT(faultsOf(two), ElementsAre("result-discarded@2", "result-discarded@3"));
    EXPECT_EQ(two["mended"].size(), 2);
    EXPECT_THAT(allFaultsOf(explainCode("glm::mat4 projection(1);\n" + usualProjection + ";")),
                ElementsAre("result-discarded@2"));
    EXPECT_THAT(allFaultsOf(explainCode("glm::mat4 model(1);\nif (shown)\nglm::translate(model, glm::vec3(1, 0, 0));")),
                ElementsAre("result-discarded@3"));
}

TEST(CodeTrust, NoChangeIsOfferedAfterWhichTheMatrixIsStillWrong) {
    const std::string source = "glm::mat4 model(1);\nglm::rotate(model, 90.f, glm::vec3(0, 1, 0));";
    EXPECT_THAT(matrixNamed(explainCode(source), "model")["mended"], IsEmpty());
    EXPECT_EQ(matrixNamed(explainCode(replaceAll(source, "90.f", "1.f")), "model")["mended"].size(), 1);
}

TEST(CodeTrust, AWrongArgumentsLineIsSureWithoutAChange) {
    const Json matrix =
        matrixNamed(explainCode("#define MAKE glm::perspective(45.f, 1.5f, .1f, 9.f)\nglm::mat4 p = MAKE;"), "p");
    EXPECT_THAT(faultsOf(matrix), ElementsAre("degrees-as-radians@2"));
    EXPECT_THAT(matrix["mended"], IsEmpty());
    EXPECT_THAT(matrix["suspect_lines"], IsEmpty());
}

TEST(CodeTrust, CheckPassesOnlyTheMatrixThatIsDrawnWith) {
    const std::string once = "void display() { glMatrixMode(GL_PROJECTION); glLoadIdentity();\n"
                             "gluPerspective(45, 1.5, .1, 100);\n}";
    EXPECT_EQ(checkAgainstUsualCamera(once).status, 0);
    EXPECT_EQ(checkAgainstUsualCamera(replaceAll(once, "}", "gluPerspective(45, 1.5, .1, 100); }")).status, 2);
    EXPECT_EQ(checkAgainstUsualCamera(usualProjection + ";").status, 1);
    EXPECT_EQ(checkAgainstUsualCamera("auto projection = " + usualProjection +
                                      ";\nif (zoomed) projection = " + replaceAll(usualProjection, "45", "20") + ";")
                  .status,
              2);
    const std::string all = "auto projection = " + usualProjection + ";\nauto view = " + usualView +
                            ";\nauto model = glm::translate(glm::mat4(1), glm::vec3(1, 0, 0));\n"
                            "auto mvp = projection * view * model;";
    const Words flags{"--eye=1,2,3", "--target=0,0,0", "--transform=translate(1,0,0)"};
    EXPECT_EQ(checkAgainstUsualCamera(all, flags).status, 0);
    EXPECT_EQ(checkAgainstUsualCamera(replaceAll(all, "* view *", "*"), flags).status, 1);
}

TEST(CodeTrust, CheckMendsTheWrongCallAndNotTheSharedHelper) {
    const Outcome outcome =
        checkAgainstUsualCamera("glm::mat4 makeProj(float fov, float aspect, float n, float f) { return "
                                "glm::perspective(fov, aspect, n, f); }\n"
                                "int main() { glm::mat4 projection = makeProj(45.f, 1.5f, .1f, 100.f);\n"
                                "glm::mat4 mapProj = makeProj(glm::radians(60.f), 1.f, .1f, 100.f); }");
    EXPECT_EQ(outcome.status, 1);
    EXPECT_EQ(matrixNamed(outcome, "projection")["mended"].at(0)["line"], 2);
}

TEST(CodeTrust, SentencesAgreeWithTheCode) {
    const auto cameraOf = [](const std::string& call) {
        return matrixNamed(explainCode("auto p = " + call + ";"), "p")["camera"].get<std::string>();
    };
    EXPECT_THAT(cameraOf("glm::perspective(glm::radians(glm::radians(45.f)), 1.5f, .1f, 9.f)"), HasSubstr("45°"));
    EXPECT_THAT(cameraOf("glm::perspective(1.f, 1.5f, 9.f, .1f)"), HasSubstr("opengl"));
    EXPECT_THAT(
        allFaultsOf(explainCode("glm::mat4 model = glm::rotate(glm::mat4(1), glm::radians(30), glm::vec3(0, 1, 0));")),
        ElementsAre("undefined@1"));
    // Its top is positive, so the one slip is the sign of w.
    const Outcome slipped = explainCode(R"(#include <Eigen/Dense>
Eigen::Matrix4f get_projection_matrix(float eye_fov, float aspect_ratio, float n, float f) {
    float t = std::tan(eye_fov * 3.14159265f / 360) * n;
    Eigen::Matrix4f p;
    p << n / (t * aspect_ratio), 0, 0, 0, 0, n / t, 0, 0, 0, 0, (f + n) / (n - f), 2 * f * n / (n - f),
         0, 0, 1, 0;
    return p;
})");
    EXPECT_THAT(faultsOf(matrixNamed(slipped, "get_projection_matrix")), ElementsAre("w-row-negated@6"));
}

} // namespace viewlab::test
