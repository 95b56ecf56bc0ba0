#include "scene/viewing_change.hpp"

#include "base/error.hpp"
#include "base/optional.hpp"
#include "pipeline/problems.hpp"
#include "text/translation.hpp"

namespace viewlab {
namespace {

void changeCamera(Camera& camera, const ViewingChange& change) {
    if (change.gaze && change.target)
        throw InputError(tr("both gaze and target say where the camera looks. Give only one of them."));
    assignIfGiven(camera.eye, change.eye);
    assignIfGiven(camera.up, change.up);
    if (change.gaze || change.target) {
        camera.aim = change.gaze ? *change.gaze : *change.target;
        camera.aimIsTarget = change.target.has_value();
    }
}

void changeProjection(Viewing& viewing, const ViewingChange& change) {
    const bool givesSides = change.left || change.right || change.bottom || change.top;
    const bool givesAngle = change.fovyDegrees || change.fovxDegrees || change.aspect;
    if (givesSides && givesAngle)
        throw InputError(tr("both the frustum's sides (left, right, bottom, top) and {} or aspect give its shape. Give "
                            "only one kind.",
                            change.fovxDegrees ? "fovx" : "fovy"));
    if (change.intrinsics && (givesSides || givesAngle))
        throw InputError(tr("both the intrinsics and {} give the frustum's shape. Give only one kind.",
                            givesSides ? tr("its sides (left, right, bottom, top)") : tr("a field of view or aspect")));
    if (change.fovyDegrees && change.fovxDegrees)
        throw InputError(
            tr("both fovy and fovx give the field of view. Give one of them: the other follows from the aspect."));
    Projection& projection = viewing.projection;
    assignIfGiven(projection.nearDistance, change.nearPlane);
    assignIfGiven(projection.farDistance, change.farPlane);
    assignIfGiven(projection.shear, change.shear);
    assignIfGiven(projection.shearDegrees, change.shearDegrees);
    readNegativePlanesAsCoordinates(projection);
    if (change.kind && !projection.isPerspective() && !change.farPlane) // an endless box cannot be meant
        projection.farDistance = finiteFar(viewing);
    if (change.intrinsics)
        projection.use(*change.intrinsics);
    if (givesSides) {
        projection.use(viewing.sides());
        assignIfGiven(projection.sides.left, change.left);
        assignIfGiven(projection.sides.right, change.right);
        assignIfGiven(projection.sides.bottom, change.bottom);
        assignIfGiven(projection.sides.top, change.top);
    }
    if (givesAngle) {
        FieldOfView field = projection.fieldOfView.value_or(FieldOfView{viewing.fieldOfView().degrees, {}});
        if (change.fovyDegrees || change.fovxDegrees)
            field = {change.fovxDegrees.value_or(change.fovyDegrees.value_or(0)), field.aspect,
                     change.fovxDegrees.has_value()};
        assignIfGiven(field.aspect, change.aspect);
        projection.use(field);
    }
}

} // namespace

bool concerns(const ViewingChange& given, MatrixKind kind) {
    if (kind == MatrixKind::View)
        return given.eye || given.gaze || given.target || given.up || given.preset;
    if (kind == MatrixKind::Viewport)
        return given.width || given.origin || given.centres || given.offset;
    return given.kind || given.left || given.fovyDegrees || given.fovxDegrees || given.aspect || given.intrinsics ||
           given.nearPlane || given.farPlane || given.preset;
}

void applyChange(Viewing& viewing, const ViewingChange& change) {
    assignIfGiven(viewing.projection.kind, change.kind);
    if (change.convention)
        applyEngine(viewing, *change.convention);
    assignIfGiven(viewing.reversedZ, change.reversedZ);
    assignIfGiven(viewing.viewport.width, change.width);
    assignIfGiven(viewing.viewport.height, change.height);
    assignIfGiven(viewing.viewport.origin, change.origin);
    assignIfGiven(viewing.viewport.centres, change.centres);
    assignIfGiven(viewing.viewport.offset, change.offset);
    changeCamera(viewing.camera, change);
    changeProjection(viewing, change);
    if (change.preset && !findProblem(viewing))
        applyPreset(viewing, *change.preset);
}

void applyChange(Scene& scene, const SceneChange& change) {
    applyChange(scene.viewing, change.viewing);
    if (!change.transform)
        return;
    if (scene.objects.empty())
        throw InputError(tr("--transform needs an object, and this scene has none. Add an [[object]] to it."));
    scene.objects[change.object.empty() ? 0 : objectNamed(scene, change.object)].transform =
        Transform::of(*change.transform);
    checkLimits(scene);
}

} // namespace viewlab
