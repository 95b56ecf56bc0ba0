// Vertex shaders in a paste, and the uniforms that feed them.

#include "support/verdicts.hpp"

#include <fmt/core.h>

namespace viewlab::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

std::string shaderWith(const std::string& body) {
    return "#version 330 core\nin vec3 p;\nuniform mat4 projection, view, model;\nvoid main() {\n" + body + "\n}\n";
}

std::string programThatSets(const std::string& uniforms, const std::string& shader = "uniform mat4 projection;") {
    return fmt::format("const char* source = \"{} void main() {{ gl_Position = projection * vec4(p, 1); }}\";\n"
                       "void set(const char* name, glm::mat4 m) {{\n"
                       "glUniformMatrix4fv(glGetUniformLocation(1, name), 1, GL_FALSE, &m[0][0]); }}\n"
                       "int main() {{ glm::mat4 lens = glm::perspective(0.9f, 1.5f, 0.5f, 40.f);\n"
                       "{}\n"
                       "glDrawArrays(GL_TRIANGLES, 0, 3); }}",
                       shader, uniforms);
}

} // namespace

TEST(ShaderCode, AFaultIsFoundAloneInAStringAndInAFile) {
    const std::string view = "glm::mat4 turn = glm::mat4(1);\n";
    for (const auto& [body, id] :
         {std::pair<std::string, std::string>("gl_Position = model * view * projection * vec4(p, 1.0);",
                                              "shader-order"),
          {"vec4 eye = model * view * vec4(p, 1); gl_Position = projection * eye;", "shader-order"},
          {"gl_Position = vec4(p, 1.0) * projection * view * model;", "shader-order"},
          {"gl_Position = projection * view * model * vec4(p, 0.0);", "w-zero"}}) {
        const std::string shader = shaderWith(body);
        EXPECT_THAT(allFaultsOf(explainCode(shader)), ElementsAre(id + "@5")) << body;
        EXPECT_THAT(allFaultsOf(explainCode(view + "const char* s = R\"(" + shader + ")\";")), ElementsAre(id + "@6"));
        const Outcome files = explainCode("//// file: main.cpp\nint main() { load(\"shaders/cube.vert\"); }\n"
                                          "//// file: shaders/cube.vert\n" +
                                          shader);
        ASSERT_EQ(files.json()["problems"].size(), 1U) << files.out;
        EXPECT_EQ(files.json()["problems"][0]["id"], id);
    }
}

TEST(ShaderCode, RightShadersRaiseNoAlarm) {
    for (const char* body : {
             "gl_Position = projection * view * model * vec4(p, 1.0);",
             "gl_Position = vec4(p, 1.0) * model * view * projection;",
             "gl_Position = projection * model * vec4(p.xy, 0.0, 1.0);",
             "gl_Position = (projection * view * vec4(p, 0.0)).xyww;",
             "gl_Position = projection * view * vec4(p, 0.0); gl_Position.z = gl_Position.w;",
             "gl_Position = projection * view * vec4(p, 0.0); keepInside(gl_Position.z);",
             "gl_Position = projection * mat4(mat3(view)) * vec4(p, 1.0);",
             "gl_Position = projection * (view * vec4(0, 0, 0, 1) + vec4(p, 0.0));",
             "gl_Position = projection * view * shadowProjection * model * vec4(p, 1.0);",
             "vec4 at = vec4(p, 0.0); at.w = 1.0; gl_Position = projection * view * at;",
             "vec4 at = vec4(p, 0.0); at.w++; gl_Position = projection * view * at;",
             "vec4 at = vec4(p, 0.0); skin(at); gl_Position = projection * view * at;",
             "// gl_Position = view * projection * vec4(p, 0.0);\ngl_Position = vec4(p, 1.0);",
         })
        EXPECT_THAT(allFaultsOf(explainCode(shaderWith(body))), IsEmpty()) << body;
    const Outcome onTheLeft = answerTo("shader-alone-vector-on-left-refused");
    EXPECT_THAT(allFaultsOf(onTheLeft), IsEmpty());
    EXPECT_THAT(onTheLeft.out, HasSubstr("right if they are uploaded transposed"));
}

TEST(ShaderCode, NamesWhatIsProvedOfTheWiring) {
    EXPECT_THAT(allFaultsOf(explainCode(verdictCase("miss-shader-w-zero-and-no-view.cpp"))),
                ElementsAre("w-zero@5", "view-unused@5"));
    const Outcome alone = explainCode(shaderWith("gl_Position = projection * model * vec4(p, 1.0);"));
    EXPECT_THAT(alone.json()["notes"].dump(), HasSubstr("declares view, but leaves it out"));
    const Outcome wiring = explainCode(verdictCase("miss-uniform-wiring.cpp"));
    EXPECT_THAT(allFaultsOf(wiring), ElementsAre("no-program@11", "uniform-never-set@11", "uniform-never-set@5"));
    EXPECT_THAT(wiring.json()["notes"].dump(), HasSubstr("build is not in the paste"));
    EXPECT_THAT(allFaultsOf(explainCode(programThatSets("glUseProgram(1); set(\"proj\", lens);"))),
                ElementsAre("uniform-never-set@5"));
    EXPECT_THAT(allFaultsOf(explainCode(programThatSets("set(\"projection\", lens); glUseProgram(1);"))),
                ElementsAre("no-program@5"));
}

TEST(ShaderCode, AUniformThatMayBeSetIsNotBlamed) {
    for (const char* uniforms : {
             "glUseProgram(1); set(\"projection\", lens); set(\"absent\", lens);",
             "glUseProgram(1); sendCamera(lens);",
             "glUseProgram(1); Camera camera(1);",
             "glUseProgram(1); glUniformMatrix4fv(0, 1, GL_FALSE, &lens[0][0]);",
             "glUseProgram(1); set((std::string(\"proj\") + \"ection\").c_str(), lens);",
             "shader.use(); set(\"projection\", lens); glUseProgram(0);",
             "while (!glfwWindowShouldClose(w)) { set(\"projection\", lens); glUseProgram(1); }",
         })
        EXPECT_THAT(allFaultsOf(explainCode(programThatSets(uniforms))), IsEmpty()) << uniforms;
    EXPECT_THAT(allFaultsOf(explainCode(programThatSets("glUseProgram(1);", "uniform mat4 projection = mat4(1);"))),
                IsEmpty());
}

} // namespace viewlab::test
