#include "figure/framing.hpp"
#include "pipeline/trace.hpp"
#include "scene/built_in.hpp"
#include "support/command.hpp"
#include "support/generators.hpp"

namespace viewlab::test {

RC_GTEST_PROP(Morph, EqualsEachStagesExactMatrix, ()) {
    const Pipeline pipeline = derivePipeline(anyViewing());
    const Vec3 point = transformPoint(pipeline.viewToWorld.matrix,
                                      volumeInViewSpace(pipeline.viewing)[anyIndex(8)] * anyBetween(0.5, 2));
    const auto steps = stepsOf(pipeline);
    Mat4 exact(1);
    for (int stage = 2; stage <= stepCount; ++stage) {
        exact = steps.at(stage - 1).matrix * exact;
        RC_ASSERT(glm::distance(transformPoint(morphAt(pipeline, stage).spaceFromWorld(), point),
                                transformPoint(exact, point)) < 1e-6);
    }
    RC_ASSERT(near(exact, pipeline.windowFromNdc() * pipeline.clipFromWorld(), 1e-8));
}

RC_GTEST_PROP(Morph, IsContinuousAndKeepsWPositiveInFrontOfTheEye, ()) {
    const Pipeline pipeline = derivePipeline(anyViewing());
    const bool isInfinite = pipeline.viewing.projection.isInfinite();
    const Vec4 point =
        pipeline.viewToWorld.matrix *
        Vec4(volumeInViewSpace(pipeline.viewing)[anyIndex(isInfinite ? 4 : 8)] * anyBetween(0.05, isInfinite ? 200 : 2),
             1);
    for (const double position : {1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, anyBetween(1, 7), anyBetween(3, 4)}) {
        const Vec4 before = morphAt(pipeline, position - 1e-9).shownFromWorld * point;
        const Vec4 after = morphAt(pipeline, std::min(position + 1e-9, 7.0)).shownFromWorld * point;
        RC_ASSERT(fitsFloat(before) && before.w > 0);
        RC_ASSERT(glm::distance(divideByW(before), divideByW(after)) < 1e-4 * (1 + glm::length(divideByW(after))));
    }
}

TEST(Morph, TheVolumeStaysFramedAllTheWay) {
    for (const Viewing& viewing : everyKindOfViewing())
        for (int quarters = 4; quarters <= 28; ++quarters) {
            Scene scene = defaultScene();
            scene.viewing = viewing;
            Display display{.stage = quarters / 4.0, .observer = reframed(viewing)};
            const FrameState state = frameStateOf(scene, display, {});
            const Mat4 onScreen = frameOutside(state, {570, 320}).clipFromShown * state.transforms.morph.shownFromWorld;
            const bool isEndless = viewing.projection.isInfinite() && display.stage < positionOf(Stage::Squished);
            for (int i = 0; i < (isEndless ? 4 : 8); ++i) {
                const Vec3 ndc = glm::abs(transformPoint(onScreen, state.transforms.volume.at(i)));
                EXPECT_LT(std::max({ndc.x, ndc.y, ndc.z}), 1) << nameOf(viewing) << " at " << display.stage;
            }
        }
}

TEST(Trace, FollowsAWorkedExample) {
    const Json trace = run({"trace", "--eye=0,0,0", "--gaze=0,0,-1", "--frustum=-1,1,-1,1", "--near=1", "--far=9",
                            "--viewport=100x100", "--point=1,2.5,-5", "--format=json"})
                           .json();
    EXPECT_EQ(trace["clip"][3], -5);
    EXPECT_NEAR(trace["ndc"][2], (-8.2 + 5) / 4, 1e-12);
    EXPECT_NEAR(trace["window"][0], 60, 1e-9);
    EXPECT_NEAR(trace["window"][1], 75, 1e-9);
    EXPECT_EQ(trace["inside"], true);
}

TEST(Trace, NamesThePlaneThatFailsAndHasNoPixelInTheEyesPlane) {
    const Words camera{"trace", "--convention=opengl", "--eye=0,0,0", "--gaze=0,0,-1"};
    EXPECT_THAT(run(camera + Words{"--point=0,9,-5"}).out, HasSubstr("The top plane needs y ≤ w"));
    const Json trace = run(camera + Words{"--point=1,0,0", "--format=json"}).json();
    EXPECT_TRUE(trace["ndc"].is_null() && trace["window"].is_null());
    EXPECT_EQ(trace["inside"], false);
}

TEST(Trace, TakesAPointInAnObjectsSpace) {
    const Json trace = run({"trace", "--object", "front post", "--point", "0,0.5,0", "--format=json"}).json();
    EXPECT_EQ(trace["world"], Json({1.5, 1.25, 1.5, 1}));
}

RC_GTEST_PROP(Clipping, LeavesOnlyWhatIsInside, ()) {
    const Pipeline pipeline = derivePipeline(anyViewing());
    const auto steps =
        clipTriangle({anyPoint(9), anyPoint(9), anyPoint(9)}, pipeline.clipFromWorld(), clipPlanes(pipeline.viewing));
    for (const ClipVertex& vertex : steps.back().after) {
        const Vec3 ndc = glm::abs(transformPoint(pipeline.gpuProjection() * pipeline.viewFromWorld(), vertex.world));
        RC_ASSERT(std::max({ndc.x, ndc.y, ndc.z}) < 1 + 1e-6);
    }
}

TEST(Depth, OnlyFloatsGainFromReversedZ) {
    Viewing viewing{ConventionId::WebGpu};
    viewing.projection.nearDistance = 0.1;
    viewing.projection.farDistance = 1000;
    const DepthCurve usual = depthCurve(viewing);
    viewing.reversedZ = true;
    const DepthCurve reversed = depthCurve(viewing);
    const double textbookGap = 100 * 100 * (1000 - 0.1) / (0.1 * 1000 * 16777215);
    EXPECT_NEAR(smallestGap(usual, DepthFormat::Bits24, 100), textbookGap, 0.01 * textbookGap);
    EXPECT_NEAR(smallestGap(reversed, DepthFormat::Bits24, 100), textbookGap, 0.01 * textbookGap);
    EXPECT_LT(smallestGap(reversed, DepthFormat::Float, 100), smallestGap(usual, DepthFormat::Float, 100) / 500);
}

} // namespace viewlab::test
