// All that the two views are drawn from, worked out once a frame.
#pragma once

#include "figure/picture.hpp"
#include "figure/pixel_trace.hpp"
#include "scene/display.hpp"
#include "scene/model_walk.hpp"
#include "scene/paste.hpp"
#include "style/palette.hpp"

namespace viewlab {

/// The matrices that place things in the views. Unlike a pipeline's, they can be blended.
struct ViewTransforms {
    Mat4 view{1};
    Mat4 projection{1}; ///< as the GPU gets it
    Morph morph;
    Corners volume{}; ///< in world space
    Mat4 volumeFromWorld{1};
    double perspective = 1;            ///< 0 for a parallel projection
    std::optional<Mat4> expectedMorph; ///< where the right matrices would have put the world, if these are others
};

/// Something that a lesson adds to the views, in world space.
struct Drawing {
    enum class Kind { Point, Line, Dashed, Arrow, Polygon, Grid, Angle, Mesh, Note };

    Kind kind = Kind::Point;
    std::vector<Vec3> points; ///< of a grid, the two ends of each line; of an angle, its corner is the second
    std::string label;
    std::optional<Vec2> labelSide; ///< on the screen, from the last point
    Colour colour{1};
    bool inOutside = true;
    bool inPicture = false;
    bool isGhost = false; ///< pale, as what was there before or what is aimed at
    bool isDraggable = false;
    MeshPointer mesh;
    Mat4 worldFromMesh{1};
    std::string identity; ///< the same for the drawings that glide into each other
    int source = 0;       ///< its place in the step's list
};

/// The eye and the objects: what the outside view is there to show.
struct Subject {
    Bounds bounds;    ///< in world space, with the eye
    double reach = 1; ///< from the eye to the furthest object that belongs with the rest
    Bounds solids;    ///< all of them, without the eye
};

struct FrameState {
    Scene scene; ///< its camera has no problem
    Display display;
    Pipeline pipeline; ///< may hold a student's or a lesson's numbers
    ViewTransforms transforms;
    Palette palette;
    ParameterSet lit;
    std::vector<Drawing> drawings;
    std::optional<std::string> caption; ///< a lesson's own, in place of the name of the space
    std::optional<Colour> litColour;    ///< of the drawings whose symbol is pointed at
    std::vector<Vec3> framed;           ///< if given, the outside view holds these points and no others
    std::vector<Solid> solids;          ///< the scene's meshes in their places in the world
    Subject subject;
    double wholeness = 0;             ///< from 0 to 1, as the outside view opens to the whole volume
    std::optional<double> heldEnd;    ///< the distance at which a drag holds the volume's broken end
    std::optional<Pipeline> compared; ///< of the pinned camera, or of the other projection
    double timeline = 0; ///< the same as the display's stage, except that during a walk's steps that one stays 0
    std::optional<ModelWalk> walk;
    Paste paste;                          ///< the code that is judged beside it, if any
    std::optional<PixelTrace> pixelTrace; ///< while the Trace tab goes backwards
};

FrameState frameStateOf(const Scene& scene, const Display& display, const Palette& palette);

/// Puts a pipeline with replaced matrices to work. The volume stays the one that was meant.
void usePipeline(FrameState& state, Pipeline pipeline);

/// The camera, objects, stage and projection on their way from one frame state to another. The rest is as in `to`.
FrameState between(const FrameState& from, const FrameState& to, double fraction);

/// The pipeline of the frame state, with the model matrix of another object.
Pipeline pipelineFor(const FrameState& state, int object);

/// The same scene through the camera that it is compared with.
FrameState comparedState(FrameState state);

/// Whether that one's picture and matrices stand at the left. A pinned camera does, and so does perspective.
bool comparedComesFirst(const FrameState& state);

Corners volumeInWorld(const Pipeline& pipeline);

/// The scene's meshes in their places. Before the world stage only the chosen object is there, still on its way.
std::vector<Solid> solidsOf(const FrameState& state, double stage = positionOf(Stage::World));
Mat4 worldFromObjectAt(const FrameState& state, int object, double stage);

Vec4 lightInWorld(const FrameState& state);

} // namespace viewlab
