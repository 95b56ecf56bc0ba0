#include "pipeline/camera_moves.hpp"
#include "pipeline/formula_text.hpp"
#include "pipeline/trace.hpp"
#include "support/command.hpp"
#include "support/generators.hpp"

#include "text/text.hpp"

#include <glm/gtc/matrix_transform.hpp>

namespace viewlab::test {

TEST(Matrices, AgreeWithOtherLibraries) {
    for (const Json& known : casesOf("reference-matrices")) {
        const Json ours = run(Words{"matrices", "--format", "json"} + known["args"]).json();
        EXPECT_TRUE(near(matrixOf(ours["view"]), matrixOf(known["view"]))) << known["args"];
        EXPECT_TRUE(near(matrixOf(ours["projection"]), matrixOf(known["projection"]))) << known["args"];
    }
}

TEST(Matrices, TextbookPerspectiveIsTheBooks) {
    const double l = -1, r = 3, b = -0.5, t = 2, n = -2, f = -10;
    // clang-format off
    const Mat4 book = fromRows({{{2 * n / (r - l), 0,               (l + r) / (l - r), 0},
                                 {0,               2 * n / (t - b), (b + t) / (b - t), 0},
                                 {0,               0,               (f + n) / (n - f), 2 * f * n / (f - n)},
                                 {0,               0,               1,                 0}}});
    // clang-format on
    for (const Words& planes : {Words{"--near", "2", "--far", "10"}, Words{"--near", "-2", "--far=-10"}})
        EXPECT_TRUE(near(
            matrixOf(run(Words{"matrices", "--format=json", "--frustum", "-1,3,-.5,2"} + planes).json()["projection"]),
            book));
}

TEST(Matrices, Direct3dIsDirectXMathsOffCentreMatrix) {
    const Json ours =
        run({"matrices", "--format=json", "--convention=direct3d", "--frustum=-1,3,-1,2", "--near=2", "--far=10"})
            .json();
    EXPECT_TRUE(near(matrixOf(ours["projection"]),
                     fromRows({{{1, 0, -0.5, 0}, {0, 4.0 / 3, -1.0 / 3, 0}, {0, 0, 1.25, -2.5}, {0, 0, 1, 0}}})));
}

RC_GTEST_PROP(Matrices, CornersLandOnTheCanonicalCorners, ()) {
    const Viewing viewing = anyViewing();
    const std::array<Vec2, 8> depths{{{1, -1}, {-1, 1}, {0, 1}, {0, 1}, {0, 1}, {-1, 1}, {-1, 1}, {0, 1}}};
    const Vec2 depth = depths.at(static_cast<std::size_t>(viewing.conventionId));
    const double up =
        viewing.conventionId == ConventionId::Vulkan || viewing.conventionId == ConventionId::OpenCv ? -1 : 1;
    const Pipeline pipeline = derivePipeline(viewing);
    for (int i = 0; i < 8; ++i) {
        const Vec3 wanted(i & 1 ? 1 : -1, i & 2 ? up : -up, depth[(i >= 4) != viewing.reversedZ]);
        const Corners volume = volumeInViewSpace(viewing);
        const Vec4 corner = i >= 4 && viewing.projection.isInfinite() ? Vec4(volume[i - 4], 0) : Vec4(volume[i], 1);
        RC_ASSERT(glm::distance(divideByW(pipeline.clipFromView() * corner), wanted) < 1e-9);
    }
}

RC_GTEST_PROP(Matrices, ViewAndModelAreGlms, ()) {
    const Viewing viewing = anyViewing();
    const Camera& camera = viewing.camera;
    const Transform transform{anyPoint(5), anyPoint(180), anyPoint(3)};
    const Pipeline pipeline = derivePipeline(viewing, {transform});
    const Mat4 left = glm::lookAtLH(camera.eye, camera.target(), camera.up);
    const Mat4 right = glm::lookAtRH(camera.eye, camera.target(), camera.up);
    const std::array views{
        right, right, right, right, left, scaling({1, 1, -1}) * left, left, scaling({1, -1, -1}) * right};
    RC_ASSERT(near(pipeline.viewFromWorld(), views.at(static_cast<std::size_t>(viewing.conventionId))));
    RC_ASSERT(near(pipeline.viewToWorld.matrix * pipeline.viewFromWorld(), Mat4(1)));
    Mat4 model = glm::translate(Mat4(1), transform.translate);
    for (const int axis : {2, 1, 0})
        model = glm::rotate(model, glm::radians(transform.rotateDegrees[axis]), Vec3(Mat4(1)[axis]));
    RC_ASSERT(near(pipeline.worldFromObject(), glm::scale(model, transform.scale)));
}

RC_GTEST_PROP(Matrices, TheAdapterGivesGlFrustumOrGlOrtho, ()) {
    Viewing viewing = anyViewing();
    viewing.reversedZ = false;
    const Projection& projection = viewing.projection;
    RC_PRE(projection.kind != ProjectionKind::Oblique);
    const auto make = projection.isPerspective()
                          ? glm::frustum<double>
                          : static_cast<Mat4 (*)(double, double, double, double, double, double)>(glm::ortho<double>);
    const Sides s = viewing.sides();
    const ConventionId id = viewing.conventionId;
    const Mat4 mirror = id == ConventionId::OpenCv
                            ? scaling({1, -1, -1})
                            : scaling({1, 1, id == ConventionId::Direct3d || id == ConventionId::Babylon ? -1 : 1});
    RC_ASSERT(
        near(derivePipeline(viewing).gpuProjection(),
             make(s.left, s.right, s.bottom, s.top, projection.nearDistance, std::min(projection.farDistance, 1e14)) *
                 mirror));
}

/// A formula with its numbers put in, worked out by the lessons' own calculator.
double valueOfText(const Formula& formula) {
    const FrameState nothing{};
    return Expression(replaceAll(formulaText(formula, FormulaStyle::Numbers), "·", "*"))
        .evaluate(vocabularyOf(nothing, {}))
        .number();
}

RC_GTEST_PROP(Matrices, FactorsMultiplyToTheWholeAndFormulasGiveItsNumbers, ()) {
    const Pipeline pipeline = derivePipeline(anyViewing(), {{anyPoint(5), anyPoint(180), anyPoint(3)}});
    Mat4 all(1);
    for (const Product& product : pipeline.products) {
        Mat4 multiplied(1);
        for (const Factor& factor : product.factors) {
            multiplied = factor.matrix * multiplied;
            RC_ASSERT(near(evaluate(factor.formulas), factor.matrix));
        }
        RC_ASSERT(near(multiplied, product.whole.matrix));
        all = multiplied * all;
    }
    RC_ASSERT(near(wholeProduct(pipeline).matrix, all, 1e-8));
}

TEST(Matrices, WhatIsShownWithTheNumbersPutInComesToTheEntry) {
    for (const Viewing& viewing : everyKindOfViewing()) {
        const Pipeline pipeline = derivePipeline(viewing, {{{1, -2, 3}, {10, -20, 30}, {2, 1, 0.5}}});
        for (const Product& product : pipeline.products)
            for (int i = 0; i < 16; ++i) {
                const Formula& formula = product.whole.formulas[i / 4][i % 4];
                EXPECT_NEAR(valueOfText(formula), product.whole.matrix[i % 4][i / 4], 0.02)
                    << nameOf(viewing) << ": " << formulaText(formula, FormulaStyle::Numbers);
            }
    }
}

TEST(Matrices, ViewportVariantsCoverTheirRanges) {
    const auto corner = [](const Words& flags) {
        return Vec3(matrixOf(run(Words{"matrices", "--format=json", "--viewport=16x12"} + flags).json()["viewport"]) *
                    Vec4(-1, -1, -1, 1));
    };
    EXPECT_EQ(corner({}), Vec3(0, 0, -1));
    EXPECT_EQ(corner({"--pixel-centres=integer"}), Vec3(-0.5, -0.5, -1));
    EXPECT_EQ(corner({"--origin=top-left"}), Vec3(0, 12, -1));
    EXPECT_EQ(corner({"--convention=opengl"}), Vec3(0, 0, 0));
    EXPECT_EQ(corner({"--convention=vulkan"}), Vec3(0, 0, -1));
}

RC_GTEST_PROP(Matrices, SwitchingProjectionKeepsTheSubjectsPlace, ()) {
    Viewing viewing = anyViewing();
    const Basis basis = derivePipeline(viewing).basis;
    const Vec3 beside = viewing.camera.target() + basis.u + basis.v;
    const Vec2 before = transformPoint(derivePipeline(viewing).clipFromWorld(), beside);
    viewing.projection = withSameSubject(viewing, static_cast<ProjectionKind>(anyIndex(3)));
    RC_ASSERT(glm::distance(Vec2(transformPoint(derivePipeline(viewing).clipFromWorld(), beside)), before) < 1e-6);
}

} // namespace viewlab::test
