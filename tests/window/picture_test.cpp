// Pictures are judged by geometry: pixels must lie where the matrices say.

#include "figure/depth_sketch.hpp"
#include "figure/views.hpp"
#include "pipeline/trace.hpp"
#include "scene/built_in.hpp"
#include "support/command.hpp"
#include "support/generators.hpp"
#include "support/pictures.hpp"

namespace viewlab::test {
namespace {

bool isDrawn(const glm::u8vec4& pixel) {
    return glm::u8vec3(pixel) != glm::u8vec3(255);
}

/// The signed distance from the nearest edge of a convex polygon: positive inside.
double depthInside(const std::vector<Vec2>& polygon, const Vec2& point) {
    double least = HUGE_VAL;
    double most = -HUGE_VAL;
    for (std::size_t i = 0; i < polygon.size(); ++i)
        if (const Vec2 edge = polygon[(i + 1) % polygon.size()] - polygon[i]; glm::length(edge) > 1e-9) {
            const double side = glm::dot(Vec2(-edge.y, edge.x), point - polygon[i]) / glm::length(edge);
            least = std::min(least, side);
            most = std::max(most, side);
        }
    return polygon.size() < 3 ? -HUGE_VAL : std::max(least, -most);
}

FrameState stateWith(const Viewing& viewing, std::vector<Object> objects, const Display& display = {}) {
    Display shown = display;
    shown.chosen = objects.empty() ? noObject : 0;
    return frameStateOf({viewing, std::move(objects)}, shown, paletteOf(Theme::Light));
}

} // namespace

TEST(Picture, ACubesPixelsLieWhereItsCornersDo) {
    Gpu gpu;
    for (Viewing viewing : everyKindOfViewing()) {
        viewing.viewport = {320, 240};
        Object cube = builtInObjects("cube").front();
        cube.transform = {{0.9, 1.6, 0.5}, {20, 30, 40}, {1, 0.5, 0.7}};
        const FrameState state = stateWith(viewing, {cube});
        Bounds expected;
        for (int i = 0; i < 8; ++i) {
            const Vec3 window =
                tracePoint(state.pipeline, Vec4(Bounds{Vec3(-0.5), Vec3(0.5)}.corner(i), 1)).window.value_or(Vec3(0));
            expected.include({window.x, viewing.origin() == WindowOrigin::TopLeft ? window.y : 240 - window.y, 0});
        }
        const Image image = gpu.renderer.imageOf(cameraPicture(state, {320, 240}), {320, 240});
        Bounds drawn;
        for (int i = 0; i < 320 * 240; ++i)
            if (const glm::ivec2 at(i % 320, i / 320); isDrawn(image.at(at.x, at.y)))
                drawn.include({Vec2(at) + 0.5, 0});
        EXPECT_LT(glm::distance(drawn.low, expected.low), 2) << nameOf(viewing);
        EXPECT_LT(glm::distance(drawn.high, expected.high), 2) << nameOf(viewing);
    }
}

TEST(Picture, IsTheSameInEveryConventionAndMirroredInALeftHandedWorld) {
    const Folder folder;
    const auto rendered = [&](const Words& flags) {
        EXPECT_EQ(run(Words{"render", "-o", folder / "a.png"} + flags).error, "");
        return readImage(folder / "a.png");
    };
    const Image textbook = rendered({});
    EXPECT_EQ(glm::ivec2(textbook.width, textbook.height), glm::ivec2(640, 480));
    for (const char* convention : {"opengl", "webgpu", "vulkan", "opencv"})
        EXPECT_LT(shareDiffering(rendered({"--convention", convention, "--reversed-z"}), textbook, 8), 0.001)
            << convention;
    Image mirrored = rendered({"--convention=direct3d"});
    for (const char* convention : {"unity", "babylon"})
        EXPECT_LT(shareDiffering(rendered({"--convention", convention}), mirrored, 8), 0.001) << convention;
    EXPECT_LT(shareDiffering(rendered({"--convention=bevy"}), rendered({"--far=100"}), 8), 0.001);
    EXPECT_GT(shareDiffering(mirrored, textbook, 60), 0.05);
    for (int y = 0; y < mirrored.height; ++y)
        std::reverse(&mirrored.at(0, y), &mirrored.at(0, y) + mirrored.width);
    EXPECT_LT(shareDiffering(mirrored, textbook, 60), 0.002);
}

TEST(Gpu, ClipCoordinatesAgreeWithOursToFloatPrecision) {
    Gpu gpu;
    EXPECT_TRUE(rc::check([&] {
        const Pipeline pipeline = derivePipeline(anyViewing(), {{anyPoint(3), anyPoint(180), Vec3(1.5) + anyPoint(1)}});
        const Vec4 point(anyPoint(2), std::array{1.0, 1.0, 0.0, 0.5}.at(anyIndex(4)));
        const Trace trace = tracePoint(pipeline, point);
        const Vec4 error = glm::abs(gpu.renderer.clipOnGpu(pipeline, point) - trace.clip);
        for (int row = 0; row < 4; ++row) // each term of the sums may be off by a few of a float's last places
            RC_ASSERT(error[row] <= 1e-6 * 25 * (glm::length(rowOf(pipeline.clipFromView(), row)) + 1));
    }));
}

TEST(Gpu, TheTraceCommandReadsItBack) {
    const Json trace = run({"trace", "--point=1,1,0", "--gpu", "--format=json"}).json();
    for (int i = 0; i < 4; ++i)
        EXPECT_NEAR(trace["gpu_clip"][i].get<double>(), trace["clip"][i].get<double>(), 1e-5);
}

TEST(Gpu, FillsTheClippersPolygon) {
    Gpu gpu;
    int crossingTheEye = 0;
    EXPECT_TRUE(rc::check([&] {
        const Viewing viewing = anyViewing();
        const Triangle triangle{anyPoint(1), anyPoint(12), viewing.camera.eye * 1.3 + anyPoint(2)};
        const FrameState state = stateWith(viewing, {}, {.tab = Tab::Clipping, .triangle = triangle});
        Picture picture = cameraPicture(state, {64, 48});
        picture.sketches.clear();
        const Image image = gpu.renderer.imageOf(picture, {64, 48}, false);
        const auto steps = clipTriangle(triangle, state.pipeline.clipFromWorld(), clipPlanes(viewing));
        std::vector<Vec2> polygon;
        for (const ClipVertex& vertex : steps.back().after)
            polygon.push_back(picture.placeOf(Vec2(divideByW(vertex.clip)) * Vec2(1, viewing.convention().ndcUp)));
        crossingTheEye += polygon.size() > 2 && steps[0].before[0].clip.w * steps[0].before[2].clip.w < 0;
        for (int y = 0; y < 48; ++y)
            for (int x = 0; x < 64; ++x)
                if (const double inside = depthInside(polygon, {x + 0.5, y + 0.5}); std::abs(inside) > 0.1)
                    RC_ASSERT(isDrawn(image.at(x, y)) == (inside > 0));
    }));
    EXPECT_GT(crossingTheEye, 20);
}

TEST(Gpu, ZFightingBeginsAtThePredictedGap) {
    Gpu gpu;
    const auto redShare = [&](const Viewing& viewing, DepthFormat format, double gap) {
        const Display display{
            .tab = Tab::Depth, .depthFormat = format, .closeFaces = true, .facesDistance = 50, .facesGap = gap};
        Picture picture = cameraPicture(stateWith(viewing, {}, display), {640, 480});
        picture.sketches.clear();
        Vec2 counts(0);
        for (const glm::u8vec4& pixel : gpu.renderer.imageOf(picture, {640, 480}).pixels)
            counts += Vec2(pixel.r > pixel.g + 40, pixel.g > pixel.r + 40);
        return counts.x / (counts.x + counts.y);
    };
    for (const ConventionId convention : {ConventionId::Textbook, ConventionId::OpenGl, ConventionId::Direct3d})
        for (const auto& [format, nearDistance] :
             {std::pair{DepthFormat::Bits16, 0.5}, {DepthFormat::Bits24, 0.01}, {DepthFormat::Float, 0.01}}) {
            Viewing viewing{convention, convention == ConventionId::Textbook};
            viewing.projection = {.fieldOfView = FieldOfView(), .nearDistance = nearDistance, .farDistance = 100};
            SCOPED_TRACE(nameOf(viewing) + " " + depthFormatNames[format]);
            const double predicted = smallestGap(depthCurve(viewing), format, 50);
            EXPECT_EQ(redShare(viewing, format, 1.1 * predicted), 0);
            EXPECT_GT(redShare(viewing, format, 0.9 * predicted), 0.02);
            EXPECT_NEAR(redShare(viewing, format, 0.5 * predicted), 0.5, 0.1);
            viewing.projection.nearDistance *= 4;
            EXPECT_EQ(redShare(viewing, format, 0.5 * predicted), 0);
        }
}

TEST(Figure, AnSvgRasterisedMatchesThePng) {
    const Folder folder;
    for (const Words& view :
         {Words{"--view=camera"}, Words{"--view=outside"}, Words{"--stage=ndc", "--convention=vulkan"},
          Words{"--view=camera", "--near=5.8", "--reversed-z"}}) {
        for (const char* name : {"a.png", "a.svg"})
            ASSERT_EQ(run(Words{"render", "--size=800x600", "-o", folder / name} + view).error, "");
        ASSERT_EQ(shell("rsvg-convert " + folder / "a.svg" + " -o " + folder / "b.png").out, "");
        EXPECT_LT(shareDiffering(readImage(folder / "a.png"), readImage(folder / "b.png"), 48), 0.006) << view.back();
        EXPECT_THAT(folder.read("a.svg"), Not(HasSubstr("<image")));
    }
}

TEST(Figure, EveryStageIsAnotherPictureAndTheGifLoopsThroughThem) {
    const Folder folder;
    std::vector<Image> stages;
    for (const std::string& stage : stageNames.all()) {
        ASSERT_EQ(run({"render", "--stage", stage, "--size=320x200", "-o", folder / "a.png"}).error, "");
        stages.push_back(readImage(folder / "a.png"));
        EXPECT_TRUE(stages.size() == 1 || shareDiffering(stages.back(), stages[stages.size() - 2], 30) > 0.005)
            << stage;
    }
    ASSERT_EQ(run({"render", "--size=320x200", "-o", folder / "a.gif"}).error, "");
    EXPECT_THAT(folder.read("a.gif"), HasSubstr("NETSCAPE2.0"));
    EXPECT_LT(shareDiffering(readImage(folder / "a.gif"), stages.front(), 30), 0.01);
}

} // namespace viewlab::test
