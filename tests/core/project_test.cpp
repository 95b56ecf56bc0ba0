// Several files as one program. Each expected number is what the standard says of these files, compiled one by one.

#include "document/document.hpp"
#include "document/project.hpp"
#include "document/project_edits.hpp"
#include "support/verdicts.hpp"
#include "text/text.hpp"

namespace viewlab::test {
namespace {

using NamedTexts = std::vector<std::pair<std::string, std::string>>;

std::string underHeadings(const NamedTexts& files) {
    std::string text;
    for (const auto& [name, source] : files)
        text += "//// file: " + name + "\n" + source + "\n";
    return text;
}

/// What `probe` is in a main.cpp that has `before` at its top. Null if it is unknown.
Json probedIn(NamedTexts files, const std::string& before, const std::string& probe, const std::string& first = "") {
    files.emplace_back("main.cpp", "#include <glm/glm.hpp>\n" + before + "\nint main() {\n" + first +
                                       "\nglm::mat4 model(1.0f);\nmodel[3][0] = " + probe + ";\n}");
    const Json matrix = matrixNamed(explainCode(underHeadings(files)), "model");
    return matrix["rows"].is_array() ? matrix["rows"][0][3] : Json();
}

Words namesIn(const Project& project) {
    Words names;
    for (const ProjectFile& file : project.files)
        names.push_back(file.name);
    return names;
}

} // namespace

TEST(Project, TakesItsOwnFilesInOrderAndNamesWhatItLeavesOut) {
    const Folder folder;
    for (const char* name : {"src/main.cpp", "a.h", "shaders/box.vert", "vendor/linmath.h", "vendor/big/big.cpp",
                             "glm/glm.hpp", "build/made.cpp", ".git/hook.c", "stb_image.h", "README.md"})
        folder.write(name, "// text");
    folder.write("src/blob.h", std::string("a\0b", 3));
    std::error_code unsupported;
    std::filesystem::create_directory_symlink(pathFromText(folder / "src"), pathFromText(folder / "src/x"),
                                              unsupported);
    const Project project = gatherProject({pathFromText(folder / "")});
    EXPECT_EQ(namesIn(project), (Words{"a.h", "shaders/box.vert", "src/main.cpp", "vendor/linmath.h"}));
    EXPECT_THAT(project.leftOut, HasSubstr("build, glm, src/blob.h"));
    EXPECT_TRUE(project.text().starts_with("//// file: a.h\n// text\n//// file: shaders/box.vert\n"));
}

TEST(Project, AFolderIsNoLibraryForBeingNamedAfterOne) {
    const Folder folder;
    for (const char* name :
         {"FreeGLUT-3D-Demo/a.cpp", "GLUT.h", "SDL2-game/a.cpp", "sfml/main.cpp", "SDL2_image-2.0.5/a.h",
          "glfw-3.3.8.bin.WIN64/a.h", "imgui-docking/a.h", "glm.0.9.5.4/a.h"})
        folder.write(name, "// text");
    EXPECT_EQ(namesIn(gatherProject({pathFromText(folder / "")})),
              (Words{"FreeGLUT-3D-Demo/a.cpp", "GLUT.h", "SDL2-game/a.cpp", "sfml/main.cpp"}));
}

TEST(Project, OneFileBringsWhatItIncludesFromItsFolder) {
    const Folder folder;
    folder.write("above.h", "");
    folder.write("p/unused.h", "");
    folder.write("p/glm/glm.hpp", "");
    folder.write("p/in/b.h", "#include \"../a.h\"\n");
    folder.write("p/a.h", "#include \"in/b.h\"\n");
    const std::string main =
        folder.write("p/m.cpp", "#include \"a.h\"\n#include \"../above.h\"\n#include \"glm/glm.hpp\"\n");
    EXPECT_EQ(namesIn(gatherProject({pathFromText(main)})), (Words{"a.h", "in/b.h", "m.cpp"}));
    EXPECT_EQ(gatherProject({pathFromText(folder.write("alone.cpp", "int a;"))}).text(), "int a;");
}

TEST(Project, EachFileIsDecodedOnItsOwn) {
    const Folder folder;
    for (const std::string& bytes : encodingsOf("float scale() { return 3; } // 缩放\n")) {
        const Outcome outcome =
            run({"explain", "--format=json", "--code", folder.write("a.cpp", bytes), "--code",
                 folder.write("b.cpp", "float scale();\nint main() { glm::mat4 model(1); model[0][0] = scale(); }")});
        EXPECT_EQ(matrixNamed(outcome, "model")["rows"][0][0], 3);
    }
}

TEST(Project, RefusesTooMuchAndNothing) {
    const Folder folder;
    folder.write("none/notes.txt", "");
    EXPECT_THAT(run({"explain", "--code", folder / "none"}).error, HasSubstr("no C, C++ or shader file"));
    for (const char* name : {"much/a.cpp", "much/b.cpp", "much/c.cpp"})
        folder.write(name, std::string(800'000, ' '));
    EXPECT_THAT(run({"explain", "--code", folder / "much"}).error, HasSubstr("larger than 2 MB. Give only"));
    EXPECT_THAT(run({"explain", "--code", "-", "--code", folder / "none"}).error, HasSubstr("a single -"));
}

TEST(Project, FindsHeadersByPathAndElseByTheirEnding) {
    const NamedTexts files{{"include/x/size.h", "const int size = 2;"}, {"other/size.h", "const int size = 3;"}};
    EXPECT_EQ(probedIn(files, "#include <x/size.h>", "size"), 2);
    EXPECT_EQ(probedIn(files, "#include \"other\\Size.h\"", "size"), 3);
    EXPECT_EQ(probedIn(files, "#include \"size.h\"", "size"), Json());
}

TEST(Project, AMacroStaysInItsUnit) {
    const NamedTexts files{
        {"a.cpp", "#define BIG\n#include \"h.h\"\nfloat a() { return N; }"},
        {"b.cpp", "#include \"h.h\"\nfloat b() { return N; }"},
        {"h.h", "#ifdef BIG\n#define N 9\n#else\n#define N 1\n#endif\nfloat a(), b();\nconst int n = N;"}};
    EXPECT_EQ(probedIn(files, "float a();\nfloat b();", "10 * a() + b()"), 91);
    EXPECT_EQ(probedIn(files, "", "N"), Json());
    EXPECT_NE(probedIn(files, "#include \"h.h\"", "n"), 9);
}

TEST(Project, FileLocalNamesAreNotConfused) {
    const NamedTexts files{
        {"a.cpp", "static float k = 1;\nstatic float f() { return 2; }\nfloat a() { return k + f(); }"},
        {"z.cpp",
         "namespace { float k = 10; float f() { return 20; } }\nconst int c = 5;\nfloat z() { return k + f(); }"}};
    EXPECT_EQ(
        probedIn(files, "float a();\nfloat z();\nfloat k = 100;\nfloat f() { return 200; }", "a() + z() + k + f()"),
        333);
    for (const char* hidden : {"k", "f()", "c"})
        EXPECT_EQ(probedIn(files, "", hidden), Json()) << hidden;
}

TEST(Project, ExternMeansTheOneDefinition) {
    const NamedTexts files{
        {"g.h", "extern const int width;\nextern float lost, twice;\nstruct C { static float fov; };"},
        {"y.cpp", "#include \"g.h\"\nfloat twice = 1;\nextern float late;"},
        {"z.cpp", "#include \"g.h\"\nconst int width = 8;\nfloat C::fov = 3, twice = 2, late = 7;"}};
    const std::string top = "#include \"g.h\"\nfloat half = width / 2.0f + C::fov;";
    EXPECT_EQ(probedIn(files, top, "half"), 7);
    EXPECT_EQ(probedIn(files, top, "late", "extern float late;"), 7);
    EXPECT_EQ(probedIn(files, top, "lost"), Json());
    EXPECT_EQ(probedIn(files, top, "twice"), Json());
}

TEST(Project, TypesOfOneNameAreNotConfused) {
    const NamedTexts files{
        {"a.cpp", "typedef int real;\nstruct P { float x = 1; };\nfloat a() { real r = 2.5; return r + P().x; }"},
        {"b.cpp", "using real = float;\nstruct P { float x = 10; };\nfloat b() { real r = 2.5; return r + P().x; }"}};
    EXPECT_EQ(probedIn(files, "float a();\nfloat b();", "100 * a() + b()"), 312.5);
}

TEST(Project, EachFileHasItsOwnCopyOfAHeadersStatic) {
    const NamedTexts files{{"a.cpp", "#include \"h.h\"\nvoid zoom() { fov = 9; }"},
                           {"h.h", "static float fov = 4;\nvoid zoom();"}};
    EXPECT_EQ(probedIn(files, "#include \"h.h\"", "fov", "zoom();"), 4);
}

TEST(Project, WhatDependsOnTheOrderOfFilesIsUnknown) {
    const NamedTexts files{{"a.cpp", "float f() { return 2; }\nfloat early = f();"},
                           {"b.cpp", "extern float early;\nfloat late = early;"}};
    EXPECT_EQ(probedIn(files, "extern float early, late;", "early"), 2);
    EXPECT_EQ(probedIn(files, "extern float early, late;", "late"), Json());
}

TEST(Project, AFunctionWithTwoDefinitionsIsUnknown) {
    const NamedTexts files{{"f.h", "float f();"},
                           {"win.cpp", "#include \"f.h\"\nfloat f() { return 1; }"},
                           {"x11.cpp", "#include \"f.h\"\nfloat f() { return 2; }"}};
    EXPECT_EQ(probedIn(files, "#include \"f.h\"", "f()"), Json());
}

TEST(Project, GlmIsSetOnlyWhereItsCallersAgree) {
    const std::string set = "#define GLM_FORCE_DEPTH_ZERO_TO_ONE\n";
    const std::string glm = "#include <glm/gtc/matrix_transform.hpp>\n";
    const std::string camera = glm + "void aim() { glm::mat4 projection = glm::perspective(1.f, 1.f, 1.f, 3.f); }";
    const auto depthRow = [](const std::string& one, const std::string& main) {
        const Json matrix =
            matrixNamed(explainCode(underHeadings(
                            {{"camera.cpp", one}, {"main.cpp", main + "\nvoid aim();\nint main() { aim(); }"}})),
                        "projection");
        return matrix["rows"].is_array() ? matrix["rows"][2][2] : Json();
    };
    EXPECT_EQ(depthRow(camera, set + glm), -2);   // -(f + n) / (f - n)
    EXPECT_EQ(depthRow(set + camera, glm), -1.5); // -f / (f - n)
    EXPECT_EQ(depthRow(camera, set + glm + "void f() { glm::perspective(1.f, 1.f, 1.f, 2.f); }"), Json());
}

TEST(Project, OfSeveralProgramsOneIsReadAndTheRestAreNamed) {
    const auto program = [](const std::string& folder, const std::string& size) {
        return NamedTexts{{folder + "/main.cpp", "#include \"size.h\"\nint main() { glm::mat4 model(size()); }"},
                          {folder + "/size.cpp", "#include \"size.h\"\nfloat size() { return " + size +
                                                     "; }\n#ifdef TEST\nint main() {}\n#endif"},
                          {folder + "/size.h", "float size();"}};
    };
    const Outcome outcome = explainCode(underHeadings(program("backup", "2")) + underHeadings(program("work", "3")));
    EXPECT_EQ(matrixNamed(outcome, "model")["rows"][0][0], 3);
    EXPECT_THAT(outcome.json()["skipped"].dump(), HasSubstr("backup/main.cpp is left out, since it has a main"));
}

TEST(Project, AnUnfinishedFileDoesNotSwallowTheNext) {
    EXPECT_EQ(
        probedIn({{"a.cpp", "#if 0\n/* open"}, {"b.cpp", "void open() { {"}, {"c.cpp", "float c() { return 4; }"}},
                 "float c();", "c()"),
        4);
}

TEST(Project, ShadersAreNotReadAsCpp) {
    const std::string shader = "#version 330 core\nlayout (location = 0) in vec3 p;\nfloat k();\n"
                               "void main() { gl_Position = vec4(p, k()); }\nfloat k() { return 1.0; }\n";
    const std::string code = "float k() { return 5; }\nint main() { glm::mat4 model(k()); }\n";
    for (const std::string& text : {shader + code, code + shader, shader + shader + code,
                                    underHeadings({{"a.vs", "in vec3 p;\nvoid main() {}"}, {"b.cpp", code}})}) {
        const Outcome outcome = explainCode(text);
        EXPECT_EQ(matrixNamed(outcome, "model")["rows"][0][0], 5) << text;
        EXPECT_THAT(outcome.out, Not(HasSubstr("Not read")));
    }
    EXPECT_TRUE(
        matrixNamed(explainCode(verdictCase("lost-shader-main-hides-main.cpp")), "projection")["rows"].is_array());
}

TEST(Project, TheWordsOfAShellsPatternAreAllRead) {
    const Folder folder;
    const std::string a = folder.write("a.cpp", "float scale() { return 3; }");
    const std::string b = folder.write("b.cpp", "float scale();\nint main() { glm::mat4 model(scale()); }");
    EXPECT_EQ(matrixNamed(run({"explain", "--format=json", "--code", b, a}), "model")["rows"][0][0], 3);
    EXPECT_THAT(run({"explain", "--code", b, "extra"}).error, HasSubstr("extra"));
}

TEST(Project, CodeBeyondTheLimitIsRefusedWhateverItsLineEnds) {
    std::string lines;
    while (lines.size() <= 2 << 20)
        lines += "\r\n";
    EXPECT_THAT(explainCode(lines + "glm::mat4 model(1);").error, HasSubstr("larger than 2 MB"));
}

TEST(Project, AnOldGlmTakesDegreesAndStartsFromTheIdentity) {
    const Folder folder;
    const auto bundle = [&](const std::string& patch) {
        folder.write("include/glm/detail/setup.hpp",
                     "#define GLM_VERSION_MAJOR\t0\n#define GLM_VERSION_MINOR\t9\n#define GLM_VERSION_PATCH\t" + patch);
    };
    const auto answer = [&](const std::string& top, const std::string& angle) {
        folder.write("main.cpp", top +
                                     "#include <glm/glm.hpp>\nint main() {\nglm::mat4 projection = glm::perspective(" +
                                     angle + ", 1.0f, 1.0f, 9.0f);\nglm::mat4 model;\nmodel = glm::rotate(model, " +
                                     angle + ", glm::vec3(0, 0, 1));\n}");
        return run({"explain", "--format=json", "--code", folder / ""});
    };
    const auto expectQuarterTurns = [](const Outcome& outcome) {
        ASSERT_EQ(allFaultsOf(outcome), Words());
        EXPECT_NEAR(matrixNamed(outcome, "projection")["rows"][1][1].get<double>(), 1, 1e-5); // 1 / tan 45°
        EXPECT_NEAR(matrixNamed(outcome, "model")["rows"][1][0].get<double>(), 1, 1e-5);      // sin 90°
    };
    bundle("5");
    expectQuarterTurns(answer("", "90.0f"));
    expectQuarterTurns(answer("#define GLM_FORCE_RADIANS\n", "1.5707963f"));
    folder.write("CMakeLists.txt", "# add_definitions(-DGLM_FORCE_RADIANS)");
    expectQuarterTurns(answer("", "90.0f"));
    folder.write("CMakeLists.txt", "add_definitions(-DGLM_FORCE_RADIANS)");
    expectQuarterTurns(answer("", "1.5707963f"));
    folder.write("CMakeLists.txt", "");
    bundle("8");
    expectQuarterTurns(answer("", "1.5707963f"));
    bundle("9");
    EXPECT_TRUE(matrixNamed(answer("", "1.5707963f"), "model")["rows"].is_null());
}

TEST(Project, AnEditGoesBackIntoItsFileAndChangesNoOtherByte) {
    const Folder folder;
    folder.write("b.h", "int b;");
    for (const char* source : {"int k = 1; // 缩放\nint a;\n", "int k = 1;", "//// file: x\nint k = 1;\n"}) {
        const auto before = encodingsOf(source);
        const auto after = encodingsOf(replaceAll(source, "1", "2"));
        for (std::size_t i = 0; i < before.size(); ++i) {
            const Path path = pathFromText(folder.write("a.cpp", before[i]));
            const Project project = gatherProject({path.parent_path()});
            EXPECT_TRUE(filesToSave(project.validText(), project).empty());
            const auto saved = filesToSave(replaceAll(project.validText(), "1", "2"), project);
            ASSERT_EQ(saved.size(), 1U);
            EXPECT_EQ(saved[0].bytes, after[i]) << source << i;
        }
    }
}

TEST(Project, OnlyEigenWithoutOpenGlLooksLikeHomework) {
    EXPECT_TRUE(looksLikeHomework("Matrix4f get_model_matrix(float angle);"));
    EXPECT_FALSE(looksLikeHomework("glUniformMatrix4fv(place, 1, GL_FALSE, m);"));
    EXPECT_FALSE(looksLikeHomework("Eigen::Matrix4f m; glUniformMatrix4fv(place, 1, GL_FALSE, m.data());"));
}

} // namespace viewlab::test
