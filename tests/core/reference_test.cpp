// The short pipeline that students read first says what the real one does.
#include "pipeline/reference.hpp"
#include "pipeline/trace.hpp"
#include "support/command.hpp"
#include "support/generators.hpp"

#include <glm/gtc/matrix_transform.hpp>

namespace viewlab::test {

RC_GTEST_PROP(Reference, EqualsTheRealPipeline, ()) {
    const reference::Object object{anyPoint(2), anyPoint(360), anyPoint(0.7) + 1.2};
    const reference::Camera camera{anyPoint(8), anyPoint(4), anyPoint(2)};
    RC_PRE(glm::length(glm::cross(camera.gaze, camera.up)) > 0.5);
    const Sides sides{anyBetween(-2, 0.2), anyBetween(0.3, 2), anyBetween(-2, 0.2), anyBetween(0.3, 2)};
    const reference::Volume volume{sides.left,           sides.right,         sides.bottom,    sides.top,
                                   anyBetween(-3, -0.1), anyBetween(-60, -4), anyIndex(2) == 0};
    const reference::Screen screen{16 + anyIndex(1900), 16 + anyIndex(1100)};
    const Viewing viewing{
        .camera = {camera.eye, camera.gaze, false, camera.up},
        .projection = {.kind = volume.isPerspective ? ProjectionKind::Perspective : ProjectionKind::Orthographic,
                       .sides = sides,
                       .nearDistance = -volume.n,
                       .farDistance = -volume.f},
        .viewport = {screen.width, screen.height}};
    const Pipeline real = derivePipeline(viewing, {{object.position, object.degrees, object.size}});

    RC_ASSERT(near(modelMatrix(object), real.worldFromObject()));
    RC_ASSERT(near(viewMatrix(camera), real.viewFromWorld()));
    RC_ASSERT(near(volume.isPerspective ? perspectiveMatrix(volume) : orthographicMatrix(volume), real.clipFromView()));
    RC_ASSERT(near(viewportMatrix(screen), real.windowFromNdc()));

    // A vertex that is seen, since only that has a pixel.
    const Vec3 vertex = transformPoint(glm::inverse(real.clipFromWorld() * real.worldFromObject()), anyPoint(0.99));
    const Vec3 traced = tracePoint(real, Vec4(vertex, 1)).window.value_or(Vec3(NAN));
    const Vec3 window = toWindow(vertex, object, camera, volume, screen);
    RC_ASSERT(glm::distance(window, traced) < 1e-6);
    RC_PRE(glm::floor(Vec2(traced) - 1e-6) == glm::floor(Vec2(traced) + 1e-6));
    RC_ASSERT(reference::toPixel(window) == pixelAt(viewing, traced));
}

// On paper: the vertex (1, 0, 0) is at (1, 2, −1) in the world, and at (1, 1, −5) in view space. With n = −1 and f = −9
// the squish takes it to (0.2, 0.2, −8.2), which is (0.2, 0.4, −0.8) in NDC.
TEST(Reference, GivesTheNumbersOfAWorkedExample) {
    const Vec3 window =
        reference::toWindow({1, 0, 0}, {{1, 0, -1}, {0, 0, 90}, {2, 2, 2}}, {{6, 1, 0}, {-6, 0, 0}, {0, 1, 0}},
                            {-1, 1, -0.5, 0.5, -1, -9, true}, {642, 322});
    EXPECT_LT(glm::distance(window, Vec3(385.2, 225.4, -0.8)), 1e-9);
    EXPECT_EQ(reference::toPixel(window), glm::ivec2(385, 225));

    // GLM's own functions agree. Its depth runs from 0 at the near plane to 1 at the far one.
    const Mat4 model =
        glm::scale(glm::rotate(glm::translate(Mat4(1), Vec3(1, 0, -1)), glm::radians(90.0), Vec3(0, 0, 1)), Vec3(2));
    const Vec3 byGlm = glm::project(Vec3(1, 0, 0), glm::lookAt(Vec3(6, 1, 0), Vec3(0, 1, 0), Vec3(0, 1, 0)) * model,
                                    glm::frustum(-1.0, 1.0, -0.5, 0.5, 1.0, 9.0), Vec4(0, 0, 642, 322));
    EXPECT_LT(glm::distance(window, Vec3(byGlm.x, byGlm.y, 1 - 2 * byGlm.z)), 1e-9);
}

} // namespace viewlab::test
