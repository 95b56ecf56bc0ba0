// Triangles as the GPU gets them, and their bounds.
#pragma once

#include "base/colour.hpp"
#include "base/geometry.hpp"

#include <glm/ext/vector_uint4_sized.hpp>

#include <memory>
#include <vector>

namespace viewlab {

/// A colour painted over the object's own. Its fourth byte says how much of it: 0 leaves the object's colour.
using Paint = glm::u8vec4;
Paint paintOf(const Colour& colour, double strength = 1);

struct Vertex {
    glm::vec3 position{0};
    glm::vec3 normal{0};
    Paint paint{0};
    /// Component i falls to 0 along the edge opposite corner i, if that edge is drawn as an outline.
    glm::u8vec4 edges{255};
};

struct Mesh {
    std::vector<Vertex> vertices;
    std::vector<std::uint32_t> indices;
    Vec3 origin{0}; ///< added to every position: floats alone would lose the detail of a model in map coordinates
    Bounds bounds;
    bool outlined = false;

    std::size_t triangleCount() const { return indices.size() / 3; }
    Vec3 point(std::size_t vertex) const { return origin + Vec3(vertices[vertex].position); }
    const Vertex& corner(std::size_t triangle, int i) const { return vertices[indices[3 * triangle + i]]; }

    /// Whether the edge from corner i to the next is an outline.
    bool hasOutline(std::size_t triangle, int i) const { return corner(triangle, i).edges[(i + 2) % 3] == 0; }
};

/// Meshes never change once made, so scenes share them and are cheap to copy.
using MeshPointer = std::shared_ptr<const Mesh>;

/// Measures the bounds, and gives a normal to each vertex without one: smooth, except across creases.
MeshPointer finishMesh(Mesh mesh);

/// Corner numbers, three to a triangle, that cover a flat polygon which may be concave.
std::vector<std::uint32_t> triangulate(const std::vector<Vec3>& polygon);

} // namespace viewlab
