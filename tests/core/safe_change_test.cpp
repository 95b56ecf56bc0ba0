// A change that is offered mends the faulty function and nothing else, and the mistake that is named holds for any
// camera.

#include "diagnose/review/examples.hpp"
#include "scene/built_in.hpp"
#include "support/verdicts.hpp"
#include "text/text.hpp"

namespace viewlab::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

/// Each as "line: text".
Words changesOffered(const Json& matrix) {
    Words changes;
    for (const Json& change : matrix["mended"])
        changes.push_back(change["line"].dump() + ": " + change["text"].get<std::string>());
    return changes;
}

const std::string glmPerspectiveByHand = R"(glm::mat4 perspective(float fovy, float aspect, float n, float f) {
    float t = tanf(glm::radians(fovy) / 2);
    glm::mat4 m(0.0f);
    m[0][0] = 1 / (aspect * t);
    m[1][1] = 1 / t;
    m[2][2] = -(f + n) / (f - n);
    m[2][3] = -1;
    m[3][2] = -2 * f * n / (f - n);
    return m;
}
int main() { glm::mat4 projection = perspective(50, 1.5f, 0.5f, 40); }
)";

TEST(SafeChange, PiIsNeverChanged) {
    const Json sign = matrixNamed(explainCode(verdictCase("bad-fix-negative-pi.cpp")), "get_projection_matrix");
    EXPECT_THAT(faultsOf(sign), ElementsAre("depth-offset-sign@24"));
    EXPECT_THAT(changesOffered(sign), ElementsAre(testing::AllOf(testing::StartsWith("24: "), HasSubstr("-n * f"))));

    const Json brackets = matrixNamed(explainCode(verdictCase("wrong-line-missing-brackets.cpp")), "projection");
    EXPECT_THAT(faultsOf(brackets), ElementsAre("slip@7"));
    EXPECT_THAT(changesOffered(brackets), ElementsAre(HasSubstr("7: 0, (zFar + zNear) / (zNear - zFar),")));
    EXPECT_THAT(brackets["problems"].dump(), HasSubstr("Brackets are missing"));
}

TEST(SafeChange, AStatementIsAddedRatherThanAConstructorChanged) {
    const Json matrix = matrixNamed(explainCode(verdictCase("bad-fix-breaks-identity.cpp")), "perspective");
    EXPECT_THAT(faultsOf(matrix), ElementsAre("w-corner-left-one@17"));
    EXPECT_THAT(changesOffered(matrix), ElementsAre(testing::StartsWith("17: p.e[15] = 0; p.e[14] =")));
}

TEST(SafeChange, AMissingMinusIsNotCancelledByAnother) {
    const Json matrix = matrixNamed(explainCode(replaceAll(glmPerspectiveByHand, "-2 * f", "2 * f")), "projection");
    EXPECT_THAT(faultsOf(matrix), ElementsAre("depth-offset-sign@8"));
    EXPECT_THAT(changesOffered(matrix), ElementsAre("8: m[3][2] = -2 * f * n / (f - n);"));
}

TEST(SafeChange, ARightFunctionIsNotBentToFitAWrongCall) {
    const Json matrix =
        matrixNamed(explainCode(replaceAll(glmPerspectiveByHand, "0.5f, 40", "-0.5f, -40")), "projection");
    EXPECT_THAT(faultsOf(matrix), ElementsAre(testing::EndsWith("@11")));
    EXPECT_THAT(changesOffered(matrix), IsEmpty());
}

TEST(SafeChange, NoneIsOfferedInAHelperOrAConstantAndNoLineIsThenSure) {
    const Json matrix =
        matrixNamed(explainCode("const float PI = 3.41592f;\n" +
                                    replaceAll(glmPerspectiveByHand, "glm::radians(fovy)", "fovy * PI / 180"),
                                {"--convention=opengl"}),
                    "projection");
    EXPECT_EQ(matrix["verdict"], "wrong");
    EXPECT_THAT(changesOffered(matrix), IsEmpty());
    EXPECT_EQ(matrix["suspect_lines"], (Json{3, 5, 6}));
}

TEST(SafeChange, WithoutOneEachWrongEntryHasASuspectLine) {
    const Json matrix = matrixNamed(
        explainCode(R"(Matrix4f get_projection_matrix(float eye_fov, float aspect_ratio, float zNear, float zFar) {
        float t = 0.3f * eye_fov / 45;
        Matrix4f m;
        m << 1 / (t * aspect_ratio), 0, 0, 0,
             0, 1 / t, 0, 0,
             0, 0, 7 / zFar, 3 + zNear,
             0, 0, -1, 0;
        return m; })",
                    {"--convention=opengl"}),
        "get_projection_matrix");
    EXPECT_THAT(changesOffered(matrix), IsEmpty());
    EXPECT_EQ(matrix["suspect_lines"], (Json{2, 6}));
}

TEST(SafeChange, NoneIsOfferedThatChangesAnotherMatrix) {
    const std::string shared = "int w = 800, h = 600;\nfloat aspect = w / h;\n"
                               "glm::mat4 projection = glm::perspective(1.0f, aspect, 0.1f, 9.0f);\n";
    EXPECT_THAT(changesOffered(matrixNamed(explainCode(shared), "projection")),
                ElementsAre("2: float aspect = (float)w / h;"));
    for (const std::string& size : Words{"1", "unknownSize"}) {
        const std::string model = "glm::mat4 model = glm::scale(glm::mat4(1), glm::vec3(aspect, " + size + ", 1));";
        const Json matrix = matrixNamed(explainCode(shared + model), "projection");
        EXPECT_THAT(faultsOf(matrix), ElementsAre("aspect-integer-division@2"));
        EXPECT_THAT(changesOffered(matrix), IsEmpty());
    }
}

TEST(SafeChange, AFunctionKeepsTheUnitThatAnotherCallerGivesIt) {
    const std::string source = replaceAll(glmPerspectiveByHand, "glm::radians(fovy)", "fovy");
    EXPECT_THAT(changesOffered(matrixNamed(explainCode(source), "projection")),
                ElementsAre(testing::StartsWith("2: ")));
    for (const char* other : {"glm::mat4 light = perspective(glm::radians(90.0f), 1, 1, 25);",
                              "void shadows() { draw(perspective(coneAngle, 1, 1, 25)); }"})
        EXPECT_THAT(changesOffered(matrixNamed(explainCode(source + other), "projection")),
                    ElementsAre(testing::AllOf(testing::StartsWith("11: "), HasSubstr("(glm::radians(50.0f), 1.5f"))));
}

TEST(SafeChange, NoneIsOfferedForACameraThatIsReadFromTheWrongMatrix) {
    // A minus would make it a sound projection, but it is brackets that are missing.
    const Outcome outcome = explainCode(R"(float a = 0.5f, b = 40;
        glm::mat4 projection(0.0f);
        projection[0][0] = 1.6f; projection[1][1] = 2.4f; projection[2][3] = -1;
        projection[2][2] = b + a / (a - b);
        projection[3][2] = 2 * b * a / (a - b);)",
                                        {"--convention=opengl"});
    EXPECT_EQ(matrixNamed(outcome, "projection")["verdict"], "wrong");
    EXPECT_THAT(changesOffered(matrixNamed(outcome, "projection")), IsEmpty());
}

TEST(SafeChange, TheDivisionThatIsBlamedFeedsTheMatrix) {
    const Json matrix = matrixNamed(
        explainCode("int cells = 7 / 2;\nglm::mat4 model = glm::scale(glm::mat4(1),\nglm::vec3(1, 3 / 2, 1));"),
        "model");
    EXPECT_THAT(faultsOf(matrix), ElementsAre("integer-division@3"));
    EXPECT_THAT(changesOffered(matrix), ElementsAre("3: glm::vec3(1, 3.0f / 2, 1));"));
}

TEST(SafeChange, NoneIsOfferedUntilTheConventionIsSettled) {
    // With nothing of OpenGL in it, this view may as well be meant left-handed.
    const std::string source = replaceAll(codeExamples(defaultScene(), 0).at(3).source, "GLfloat", "float");
    const Json open = matrixNamed(explainCode(source), "look_at");
    EXPECT_EQ(open["verdict"], "wrong");
    EXPECT_THAT(changesOffered(open), IsEmpty());
    EXPECT_THAT(changesOffered(matrixNamed(explainCode(source, {"--convention=opengl"}), "look_at")),
                ElementsAre("20: cross(up, w, u);", "22: cross(w, u, v);"));
}

TEST(SafeChange, WhereTheCatalogueHasNoCauseTheEditIsExplained) {
    const Json turn = matrixNamed(answerTo("quaternion-constructor-order"), "rotateAbout");
    EXPECT_THAT(faultsOf(turn), ElementsAre("slip@3"));
    EXPECT_THAT(changesOffered(turn), ElementsAre("3: glm::quat q(cosf(angle / 2), v.x, v.y, v.z);"));

    const Json view = matrixNamed(answerTo("one-index-repeated-in-view-array"), "view");
    EXPECT_THAT(faultsOf(view), ElementsAre("slip@5"));
    EXPECT_THAT(changesOffered(view), ElementsAre("5: float view[16] = { u.x, v.x, w.x, 0,", "7: u.z, v.z, w.z, 0,"));
}

TEST(SafeChange, IsFoundInALargeProgram) {
    std::string source;
    for (int i = 0; i < 1000; ++i)
        source += replaceAll("float stepN(float x) {\n    float y = x * N;\n    y += 1;\n    return y;\n}\n", "N",
                             std::to_string(i));
    source += replaceAll(glmPerspectiveByHand, ") / 2)", "))");
    EXPECT_THAT(changesOffered(matrixNamed(explainCode(source), "projection")),
                ElementsAre("5002: float t = tanf(glm::radians(fovy) / 2);"));
}

TEST(SeveralCameras, OnlyAnExplanationThatHoldsForAllIsNamed) {
    const std::string source = verdictCase("wrong-cause-no-division.cpp");
    const Json matrix = matrixNamed(explainCode(source), "get_projection_matrix");
    EXPECT_THAT(faultsOf(matrix), ElementsAre("aspect-missing@21"));
    EXPECT_THAT(changesOffered(matrix), ElementsAre("21: float r = t * aspect_ratio;"));
    const Outcome checked = run({"check", "--code=-", "--format=json", "--fovy=50", "--aspect=1.5"}, source);
    EXPECT_EQ(checked.json()["causes"][0]["id"], "aspect-missing");
    EXPECT_THAT(checked.out, Not(HasSubstr("integer-division")));
}

TEST(SeveralCameras, ACameraInVariablesIsVariedToo) {
    // With near = 1, doubling the entry would give the right number.
    const Json matrix = matrixNamed(explainCode(R"(float fovy = 90, aspect = 1, zNear = 1, zFar = 10;
        glm::mat4 projection(0.0f);
        projection[1][1] = 1 / tanf(glm::radians(fovy) / 2);
        projection[0][0] = projection[1][1] / aspect;
        projection[2][2] = -(zFar + zNear) / (zFar - zNear);
        projection[2][3] = -1;
        projection[3][2] = -zFar / (zFar - zNear);)"),
                                    "projection");
    EXPECT_THAT(faultsOf(matrix), ElementsAre("one-entry@7"));
    EXPECT_THAT(changesOffered(matrix), IsEmpty());
}

TEST(SeveralCameras, OneWrongFunctionDoesNotMakeItsNeighbourWrong) {
    const Outcome outcome = explainCode(verdictCase("fa-one-bad-function-picks-reversed-z.cpp"));
    EXPECT_EQ(matrixNamed(outcome, "perspectiveLH")["verdict"], "correct");
    EXPECT_THAT(changesOffered(matrixNamed(outcome, "a")), ElementsAre(testing::EndsWith("-q * N}, {0, 0, 0, 1}}};")));
}

TEST(SeveralCameras, TheMatrixThatIsShownIsTheOneThatIsSpokenOf) {
    const Json matrix = matrixNamed(answerTo("hidden-mistake-shows-the-other-cameras-matrix"), "makeView");
    const Vec3 eye(4, 3, 5);
    const Vec3 side = glm::normalize(glm::cross(Vec3(-0.5, 0.7, -0.3) - eye, Vec3(0.2, 1, 0.1)));
    EXPECT_NEAR(matrix["rows"][0][3].get<double>(), glm::dot(side, eye), 1e-5);
    EXPECT_THAT(changesOffered(matrix), ElementsAre("7: v[3][0] = -glm::dot(side, eye);"));
}

TEST(SeveralCameras, AnAngleThatGrowsByTenIsInDegrees) {
    const std::string source = verdictCase("miss-model-degrees-at-angle-zero.cpp");
    for (const std::string& name : Words{"get_model_matrix", "rotationZ"}) {
        const std::string named = replaceAll(source, "get_model_matrix", name);
        EXPECT_THAT(faultsOf(matrixNamed(explainCode(named), name)), ElementsAre("degrees-as-radians@5")) << name;
    }
    EXPECT_THAT(
        allFaultsOf(explainCode(replaceAll(replaceAll(source, "+= 10", "+= 0.1f"), "get_model_matrix", "rotationZ"))),
        IsEmpty());
}

TEST(SeveralCameras, AFunctionIsNotBlamedForWhatItDoesNotPromise) {
    const std::string frustum =
        R"(glm::mat4 frustum(float left, float right, float bottom, float top, float n, float f) {
        glm::mat4 m(0.0f);
        m[0][0] = n / right; m[1][1] = n / top; m[2][3] = -1;
        m[2][2] = -(f + n) / (f - n); m[3][2] = -2 * f * n / (f - n);
        return m; }
        int main() { glm::mat4 projection = frustum(-2, 2, -1, 1, 1, 9); })";
    const std::string view = R"(glm::mat4 lookAt(glm::vec3 eye, glm::vec3 target) {
        glm::vec3 w = glm::normalize(eye - target);
        glm::vec3 u = glm::normalize(glm::cross(glm::vec3(0, 0, 1), w));
        glm::vec3 v = glm::cross(w, u);
        glm::mat4 m(1.0f);
        for (int i = 0; i < 3; i++) { m[i][0] = u[i]; m[i][1] = v[i]; m[i][2] = w[i]; }
        m[3] = glm::vec4(-glm::dot(u, eye), -glm::dot(v, eye), -glm::dot(w, eye), 1);
        return m; }
        int main() { glm::mat4 view = lookAt(glm::vec3(1, 2, 3), glm::vec3(0)); })";
    const auto startingWith = [](const std::string& statement) {
        return replaceAll(glmPerspectiveByHand, "float t =", statement + " float t =");
    };
    for (const std::string& source : {frustum, view, startingWith("if (fovy < 45) fovy = 45;"),
                                      startingWith("fovy = glm::clamp(fovy, 49.f, 51.f);"),
                                      replaceAll(startingWith("assert(n == 0.5f);"), "-2 * f * n", "-f")}) {
        const Outcome outcome = explainCode(source);
        EXPECT_THAT(allFaultsOf(outcome), IsEmpty()) << source;
        EXPECT_THAT(outcome.out, HasSubstr("\"correct\"")) << source;
    }
    // One that does look at the centre promises to get it right.
    const std::string offCentre = replaceAll(
        replaceAll(frustum, "n / right;", "2 * n / (right - left); m[2][0] = (right + left) / (left - right);"),
        "n / top;", "2 * n / (top - bottom); m[2][1] = (top + bottom) / (bottom - top);");
    EXPECT_EQ(matrixNamed(explainCode(offCentre), "projection")["verdict"], "wrong");
}

} // namespace
} // namespace viewlab::test
