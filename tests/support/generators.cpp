#include "support/generators.hpp"

#include "pipeline/camera_moves.hpp"

namespace viewlab::test {

int anyIndex(int count) {
    return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(0, count));
}

double anyBetween(double low, double high) {
    return low + (high - low) * anyIndex(1'000'003) / 1'000'002;
}

Vec3 anyPoint(double reach) {
    return {anyBetween(-reach, reach), anyBetween(-reach, reach), anyBetween(-reach, reach)};
}

Viewing anyViewing() {
    Viewing viewing{static_cast<ConventionId>(anyIndex(5)), anyIndex(4) == 3};
    viewing.camera = {anyPoint(8), anyPoint(1), true, Vec3(0, 1, 0) + anyPoint(0.5)};
    const Vec3 gaze = viewing.camera.gaze();
    RC_PRE(glm::length(gaze) > 1);
    RC_PRE(glm::length(glm::cross(glm::normalize(gaze), viewing.camera.up)) > 0.2);
    Projection& projection = viewing.projection;
    projection.kind = static_cast<ProjectionKind>(anyIndex(5) % 3);
    projection.sides = {anyBetween(-2, -0.3), anyBetween(0.3, 2), anyBetween(-2, -0.3), anyBetween(0.3, 2)};
    if (projection.isPerspective() && anyIndex(2) == 1)
        projection.fieldOfView = {anyBetween(25, 85), anyBetween(1.1, 2.4)};
    projection.nearDistance = anyBetween(0.1, 3);
    projection.farDistance = projection.nearDistance + anyBetween(2, 60);
    projection.shear = anyBetween(0.2, 1);
    projection.shearDegrees = anyBetween(10, 170);
    viewing.viewport = {16 + anyIndex(1900), 16 + anyIndex(1100), static_cast<WindowOrigin>(anyIndex(2)),
                        static_cast<PixelCentres>(anyIndex(2))};
    return viewing;
}

std::vector<Viewing> everyKindOfViewing() {
    std::vector<Viewing> all;
    for (int i = 0; i < 30; ++i) {
        Viewing& viewing = all.emplace_back(Viewing{static_cast<ConventionId>(i % 5), i >= 15});
        viewing.projection.sides = {-1, 1.4, -0.8, 1};
        viewing.projection = withSameSubject(viewing, static_cast<ProjectionKind>(i / 5 % 3));
    }
    return all;
}

std::string nameOf(const Viewing& viewing) {
    return conventionNames[viewing.conventionId] + " " + projectionNames[viewing.projection.kind] +
           (viewing.reversedZ ? " reversed" : "");
}

} // namespace viewlab::test
