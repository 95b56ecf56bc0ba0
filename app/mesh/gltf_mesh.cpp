#include "mesh/gltf_mesh.hpp"

#include "base/limits.hpp"
#include "mesh/model_colour.hpp"
#include "mesh/polygons.hpp"
#include "text/translation.hpp"

#include <glm/gtc/type_ptr.hpp>

#include <numeric>
#include <optional>

namespace viewlab {
namespace {

/// glTF's colours are linear; ours are as the screen shows them.
Paint paintFromLinear(const Vec3& linear) {
    const Vec3 value = glm::clamp(linear, 0.0, 1.0);
    return legiblePaint(
        glm::mix(1.055 * glm::pow(value, Vec3(1 / 2.4)) - 0.055, 12.92 * value, glm::lessThan(value, Vec3(0.0031308))));
}

/// White if the primitive has no colour of its own, since vertex colours are multiplied by it.
Vec3 baseColourOf(const tinygltf::Model& gltf, const tinygltf::Primitive& primitive) {
    if (primitive.material < 0)
        return Vec3(1);
    const auto& surface =
        itemAt(gltf.materials, primitive.material, phraseIn("in a glTF file", "material")).pbrMetallicRoughness;
    const Vec3 base = surface.baseColorFactor.size() >= 3 ? glm::make_vec3(surface.baseColorFactor.data()) : Vec3(1);
    return !fitsFloat(base) || isMereBacking(base, surface.baseColorTexture.index >= 0) ? Vec3(1) : base;
}

/// Triangle i of a list, a strip or a fan, as places in the primitive's order of vertices.
std::array<std::size_t, 3> cornersOf(int mode, std::size_t i) {
    if (mode == TINYGLTF_MODE_TRIANGLE_STRIP)
        return {i, i + 1 + i % 2, i + 2 - i % 2};
    if (mode == TINYGLTF_MODE_TRIANGLE_FAN)
        return {i + 1, i + 2, 0};
    return {3 * i, 3 * i + 1, 3 * i + 2};
}

/// The joints that move each vertex of a primitive, and how much. They come in sets of four.
class Influences {
public:
    Influences(const tinygltf::Model& gltf, const tinygltf::Primitive& primitive, std::size_t vertices) {
        for (int set = 0; set < mostSets; ++set) {
            const auto joints = primitive.attributes.find(fmt::format("JOINTS_{}", set));
            const auto weights = primitive.attributes.find(fmt::format("WEIGHTS_{}", set));
            if (joints == primitive.attributes.end() || weights == primitive.attributes.end())
                break;
            sets_.push_back(
                {readAccessor(gltf, joints->second, 4, vertices), readAccessor(gltf, weights->second, 4, vertices)});
        }
    }

    /// The weighted mean of the joints' matrices. A vertex that has no weight stays where it is.
    Mat4 blend(std::size_t vertex, const std::vector<Mat4>& matrices) const {
        Mat4 sum(0);
        double total = 0;
        for (const auto& [joints, weights] : sets_)
            for (std::size_t i = 4 * vertex; i < 4 * vertex + 4; ++i) {
                if (weights[i] == 0)
                    continue;
                if (joints[i] < 0 || joints[i] >= static_cast<double>(matrices.size()))
                    throw InputError(tr("joint {} is used, but the skin has only {}. Export the model again.",
                                        joints[i], matrices.size()));
                sum += matrices[static_cast<std::size_t>(joints[i])] * weights[i];
                total += weights[i];
            }
        return total > 0 ? sum / total : Mat4(1);
    }

private:
    static constexpr int mostSets = 16;
    struct Set {
        std::vector<double> joints, weights;
    };
    std::vector<Set> sets_;
};

} // namespace

MeshPointer GltfMeshReader::read(int index, const Pose& pose) {
    Mesh mesh;
    try {
        for (const tinygltf::Primitive& primitive : gltf_.meshes[index].primitives) {
            if (primitive.mode < TINYGLTF_MODE_TRIANGLES) // points and lines
                continue;
            const std::size_t firstVertex = mesh.vertices.size();
            addVertices(mesh, primitive, pose);
            addTriangles(mesh, primitive, firstVertex);
        }
    } catch (const InputError& error) {
        throw InputError(tr("mesh {}: {}", index, error.what()));
    }
    return mesh.indices.empty() ? nullptr : finishMesh(std::move(mesh));
}

std::vector<double> GltfMeshReader::morphed(const tinygltf::Primitive& primitive, const char* attribute,
                                            const Pose& pose) {
    const auto found = primitive.attributes.find(attribute);
    if (found == primitive.attributes.end())
        return {};
    std::vector<double> values = readAccessor(gltf_, found->second, 3);
    for (std::size_t target = 0; target < std::min(pose.weights.size(), primitive.targets.size()); ++target) {
        const auto change = primitive.targets[target].find(attribute);
        if (pose.weights[target] == 0 || change == primitive.targets[target].end())
            continue;
        progress_.report(progress_.fraction()); // there may be thousands, so this must be open to cancelling
        const std::vector<double> changes = readAccessor(gltf_, change->second, 3, values.size() / 3);
        for (std::size_t i = 0; i < values.size(); ++i)
            values[i] += pose.weights[target] * changes[i];
    }
    return values;
}

void GltfMeshReader::addVertices(Mesh& mesh, const tinygltf::Primitive& primitive, const Pose& pose) {
    const auto positions = morphed(primitive, "POSITION", pose);
    const auto normals = morphed(primitive, "NORMAL", pose);
    const auto colours = morphed(primitive, "COLOR_0", pose);
    if ((vertices_ += positions.size() / 3) > 3 * limits::triangles)
        throw InputError(tooManyTriangles());
    std::optional<Influences> influences;
    if (!pose.sceneFromMesh.empty())
        influences.emplace(gltf_, primitive, positions.size() / 3);
    const Vec3 base = baseColourOf(gltf_, primitive);
    const Paint plain = base == Vec3(1) ? Paint(0) : paintFromLinear(base);

    for (std::size_t i = 0; i < positions.size(); i += 3) {
        Vec3 position = glm::make_vec3(&positions[i]);
        Vec3 normal = i < normals.size() ? glm::make_vec3(&normals[i]) : Vec3(0);
        if (influences) {
            const Mat4 sceneFromMesh = influences->blend(i / 3, pose.sceneFromMesh);
            position = sceneFromMesh * Vec4(position, 1);
            normal = glm::normalize(glm::transpose(glm::inverse(glm::dmat3(sceneFromMesh))) * normal);
        }
        if (!fitsFloat(position))
            throw InputError(tr("its pose moves vertex {} too far for a GPU. Export the model again.", i / 3));
        const Vec3 colour = i < colours.size() ? base * glm::make_vec3(&colours[i]) : Vec3(noColour);
        mesh.vertices.push_back(
            {position, fitsFloat(normal) ? normal : Vec3(0), fitsFloat(colour) ? paintFromLinear(colour) : plain});
    }
}

void GltfMeshReader::addTriangles(Mesh& mesh, const tinygltf::Primitive& primitive, std::size_t firstVertex) {
    const std::size_t count = mesh.vertices.size() - firstVertex;
    std::vector<double> order(count);
    std::iota(order.begin(), order.end(), 0.0);
    if (primitive.indices >= 0 && count > 0)
        order = readAccessor(gltf_, primitive.indices, 1);
    for (std::size_t i = 0; std::max(cornersOf(primitive.mode, i)[1], cornersOf(primitive.mode, i)[2]) < order.size();
         ++i) {
        if (++triangles_ > limits::triangles)
            throw InputError(tooManyTriangles());
        for (const std::size_t corner : cornersOf(primitive.mode, i)) {
            if (order[corner] < 0 || order[corner] >= static_cast<double>(count))
                throw InputError(tr("index {} is out of range, as there are {} vertices. Export the model again.",
                                    order[corner], count));
            mesh.indices.push_back(static_cast<std::uint32_t>(firstVertex + static_cast<std::size_t>(order[corner])));
        }
    }
}

} // namespace viewlab
