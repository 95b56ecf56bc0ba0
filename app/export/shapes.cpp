#include "export/shapes.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "pipeline/clipping.hpp"
#include "text/translation.hpp"

namespace viewlab {
namespace {

/// OpenGL's clip volume: a point is inside where its dot product with each of these is not negative.
std::array<Vec4, 6> volumePlanes() {
    return {Vec4(0, 0, 1, 1), {0, 0, -1, 1}, {1, 0, 0, 1}, {-1, 0, 0, 1}, {0, 1, 0, 1}, {0, -1, 0, 1}};
}

class ShapeCollector {
public:
    explicit ShapeCollector(const Picture& picture) : picture_(picture) {}

    void add(Shape shape, const Mat4& clipFromShape, std::vector<Shape>& shapes, double nearer = 0) const {
        const bool dividesFirst = picture_.divideFirst && &shapes == &solids;
        for (ShapeCorner& corner : shape.corners)
            corner.at = dividesFirst ? dividedFirst(clipFromShape * corner.at) : clipFromShape * corner.at;
        for (const Vec4& plane : volumePlanes())
            shape = clipped(std::move(shape), plane);
        bool finite = true;
        for (ShapeCorner& corner : shape.corners) {
            corner.at /= corner.at.w;
            corner.at.z = corner.at.z * (picture_.greaterIsNearer ? -1 : 1) - nearer;
            finite = finite && fitsFloat(corner.at);
        }
        if (finite && shape.corners.size() >= (shape.stroke ? 2U : 3U) && shape.colour.a > 0.01)
            shapes.push_back(std::move(shape));
    }

    void addSolid(const Solid& solid) {
        const Mesh& mesh = *solid.mesh;
        const glm::dmat3 normalMatrix = normalMatrixOf(solid.worldFromObject);
        for (std::size_t triangle = 0; triangle < mesh.triangleCount(); ++triangle) {
            Shape shape{{}, Colour(0)};
            for (int i = 0; i < 3; ++i) {
                const Vec3 world = transformPoint(solid.worldFromObject, mesh.point(mesh.indices[3 * triangle + i]));
                shape.corners.push_back({Vec4(world, 1), mesh.outlined && mesh.hasOutline(triangle, i)});
                shape.colour += litColour(picture_, solid, normalMatrix, mesh.corner(triangle, i), world) / 3.0F;
            }
            addDimmed(std::move(shape));
        }
    }

    void addSketch(const Sketch& sketch, std::vector<Shape>& shapes, double opacity = 1) const {
        for (const Patch& patch : opacity == 1 ? sketch.patches : std::vector<Patch>{}) {
            Shape shape{{}, patch.colour};
            for (const Vec3& corner : patch.corners)
                shape.corners.push_back({Vec4(corner, 1)});
            add(shape, sketch.clipFromSketch, shapes, sketchDepthBias / 2);
        }
        for (const Stroke& stroke : sketch.strokes)
            add({{{Vec4(stroke.from, 1)}, {Vec4(stroke.to, 1)}}, faded(stroke.colour, opacity), stroke},
                sketch.clipFromSketch, shapes, sketchDepthBias);
    }

    std::vector<Shape> solids;

private:
    void addDimmed(Shape inside) {
        if (const auto& dimming = picture_.dimming) {
            inside = clipped(std::move(inside), rowOf(picture_.view, 3) - Vec4(0, 0, 0, smallestShownW));
            for (const Vec4& plane : volumePlanes()) {
                Shape outside = clipped(inside, -plane * dimming->volumeFromWorld);
                outside.colour.a *= static_cast<float>(dimming->opacity);
                add(std::move(outside), picture_.clipFromWorld(), solids);
                inside = clipped(std::move(inside), plane * dimming->volumeFromWorld);
            }
        }
        add(std::move(inside), picture_.clipFromWorld(), solids);
    }

    const Picture& picture_;
};

} // namespace

Colour litColour(const Picture& picture, const Solid& solid, const glm::dmat3& normalMatrix, const Vertex& vertex,
                 const Vec3& world) {
    const Vec3 toLight = Vec3(picture.light) - world * picture.light.w;
    const double facing =
        0.5 + 0.5 * glm::dot(glm::normalize(normalMatrix * Vec3(vertex.normal)), glm::normalize(toLight));
    const double reach = picture.light.w == 0 ? 1 : std::min(1.0, 4 / glm::length(toLight));
    const Colour paint = Colour(vertex.paint) / 255.0F;
    const double ambient = picture.light.w == 0 ? 0.7 : 0.45;
    const auto brightness =
        static_cast<float>(ambient + (std::isfinite(facing) ? (1.08 - ambient) * reach * facing * facing : 0));
    return {glm::min(glm::mix(glm::vec3(solid.colour), glm::vec3(paint), paint.a) * brightness, 1.0F), solid.opacity};
}

Vec4 dividedFirst(const Vec4& clip) {
    const Vec4 ndc = clip / clip.w;
    return {ndc.x, ndc.y, ndc.z / (1 + std::abs(ndc.z)), 1};
}

Shape clipped(Shape shape, const Vec4& plane) {
    const auto margin = [&](const ShapeCorner& corner) { return glm::dot(plane, corner.at); };
    if (std::all_of(shape.corners.begin(), shape.corners.end(),
                    [&](const ShapeCorner& corner) { return margin(corner) >= 0; }))
        return shape;
    shape.corners = clipPolygon(shape.corners, margin, [&](const ShapeCorner& from, const ShapeCorner& to, double t) {
        return ShapeCorner{glm::mix(from.at, to.at, t),
                           from.outlined && margin(from) < 0}; // the cut itself has no outline
    });
    if (shape.stroke && shape.corners.size() == 3) // a line is clipped there and back, so its new end comes twice
        shape.corners.erase(shape.corners.begin() + 2);
    return shape;
}

std::vector<Shape> shapesOf(const Picture& picture) {
    std::size_t triangles = 0;
    for (const Solid& solid : picture.solids)
        triangles += solid.mesh->triangleCount();
    if (triangles > limits::svgTriangles)
        throw InputError(tr("The scene has {} triangles, past the limit of {} for an SVG. Export a PNG instead.",
                            triangles, limits::svgTriangles));
    ShapeCollector collector(picture);
    for (const Solid& solid : picture.solids)
        collector.addSolid(solid);
    std::vector<Shape> shapes = std::move(collector.solids);
    if (picture.inset)
        collector.add({{{{-1, -1, 0, 1}}, {{1, -1, 0, 1}}, {{1, 1, 0, 1}}, {{-1, 1, 0, 1}}},
                       picture.inset->picture->background,
                       {},
                       true},
                      picture.inset->clipFromInset, shapes, 0.75 * sketchDepthBias);
    std::vector<Shape> traces;
    std::vector<Shape> onTop;
    for (const Sketch& sketch : picture.sketches) {
        collector.addSketch(sketch, sketch.onTop ? onTop : shapes);
        if (!sketch.onTop)
            collector.addSketch(sketch, traces, hiddenLineOpacity);
    }
    shapes = backToFront(std::move(shapes));
    shapes.insert(shapes.end(), traces.begin(), traces.end());
    shapes.insert(shapes.end(), onTop.begin(), onTop.end());
    return shapes;
}

} // namespace viewlab
