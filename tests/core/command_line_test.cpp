#include "support/command.hpp"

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
        {{"matrices", "--far=inf"}, "finite"},
        {{"matrices", "--fovy=180"}, "180"},
        {{"matrices", "--eye=1,2"}, "--eye 1,2: it needs 3 numbers"},
        {{"matrices", "--near=close"}, "'close' is not a number"},
        {{"matrices", "--convention=opengll"}, "opengl'"},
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
