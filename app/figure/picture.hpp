// A description of everything in one view. The GPU draws it, or it is written as SVG; neither knows what it shows.
#pragma once

#include "base/rect.hpp"
#include "mesh/mesh.hpp"
#include "pipeline/depth.hpp"

#include <string>

namespace viewlab {

/// Where something is, as against a clip volume. `Across` also stands for "cannot tell".
enum class Containment { Inside, Across, Outside };

struct Solid {
    MeshPointer mesh;
    Mat4 worldFromObject{1};
    Colour colour{1};
    double opacity = 1;
    int object = -1; ///< its index in the scene, if it is in it

    Bounds boundsInWorld() const;
    Containment containmentIn(const Mat4& clipFromWorld) const;
    bool operator==(const Solid&) const = default;
};

enum class Line { Plain, Dashed, Arrow };

/// A line of fixed width on the screen, with round ends. One of no length is a dot.
struct Stroke {
    Vec3 from, to;
    Colour colour;
    double width = 2;
    Line line = Line::Plain;

    bool operator==(const Stroke&) const = default;
};

/// A flat, convex and usually translucent patch.
struct Patch {
    std::vector<Vec3> corners;
    Colour colour;

    bool operator==(const Patch&) const = default;
};

struct SketchLabel {
    Vec3 at;
    std::string markup;
    Colour colour;
    double size = 16;
    std::optional<Vec3> awayFrom; ///< it stands on the far side of `at` from here; centred on `at` if this is `at`
    bool droppable = false;       ///< left out rather than moved away or drawn over a line
    std::vector<Vec3> orAt;       ///< other points that it may stand by, if there is more room there
    std::optional<Vec2> side;     ///< a direction on the screen, in place of `awayFrom`
    double clearance = 0;         ///< around its point, for something that is drawn there

    bool operator==(const SketchLabel&) const = default;
};

/// Lines, patches and labels in one space.
struct Sketch {
    Mat4 clipFromSketch{1};
    bool onTop = false; ///< otherwise solids hide it, but for a faint trace of its lines
    std::vector<Patch> patches;
    std::vector<Stroke> strokes;
    std::vector<SketchLabel> labels;

    void dot(const Vec3& at, const Colour& colour, const Colour& rim, double width = 10);
    void outline(const std::vector<Vec3>& corners, const Colour& colour, double width, Line line = Line::Plain);
    bool operator==(const Sketch&) const = default;
};

/// A sketch over the solids. It ignores depth, so the near and far planes do not cut it.
Sketch overlay(Mat4 clipFromSketch);

std::vector<Vec3> cornersOf(const Rect& box);

/// How the outside view treats what the teaching camera would clip.
struct Dimming {
    Mat4 volumeFromWorld{1}; ///< to a space where the view volume is OpenGL's clip volume
    double opacity = 1;

    bool operator==(const Dimming&) const = default;
};

/// Makes the depth test use the convention's own depth, rounded to a format.
struct DepthStudy {
    DepthCurve curve;
    DepthFormat format = DepthFormat::Bits24;
    double forwardZ = -1;
    bool asPicture = false;

    bool operator==(const DepthStudy&) const = default;
};

struct Picture;

/// Another picture, stretched over a parallelogram.
struct Inset {
    std::shared_ptr<const Picture> picture;
    Mat4 clipFromInset{1}; ///< from its NDC

    bool operator==(const Inset& other) const;
};

struct Picture {
    Vec2 size{1}; ///< in the units of stroke widths and label sizes
    Colour background{1};
    std::vector<Solid> solids;
    Mat4 view{1};
    Mat4 projection{1};
    Vec4 light{0, 1, 0, 0}; ///< in world space
    bool greaterIsNearer = false;
    bool divideFirst = false; ///< divide by w without clipping, as homework rasterisers do
    std::optional<Dimming> dimming;
    std::optional<DepthStudy> depthStudy;
    std::optional<glm::ivec2> coarsePixels; ///< draw the solids at this resolution, and magnify
    std::optional<Inset> inset;
    std::vector<Sketch> sketches;
    std::vector<Rect> covered;     ///< by something that labels must keep clear of
    std::optional<Rect> magnifier; ///< only the labels that are centred in it may stand here

    Mat4 clipFromWorld() const { return projection * view; }

    /// Between NDC and the picture's own units, which start at its top left.
    Vec2 placeOf(const Vec2& ndc) const { return (Vec2(ndc.x, -ndc.y) + 1.0) * size / 2.0; }
    Vec2 ndcOf(const Vec2& place) const { return (place / size * 2.0 - 1.0) * Vec2(1, -1); }

    /// An overlay whose x and y are in the picture's own units.
    Sketch flatSketch() const;

    /// Nothing for a point at or behind the eye, whose place would be false.
    std::optional<Vec2> placeOfClip(const Vec4& clip) const;
    std::optional<Vec2> placeOfWorld(const Vec3& point) const { return placeOfClip(clipFromWorld() * Vec4(point, 1)); }

    bool operator==(const Picture&) const = default;
};

/// In the outside view a point's w falls towards 0 as the squish sends it to infinity. Below this it is not drawn.
inline constexpr double smallestShownW = 0.4;

// The GPU and the SVG writer share these, so that their drawings agree.
inline constexpr double sketchDepthBias = 4e-4; ///< in NDC: lines win against the faces that they lie on
inline constexpr double hiddenLineOpacity = 0.22;
inline constexpr double arrowHeadLength = 4.2; ///< in line widths

/// Takes normals along with a model matrix, also one that flattens. The result is not of unit length.
glm::dmat3 normalMatrixOf(const Mat4& worldFromObject);

} // namespace viewlab
