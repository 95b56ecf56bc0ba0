// Changes to a scene that give only some of its values.
#pragma once

#include "pipeline/camera_moves.hpp"
#include "pipeline/engines.hpp"
#include "pipeline/matrix_kind.hpp"
#include "scene/scene.hpp"

namespace viewlab {

/// Some of the viewing's values, as a file, a lesson step or the command line gives them. The rest stay as they are.
struct ViewingChange {
    std::optional<Engine> convention;
    std::optional<bool> reversedZ;
    std::optional<Vec3> eye, gaze, target, up;
    std::optional<ProjectionKind> kind;
    std::optional<double> left, right, bottom, top;
    std::optional<double> fovyDegrees, fovxDegrees, aspect;
    std::optional<Intrinsics> intrinsics;
    std::optional<double> nearPlane, farPlane;
    std::optional<double> shear, shearDegrees;
    std::optional<Preset> preset;
    std::optional<int> width, height;
    std::optional<WindowOrigin> origin;
    std::optional<PixelCentres> centres;
    std::optional<Vec2> offset;

    bool operator==(const ViewingChange&) const = default;
};

/// Whether it gives any of the values that a view, a projection or a viewport matrix is made from.
bool concerns(const ViewingChange& given, MatrixKind kind);

/// Throws an InputError if the change says one thing in two ways.
void applyChange(Viewing& viewing, const ViewingChange& change);

/// What the command line changes in a scene.
struct SceneChange {
    ViewingChange viewing;
    std::optional<Sequence> transform;
    std::string object; ///< whose transform; the first one's if it is empty
};

/// Throws an InputError also if there is no such object, or its model matrix is too large.
void applyChange(Scene& scene, const SceneChange& change);

} // namespace viewlab
