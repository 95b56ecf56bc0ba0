#include "diagnose/mistakes/catalogue.hpp"
#include "diagnose/mistakes/diagnosis.hpp"
#include "diagnose/mistakes/worksheets.hpp"
#include "support/command.hpp"
#include "support/generators.hpp"
#include "support/labels.hpp"
#include "support/printed.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"

#include <fmt/format.h>

#include <set>

namespace viewlab::test {
namespace {

using Ids = std::set<std::string>;

/// As printf would print it, with significant digits or with decimals.
std::string printedGrid(const Mat4& matrix, int digits, bool fixed = false) {
    std::string text;
    for (int i = 0; i < 16; ++i)
        text += (fixed ? fmt::format("{:.{}f}", matrix[i % 4][i / 4], digits)
                       : fmt::format("{:.{}g}", matrix[i % 4][i / 4], digits)) +
                (i % 4 == 3 ? "\n" : " ");
    return text;
}

bool names(const Diagnosis& diagnosis, const Ids& wanted) {
    return std::any_of(diagnosis.explanations.begin(), diagnosis.explanations.end(), [&](const Explanation& causes) {
        return causes.size() == wanted.size() &&
               std::all_of(causes.begin(), causes.end(), [&](const Cause& cause) { return wanted.contains(cause.id); });
    });
}

/// At three or four digits, 959.5 prints as a whole number, which is also what two real mistakes give.
int anyDigitsFor(MatrixKind kind) {
    return kind == MatrixKind::Viewport ? 5 + anyIndex(5) : 3 + anyIndex(7);
}

MatrixKind anyCheckedKind() {
    return static_cast<MatrixKind>(1 + anyIndex(3));
}

std::vector<std::pair<Mat4, Ids>> outcomesOf(const Viewing& viewing, MatrixKind kind, std::size_t count) {
    std::vector<std::pair<Mat4, Ids>> outcomes;
    walkMistakes(viewing, kind, count, [&](const Mat4& matrix, const KnownCauses& causes) {
        Ids ids;
        for (const KnownCause* cause : causes)
            ids.emplace(cause->id);
        if (causes.size() == count && fitsFloat(matrix))
            outcomes.emplace_back(matrix, ids);
    });
    return outcomes;
}

Outcome checkGlExample(const std::string& text, const Words& more = {}) {
    return run(
        Words{"check", "--matrix", "-", "--convention=opengl", "--fovy=90", "--aspect=2", "--near=1", "--far=4"} + more,
        text);
}

} // namespace

TEST(Check, ReadsEveryLibrarysPrinting) {
    for (const Json& known : casesOf("printed-matrices")) {
        Words texts = encodingsOf("frame 12 at 0.5 s, the 4x4 matrix M1 is:\n" + known["text"].get<std::string>() +
                                  "\nexit code 0\n");
        texts.push_back(known["text"]);
        for (const std::string& text : texts) {
            const Outcome outcome = run(Words{"check", "--matrix=-", "--format=json"} + known["args"], text);
            ASSERT_EQ(outcome.status, 0) << known["id"] << outcome.error << outcome.out;
            EXPECT_EQ(outcome.json()["verdict"], "correct") << known["id"];
            EXPECT_EQ(outcome.json()["which"], known["which"]) << known["id"];
        }
    }
}

TEST(Check, ReadsFormsThatItHasNoPatternFor) {
    for (const char* text :
         {"0,5 0 0 0\n0 1 0 0\n0 0 −1,6667 −2,6667\n0 0 −1 0", "0,5;0;0;0\n0;1;0;0\n0;0;-1,6667;-2,6667\n0;0;-1;0",
          "1/2 0 0 0\n0 1 0 0\n0 0 -5/3 -8/3\n0 0 -1 0",
          R"(\begin{pmatrix}\frac{1}{2}&0&0&0\\0&1&0&0\\0&0&-\frac{5}{3}&-\frac{8}{3}\\0&0&-1&0\end{pmatrix})",
          "4×4 Matrix{Float64}:\n 0.5  0.0   0.0       0.0\n 0.0  1.0   0.0       0.0\n 0.0  0.0  -1.66667  -2.66667\n "
          "0.0  0.0  -1.0       0.0",
          "     [,1] [,2]      [,3]      [,4]\n[1,]  0.5    0  0.000000  0.000000\n[2,]  0.0    1  0.000000  "
          "0.000000\n[3,]  0.0    0 -1.666667 -2.666667\n[4,]  0.0    0 -1.000000  0.000000",
          "tensor([[ 0.5000,  0.0000,  0.0000,  0.0000],\n [ 0.0000,  1.0000,  0.0000,  0.0000],\n [ 0.0000,  0.0000, "
          "-1.6667, -2.6667],\n [ 0.0000,  0.0000, -1.0000,  0.0000]], device='cuda:0', dtype=torch.float64)",
          "simd_float4x4([[0.5, 0.0, 0.0, 0.0], [0.0, 1.0, 0.0, 0.0], [0.0, 0.0, -1.6666666, -1.0], [0.0, 0.0, "
          "-2.6666667, 0.0]])",
          "row 0: 0.5 0 0 0\nrow 1: 0 1 0 0\nrow 2: 0 0 -1.66667 -2.66667\nrow 3: 0 0 -1 0",
          "[12:01:07] | 0.50 0.00 0.00 0.00 |\n[12:01:07] | 0.00 1.00 0.00 0.00 |\n[12:01:07] | 0.00 0.00 -1.67 -2.67 "
          "|\n[12:01:07] | 0.00 0.00 -1.00 0.00 |",
          "float m[16] = {0.5f, 0.f, 0.f, 0.f, 0.f, 1.f, 0.f, 0.f, 0.f, 0.f, -1.66667f, -1.f, 0.f, 0.f, -2.66667f, "
          "0.f};",
          "{{0.5, 0., 0., 0.}, {0., 1., 0., 0.}, {0., 0., -1.66667, -2.66667}, {0., 0., -1., 0.}}",
          "[0.5 0 0 0; 0 1 0 0; 0 0 -1.6667 -2.6667; 0 0 -1 0]",
          "matrix3d(0.5, 0, 0, 0, 0, 1, 0, 0, 0, 0, -1.66667, -1, 0, 0, -2.66667, 0)",
          "fov=90 aspect=2 near=1 far=4\n0.5 0 0 0\n0 1 0 0\n0 0 -1.667 -2.667\n0 0 -1 0\nframe count: 0",
          "Float32Array(16) [0.5, 0, 0, 0, 0, 1, 0, 0, 0, 0, -1.667, -1, 0, 0, -2.667, 0, buffer: ArrayBuffer(64), "
          "byteLength: 64]",
          "[X: (0.5, 0, 0, 0), Y: (0, 1, 0, 0), Z: (0, 0, -1.667, -1), W: (0, 0, -2.667, 0)]",
          "0.5,0,0,0\n0,1,0,0\n0,0,-1.667,-2.667\n0,0,-1,0", "0.5 0 0 0 0 1 0 0 0 0 -1.667 -2.667 0 0 -1 0"}) {
        const Outcome outcome = checkGlExample(text);
        EXPECT_THAT(outcome.out, testing::StartsWith("correct")) << text << "\n" << outcome.error;
    }
}

TEST(Check, SaysWhatItFoundInsteadOfAMatrix) {
    EXPECT_THAT(checkGlExample("1 0 0\n0 1 0\n0 0 1").error, HasSubstr("9 numbers"));
    EXPECT_THAT(checkGlExample("nan 0 0 0\n0 inf 0 0\n0 0 1 0\n0 0 0 1").error, HasSubstr("zero"));
    EXPECT_THAT(checkGlExample(std::string(70'000, '1')).error, HasSubstr("64 KB"));
    EXPECT_EQ(checkGlExample("").status, 2);
}

TEST(Check, TheOrderFlagSettlesAFlatList) {
    const char* columns = "0.5 0 0 0 0 1 0 0 0 0 -1.667 -1 0 0 -2.667 0";
    EXPECT_EQ(checkGlExample(columns, {"--order=columns"}).status, 0);
    EXPECT_THAT(checkGlExample(columns, {"--order=rows"}).out,
                testing::StartsWith("wrong: It is the right matrix, transposed"));
}

TEST(Check, WholeNumbersAreExactIfAMistakeGivesThemAndRoundedOtherwise) {
    const char* text = "960 0 0 960\n0 540 0 540\n0 0 1 0\n0 0 0 1";
    EXPECT_THAT(run({"check", "--matrix=-", "--viewport=1920x1080", "--pixel-centres=integer"}, text).out,
                HasSubstr("pixel-centre-shift"));
    EXPECT_THAT(run({"check", "--matrix=-", "--viewport=1919x1080"}, text).out, testing::StartsWith("correct"));
}

TEST(Check, NamesTheCausesOfRealMistakes) {
    for (const Json& known : casesOf("matrix-mistakes")) {
        const Outcome outcome =
            run(Words{"check", "--matrix=-", "--format=json", "--which", known["which"]} + known["args"],
                printedGrid(matrixOf(known["rows"]), 9));
        const Json answer = outcome.json();
        EXPECT_EQ(answer["verdict"], known["verdict"]) << known["id"];
        // The one equivalent matrix is OpenGL's times −1, of which a GPU draws nothing.
        EXPECT_EQ(outcome.status, known["verdict"] == "correct" ? 0 : 1);
        auto explanations = answer["alternatives"].get<std::vector<Ids>>();
        Ids& first = explanations.emplace_back();
        for (const Json& cause : answer["causes"])
            first.insert(cause["id"].get<std::string>());
        EXPECT_THAT(explanations, testing::Contains(known["causes"].get<Ids>())) << known["id"];
    }
}

TEST(Check, SaysWhatAMatrixDoesAndWhatTheCameraHides) {
    const Json answer = run({"check", "--matrix=-", "--format=json", "--convention=opengl", "--fovy=45", "--aspect=1"},
                            "0.5 0 0 0\n0 1 0 0\n0 0 -1.66667 -2.66667\n0 0 -1 0")
                            .json();
    EXPECT_TRUE(answer["causes"].empty());
    for (const char* fact : {"90°", "aspect 2", "near 1", "far 4"})
        EXPECT_THAT(answer["behaves_as"].get<std::string>(), HasSubstr(fact));
    EXPECT_THAT(answer["warning"].get<std::string>(), HasSubstr("aspect of 1"));
    EXPECT_THAT(checkGlExample("-0.5 0 0 0\n0 -1 0 0\n0 0 1.66667 2.66667\n0 0 1 0").out, HasSubstr("clip everything"));
}

RC_GTEST_PROP(Check, RaisesNoFalseAlarm, ()) {
    const Viewing viewing = anyViewing();
    const MatrixKind kind = anyCheckedKind();
    const Mat4 right = derivePipeline(viewing)[kind].whole.matrix;
    RC_ASSERT(near(outcomesOf(viewing, kind, 0).front().first, right)); // the worksheets follow the pipeline
    const std::string text = printedGrid(right, anyDigitsFor(kind), anyIndex(2) == 1);
    RC_LOG() << text;
    RC_ASSERT(verdictNames[diagnose(onlyMatrixIn(text), viewing).verdict] == "correct");
}

RC_GTEST_PROP(Check, NamesEachSingleMistake, ()) {
    const Viewing viewing = anyViewing();
    const MatrixKind kind = static_cast<MatrixKind>(std::array{1, 2, 2, 2, 3}.at(anyIndex(5)));
    const auto outcomes = outcomesOf(viewing, kind, 1);
    const auto& outcome = outcomes.at(anyIndex(static_cast<int>(outcomes.size())));
    const Diagnosis diagnosis = diagnose(onlyMatrixIn(printedGrid(outcome.first, anyDigitsFor(kind))), viewing, kind);
    RC_PRE(diagnosis.verdict == Verdict::Wrong); // else this camera, or so few digits, hide it
    RC_LOG() << nameOf(viewing) << ", " << *outcome.second.begin() << ":\n" << diagnosis.summary;
    RC_ASSERT(names(diagnosis, outcome.second));
}

TEST_LABELS(Long | NotSanitized)
RC_GTEST_PROP(Check, InventsNoCauseForARandomMatrix, ()) {
    const Viewing viewing = anyViewing();
    const MatrixKind kind = anyCheckedKind();
    Mat4 matrix = derivePipeline(viewing)[kind].whole.matrix;
    const bool keepsItsZeros = anyIndex(2) == 1;
    for (int i = 0; i < 16; ++i)
        if (double& entry = matrix[i / 4][i % 4]; !keepsItsZeros || (entry != 0 && std::abs(entry) != 1))
            entry = anyBetween(-3, 3);
    RC_ASSERT(diagnose(onlyMatrixIn(printedGrid(matrix, 3 + anyIndex(7))), viewing, kind).explanations.empty());
}

TEST(Check, TheManualListsTheWholeCatalogue) {
    const std::string page = readFile(sourcePath("docs/check.md"), 1 << 20);
    Ids ids;
    const auto list = [&](const auto& derivation) {
        for (const auto& mistake : derivation.mistakes)
            ids.emplace(mistake.cause.id);
    };
    list(viewDerivation());
    list(projectionDerivation());
    list(viewportDerivation());
    for (const std::string& id : ids)
        EXPECT_THAT(page, HasSubstr("`" + id + "`"));
    for (const char* id : {"aspect-inverted", "missing-half-angle", "y-not-flipped", "wrong-handedness",
                           "depth-reversed", "ortho-translation-missing", "product-order", "up-not-orthogonalised",
                           "forward-sign", "gaze-as-target", "pixel-centre-shift"})
        EXPECT_TRUE(ids.contains(id)) << id;
}

} // namespace viewlab::test
