#include "document/document_text.hpp"
#include "document/link.hpp"
#include "export/formats.hpp"
#include "lesson/lesson_file.hpp"
#include "pipeline/intrinsics.hpp"
#include "scene/built_in.hpp"
#include "support/command.hpp"
#include "support/labels.hpp"
#include "support/models.hpp"
#include "text/text.hpp"

#include <fmt/format.h>

namespace viewlab::test {
namespace {

const Words awkwardCamera{"--convention=vulkan", "--frustum=-1,1.4,-0.3,0.9", "--eye=1e-3,2,6"};

/// Compiles exported code, and has it print its four matrices by rows.
Json compiledMatrices(const std::string& format, const std::string& header, const std::string& entry,
                      const Words& more) {
    const Folder folder;
    folder.write("main.cpp", fmt::format(R"(#include <{}>
#include <cstdio>
int main() {{
{}
    for (const auto& m : {{model, view, projection, viewport}})
        for (int i = 0; i < 16; ++i) {{ int r = i / 4, c = i % 4; std::printf("%.9g,", {}); }}
}})",
                                         header + ">\n#include <initializer_list",
                                         run(Words{"matrices", "--format", format} + awkwardCamera + more).out, entry));
    const Outcome outcome = shell(fmt::format("cd {} && c++ -I/usr/include/eigen3 main.cpp && ./a.out", folder / ""));
    EXPECT_EQ(outcome.status, 0) << outcome.out;
    return Json::parse("[" + outcome.out + "0]");
}

void expectTheFourMatrices(const Json& numbers, const Words& more = {}) {
    const Json expected = run(Words{"matrices", "--format=json"} + awkwardCamera + more).json();
    for (int i = 0; i < 64; ++i) {
        const double wanted = expected[matrixKindNames[static_cast<MatrixKind>(i / 16)]][i / 4 % 4][i % 4];
        EXPECT_NEAR(numbers.at(i).get<double>(), wanted, 1e-5 * std::max(1.0, std::abs(wanted))) << "number " << i;
    }
}

} // namespace

TEST_LABELS(NotSanitized)
TEST(Export, GlmCodeCompilesToTheSameMatrices) {
    for (const Words& more : {Words{}, Words{"--factors"}})
        expectTheFourMatrices(compiledMatrices("glm", "glm/glm.hpp", "m[c][r]", more));
}

TEST_LABELS(NotSanitized)
TEST(Export, StepsAreGlmCallsThatCompileToTheSameMatrix) {
    const Words steps{
        "--far=inf",
        "--transform=translate(1, 2, 3) * rotate(30, 1, 1, 0) * off(scale(9)) * shear(y, x, 0.4) * mirror(y) * "
        "inverse(scale(2, 1, 3) * mirror(1, 1, 0))"};
    EXPECT_THAT(run(Words{"matrices", "--format=glm"} + steps).out,
                HasSubstr("glm::radians(30.0f), glm::vec3(1.0f, 1.0f, 0.0f))"));
    expectTheFourMatrices(
        compiledMatrices("glm", "glm/glm.hpp>\n#include <glm/gtc/matrix_transform.hpp", "m[c][r]", steps), steps);
}

TEST(Export, StepsAreLatexAsBooksWriteThem) {
    EXPECT_THAT(run({"matrices", "--format=latex", "--only=model",
                     "--transform=translate(1, 0, 0) * inverse(rotate(90, z) * scale(2))"})
                    .out,
                HasSubstr("T(1, 0, 0)\n\\, S(2, 2, 2)^{-1}\n\\, R_{z}({90}^\\circ)^{-1}"));
}

TEST(Export, TheWayBackRunsToThePoint) {
    const Folder folder;
    const Words pixel = Words{"trace", "--pixel=100,70", "--depth=0.6"} + awkwardCamera;
    const Json world = shell("/usr/bin/python3 " +
                             folder.write("m.py", run(pixel + Words{"--format=numpy"}).out + "print(world.tolist())\n"))
                           .json();
    for (int i = 0; i < 4; ++i)
        EXPECT_NEAR(world.at(i), run(pixel + Words{"--format=json"}).json()["world"][i], 1e-9);
}

TEST_LABELS(NotSanitized)
TEST(Export, EigenCodeCompilesToTheSameMatrices) {
    expectTheFourMatrices(compiledMatrices("eigen", "Eigen/Dense", "m(r, c)", {"--factors"}));
}

TEST(Export, NumpyCodeRunsToTheSameMatrices) {
    const Folder folder;
    const std::string script =
        folder.write("m.py", run(Words{"matrices", "--format=numpy", "--factors"} + awkwardCamera).out +
                                 "\nprint(np.array([model, view, projection, viewport]).flatten().tolist())\n");
    const Outcome outcome = shell("/usr/bin/python3 " + script);
    ASSERT_EQ(outcome.status, 0) << outcome.out;
    expectTheFourMatrices(outcome.json());
}

TEST(Export, CodeForRowVectorsAndSmallMatricesIsRightForItsLibrary) {
    Viewing viewing;
    viewing.camera = {{1, 2, 3}, {1, 2, 0}};
    const Pipeline pipeline = derivePipeline(viewing);
    const auto code = [&](Format format) {
        const std::string all =
            matricesAs(format,
                       {shownMatrix(pipeline, MatrixKind::View, {true, false, true}),
                        shownFactor(intrinsicFactor(viewing)), shownFactor(extrinsicFactor(viewing))},
                       false);
        return format == Format::Numpy ? all : all.substr(all.find('\n'));
    };
    // (1, 2, 1) is 2 ahead of the eye, and so in the middle of the picture.
    const Json expected = {-2, 320, 240};
    const Folder folder;
    folder.write("main.cpp", fmt::format(R"(#include <glm/glm.hpp>
#include <Eigen/Dense>
#include <cstdio>
template <class Matrix, class Vector, class Pixel>
void print(const Matrix& view, const Vector& point, const Pixel& pixel) {{
    std::printf("[%.0f, %.0f, %.0f],", (view * point)[2], pixel[0] / pixel[2], pixel[1] / pixel[2]);
}}
int main() {{
    {{ {} const glm::vec4 p(1, 2, 1, 1); print(view, p, K * Rt * p); }}
    {{ {} const Eigen::Vector4f p(1, 2, 1, 1); print(view, p, Eigen::Vector3f(K * Rt * p)); }}
}})",
                                         code(Format::Glm), code(Format::Eigen)));
    folder.write("m.py", code(Format::Numpy) + "p = np.array([1, 2, 1, 1])\nx, y, w = K @ Rt @ p\n"
                                               "print([round((view @ p)[2]), round(x / w), round(y / w)])\n");
    const Outcome outcome = shell(
        fmt::format("cd {} && c++ -I/usr/include/eigen3 main.cpp && ./a.out && /usr/bin/python3 m.py", folder / ""));
    ASSERT_EQ(outcome.status, 0) << outcome.out;
    EXPECT_EQ(Json::parse("[" + outcome.out + "]"), Json({expected, expected, expected}));
}

TEST(Export, LatexHasSymbolsOrNumbers) {
    EXPECT_THAT(run({"matrices", "--format=latex", "--only=projection", "--symbols"}).out,
                HasSubstr(R"(\frac{2n}{r-l})"));
    const Words camera{"--only=projection", "--convention=opengl"};
    const std::string numbers = run(Words{"matrices", "--format=latex"} + camera).out;
    EXPECT_THAT(run({"check", "--matrix=-", "--convention=opengl"}, numbers).out, testing::StartsWith("correct"))
        << numbers;
}

TEST(Export, NoFactorFollowsACosine) {
    for (const char* format : {"--format=latex", "--format=text"}) {
        const std::string written = run({"matrices", format, "--only=model", "--symbols"}).out;
        EXPECT_THAT(written, testing::ContainsRegex("s_x .?cos")) << format;
        EXPECT_THAT(written, Not(testing::ContainsRegex("(alpha|beta|gamma|α|β|γ) ?s_"))) << format;
    }
}

TEST(Export, ANameStaysText) {
    const Folder folder;
    const std::string lesson =
        folder.write("a.toml", "[[step]]\nshow = { highlight = ['translate'] }\n[[step.object]]\nname = '<b>&_%'\n");
    EXPECT_THAT(run({"trace", lesson, "--object=<b>&_%", "--point=0,0,0", "--format=latex"}).out,
                HasSubstr(R"(\textless{}b\textgreater{}\&\_\%)"));
    ASSERT_EQ(run({"render", lesson, "--view=outside", "-o", folder / "a.svg"}).status, 0);
    EXPECT_THAT(folder.read("a.svg"), HasSubstr(">&lt;b&gt;&amp;_%<"));
    for (const char* format : {"glm", "eigen", "numpy"})
        EXPECT_THAT(run({"trace", lesson, "--object=<b>&_%", "--point=0,0,0", "--format", format}).out,
                    Not(HasSubstr("<b>")));
}

TEST(Link, CarriesTheSceneTheViewAndTheLessonStep) {
    Document sent = documentOf(builtInLesson("perspective"), 3);
    sent.snapshot.scene.viewing.camera.up = {0, 0, -1}; // a broken camera must travel too
    sent.snapshot.display.stage = 3.25;
    sent.snapshot.display.tab = Tab::Check;
    sent.snapshot.paste.text = "<script>\n1 2 3";
    sent.snapshot.knobs["A"] = -9.5;
    const std::string link = "https://example.invalid/viewlab.html#" + linkFragment(sent);
    const Document got = documentOfLink(link + ").");
    EXPECT_TRUE(got.snapshot.scene == sent.snapshot.scene);
    EXPECT_TRUE(got.snapshot.display == sent.snapshot.display);
    EXPECT_EQ(got.snapshot.knobs, sent.snapshot.knobs);
    EXPECT_EQ(got.lesson->id, "perspective");
    EXPECT_EQ(got.step, 3);
    EXPECT_LT(link.size(), 1000U);
    EXPECT_LT(linkFragment(documentOf(defaultScene())).size(), 100U);
}

TEST(Link, DamageIsNoticedAndNoFileIsOpened) {
    const Folder folder;
    const std::string model = folder.write("ring.obj", torusObj(50));
    const std::string link = "#" + linkFragment(open(model));
    EXPECT_FALSE(usesModelFiles(documentOfLink(link).snapshot.scene));
    for (std::size_t length = 2; length < link.size(); length += 7)
        EXPECT_THAT(errorOf([&] { documentOfLink(link.substr(0, length)); }), HasSubstr("damaged"));
    EXPECT_THAT(errorOf([&] { documentOfLink("#v3" + link.substr(3)); }), HasSubstr("newer"));
    Progress progress;
    EXPECT_THAT(
        errorOf([&] { readDocumentText("[[object]]\nmesh = '" + model + "'", "link", std::nullopt, progress); }),
        HasSubstr("cannot name a file"));
}

} // namespace viewlab::test
