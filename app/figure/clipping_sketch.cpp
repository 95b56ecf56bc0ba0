#include "figure/clipping_sketch.hpp"

#include "mesh/shapes.hpp"
#include "text/markup.hpp"

namespace viewlab {
namespace {

/// The built-in triangle, stretched onto three corners, so that the GPU draws and clips it like any other.
Solid triangleSolid(Triangle corners, const Colour& colour, const Vec3& towardsLight) {
    static const MeshPointer mesh = shapes::triangle();
    if (glm::dot(glm::cross(corners[1] - corners[0], corners[2] - corners[0]), towardsLight) < 0)
        std::swap(corners[0], corners[1]);
    const Vec3 base = (corners[0] + corners[1]) / 2.0;
    const Vec3 across = corners[1] - corners[0];
    const Vec3 up = corners[2] - base;
    return {mesh, Mat4(Vec4(across, 0), Vec4(up, 0), Vec4(glm::cross(across, up), 0), Vec4(base + up / 2.0, 1)),
            colour};
}

} // namespace

void addClipping(Picture& picture, const FrameState& state, bool fromOutside) {
    const Triangle triangle = triangleToClip(state.pipeline, state.display);
    const auto steps = clipTriangle(triangle, state.pipeline.clipFromWorld(), clipPlanes(state.scene.viewing));
    const int done = state.display.clipStep;
    const ClipPolygon& polygon = done == 0 ? steps.front().before : steps.at(done - 1).after;
    const Colour colour = state.palette.point;
    std::vector<Vec3> corners;
    Vec3 middle(0);
    for (const ClipVertex& vertex : polygon) {
        corners.push_back(vertex.world);
        middle += vertex.world / static_cast<double>(polygon.size());
    }

    Sketch sketch = overlay(picture.clipFromWorld());
    if (fromOutside) {
        sketch.outline({triangle.begin(), triangle.end()}, faded(colour, 0.8), 1.4, Line::Dashed);
        sketch.patches.push_back({corners, faded(colour, 0.35)});
    } else {
        picture.solids.push_back(triangleSolid(triangle, rgb(0xffc078), picture.light));
    }
    sketch.outline(corners, colour, 2.6);
    for (std::size_t i = 2; i + 1 < corners.size(); ++i)
        sketch.strokes.push_back({corners.front(), corners[i], colour, 1.3});
    for (const ClipVertex& vertex : polygon) {
        sketch.dot(vertex.world, colour, picture.background, 8);
        sketch.labels.push_back({vertex.world, maths(vertex.name), state.palette.ink, 16, middle});
    }
    picture.sketches.insert(picture.sketches.begin(), std::move(sketch));
}

std::array<std::size_t, 3> countFates(const Scene& scene, const Pipeline& pipeline, int object) {
    const ClipPlanes planes = clipPlanes(scene.viewing);
    std::array<std::size_t, 3> counts{};
    for (int i = 0; scene.has(i); ++i) {
        const MeshPointer& mesh = scene.objects[i].mesh;
        if (!mesh || (object != noObject && !belongsTo(scene, i, object)))
            continue;
        const Mat4 clipFromObject = pipeline.clipFromWorld() * worldFromObject(scene, i);
        std::vector<Vec4> clip(mesh->vertices.size());
        for (std::size_t v = 0; v < clip.size(); ++v)
            clip[v] = clipFromObject * Vec4(mesh->point(v), 1);
        for (const std::uint32_t* at = mesh->indices.data(); at != mesh->indices.data() + mesh->indices.size(); at += 3)
            ++counts.at(static_cast<std::size_t>(fateOf({clip[at[0]], clip[at[1]], clip[at[2]]}, planes)));
    }
    return counts;
}

std::array<std::size_t, 3> FateCounts::of(const Scene& scene, const Pipeline& pipeline) {
    if (scene != scene_ || pipeline.clipFromWorld() != clipFromWorld_) {
        scene_ = scene;
        clipFromWorld_ = pipeline.clipFromWorld();
        counts_ = countFates(scene, pipeline);
    }
    return counts_;
}

} // namespace viewlab
