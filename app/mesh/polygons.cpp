#include "mesh/polygons.hpp"

#include "base/limits.hpp"
#include "text/translation.hpp"

namespace viewlab {
namespace {

/// Gives corners that agree in position, normal and paint the same vertex. Those of one position form a chain.
class VertexSharing {
public:
    VertexSharing(const Polygons& polygons, Mesh& mesh)
        : polygons_(polygons), mesh_(mesh), latestAtPosition_(polygons.positions.size(), -1) {}

    std::uint32_t vertexFor(const Polygons::Corner& corner, Paint paint) {
        const bool hasNormal = corner.normal >= 0 && corner.normal < static_cast<int>(polygons_.normals.size());
        const glm::vec3 normal = hasNormal ? polygons_.normals[corner.normal] : glm::vec3(0);
        if (corner.position < static_cast<int>(polygons_.paints.size()) && polygons_.paints[corner.position].a > 0)
            paint = polygons_.paints[corner.position];
        int tries = 0;
        for (int at = latestAtPosition_[corner.position]; at >= 0 && ++tries < 8; at = earlierAtPosition_[at])
            if (mesh_.vertices[at].normal == normal && mesh_.vertices[at].paint == paint)
                return at;
        earlierAtPosition_.push_back(latestAtPosition_[corner.position]);
        mesh_.vertices.push_back({polygons_.positions[corner.position] - mesh_.origin, normal, paint});
        return latestAtPosition_[corner.position] = static_cast<int>(mesh_.vertices.size()) - 1;
    }

private:
    const Polygons& polygons_;
    Mesh& mesh_;
    std::vector<int> latestAtPosition_;
    std::vector<int> earlierAtPosition_;
};

} // namespace

void Polygons::addNormal(const Vec3& normal) {
    const double length = fitsFloat(normal) ? glm::length(normal) : 0;
    normals.emplace_back(length > 0 ? normal / length : Vec3(0));
}

MeshPointer meshOf(const Polygons& polygons, Progress& progress) {
    Bounds bounds;
    for (const Vec3& position : polygons.positions)
        if (fitsFloat(position))
            bounds.include(position);
    Mesh mesh;
    mesh.origin = originFor(bounds);
    mesh.vertices.reserve(polygons.positions.size());
    mesh.indices.reserve(3 * polygons.triangleCount());

    VertexSharing sharing(polygons, mesh);
    const Polygons::Corner* corners = polygons.corners.data();
    const std::vector<std::uint32_t> plainTriangle{0, 1, 2};
    std::vector<Vec3> outline;
    for (const Polygons::Face& face : polygons.faces) {
        const auto add = [&](const std::vector<std::uint32_t>& order) {
            for (const std::uint32_t i : order)
                mesh.indices.push_back(sharing.vertexFor(corners[i], face.paint));
        };
        if (face.cornerCount == 3) {
            add(plainTriangle);
        } else {
            outline.clear();
            for (std::uint32_t i = 0; i < face.cornerCount; ++i)
                outline.push_back(polygons.positions[corners[i].position]);
            add(triangulate(outline));
        }
        corners += face.cornerCount;
        const double done = static_cast<double>(mesh.triangleCount()) / static_cast<double>(polygons.triangleCount());
        progress.report(glm::mix(shareOfParsing, 1.0, done));
    }
    return finishMesh(std::move(mesh));
}

Vec3 originFor(const Bounds& bounds) {
    return !bounds.empty() && glm::length(bounds.centre()) > 100 * glm::length(bounds.size()) ? bounds.centre()
                                                                                              : Vec3(0);
}

std::string tooManyTriangles() {
    return tr("the model is past the limit of {} triangles. Simplify it.", limits::triangles);
}

std::string wrongCornerCount(std::size_t count) {
    return tr("a face has {} corners, but needs 3 to {}. Export the model as triangles.", count,
              limits::polygonCorners);
}

} // namespace viewlab
