#include "scene/viewing_change.hpp"

#include "pipeline/problems.hpp"
#include "scene/toml_table.hpp"

namespace viewlab {
namespace {

void changeCamera(Camera& camera, const ViewingChange& change) {
    if (change.gaze && change.target)
        throw InputError("both gaze and target say where the camera looks. Give only one of them.");
    assignIfGiven(camera.eye, change.eye);
    assignIfGiven(camera.up, change.up);
    if (change.gaze || change.target) {
        camera.aim = change.gaze ? *change.gaze : *change.target;
        camera.aimIsTarget = change.target.has_value();
    }
}

void changeProjection(Viewing& viewing, const ViewingChange& change) {
    const bool givesSides = change.left || change.right || change.bottom || change.top;
    const bool givesAngle = change.fovyDegrees || change.aspect;
    if (givesSides && givesAngle)
        throw InputError("both the frustum's sides (left, right, bottom, top) and fovy or aspect give its shape. Give "
                         "only one kind.");
    Projection& projection = viewing.projection;
    assignIfGiven(projection.kind, change.kind);
    assignIfGiven(projection.nearDistance, change.nearPlane);
    assignIfGiven(projection.farDistance, change.farPlane);
    assignIfGiven(projection.shear, change.shear);
    assignIfGiven(projection.shearDegrees, change.shearDegrees);
    readNegativePlanesAsCoordinates(projection);
    if (givesSides) {
        viewing.useSides();
        assignIfGiven(projection.sides.left, change.left);
        assignIfGiven(projection.sides.right, change.right);
        assignIfGiven(projection.sides.bottom, change.bottom);
        assignIfGiven(projection.sides.top, change.top);
    }
    if (givesAngle) {
        FieldOfView field = projection.fieldOfView.value_or(FieldOfView{viewing.fieldOfView().fovyDegrees, {}});
        assignIfGiven(field.fovyDegrees, change.fovyDegrees);
        assignIfGiven(field.aspect, change.aspect);
        projection.fieldOfView = field;
    }
}

} // namespace

void applyChange(Viewing& viewing, const ViewingChange& change) {
    assignIfGiven(viewing.conventionId, change.convention);
    assignIfGiven(viewing.reversedZ, change.reversedZ);
    assignIfGiven(viewing.viewport.width, change.width);
    assignIfGiven(viewing.viewport.height, change.height);
    assignIfGiven(viewing.viewport.origin, change.origin);
    assignIfGiven(viewing.viewport.centres, change.centres);
    changeCamera(viewing.camera, change);
    changeProjection(viewing, change);
    if (change.preset && !findProblem(viewing))
        applyPreset(viewing, *change.preset);
}

} // namespace viewlab
