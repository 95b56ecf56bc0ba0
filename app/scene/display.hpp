// How the scene is being looked at. Lessons and links carry this; undo and scene files do not.
#pragma once

#include "pipeline/clipping.hpp"
#include "pipeline/depth.hpp"
#include "pipeline/stages.hpp"
#include "scene/scene.hpp"

namespace viewlab {

enum class Tab { Matrices, Trace, Clipping, Depth, Pixels, Check };
inline constexpr EnumNames<Tab, 6> tabNames{phraseIn("a kind of name", "tab"),
                                            {"matrices", "trace", "clipping", "depth", "pixels", "check"}};

/// What is opened below the four matrices: one of them, their product, or a topic that belongs to one.
struct MatrixPage {
    enum class Topic { Matrix, Gpu, Steps, Intrinsics };

    MatrixKind matrix;
    Topic topic;

    constexpr MatrixPage(MatrixKind kind, Topic about = Topic::Matrix) : matrix(kind), topic(about) {}

    bool isMatrix() const { return topic == Topic::Matrix; }
    bool isOneOfFour() const { return isMatrix() && matrix != MatrixKind::Product; }
    /// The one of the four that it is about, or the last if it is about them all.
    MatrixKind role() const { return std::min(matrix, MatrixKind::Viewport); }
    bool operator==(const MatrixPage&) const = default;
};
inline constexpr MatrixPage gpuPage{MatrixKind::Product, MatrixPage::Topic::Gpu};
inline constexpr MatrixPage stepsPage{MatrixKind::Model, MatrixPage::Topic::Steps};
inline constexpr MatrixPage intrinsicsPage{MatrixKind::Projection, MatrixPage::Topic::Intrinsics};
inline constexpr std::array<MatrixPage, 8> matrixPages{
    MatrixKind::Model, MatrixKind::View, MatrixKind::Projection, MatrixKind::Viewport, MatrixKind::Product,
    gpuPage,           stepsPage,        intrinsicsPage};

/// As files and controls name it.
std::string nameOf(MatrixPage page);
/// Throws an InputError that suggests the nearest name if there is no such page.
MatrixPage matrixPageNamed(std::string_view name);

enum class Vantage { Free, Top, Side, Front };
inline constexpr EnumNames<Vantage, 4> vantageNames{phraseIn("a kind of name", "outside view"),
                                                    {"3d", "top", "side", "front"}};

/// The parts of the window, and of the outside view, that a lesson can do without.
enum class Part { Controls, Outside, Picture, Timeline, Tabs, Volume, Camera, Basis, Axes, Letters };
inline constexpr EnumNames<Part, 10> partNames{
    phraseIn("a kind of name", "part"),
    {"controls", "outside", "picture", "timeline", "tabs", "volume", "camera", "basis", "axes", "letters"}};

/// Whoever watches from outside. The scene is framed automatically, and these are the user's changes to that.
struct Observer {
    Vantage vantage = Vantage::Free;
    double headingDegrees = 0; ///< where the teaching camera stood when the view was last framed
    Vec2 turnDegrees{0};
    double zoom = 1;
    Vec2 shift{0}; ///< in half pane heights

    bool operator==(const Observer&) const = default;
};

struct TracedPoint {
    Vec3 point{0};
    int object = noObject; ///< whose space the point is in
    double w = 1;

    Vec4 homogeneous() const { return {point, w}; }
    bool operator==(const TracedPoint&) const = default;
};

/// Where a trace backwards starts, in window coordinates.
struct TracedPixel {
    Vec2 at{0};
    std::optional<double> depth;

    bool operator==(const TracedPixel&) const = default;
};

struct Display {
    int chosen = 0;
    double stage = positionOf(Stage::World);
    Tab tab = Tab::Matrices;
    MatrixPage page = MatrixKind::Projection;
    bool formulas = true;
    bool rowVectors = false;
    bool inverse = false;     ///< of the opened matrix
    bool walkSteps = false;   ///< even where the chosen object has only its translation, rotation and scale
    bool movingFrame = false; ///< steps are read from left to right
    bool pictureOnNearPlane = false;
    bool wholeVolume = false; ///< to scale, however small that leaves the scene
    Observer observer;
    ParameterSet highlight;
    std::array<bool, partNames.names.size()> hidden{};

    // What the camera is compared with. A pinned one comes first.
    std::optional<Viewing> pinned; ///< it has no problem
    bool bothProjections = false;

    std::optional<TracedPoint> traced;
    std::optional<TracedPixel> pixel; ///< if given, the Trace tab goes backwards
    int frame = noObject;             ///< in which the Trace tab also gives its point

    std::optional<Triangle> triangle;
    int clipStep = 0; ///< how many planes have had their turn
    bool divideFirst = false;

    DepthFormat depthFormat = DepthFormat::Bits16;
    bool depthSlices = true;
    bool depthPicture = false;
    bool closeFaces = false;
    double facesDistance = 5;
    double facesGap = 0.00007;

    bool wireframe = false;
    bool homeworkRasteriser = false; ///< matrices that replace the right ones are drawn without clipping

    bool shows(Part part) const { return !hidden.at(static_cast<std::size_t>(part)); }
    bool operator==(const Display&) const = default;
};

/// An observer who sees the camera from its side, with everything in view.
Observer reframed(const Viewing& viewing, Vantage vantage = Vantage::Free);

/// The pinned camera, or this one with the other projection, if either is being compared.
std::optional<Viewing> comparedViewing(const Scene& scene, const Display& display);

/// The user's point, or else the top of the chosen object.
TracedPoint tracedPoint(const Scene& scene, const Display& display);

/// The user's triangle, or else one that crosses three planes of this volume and reaches behind the eye.
Triangle triangleToClip(const Pipeline& pipeline, const Display& display);

} // namespace viewlab
