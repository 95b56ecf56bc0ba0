#include "mesh/simplify.hpp"

#include <meshoptimizer.h>

namespace viewlab {

MeshPointer simplified(const Mesh& mesh, std::size_t mostTriangles) {
    if (mesh.indices.empty())
        return nullptr;
    // The "sloppy" way is ten times quicker, and also joins triangles that share no vertices, as those of an STL file.
    std::vector<std::uint32_t> indices(mesh.indices.size());
    indices.resize(meshopt_simplifySloppy(indices.data(), mesh.indices.data(), mesh.indices.size(),
                                          &mesh.vertices.front().position.x, mesh.vertices.size(), sizeof(Vertex),
                                          std::min(3 * mostTriangles, mesh.indices.size()), 1, nullptr));
    if (indices.empty())
        return nullptr;
    Mesh rough{std::vector<Vertex>(indices.size()), {indices.begin(), indices.end()}, mesh.origin, mesh.bounds};
    rough.vertices.resize(meshopt_optimizeVertexFetch(rough.vertices.data(), rough.indices.data(), indices.size(),
                                                      mesh.vertices.data(), mesh.vertices.size(), sizeof(Vertex)));
    rough.vertices.shrink_to_fit();
    return std::make_shared<const Mesh>(std::move(rough));
}

} // namespace viewlab
