// The numbers that a student chooses. They may make no sense (see problems.hpp): that is allowed here.
#pragma once

#include "base/geometry.hpp"
#include "pipeline/convention.hpp"

#include <optional>

namespace viewlab {

struct Camera {
    Vec3 eye{2, 2.5, 6};
    Vec3 aim{0, 0.8, 0}; ///< the target or the gaze, whichever the user gave, so that it is kept exactly
    bool aimIsTarget = true;
    Vec3 up{0, 1, 0};

    Vec3 gaze() const { return aimIsTarget ? aim - eye : aim; }
    Vec3 target() const { return aimIsTarget ? aim : eye + aim; }
    void lookAt(const Vec3& point) { aim = aimIsTarget ? point : point - eye; }
    bool operator==(const Camera&) const = default;
};

enum class ProjectionKind { Perspective, Orthographic, Oblique };
inline constexpr EnumNames<ProjectionKind, 3> projectionNames{phraseIn("a kind of name", "projection"),
                                                              {"perspective", "orthographic", "oblique"}};
inline constexpr EnumWords<ProjectionKind, 3> projectionWords{{phraseIn("a projection", "perspective"),
                                                               phraseIn("a projection", "orthographic"),
                                                               phraseIn("a projection", "oblique")}};

/// The rectangle that the view volume cuts out of the near plane.
struct Sides {
    double left = -1.2;
    double right = 1.2;
    double bottom = -0.9;
    double top = 0.9;

    Sides scaled(double factor) const { return {left * factor, right * factor, bottom * factor, top * factor}; }
    bool operator==(const Sides&) const = default;
};

struct FieldOfView {
    double degrees = 40;
    std::optional<double> aspect; ///< the viewport's, if not given
    bool isHorizontal = false;

    bool operator==(const FieldOfView&) const = default;
};

/// A pinhole camera as computer vision gives it, in pixels from the picture's top left: see intrinsics.hpp.
struct Intrinsics {
    Vec2 focal{1};
    Vec2 principal{0};

    bool operator==(const Intrinsics&) const = default;
};

struct Projection {
    ProjectionKind kind = ProjectionKind::Perspective;
    Sides sides;
    std::optional<FieldOfView> fieldOfView; ///< if given, it takes the place of `sides`
    double nearDistance = 2.5;              ///< a distance in front of the eye, in every convention
    double farDistance = 10;                ///< may be infinite: see infinite_far.hpp
    double shear = 0.5;                     ///< k of an oblique projection: 1 is cavalier, 1/2 is cabinet
    double shearDegrees = 45;
    std::optional<Intrinsics> intrinsics; ///< if given, they take the place of both `sides` and `fieldOfView`

    bool isPerspective() const { return kind == ProjectionKind::Perspective; }
    bool isInfinite() const { return std::isinf(farDistance); }

    // The three ways to give the volume's shape. Each puts the others aside.
    void use(const Sides& given);
    void use(const FieldOfView& given);
    void use(const Intrinsics& given);
    bool usesSides() const { return !fieldOfView && !intrinsics; }

    bool operator==(const Projection&) const = default;
};

inline constexpr int largestViewport = 16384;

struct Viewport {
    int width = 640;
    int height = 480;
    std::optional<WindowOrigin> origin;  ///< the convention's, if not given
    std::optional<PixelCentres> centres; ///< likewise
    Vec2 offset{0};                      ///< from the window's origin to the viewport's corner

    double aspect() const { return static_cast<double>(width) / height; }
    bool operator==(const Viewport&) const = default;
};

/// All that decides where a point of the world lands in the window.
struct Viewing {
    ConventionId conventionId = ConventionId::Textbook;
    bool reversedZ = false;
    Camera camera;
    Projection projection;
    Viewport viewport;

    Convention convention() const { return conventionOf(conventionId, reversedZ); }
    WindowOrigin origin() const { return viewport.origin.value_or(convention().defaultOrigin); }
    PixelCentres centres() const { return viewport.centres.value_or(convention().defaultCentres); }
    /// How far before 0 the first pixel begins.
    double centreShift() const { return centres() == PixelCentres::Integer ? 0.5 : 0; }

    /// l, r, b and t, however they were given.
    Sides sides() const;

    /// The field of view and aspect, however they were given. Off-centre, it is that of the same rectangle centred.
    FieldOfView fieldOfView(bool horizontal = false) const;

    bool operator==(const Viewing&) const = default;
};

/// Two negative values for a perspective camera are the textbook's z coordinates: this turns them into distances.
void readNegativePlanesAsCoordinates(Projection& projection);

} // namespace viewlab
