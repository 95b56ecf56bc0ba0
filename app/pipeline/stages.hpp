// The eight spaces that a point passes through, and a smooth way from each to the next.
#pragma once

#include "pipeline/pipeline.hpp"

namespace viewlab {

enum class Stage { Object, World, EyeAtOrigin, View, Squished, BoxAtOrigin, Ndc, Window };
inline constexpr EnumNames<Stage, 8> stageNames{
    phraseIn("a kind of name", "stage"),
    {"object", "world", "eye-at-origin", "view", "squished", "box-at-origin", "ndc", "window"}};
inline constexpr EnumWords<Stage, 8> stageWords{{phraseIn("a stage", "object"), phraseIn("a stage", "world"),
                                                 phraseIn("a stage", "eye at origin"), phraseIn("a stage", "view"),
                                                 phraseIn("a stage", "squished"), phraseIn("a stage", "box at origin"),
                                                 Phrase{"NDC"}, phraseIn("a stage", "window")}};

/// A place on the timeline is a number from 0 to 7. Whole numbers are the stages.
constexpr double positionOf(Stage stage) {
    return static_cast<double>(stage);
}
inline constexpr int stepCount = 7;

Stage nearestStage(double position);

/// How much of the step that ends at `stage` is done: 0 before it, 1 after it.
double progressTowards(Stage stage, double position);

/// Markup: the names that books give to this space.
std::string spaceTitle(Stage stage, const Viewing& viewing);

/// The matrix that leads from one stage to the next.
struct Step {
    std::string name; ///< "I" where there is nothing to do, as in the squish of an orthographic projection
    MatrixKind role = MatrixKind::Model;
    Mat4 matrix{1};
};

std::array<Step, stepCount> stepsOf(const Pipeline& pipeline);

/// The world at one place on the timeline.
///
/// Conventions turn axes round: Vulkan's y, OpenGL's z. Drawn literally, the scene would be pressed flat and come
/// out upside down. So the scene is shown upright, and the axes turn round instead.
struct Morph {
    Mat4 shownFromWorld{1}; ///< scaled so that w = 1 on the near plane
    Vec3 axisDirections{1}; ///< ±1 at each stage: which way that space's axes are drawn

    Mat4 spaceFromWorld() const { return scaling(axisDirections) * shownFromWorld; }
};

/// Before the world stage this is the world's morph: only the model matrix is still growing (see partOf).
Morph morphAt(const Pipeline& pipeline, double position);

/// The identity at 0 and the whole transform at 1.
Transform partOf(const Transform& transform, double fraction);

} // namespace viewlab
