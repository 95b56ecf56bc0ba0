#include "figure/walk_sketch.hpp"

#include "figure/axes_sketch.hpp"
#include "pipeline/transform/sequence_text.hpp"
#include "text/markup.hpp"
#include "text/translation.hpp"

#include <fmt/core.h>

namespace viewlab {
namespace {

/// Of the chosen object and all that hangs from it, in its own space.
std::vector<Solid> solidsInOwnSpace(const FrameState& state) {
    const Scene& scene = state.scene;
    std::vector<Solid> solids;
    for (int i = 0; scene.has(i); ++i) {
        if (!scene.objects[i].mesh || !belongsTo(scene, i, state.display.chosen))
            continue;
        Mat4 matrix(1);
        for (int part = i; part != state.display.chosen; part = scene.objects[part].parent)
            matrix = parentFromObject(scene.objects[part].transform) * matrix;
        solids.push_back({scene.objects[i].mesh, matrix, scene.objects[i].colour});
    }
    return solids;
}

Bounds boundsInOwnSpace(const std::vector<Solid>& solids) {
    Bounds bounds{Vec3(0), Vec3(0)};
    for (const Solid& solid : solids)
        bounds.include(solid.boundsInWorld(), Mat4(1));
    return bounds;
}

/// 1, so that an arrow is its column, unless that would be lost beside the object or dwarf it.
double axisLengthFor(const Bounds& bounds) {
    const double size = glm::length(bounds.size());
    return size == 0 || (size > 0.5 && size < 12) ? 1 : roundStep(size / 2);
}

void addFrame(Sketch& sketch, const Mat4& pose, double length, const Palette& palette, double opacity, bool isNamed) {
    const Vec3 origin = transformPoint(pose, Vec3(0));
    for (int axis = 0; axis < 3 && fitsFloat(origin); ++axis) {
        const Vec3 tip = transformPoint(pose, length * glm::dmat3(1)[axis]);
        if (!fitsFloat(tip) || glm::distance(tip, origin) < 1e-9 * length)
            continue;
        sketch.strokes.push_back(
            {origin, tip, faded(palette.axes.at(axis), opacity), opacity < 1 ? 2 : 3.4, Line::Arrow});
        if (isNamed)
            sketch.labels.push_back({tip, fmt::format("${}′$", "xyz"[axis]), palette.axes.at(axis), 17, origin});
    }
}

} // namespace

void addModelWalk(Picture& picture, const FrameState& state) {
    const Display& display = state.display;
    const bool isOpen = display.tab == Tab::Matrices && display.page == stepsPage;
    if (!state.walk || display.stage > 1 || (display.stage == 1 && !isOpen))
        return;
    const ModelWalk& walk = *state.walk;
    const std::vector<Solid> own = solidsInOwnSpace(state);
    const double length = axisLengthFor(boundsInOwnSpace(own));
    const Mat4 pose = walk.poseAfter(walk.done);
    const Mat4 before = walk.poseAfter(walk.current());
    Sketch sketch = overlay(picture.clipFromWorld());
    if (const double presence = 1 - display.stage; presence > 0 && before != pose && fitsFloat(before)) {
        for (const Solid& solid : own)
            picture.solids.push_back({solid.mesh, before * solid.worldFromObject,
                                      glm::mix(solid.colour, state.palette.faint, 0.5F), 0.26 * presence});
        addFrame(sketch, before, length, state.palette, 0.4 * presence, false);
    }
    addFrame(sketch, pose, length, state.palette, 1, display.stage < 0.5);
    if (const Vec3 origin = transformPoint(pose, Vec3(0)); fitsFloat(origin))
        sketch.dot(origin, state.palette[MatrixKind::Model], picture.background, 9);
    picture.sketches.push_back(std::move(sketch));
}

std::vector<Vec3> extentOfWalk(const FrameState& state) {
    if (!state.walk || state.display.stage >= 1)
        return {};
    Bounds bounds = boundsInOwnSpace(solidsInOwnSpace(state));
    bounds.include(Vec3(axisLengthFor(bounds)));
    std::vector<Vec3> points;
    for (int halves = 0; halves <= 2 * state.walk->count(); ++halves) {
        const Mat4 pose = state.walk->poseAfter(halves / 2.0);
        const double middle = (pose * Vec4(bounds.centre(), 1)).w;
        for (int i = 0; i < 8; ++i)
            if (const Vec4 corner = pose * Vec4(bounds.corner(i), 1); corner.w / middle > 0.25)
                points.push_back(divideByW(corner));
    }
    return points;
}

std::vector<std::string> walkTitles(const FrameState& state) {
    if (!state.walk || state.walk->current() < 0 || state.display.stage >= 0.5)
        return {};
    const ModelWalk& walk = *state.walk;
    const ModelWalk::Entry& entry = walk.entries.at(walk.current());
    const std::string count = trIn("steps", "{} of {}", walk.current() + 1, walk.count());
    const std::string call = entry.index ? escapeMarkup(stepText(entry.step, 4)) : tr("the parent's matrix");
    // Translators: a step's symbol, its call, and which step it is: "R_3 = rotate(90, z), in … (2 of 4)".
    return {walk.movesFrame ? tr("${}$ *= {}*, in the object's own frame ({})", entry.name, call, count)
                            : tr("${}$ *= {}*, in the world's axes ({})", entry.name, call, count),
            tr("${}$ *= {}* ({})", entry.name, call, count), tr("${}$ ({})", entry.name, count), maths(entry.name), ""};
}

} // namespace viewlab
