// Cameras as engines, libraries and courses have them.

#include "document/link.hpp"
#include "pipeline/formula_text.hpp"
#include "pipeline/intrinsics.hpp"
#include "scene/built_in.hpp"
#include "support/command.hpp"
#include "support/generators.hpp"
#include "support/labels.hpp"

#include <fmt/format.h>

namespace viewlab::test {
namespace {

Json matricesWith(const Words& flags) {
    return run(Words{"matrices", "--format=json"} + flags).json();
}

Json verdictWith(const Words& flags, const std::string& matrix) {
    return run(Words{"check", "--format=json", "--matrix=-"} + flags, matrix).json();
}

// Each with a field of view of 90°, an aspect of 2 and near at 0.1, by the formulas in its own source.
constexpr const char* bevysMatrix =
    "Mat4 { x_axis: Vec4(0.49999997, 0.0, 0.0, 0.0), y_axis: Vec4(0.0, 0.99999994, 0.0, 0.0), "
    "z_axis: Vec4(0.0, 0.0, 0.0, -1.0), w_axis: Vec4(0.0, 0.0, 0.1, 0.0) }";
constexpr const char* scottysMatrix = "0.500000 0 0 0\n0 1.000000 0 0\n0 0 -1.000000 -0.200000\n0 0 -1 0";
constexpr const char* unrealsMatrixForRowVectors = "[1.00000 0 0 0] [0 2.00000 0 0] [0 0 0 1] [0 0 0.10000 0]";

} // namespace

TEST(Engines, NamesStandForCombinations) {
    for (const auto& [name, flags] :
         std::map<std::string, Words>{{"webgl", {"--convention=opengl"}},
                                      {"Three.js", {"--convention=opengl"}},
                                      {"metal", {"--convention=webgpu"}},
                                      {"gortler", {"--convention=opengl", "--reversed-z"}},
                                      {"scotty3d", {"--convention=opengl", "--far=inf"}},
                                      {"BEVY", {"--convention=webgpu", "--reversed-z", "--far=inf"}},
                                      {"unreal", {"--convention=direct3d", "--reversed-z", "--far=inf", "--up=0,0,1"}}})
        EXPECT_EQ(matricesWith({"--convention", name}), matricesWith(flags)) << name;
}

TEST(Engines, GiveWayToFlagsAndHaveAFarPlaneWhenParallel) {
    const Outcome finite = run({"matrices", "--format=json", "--convention=bevy", "--far=50"});
    EXPECT_EQ(finite.json(), matricesWith({"--convention=webgpu", "--reversed-z", "--far=50"}));
    EXPECT_THAT(finite.error, HasSubstr("bevy puts its far plane at infinity"));
    EXPECT_EQ(matricesWith({"--convention=bevy", "--projection=orthographic"}),
              matricesWith({"--convention=webgpu", "--reversed-z", "--projection=orthographic"}));
    EXPECT_THAT(run({"matrices", "--projection=orthographic", "--far=inf"}).error,
                HasSubstr("Only a perspective camera"));
}

TEST(Engines, CheckAcceptsTheirMatrices) {
    const Words lens{"--aspect=2", "--near=0.1"};
    EXPECT_EQ(verdictWith(lens + Words{"--convention=bevy", "--fovy=90"}, bevysMatrix)["verdict"], "correct");
    EXPECT_EQ(verdictWith(lens + Words{"--convention=scotty3d", "--fovy=90"}, scottysMatrix)["verdict"], "correct");
    EXPECT_EQ(verdictWith(lens + Words{"--convention=unreal", "--fovx=90"}, unrealsMatrixForRowVectors)["verdict"],
              "correct");
    EXPECT_EQ(verdictWith({"--convention=unity", "--eye=-8,5,-12", "--gaze=0,0,1"},
                          "1 0 0 8\n0 1 0 -5\n0 0 -1 -12\n0 0 0 1")["verdict"],
              "correct");
}

TEST(Engines, CheckReadsWhatTheyPrint) {
    const Words lens{"--fovy=45", "--aspect=16/9", "--near=0.1"};
    EXPECT_EQ(verdictWith(lens + Words{"--convention=scotty3d"},
                          "{{1.358,0,0,0},{0,2.41421,0,0},{0,0,-1,-1},{0,0,-0.2,0}}")["verdict"],
              "correct");
    const char* glam = "[[1.357995, 0, 0, 0], [0, 2.4142134, 0, 0], [0, 0, 0, -1], [0, 0, 0.1, 0]]";
    EXPECT_EQ(verdictWith(lens + Words{"--convention=bevy"}, glam)["verdict"], "correct");
    EXPECT_EQ(verdictWith(lens + Words{"--convention=bevy", "--order=rows"}, glam)["causes"][0]["id"], "transposed");
    EXPECT_EQ(verdictWith({"--convention=unreal", "--fovx=90", "--aspect=16/9", "--near=10"},
                          "(XPlane=(W=0.0,X=1.0,Y=0.0,Z=0.0),YPlane=(W=0.0,X=0.0,Y=1.777778,Z=0.0),ZPlane=(W=1.0,X=0.0,"
                          "Y=0.0,Z=0.0),WPlane=(W=0.0,X=0.0,Y=0.0,Z=10.0))")["verdict"],
              "correct");
}

TEST(Engines, AMatrixForAnotherCameraIsReadInTheNearerOrder) {
    for (const char* matrix : {"{1.57681, 0, 0, 0\n0, 2.36522, 0, 0\n0, 0, 1.0202, 1\n0, 0, -2.0202, 0}",
                               "1.57681 0 0 0\n0 2.36522 0 0\n0 0 1.0202 -2.0202\n0 0 1 0"})
        EXPECT_EQ(verdictWith({"--convention=babylon", "--fovy=0.8rad", "--aspect=1.5", "--near=1", "--far=200"},
                              matrix)["rows"][3][2],
                  1);
}

TEST(Engines, CheckSaysWhoseMatrixItIs) {
    for (const auto& [name, matrix] :
         {std::pair{"bevy", bevysMatrix}, {"scotty3d", scottysMatrix}, {"unreal", unrealsMatrixForRowVectors}}) {
        const Json answer =
            verdictWith({"--convention=opengl", "--fovy=90", "--aspect=2", "--near=0.1", "--far=100"}, matrix);
        EXPECT_EQ(answer["verdict"], "wrong");
        EXPECT_THAT(answer["summary"].get<std::string>(), HasSubstr(name));
        EXPECT_EQ(answer["right_for"], Json::array({name}));
    }
}

TEST(Engines, InfinityIsAMistakeOnlyWhereAFarPlaneWasMeant) {
    const Words lens{"--convention=opengl", "--fovy=90", "--aspect=2", "--near=0.1"};
    EXPECT_EQ(verdictWith(lens + Words{"--far=100"}, scottysMatrix)["causes"][0]["id"], "far-at-infinity");
    EXPECT_EQ(verdictWith(lens + Words{"--far=inf"}, scottysMatrix)["verdict"], "correct");
    EXPECT_EQ(verdictWith(lens, scottysMatrix)["verdict"], "correct");
    const Json finite =
        verdictWith(lens + Words{"--far=inf"}, "0.5 0 0 0\n0 1 0 0\n0 0 -1.002002 -0.2002002\n0 0 -1 0");
    EXPECT_EQ(finite["causes"][0]["id"], "far-not-infinite");
    EXPECT_THAT(finite["causes"][0]["message"].get<std::string>(), HasSubstr("about 100"));
}

TEST(Engines, CheckNamesTheRowsThatAViewMatrixMustNegate) {
    const auto causeOf = [](const char* convention, const char* gaze) {
        return verdictWith({"--convention", convention, "--eye=1,2,3", "--gaze", gaze, "--which=view"},
                           "1 0 0 -1\n0 1 0 -2\n0 0 1 -3\n0 0 0 1")["causes"][0]["id"];
    };
    EXPECT_EQ(causeOf("unity", "0,0,1"), "row-3-not-negated");
    EXPECT_EQ(causeOf("opencv", "0,0,-1"), "rows-2-and-3-not-negated");
}

TEST(Engines, AreNotNamedForAViewMatrixThatTheirWholeConventionShares) {
    const Json answer =
        verdictWith({"--convention=unity", "--eye=1,2,3", "--gaze=0,0,1"}, "1 0 0 -1\n0 1 0 -2\n0 0 1 -3\n0 0 0 1");
    EXPECT_EQ(answer["summary"], "It is right for direct3d and babylon, but not for unity.");
}

TEST(Engines, AreNotNamedForTheStudentsOwnMatrixTransposed) {
    const Json answer =
        verdictWith({"--convention=opengl", "--which=viewport"}, "320 0 0 0\n0 240 0 0\n0 0 0.5 0\n320 240 0.5 1");
    EXPECT_THAT(answer["summary"].get<std::string>(), testing::EndsWith("the right matrix, transposed."));
}

TEST(InfiniteFar, ItsFormulasAreTheLimitAndItsFactorsKeepF) {
    Viewing viewing{ConventionId::OpenGl};
    viewing.projection.farDistance = HUGE_VAL;
    const Product product = derivePipeline(viewing)[MatrixKind::Projection];
    EXPECT_EQ(formulaText(product.whole.formulas[2][2]), "−1");
    EXPECT_EQ(formulaText(product.whole.formulas[2][3]), "−2n");
    EXPECT_EQ(formulaText(product.beforeLimit.at(0).formulas[2][3]), "nf");
}

TEST(InfiniteFar, IsReadInEverySpelling) {
    const Json plain = matricesWith({"--near=2", "--far=inf"});
    for (const Words& flags : {Words{"--near=2", "--far=∞"},
                               {"--near=2", "--far=Infinity"},
                               {"--near=-2", "--far", "-inf"},
                               {"--near=-2", "--far=inf"}})
        EXPECT_EQ(matricesWith(flags), plain) << flags[1];
    const Folder folder;
    for (const std::string spelling : {"inf", "+inf", "'inf'", "'∞'"})
        EXPECT_EQ(matricesWith({folder.write("a.toml", "[projection]\nnear = 2\nfar = " + spelling)}), plain);
    EXPECT_EQ(run({"matrices", "--near=inf"}).status, 2);
}

RC_GTEST_PROP(Intrinsics, KTimesRtGivesThePixelFromTheTopLeft, ()) {
    Viewing viewing = anyViewing();
    RC_PRE(viewing.projection.isPerspective());
    viewing.viewport.origin = WindowOrigin::TopLeft;
    const Pipeline pipeline = derivePipeline(viewing);
    const Vec4 point(viewing.camera.target() + anyPoint(0.4), 1);
    const Vec4 image = intrinsicFactor(viewing).matrix * extrinsicFactor(viewing).matrix * point;
    const Vec2 window = divideByW(pipeline.windowFromNdc() * pipeline.clipFromWorld() * point);
    RC_ASSERT(image.z > 0 && glm::distance(Vec2(image) / image.z + viewing.viewport.offset, window) < 1e-6);
}

TEST(Intrinsics, AreNotGivenTogetherWithAnotherShape) {
    EXPECT_THAT(run({"matrices", "--intrinsics=5,5,3,2", "--fovy=40"}).error, HasSubstr("only one kind"));
    EXPECT_THAT(run({"matrices", "--fovx=50", "--fovy=40"}).error, HasSubstr("both fovy and fovx"));
    EXPECT_THAT(run({"matrices", "--intrinsics=0,5,3,2"}).error, HasSubstr("focal length of 0"));
}

TEST_LABELS(Long | NotSanitized)
RC_GTEST_PROP(AnyCamera, IsSavedAndLinkedWholeInTheCurrentVersion, ()) {
    Scene scene = defaultScene();
    scene.viewing = anyViewing();
    const Folder folder;
    const Document before = open(folder.write("a.toml", "version = 1 # mine\nconvention = 'webgl'\n"));
    save(scene, folder / "a.toml", before.file);
    const std::string link = linkFragment(documentOf(scene));
    RC_ASSERT(folder.read("a.toml").starts_with("version = 2 # mine"));
    RC_ASSERT(link.starts_with("v2."));
    RC_ASSERT(matricesWith({folder / "a.toml"}) == matricesWith({"#" + link}));
    RC_ASSERT(near(matrixOf(matricesWith({"#" + link})["projection"]), derivePipeline(scene.viewing).clipFromView()));
}

} // namespace viewlab::test
