#include "pipeline/viewing.hpp"

namespace viewlab {

Sides Viewing::sides() const {
    if (!projection.fieldOfView)
        return projection.sides;
    const double top = projection.nearDistance * std::tan(glm::radians(projection.fieldOfView->fovyDegrees) / 2);
    const double right = projection.fieldOfView->aspect.value_or(viewport.aspect()) * top;
    return {-right, right, -top, top};
}

FieldOfView Viewing::fieldOfView() const {
    if (projection.fieldOfView)
        return {projection.fieldOfView->fovyDegrees, projection.fieldOfView->aspect.value_or(viewport.aspect())};
    const double width = std::abs(projection.sides.right - projection.sides.left);
    const double height = std::abs(projection.sides.top - projection.sides.bottom);
    return {glm::degrees(2 * std::atan2(height / 2, std::abs(projection.nearDistance))),
            height > 0 ? width / height : viewport.aspect()};
}

void Viewing::useSides() {
    projection.sides = sides();
    projection.fieldOfView.reset();
}

void readNegativePlanesAsCoordinates(Projection& projection) {
    if (projection.isPerspective() && projection.nearDistance < 0 && projection.farDistance < 0) {
        projection.nearDistance = -projection.nearDistance;
        projection.farDistance = -projection.farDistance;
    }
}

} // namespace viewlab
