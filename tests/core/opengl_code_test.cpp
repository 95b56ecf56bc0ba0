// Code that uses GLUT, GLFW and OpenGL's own matrices.

#include "support/verdicts.hpp"

#include <fmt/core.h>
#include <glm/gtc/matrix_transform.hpp>

#include <random>

namespace viewlab::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

std::string glutProgram(const std::string& reshape, const std::string& display, const std::string& more = "",
                        const std::string& setUp = "") {
    return fmt::format("void reshape(int w, int h) {{ {} }}\n"
                       "void display() {{ {} glutPostRedisplay(); }}\n"
                       "{}\n"
                       "int main(int argc, char** argv) {{\n"
                       "glutInitWindowSize(900, 600); glutCreateWindow(\"\"); {}\n"
                       "glutDisplayFunc(display); glutReshapeFunc(reshape); glutMainLoop(); }}",
                       reshape, display, more, setUp);
}

const std::string setProjection =
    "glMatrixMode(GL_PROJECTION); glLoadIdentity(); gluPerspective(55, (double)w / h, 0.5, 40);";
const std::string toModelview = "glMatrixMode(GL_MODELVIEW);";
const std::string lookAtCube = "gluLookAt(0, 1, 8, 0, 0, 0, 0, 1, 0); glutWireCube(1);";

testing::AssertionResult holdsMatrix(const Outcome& outcome, const std::string& name, const Mat4& expected) {
    const Json rows = matrixNamed(outcome, name)["rows"];
    return rows.is_null() ? testing::AssertionFailure() << name << " is unknown" : near(matrixOf(rows), expected, 1e-4);
}

} // namespace

TEST(OpenGlCode, GlutReshapesBeforeItDisplays) {
    const Outcome outcome = explainCode(verdictCase("fa-glut-size-from-reshape.cpp"));
    EXPECT_THAT(allFaultsOf(outcome), IsEmpty());
    EXPECT_TRUE(holdsMatrix(outcome, "GL_PROJECTION", glm::perspectiveRH_NO(glm::radians(55.0), 1.5, 0.5, 40.0)));
    EXPECT_THAT(outcome.json()["notes"].dump(), HasSubstr("900×600"));
    EXPECT_THAT(outcome.json()["notes"].dump(), HasSubstr("first frame"));
}

TEST(OpenGlCode, WhatIsAssumedOfTheFirstFrameIsNoted) {
    const Outcome outcome = explainCode(verdictCase("unknown-key-array-and-clock.cpp"));
    EXPECT_THAT(allFaultsOf(outcome), IsEmpty());
    EXPECT_TRUE(holdsMatrix(outcome, "view", translation({0, 0, -5})));
    EXPECT_TRUE(holdsMatrix(outcome, "model", glm::rotate(Mat4(1), 0.137, Vec3(0, 1, 0))));
    EXPECT_THAT(outcome.json()["notes"].dump(), HasSubstr("0.137 s"));
    EXPECT_TRUE(holdsMatrix(explainCode(verdictCase("unknown-key-array-and-clock.cpp"), {"--let=glfwGetTime()=2"}),
                            "model", glm::rotate(Mat4(1), 2.0, Vec3(0, 1, 0))));
    EXPECT_THAT(allFaultsOf(explainCode(verdictCase("miss-degrees-behind-framebuffer-size.cpp"))),
                ElementsAre("degrees-as-radians@9"));
}

TEST(OpenGlCode, ALoopThatWaitsForTheUserIsOneFrame) {
    for (const char* loop : {"while (!done) tick();", "while (glfwGetKey(w, GLFW_KEY_Q) != GLFW_PRESS) tick();"}) {
        const Outcome outcome =
            explainCode(fmt::format("bool done; glm::mat4 model(1);\n"
                                    "void tick() {{ SDL_Event e; while (SDL_PollEvent(&e)) done = true;\n"
                                    "model = glm::translate(model, glm::vec3(1, 0, 0)); }}\nint main() {{ {} }}",
                                    loop));
        EXPECT_THAT(allFaultsOf(outcome), IsEmpty()) << loop;
        EXPECT_TRUE(holdsMatrix(outcome, "model", translation({1, 0, 0}))) << loop;
        EXPECT_THAT(outcome.json()["notes"].dump(), HasSubstr("first frame"));
    }
    EXPECT_TRUE(holdsMatrix(explainCode("int n = 0;\nwhile (n != 10) { glfwPollEvents(); n++; }\n"
                                        "auto model = glm::translate(glm::mat4(1), glm::vec3(n, 0, 0));"),
                            "model", translation({10, 0, 0})));
}

TEST(OpenGlCode, CallsThatOpenGlIgnoresChangeNothing) {
    const Outcome inside = explainCode(verdictCase("number-translate-inside-begin.cpp"));
    EXPECT_TRUE(holdsMatrix(inside, "GL_MODELVIEW", Mat4(1)));
    EXPECT_THAT(inside.out, HasSubstr("between glBegin and glEnd"));
    const Outcome noAxis = explainCode(verdictCase("fa-rotate-zero-axis.cpp"));
    EXPECT_THAT(allFaultsOf(noAxis), IsEmpty());
    EXPECT_TRUE(holdsMatrix(noAxis, "GL_MODELVIEW", translation({0, 0, -5})));
    EXPECT_TRUE(holdsMatrix(explainCode("glLoadIdentity(); glTranslatef(1, 0, 0);\n"
                                        "glNewList(1, GL_COMPILE); glScalef(2, 2, 2); glEndList();"),
                            "GL_MODELVIEW", translation({1, 0, 0})));
}

TEST(OpenGlCode, EachDrawHasTheMatrixOfItsTime) {
    std::mt19937 random(24);
    const auto whole = [&](int low, int high) { return low + static_cast<int>(random() % (high - low + 1)); };
    for (int round = 0; round < 20; ++round) {
        std::string source = "glLoadIdentity(); glPushMatrix();\n";
        std::vector<Mat4> stack{Mat4(1), Mat4(1)};
        std::vector<Mat4> drawn;
        for (int line = 0; line < 6; ++line) {
            if (whole(0, 1) == 0) {
                source += "glPushMatrix();";
                stack.push_back(stack.back());
            } else if (stack.size() > 2) {
                source += "glPopMatrix();";
                stack.pop_back();
            }
            const Vec3 v{whole(1, 3), whole(-3, -1), whole(1, 3)};
            const double degrees = whole(10, 170);
            source += fmt::format("glTranslatef({0}, {1}, {2}); glRotatef({3}, {2}, {0}, {1}); glutWireCube(1);\n", v.x,
                                  v.y, v.z, degrees);
            stack.back() = glm::rotate(glm::translate(stack.back(), v), glm::radians(degrees), Vec3(v.z, v.x, v.y));
            drawn.push_back(stack.back());
        }
        const Outcome outcome = explainCode(source);
        for (std::size_t i = 0; i < drawn.size(); ++i)
            EXPECT_TRUE(holdsMatrix(outcome, fmt::format("GL_MODELVIEW at line {}", i + 2), drawn[i])) << source;
    }
}

TEST(OpenGlCode, WhatMayNotHaveHappenedLeavesTheMatrixUnknown) {
    for (const char* doubt :
         {"if (asked()) glScalef(2, 2, 2);", "if (asked()) glMatrixMode(GL_TEXTURE);\nglScalef(2, 2, 2);",
          "glPushMatrix(); glScalef(2, 2, 2);\nif (asked()) glPopMatrix();", "glCallList(font);",
          "for (int i = 0; i < count(); i++) glTranslatef(1, 0, 0);"}) {
        const Outcome outcome =
            explainCode(fmt::format("glLoadIdentity(); glTranslatef(0, 0, -5);\n{}\nglutWireCube(1);", doubt));
        EXPECT_THAT(allFaultsOf(outcome), IsEmpty()) << doubt;
        EXPECT_TRUE(outcome.json()["matrices"].back()["rows"].is_null()) << doubt;
    }
}

TEST(OpenGlCode, NamesWhatIsProvedOfTheStacks) {
    EXPECT_THAT(allFaultsOf(explainCode(verdictCase("miss-glut-matrix-mode.cpp"))), ElementsAre("projection-wiped@4"));
    EXPECT_THAT(allFaultsOf(explainCode(verdictCase("miss-glut-no-load-identity.cpp"))),
                ElementsAre("matrix-accumulates@5", "beyond-far@5"));
    EXPECT_THAT(allFaultsOf(explainCode(glutProgram(setProjection + toModelview, lookAtCube))),
                ElementsAre("matrix-accumulates@2"));
    EXPECT_THAT(allFaultsOf(answerTo("unproject-not-read")), ElementsAre("window-depth@1"));
    EXPECT_THAT(answerTo("glu-lookat-without-projection-all-clear").out, HasSubstr("7.48"));
    EXPECT_THAT(answerTo("vertex-behind-eye-in-code-missed").out, HasSubstr("behind the eye"));
}

TEST(OpenGlCode, RightProgramsRaiseNoAlarm) {
    const std::string usual = setProjection + toModelview;
    for (const std::string& source : {
             verdictCase("fa-lookat-in-two-gl-calls.cpp"),
             verdictCase("fa-other-librarys-mat4.cpp"),
             std::string("int away = glfwGetTime();\n"
                         "auto view = glm::lookAt(glm::vec3(0, 0, away), glm::vec3(0), glm::vec3(0, 1, 0));"),
             glutProgram(usual, "gluUnProject(1, 2, -1.0, modelview, projection, viewport, &x, &y, &z);"),
             glutProgram(usual, "glLoadIdentity();" + lookAtCube),
             glutProgram(usual, lookAtCube + "glLoadIdentity();"),
             glutProgram(usual, "glPushMatrix();" + lookAtCube + "glPopMatrix();"),
             glutProgram(usual, "startFrame();" + lookAtCube),
             glutProgram(usual, lookAtCube, "void idle() { glLoadIdentity(); }", "glutIdleFunc(idle);"),
             glutProgram(usual, "glRotatef(10, 0, 1, 0); glutWireCube(1);"),
             glutProgram(setProjection + "gluLookAt(0, 1, 8, 0, 0, 0, 0, 1, 0);" + toModelview, "glutWireCube(1);"),
             glutProgram(setProjection, "glLoadIdentity(); glutWireCube(1);"),
         })
        EXPECT_THAT(allFaultsOf(explainCode(source)), IsEmpty()) << source;
}

} // namespace viewlab::test
