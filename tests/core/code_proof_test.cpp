// A line is blamed only for what is proved, and a guess is called one.

#include "diagnose/review/review.hpp"
#include "scene/built_in.hpp"
#include "support/verdicts.hpp"
#include "text/text.hpp"

#include <fmt/format.h>

namespace viewlab::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;
using testing::UnorderedElementsAre;

Words idsIn(const Outcome& outcome) {
    std::set<std::string> ids;
    for (const std::string& fault : allFaultsOf(outcome))
        ids.insert(fault.substr(0, fault.find('@')));
    return {ids.begin(), ids.end()};
}

ReviewedMatrix firstJudged(const std::string& source, ReviewRequest request = {}) {
    request.kind = PasteKind::Code;
    request.viewing = request.conventionIsGiven ? request.viewing : defaultScene().viewing;
    const Review review = reviewPaste(source, request);
    const ReviewedMatrix* chosen = review.chosen("", {});
    return chosen ? *chosen : ReviewedMatrix();
}

/// Enough other lines to make it a whole program.
std::string amongOtherCode(const std::string& source) {
    std::string whole = source;
    for (int i = 0; i < 150; ++i)
        whole += "\nint other" + std::to_string(i) + " = 0;";
    return whole;
}

const std::string perspectiveInRadians =
    R"(void perspective(float m[16], float fovy, float aspect, float near, float far) {
    for (int i = 0; i < 16; i++) m[i] = 0;
    m[5] = 1 / tanf(fovy / 2);
    m[0] = m[5] / aspect;
    m[10] = (far + near) / (near - far);
    m[11] = -1;
    m[14] = 2 * far * near / (near - far);
})";

const std::string homework = R"(#include <Eigen/Eigen>
Eigen::Matrix4f get_model_matrix(float rotation_angle) {
    Eigen::Matrix4f model = Eigen::Matrix4f::Identity();
    return model;
}
Eigen::Matrix4f get_projection_matrix(float eye_fov, float aspect_ratio, float zNear, float zFar) {
    float k = 1 / std::tan(eye_fov * M_PI / 360);
    Eigen::Matrix4f p;
    p << k / aspect_ratio, 0, 0, 0, 0, k, 0, 0, 0, 0, (zFar + zNear) / (zNear - zFar), 2 * zFar * zNear / (zNear - zFar), 0, 0, -1, 0;
    return p;
}
int main() {
    float angle = 0;
    r.set_model(get_model_matrix(angle));
    r.set_projection(get_projection_matrix(45, 1, 0.1, 50));
    //KEYS
})";

} // namespace

TEST(CodeProof, DeliberateMatricesRaiseNoAlarm) {
    for (const char* name : {"fa-deliberate-matrices.cpp", "fa-member-default-identity.cpp",
                             "fa-product-called-model.cpp", "fa-lookat-in-two-gl-calls.cpp"}) {
        const Outcome outcome = explainCode(verdictCase(name));
        EXPECT_THAT(allFaultsOf(outcome), IsEmpty()) << name;
        EXPECT_EQ(outcome.status, 0) << name;
    }
    const std::string camera = "auto projection = glm::perspective(0.8f, 1.5f, 0.1f, 9.0f);\n"
                               "auto view = glm::lookAt(glm::vec3(1, 2, 3), glm::vec3(0), glm::vec3(0, 1, 0));\n";
    for (const std::string& source :
         Words{"glm::mat4 projection(1.0f);\nglUniformMatrix4fv(0, 1, GL_FALSE, &projection[0][0]);",
               "auto projection = glm::ortho(0.0f, 800.0f, 600.0f, 0.0f, 1.0f, -1.0f);",
               camera + "auto reflectedView = glm::scale(view, glm::vec3(1, -1, 1));",
               camera + "auto camera = projection * view;", camera + "auto mvp = glm::transpose(projection * view);",
               "glDepthFunc(GL_GREATER);\nauto projection = glm::perspective(0.8f, 1.5f, 100.0f, 0.1f);",
               "glm::vec3 sunDir(0, 1, 1), p(1, 0, 0);\nauto view = glm::lookAt(p + sunDir, p, glm::vec3(0, 1, 0));",
               "glm::vec3 eye(1, 2, 3), front(4, 0, 1);\nauto view = glm::lookAt(eye, front, glm::vec3(0, 1, 0));",
               "int size = 15;\nauto view = glm::lookAt(glm::vec3(size / 2, 2, 3), glm::vec3(0), glm::vec3(0, 1, 0));"})
        EXPECT_THAT(allFaultsOf(explainCode(source)), IsEmpty()) << source;
}

TEST(CodeProof, AWholeProgramMayHaveAConventionOfItsOwnButNoSlip) {
    const std::string call = "\nint main() { float p[16]; perspective(p, 0.9f, 1.5f, 1, 9); glClear(0); }";
    const std::string flipped = replaceAll(perspectiveInRadians, "m[11] = -1;", "m[11] = -1; m[5] = -m[5];") + call;
    EXPECT_THAT(idsIn(explainCode(flipped)), ElementsAre("y-flipped"));
    const Outcome whole = explainCode(amongOtherCode(flipped));
    EXPECT_THAT(idsIn(whole), IsEmpty());
    EXPECT_EQ(matrixNamed(whole, "p")["verdict"], "sound");
    EXPECT_THAT(idsIn(explainCode(amongOtherCode(replaceAll(perspectiveInRadians, "2 * far", "far") + call))),
                testing::SizeIs(1));
}

TEST(CodeProof, ValuesThatOtherCodeMaySetAreNoFault) {
    const std::string source = "int w, h;\nvoid resized(int a, int b) { w = a; h = b; }\nint main() {\n"
                               "auto projection = glm::perspective(0.8f, (float)w / h, 0.1f, 9.0f);\n}";
    const Outcome outcome = explainCode(source);
    EXPECT_THAT(allFaultsOf(outcome), IsEmpty());
    EXPECT_TRUE(matrixNamed(outcome, "projection")["verdict"].is_null());
    EXPECT_THAT(idsIn(explainCode(replaceAll(source, "void resized(int a, int b) { w = a; h = b; }", ""))),
                ElementsAre("degenerate-camera"));
}

TEST(CodeProof, ALibraryCallIsDescribedAndNotCalledCorrect) {
    const Outcome outcome = explainCode("auto p = glm::perspective(glm::radians(50.0f), 1.5f, 0.5f, 40.0f);");
    EXPECT_EQ(outcome.status, 0);
    EXPECT_EQ(matrixNamed(outcome, "p")["verdict"], "sound");
    EXPECT_THAT(matrixNamed(outcome, "p")["behaves_as"].get<std::string>(), HasSubstr("50°"));
    EXPECT_THAT(idsIn(explainCode(verdictCase("miss-lookat-arguments.cpp"))), ElementsAre("eye-target-swapped"));
    EXPECT_THAT(idsIn(explainCode(verdictCase("pass-direction-as-target.cpp"))), ElementsAre("gaze-as-target"));
}

TEST(CodeProof, OneWrongArgumentIsNamedBesideAnUnknownOne) {
    for (const auto& [source, fault] : std::vector<std::array<std::string, 2>>{
             {"auto p = glm::perspective(50.0f, window.aspect(), 0.5f, 40.0f);", "degrees-as-radians@1"},
             {"auto p = glm::perspective(0.8f, window.aspect(), 0.0f, 40.0f);", "degenerate-camera@1"},
             {"auto model = glm::translate(glm::mat4(1), where());\nmodel = glm::rotate(model, 90.0f, glm::vec3(0, 1, "
              "0));",
              "degrees-as-radians@2"},
             {"glm::mat4 view = start();\nglm::translate(view, glm::vec3(1, 0, 0));", "result-discarded@2"},
             {"glm::mat4 modelView = model * view;", "product-order@1"}}) {
        const Outcome outcome = explainCode(source);
        EXPECT_THAT(allFaultsOf(outcome), ElementsAre(fault)) << source;
        EXPECT_EQ(outcome.status, 1) << source;
    }
    EXPECT_THAT(answerTo("product-order-by-names-unknown").json()["needs"], IsEmpty());
    EXPECT_THAT(allFaultsOf(explainCode("glm::mat4 modelView = view * model;")), IsEmpty());
}

TEST(CodeProof, EachValueThatIsDrawnWithIsJudged) {
    EXPECT_THAT(allFaultsOf(explainCode(verdictCase("miss-degrees-in-rotate.cpp"))),
                UnorderedElementsAre("degrees-as-radians@5", "degrees-as-radians@7"));
    EXPECT_THAT(idsIn(explainCode(verdictCase("miss-zero-model.cpp"))), ElementsAre("all-zero"));
    EXPECT_THAT(idsIn(explainCode(verdictCase("miss-result-discarded.cpp"))), ElementsAre("result-discarded"));
}

TEST(CodeProof, NoMatrixIsPassedOverInSilence) {
    EXPECT_THAT(idsIn(explainCode(verdictCase("pass-seventeenth.cpp"))), testing::Contains("degrees-as-radians"));
    std::string many;
    for (int i = 0; i < 70; ++i)
        many += "auto proj" + std::to_string(i) + " = glm::perspective(0.8f, 1.5f, 0.1f, " + std::to_string(9 + i) +
                ".0f);\n";
    const Outcome outcome = explainCode(many);
    EXPECT_TRUE(matrixNamed(outcome, "proj69")["verdict"].is_null());
    EXPECT_THAT(outcome.json()["skipped"].dump(), HasSubstr("at most 64"));
}

TEST(CodeProof, ACameraThatTheRunDoesNotReachIsStillTried) {
    const Outcome outcome = explainCode(R"(struct Cube {
    glm::mat4 projection;
    void prepare() { projection = glm::perspective(45.0f, 1.5f, 0.1f, 100.0f); }
};
int main() { loadScene()->first()->prepare(); })");
    EXPECT_THAT(allFaultsOf(outcome), ElementsAre("degrees-as-radians@3"));
}

TEST(CodeProof, AnApiThatAWholeProgramNamesDoesNotSettleItsConvention) {
    const std::string call = "\nint main() { float p[16]; perspective(p, 0.9f, 1.5f, 0.1f, 50); ID3D11Device* d; }";
    const Json matrix = matrixNamed(explainCode(amongOtherCode(perspectiveInRadians + call)), "p");
    EXPECT_EQ(matrix["assumes"]["convention"], "opengl");
    EXPECT_THAT(matrix["behaves_as"].get<std::string>(), HasSubstr("near 0.1 and far 50."));
}

TEST(CodeProof, AWholeProgramsMatricesAreReadInOneOrder) {
    const std::string source = amongOtherCode(R"(struct Grid { float m[4][4]; };
Grid perspective(float fovy, float aspect, float near, float far) {
    float k = 1 / tanf(fovy / 2);
    return {{{k / aspect, 0, 0, 0}, {0, k, 0, 0}, {0, 0, (far + near) / (near - far), -1},
             {0, 0, 2 * far * near / (near - far), 0}}};
}
int main() {
    Grid projection = perspective(0.9f, 1.5f, 1, 9);
    Grid view = {{{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, -5, 1}}};
})");
    EXPECT_EQ(matrixNamed(explainCode(source), "projection")["verdict"], "correct");
    const Outcome mixed = explainCode(replaceAll(source, "{0, 0, 1, 0}, {0, 0, -5, 1}", "{0, 0, 1, -5}, {0, 0, 0, 1}"));
    EXPECT_EQ(matrixNamed(mixed, "projection")["verdict"], "sound");
    EXPECT_THAT(allFaultsOf(mixed), IsEmpty());
}

TEST(CodeProof, AValueIsUnsetOnlyIfNothingUnseenMaySetIt) {
    const std::string glm = "int main() { glm::mat4 model;\nmodel = glm::translate(model, glm::vec3(1, 2, 3)); }";
    EXPECT_THAT(idsIn(explainCode(glm)), ElementsAre("unset"));
    const Outcome whole = explainCode(amongOtherCode(glm));
    EXPECT_THAT(idsIn(whole), IsEmpty());
    EXPECT_THAT(whole.json()["notes"].dump(), HasSubstr("Line 1: a glm::mat4 is made without a value"));
    for (const char* source :
         {"#include \"vec.h\"\nstruct mat4 { vec4 m[4]; mat4() { m[0].x = m[1].y = m[2].z = m[3].w = 1; } };\n"
          "mat4 translate(float x, float y, float z) { mat4 c; c.m[0].w = x; c.m[1].w = y; c.m[2].w = z; return c; }",
          "int main() { float matrix[16]; for (int i = 0; i < 9; ++i) matrix[i] = 0.5f; }"})
        EXPECT_THAT(idsIn(explainCode(source)), IsEmpty()) << source;
}

TEST(CodeProof, AWidthAndAHeightDoNotPromiseTheSidesOfABox) {
    EXPECT_THAT(idsIn(explainCode(R"(glm::mat4 ortho(float width, float height, float near, float far) {
    glm::mat4 m(1.0f);
    m[0][0] = height / width; m[2][2] = -2 / (far - near); m[3][2] = -(far + near) / (far - near);
    return m;
})")),
                IsEmpty());
}

TEST(CodeProof, AFarPlaneHasOnlyTheDigitsThatAFloatKeeps) {
    const Outcome outcome = explainCode("auto p = glm::perspective(0.8f, 1.5f, 0.01f, 100.0f);");
    EXPECT_THAT(matrixNamed(outcome, "p")["behaves_as"].get<std::string>(), HasSubstr("near 0.01 and far 100."));
}

TEST(CodeProof, OfManyMatricesTheScenesCameraIsGivenInFull) {
    std::string source = "auto lightProjection = glm::perspective(1.0f, 1.0f, 1.0f, 9.0f);\n";
    for (int i = 0; i < 20; ++i)
        source += fmt::format("auto model{0} = glm::translate(glm::mat4(1), glm::vec3({0}, 1, 0));\n", i);
    const std::string text =
        run({"explain", "--code=-"}, source + "auto projection = glm::perspective(0.8f, 1.5f, 0.5f, 40.0f);").out;
    EXPECT_THAT(text, testing::StartsWith("projection (line 22"));
    EXPECT_THAT(text, HasSubstr("near 0.5 and far 40"));
}

TEST(CodeProof, AVerdictSaysWhatWasGuessed) {
    const ReviewedMatrix bare = firstJudged(perspectiveInRadians);
    EXPECT_FALSE(bare.isWrong());
    EXPECT_EQ(bare.guess, (Interpretation{ConventionId::OpenGl, false, MatrixOrder::Columns, AngleUnit::Radians}));

    ReviewRequest settled{.viewing = defaultScene().viewing, .conventionIsGiven = true, .order = MatrixOrder::Columns};
    settled.viewing.conventionId = ConventionId::OpenGl;
    settled.unit = AngleUnit::Radians;
    EXPECT_FALSE(firstJudged(perspectiveInRadians, settled).guess);
    settled.unit = AngleUnit::Degrees;
    EXPECT_TRUE(hasCause(firstJudged(perspectiveInRadians, settled).problems, "degrees-as-radians"));

    // For near 2.5 and far 10, OpenGL's row 3 is (0, 0, -2 / 7.5, -12.5 / 7.5).
    const Json cases = Json::parse(verdictCase("requests.json"))["cases"];
    const ReviewedMatrix ortho = firstJudged(cases[0]["input"]);
    EXPECT_EQ(ortho.guess.value_or(Interpretation()).convention, ConventionId::WebGpu);
    EXPECT_THAT(ortho.diagnosis.value_or(Diagnosis()).summary, HasSubstr("row 3 must be (0, 0, −0.26667, −1.6667)"));
}

TEST(CodeProof, OneBadFunctionDoesNotChooseTheConventionOfAnother) {
    const Outcome outcome = explainCode(verdictCase("fa-one-bad-function-picks-reversed-z.cpp"));
    EXPECT_EQ(matrixNamed(outcome, "perspectiveLH")["verdict"], "correct");
    EXPECT_EQ(outcome.status, 1);
}

TEST(CodeProof, HomeworkKeepsItsDirectAnswer) {
    const ReviewedMatrix projection = firstJudged(homework, {.which = MatrixKind::Projection});
    EXPECT_FALSE(projection.guess);
    EXPECT_THAT(allFaultsOf(explainCode(homework)), IsEmpty()); // its angle is never anything but 0
    EXPECT_THAT(idsIn(explainCode(replaceAll(homework, "//KEYS", "if (key() == 'a') angle += 10;"))),
                ElementsAre("still-identity"));
    EXPECT_THAT(idsIn(explainCode(replaceAll(homework.substr(0, homework.find("int main")), " * M_PI / 360", " / 2"))),
                testing::Contains("degrees-as-radians"));
}

TEST(CodeProof, CheckCallsAFunctionWithTheFlagsWhateverMainGivesIt) {
    const Words check{"check", "--code=-", "--format=json", "--fovy=50", "--aspect=1.5", "--near=0.5", "--far=40"};
    const std::string turning = replaceAll(homework, "return model;",
                                           "float a = rotation_angle * M_PI / 180; model(0, 0) = model(1, 1) = cos(a); "
                                           "model(1, 0) = sin(a); model(0, 1) = -sin(a); return model;");
    const Outcome right = run(check + Words{"--which=projection"}, turning);
    EXPECT_EQ(right.status, 0) << right.out << right.error;
    EXPECT_NEAR(right.json()["rows"][1][1].get<double>(), 2.144507, 1e-5); // 1 / tan 25°
    EXPECT_EQ(run(check, homework).status, 1);                             // its model function is empty
}

} // namespace viewlab::test
