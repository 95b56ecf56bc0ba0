#include "support/command.hpp"
#include "text/text.hpp"

namespace viewlab::test {

TEST(CommandLine, ExplainsItself) {
    EXPECT_THAT(run({"--help"}).out, HasSubstr("Examples:"));
    EXPECT_THAT(run({"check", "--help"}).out, HasSubstr("--matrix"));
    EXPECT_EQ(run({"--version"}).out, "viewlab " VIEWLAB_VERSION "\n");
}

TEST(CommandLine, BadInputIsStatusTwoWithItsCause) {
    const std::vector<std::pair<Words, std::string>> cases{
        {{"matrices", "--gaze", "0,0,0"}, "gaze"},
        {{"matrices", "--eye=0,5,0", "--target=0,0,0"}, "parallel"},
        {{"matrices", "--frustum=1,1,-1,1"}, "r − l = 0"},
        {{"matrices", "--near=3", "--far=3"}, "n − f = 0"},
        {{"matrices", "--near=0"}, "near"},
        {{"matrices", "--eye=nan,0,0"}, "finite"},
        {{"matrices", "--far=nan"}, "finite"},
        {{"matrices", "--fovy=180"}, "180"},
        {{"matrices", "--eye=1,2"}, "--eye 1,2: it needs 3 numbers"},
        {{"matrices", "--near=close"}, "'close' is not a number"},
        {{"matrices", "--convention=opengll"}, "opengl'"},
        {{"matrices", "--convention=opengk"}, "Did you mean 'opengl'?"},
        {{"matrices", "--convention=webgp"}, "Use textbook, opengl"},
        {{"matrices", "--convention=opencl"}, "Use textbook, opengl"},
        {{"matrices", "--far", "1,000"}, "1000, with a comma for thousands, or 1, with a decimal comma"},
        {{"matrices", "--near=1°"}, "'°' makes it an angle"},
        {{"matrices", "--eye=1,2,3cm"}, "the unit 'cm'"},
        {{"matrices", "--eye=(1,2,34"}, "'('"},
        {{"matrices", "--frustum=-1,000,1,000"}, "'-1,000' could be one number"},
        {{"matrices", "--eye=1,5 200,5 300"}, "'5 200' could be one number"},
        {{"matrices", "--viewport=1,920x1,080"}, "could be 1920"},
        {{"matrices", "--viewport=2.000x800"}, "could be 2000"},
        {{"matrices", "–near", "1"}, "U+2013"},
        {{"matrices", "--fov=40"}, "--fovy"},
        {{"matrices", "--gaze=0,0,-1", "--target=0,0,0"}, "only one"},
        {{"matrices", "--viewport=0x5"}, "whole number"},
        {{"matrices", "missing.toml"}, "missing.toml: cannot be read"},
        {{"matrices", "--lesson=camera", "--step=99"}, "no step 99"},
        {{"matrics"}, "matrices"},
        {{"trace"}, "--point"},
        {{"trace", "--point=0,0,0", "--object=hose"}, "house"},
        {{"render", "-o", "a.jpg"}, ".png"},
        {{"render", "-o", "a.png", "--size=99999x9"}, "limit"},
        {{"--eye=0,5,0", "--target=0,0,0"}, "parallel"}};
    for (const auto& [words, cause] : cases) {
        const Outcome outcome = run(words);
        EXPECT_EQ(outcome.status, 2) << words.back();
        EXPECT_THAT(outcome.error, HasSubstr(cause));
        EXPECT_EQ(outcome.out, "");
    }
}

TEST(CommandLine, TakesValuesAsPeopleTypeThem) {
    const std::string clean =
        run({"matrices", "--projection=orthographic", "--near=-0.5", "--eye=-1,2,3", "--convention=opengl"}).out;
    EXPECT_EQ(
        run({"matrices", "--projection", "Ortho", "--near", "-.5", "--eye", "(−1, 2, 3)", "--convention", "OpenGL"})
            .out,
        clean);
    EXPECT_EQ(run({"matrices", "--fovy=40", "--aspect=16:9"}).out,
              run({"matrices", "--fovy=40", "--viewport=640x480", "--aspect", "16/9"}).out);
    EXPECT_THAT(clean, Not(HasSubstr("-0 ")));
}

TEST(CommandLine, OtherSpellingsGiveTheSameMatrices) {
    const std::vector<std::pair<Words, Words>> cases{
        {{"--eye=1,-2.5,3"}, {"--eye=1，－2．5，3", "--eye=（１、−2.5、3）", "--eye=1; -2,5; 3", "--eye=1  -2.5 3"}},
        {{"--fovy=45"}, {"--fovy=45deg", "--fovy=45°", "--fovy=pi/4", "--fovy=0.78539816339744831rad"}},
        {{"--aspect=1.333"}, {"--aspect=1,333"}},
        {{"--fovy=22.5"}, {"--fovy=22,500"}},
        {{"--viewport=800x600"}, {"--viewport=８００×６００", "--viewport=800*600", "--viewport=800 x 600px"}},
        {{"--convention=opengl"},
         {"--convention=ｏｐｅｎｇｌ", "--convention=webgl", "--convention=WebGL 2", "--convention=three.js"}},
        {{"--convention=webgpu"}, {"--convention=metal"}}};
    for (const auto& [clean, others] : cases)
        for (const std::string& other : others) {
            const Outcome outcome = run({"matrices", other});
            EXPECT_EQ(outcome.out, run(Words{"matrices"} + clean).out) << other;
            EXPECT_EQ(outcome.error, "");
        }
}

TEST(CommandLine, RadiansGivenAsDegreesNeverBlameTheMatrix) {
    const Words check{"check", "--matrix=-", "--convention=opengl", "--aspect=1", "--near=0.1", "--far=50"};
    const std::string at45 = "2.41421 0 0 0\n0 2.41421 0 0\n0 0 -1.00401 -0.200401\n0 0 -1 0";
    for (const char* fovy : {"0.785398", "0.785"}) {
        const Outcome outcome = run(check + Words{"--fovy", fovy}, at45);
        EXPECT_EQ(outcome.status, 2);
        EXPECT_THAT(outcome.error,
                    HasSubstr(std::string("--fovy takes degrees, and ") + fovy + " looks like 45° in radians"));
        EXPECT_EQ(outcome.out, "");
    }
    for (const char* fovy : {"0.785398rad", "0.7854rad", "0.785rad", "0.79rad"})
        EXPECT_EQ(run(check + Words{"--fovy", fovy}, at45).status, 0) << fovy;
    // 1 / tan(0.3925) is 2.41557.
    EXPECT_EQ(run(check + Words{"--fovy=0.785rad"}, replaceAll(at45, "2.41421", "2.41557")).status, 0);
    for (const char* fovy : {"0.787rad", "0.8rad", "44.977"})
        EXPECT_EQ(run(check + Words{"--fovy", fovy}, at45).status, 1) << fovy;
    EXPECT_THAT(run(check + Words{"--fovy=0.785398deg"}, at45).out, HasSubstr("degrees-as-radians"));

    // A script that means a narrow angle keeps its output and its status. 1 / tan(1°) is 57.29.
    const std::string at2 = replaceAll(at45, "2.41421", "57.29");
    EXPECT_EQ(run(check + Words{"--fovy=2"}, at2).status, 0);
    EXPECT_EQ(run(check + Words{"--fovy=2"}, replaceAll(at2, "-1 0", "1 0")).status, 1);
    const Outcome narrow = run({"matrices", "--fovy=2"});
    EXPECT_EQ(narrow.status, 0);
    EXPECT_EQ(narrow.out, run({"matrices", "--fovy=2deg"}).out);
    EXPECT_THAT(narrow.error, HasSubstr("warning"));
}

TEST(CommandLine, NoFlagIsIgnoredInSilence) {
    EXPECT_THAT(run({"trace", "--point=0,0,0", "--symbols"}).out, HasSubstr("2n/(r−l)"));
    EXPECT_THAT(run({"matrices", "--only=product"}).out, testing::StartsWith("M: object space to window space\n"));
    EXPECT_THAT(run({"matrices", "--only=product", "--symbols"}).out, HasSubstr("a is M_vp"));
    EXPECT_THAT(run({"matrices", "--only=product", "--factors"}).out, HasSubstr("M_view: "));
    EXPECT_THAT(run({"matrices", "--format=glm", "--symbols"}).error, HasSubstr("--symbols has no effect"));
}

TEST(CommandLine, JsonFactorsMultiplyToThePipeline) {
    const Json json = run({"matrices", "--format", "json", "--convention=vulkan", "--projection=oblique"}).json();
    Mat4 product(1);
    for (const Json& factor : json["factors"])
        product = matrixOf(factor["rows"]) * product;
    EXPECT_EQ(json["convention"], "vulkan");
    EXPECT_TRUE(near(product, matrixOf(json["viewport"]) * matrixOf(json["projection"]) * matrixOf(json["view"]) *
                                  matrixOf(json["model"])));
}

TEST(CommandLine, WithoutADisplayIsStatusThree) {
    const Folder folder;
    const std::string program = "env -u DISPLAY -u WAYLAND_DISPLAY " VIEWLAB_PROGRAM;
    const Outcome outcome = shell(program + " render -o " + folder / "a.png");
    EXPECT_EQ(outcome.status, 3);
    EXPECT_THAT(outcome.out, HasSubstr("xvfb-run"));
    EXPECT_EQ(shell(program).status, 3);
    EXPECT_EQ(shell(program + " trace --point 0,0,0").status, 0);
}

} // namespace viewlab::test
