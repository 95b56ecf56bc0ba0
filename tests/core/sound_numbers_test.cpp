// A number is the compiler's, or unknown. These are the cases that cannot be compiled and compared.

#include "support/verdicts.hpp"
#include "text/text.hpp"

namespace viewlab::test {
namespace {

using testing::Contains;
using testing::IsEmpty;

/// Null if it is unknown.
Json translationOf(const std::string& declarations, const std::string& lines) {
    const Json rows = matrixNamed(
        explainCode(declarations + "\nint main() {\nglm::mat4 model(1.0f);\nfloat& x = model[3][0];\n" + lines + "\n}"),
        "model")["rows"];
    return rows.is_null() ? rows : rows[0][3];
}

} // namespace

TEST(SoundNumbers, TheCasesGiveWhatTheirFirstLinesSay) {
    for (const auto& [name, matrix, row, column, expected] : {std::tuple("const-overload", "model", 0, 3, 10.0),
                                                              {"hidden-member", "projection", 1, 1, 2.41421},
                                                              {"sizeof-padding", "model", 0, 3, 16},
                                                              {"write-through-function", "model", 0, 3, 2},
                                                              {"write-through-ref", "model", 0, 3, 2},
                                                              {"ortho-of-ints", "projection", 0, 0, 0}}) {
        const Json rows = matrixNamed(explainCode(verdictCase(std::string("number-") + name + ".cpp")), matrix)["rows"];
        ASSERT_FALSE(rows.is_null()) << name;
        const bool isEitherWay = std::string(name) == "const-overload"; // its storage order is a guess
        EXPECT_NEAR(rows[row][column].get<double>() + (isEitherWay ? rows[column][row].get<double>() : 0), expected,
                    1e-4)
            << name;
    }
    EXPECT_TRUE(matrixNamed(explainCode(verdictCase("number-isometry-inverse.cpp")), "model")["rows"].is_null());
    EXPECT_TRUE(matrixNamed(explainCode(verdictCase("number-write-through-tie.cpp")), "projection")["rows"].is_null());
}

TEST(SoundNumbers, WhatALibraryRefusesIsNamed) {
    EXPECT_THAT(allFaultsOf(explainCode(verdictCase("number-ortho-of-ints.cpp"))),
                Contains(testing::StartsWith("integer-arguments")));
    EXPECT_THAT(explainCode(verdictCase("miss-inverse-aliasing.cpp")).out, HasSubstr("m.inverse().eval()"));
    for (const std::string& source :
         Words{verdictCase("pass-does-not-compile.cpp"),
               "glm::mat4 model(1.0f);\nmodel = glm::rotate(model, glm::radians(30.0), glm::vec3(0, 1, 0));",
               "glm::vec3 v(1, 2, 3);\nglm::mat4 model = glm::translate(glm::mat4(1.0f), v * 2);",
               "Eigen::Matrix4f a = Eigen::Matrix4f::Identity();\nEigen::Matrix4d b = "
               "Eigen::Matrix4d::Identity();\nEigen::Matrix4f model = a * b;"}) {
        const Outcome outcome = explainCode(source);
        EXPECT_EQ(outcome.status, 1) << source;
        EXPECT_THAT(outcome.out, HasSubstr("two types of number")) << source;
    }
    EXPECT_THAT(allFaultsOf(explainCode("glm::mat4 projection = glm::perspective(PI / 4, 1.5f, 0.5f, 40.f);")),
                IsEmpty());
}

TEST(SoundNumbers, WhatDependsOnGlmsVersionIsUnknown) {
    const auto isKnown = [](const std::string& head, const std::string& call) {
        return !matrixNamed(explainCode(head + "#include <glm/glm.hpp>\nglm::mat4 p = glm::" + call + ";"), "p")["rows"]
                    .is_null();
    };
    EXPECT_FALSE(isKnown("", "frustumLH_ZO(-1.f, 2.f, -1.f, 1.f, 1.f, 9.f)"));
    EXPECT_TRUE(isKnown("", "frustumLH_ZO(-1.f, 1.f, -1.f, 1.f, 1.f, 9.f)"));
    EXPECT_FALSE(isKnown("#define GLM_FORCE_DEPTH_ZERO_TO_ONE\n", "infinitePerspective(1.f, 1.5f, 0.5f)"));
    EXPECT_TRUE(isKnown("", "infinitePerspective(1.f, 1.5f, 0.5f)"));
}

TEST(SoundNumbers, OnlyAMethodChangesItsObject) {
    const auto after = [](const std::string& head, const std::string& call) {
        return translationOf("struct App " + head + " float v = 2; int id; void run() { " + call + "; } };",
                             "App app; app.run(); x = app.v;");
    };
    for (const char* call : {"glGenBuffers(1, &id)", "vkDeviceWaitIdle(id)", "SDL_Init(0)", "glfwPollEvents()"}) {
        EXPECT_EQ(after("{", call), 2) << call;
        EXPECT_EQ(after(": Missing {", call), 2) << call;
    }
    EXPECT_EQ(after("{", "loadLevel()"), 2);
    EXPECT_EQ(after("{ int count() const;", "id = count()"), 2);
    EXPECT_TRUE(after("{ int load();", "id = load()").is_null());
    EXPECT_TRUE(after(": Missing {", "loadLevel()").is_null());
    EXPECT_TRUE(after("{", "loadLevel(this)").is_null());
}

TEST(SoundNumbers, TwoColonsReachTheGlobalName) {
    EXPECT_EQ(translationOf("float v = 2;", "float v = 3; x = ::v;"), 2);
}

TEST(SoundNumbers, AnUndeclaredHelperMeansWhatItSaysWithANote) {
    const std::string vector = "struct V { float x, y, z; };";
    const std::string lines = "V a{0, 3, 0}, b{0, 0, 4}; x = vec3_cross(Normalize(a), b).x + DotProduct(a, a);";
    EXPECT_EQ(translationOf(vector, lines), 13);
    EXPECT_THAT(explainCode(vector + "glm::mat4 m(1.f); float x;" + lines).out,
                HasSubstr("vec3_cross is not in the paste, and is taken"));
    EXPECT_THAT(answerTo("own-vector-and-matrix-classes-not-in-paste").out, HasSubstr("not-inverted"));
    for (const char* id : {"own-matrix-member-not-declared", "zeroed-own-struct-only-5-entries"})
        EXPECT_FALSE(answerTo(id).json()["matrices"][0]["rows"].is_null()) << id;
}

} // namespace viewlab::test
