#include "mesh/gltf_reader.hpp"

#include "base/limits.hpp"
#include "mesh/gltf_mesh.hpp"
#include "text/translation.hpp"

#include <glm/gtc/quaternion.hpp>
#include <glm/gtc/type_ptr.hpp>

namespace viewlab {
namespace {

Mat4 matrixOfNode(const tinygltf::Node& node) {
    if (node.matrix.size() == 16) {
        Mat4 matrix = glm::make_mat4(node.matrix.data());
        for (int column = 0; column < 4; ++column) // a node's matrix is affine, whatever its last row says
            matrix[column].w = column == 3 ? 1 : 0;
        return matrix;
    }
    const auto& q = node.rotation;
    return translation(node.translation.size() == 3 ? glm::make_vec3(node.translation.data()) : Vec3(0)) *
           (q.size() == 4 ? glm::mat4_cast(glm::normalize(glm::dquat(q[3], q[0], q[1], q[2]))) : Mat4(1)) *
           scaling(node.scale.size() == 3 ? glm::make_vec3(node.scale.data()) : Vec3(1));
}

Lens lensOf(const tinygltf::Camera& camera) {
    if (const auto& box = camera.orthographic; camera.type == "orthographic")
        return {box.znear, box.zfar, 0, std::nullopt, Vec2(box.xmag, box.ymag)};
    const auto ifGiven = [](double value) { return value > 0 ? std::optional(value) : std::nullopt; };
    const auto& lens = camera.perspective;
    return {lens.znear, ifGiven(lens.zfar), lens.yfov, ifGiven(lens.aspectRatio)};
}

class GltfReader {
public:
    GltfReader(const tinygltf::Model& gltf, Progress& progress)
        : gltf_(gltf), progress_(progress), ownParts_(gltf, progress), posedParts_(gltf, progress),
          placed_(gltf.nodes.size()), parents_(gltf.nodes.size(), noNode) {
        for (std::size_t node = 0; node < gltf.nodes.size(); ++node)
            for (const int child : gltf.nodes[node].children)
                if (child >= 0 && static_cast<std::size_t>(child) < parents_.size())
                    parents_[child] = static_cast<int>(node);
    }

    ModelData read() {
        for (int mesh = 0; mesh < static_cast<int>(gltf_.meshes.size()); ++mesh) {
            progress_.report(mesh / static_cast<double>(gltf_.meshes.size()));
            model_.parts.push_back(ownPart(mesh));
        }
        for (const int node : rootNodes())
            addNode(node, noNode, 2);
        if (std::none_of(model_.nodes.begin(), model_.nodes.end(), [](const ModelNode& node) { return node.part; }))
            throw InputError(
                tr("its scene has no triangles, and points and lines are not shown. Export the model as a mesh."));
        return std::move(model_);
    }

private:
    /// A mesh with its own morph weights.
    MeshPointer ownPart(int mesh) {
        const std::vector<double>& weights = gltf_.meshes[mesh].weights;
        try {
            if (!weights.empty())
                return ownParts_.read(mesh, {weights});
        } catch (const InputError& error) {
            model_.fault = error.what();
        }
        return ownParts_.read(mesh, {});
    }

    /// A skin, or weights of the node's own, make another part. Those are numbered after the file's meshes.
    std::optional<int> posedPart(const tinygltf::Node& node) {
        const std::vector<double>& usual = gltf_.meshes[node.mesh].weights;
        const std::vector<double>& weights = node.weights.empty() ? usual : node.weights;
        const int skin = isSkinned(node) ? node.skin : -1;
        if ((skin < 0 && weights == usual) || !model_.fault.empty())
            return std::nullopt;
        const auto key = std::tuple(node.mesh, skin, weights);
        if (const auto found = posedNumbers_.find(key); found != posedNumbers_.end())
            return found->second;
        try {
            progress_.report(progress_.fraction());
            model_.parts.push_back(
                posedParts_.read(node.mesh, {weights, skin < 0 ? std::vector<Mat4>() : jointMatrices(skin)}));
            return posedNumbers_[key] = static_cast<int>(model_.parts.size()) - 1;
        } catch (const InputError& error) {
            model_.fault = error.what();
            return std::nullopt;
        }
    }

    bool isSkinned(const tinygltf::Node& node) const {
        const auto& primitives = gltf_.meshes[node.mesh].primitives;
        return node.skin >= 0 &&
               std::any_of(primitives.begin(), primitives.end(), [](const tinygltf::Primitive& primitive) {
                   return primitive.attributes.count("JOINTS_0") != 0;
               });
    }

    std::vector<Mat4> jointMatrices(int index) const {
        const tinygltf::Skin& skin = itemAt(gltf_.skins, index, phraseIn("in a glTF file", "skin"));
        if (skin.joints.empty())
            throw InputError(tr("skin {} has no joints. Export the model again.", index));
        const std::vector<double> inverseBinds =
            skin.inverseBindMatrices < 0 ? std::vector<double>()
                                         : readAccessor(gltf_, skin.inverseBindMatrices, 16, skin.joints.size());
        std::vector<Mat4> matrices;
        for (const int joint : skin.joints) {
            const Mat4 jointFromMesh =
                inverseBinds.empty() ? Mat4(1) : glm::make_mat4(&inverseBinds[16 * matrices.size()]);
            matrices.push_back(sceneFromNode(joint) * jointFromMesh);
        }
        return matrices;
    }

    Mat4 sceneFromNode(int index) const {
        Mat4 matrix = matrixOfNode(itemAt(gltf_.nodes, index, phraseIn("in a glTF file", "node")));
        int depth = 1;
        for (int above = parents_[index]; above != noNode; above = parents_[above]) {
            if (++depth > limits::nesting)
                throw InputError(tr("node {} is nested more than {} deep, or in a cycle. Export the model again.",
                                    index, limits::nesting));
            matrix = matrixOfNode(gltf_.nodes[above]) * matrix;
        }
        return matrix;
    }

    std::vector<int> rootNodes() const {
        if (!gltf_.scenes.empty())
            return itemAt(gltf_.scenes, std::max(gltf_.defaultScene, 0), phraseIn("in a glTF file", "scene")).nodes;
        std::vector<int> roots;
        for (int node = 0; node < static_cast<int>(parents_.size()); ++node)
            if (parents_[node] == noNode)
                roots.push_back(node);
        return roots;
    }

    void addNode(int index, int parent, int depth) {
        const tinygltf::Node& node = itemAt(gltf_.nodes, index, phraseIn("in a glTF file", "node"));
        if (placed_[index])
            throw InputError(tr("node {} has two parents, or is in a cycle of them. Export the model again.", index));
        if (depth > limits::nesting || ++placedCount_ >= limits::objects)
            throw InputError(tr("node {} is past the limit of {} objects, nested {} deep. Join some of them.", index,
                                limits::objects, limits::nesting));
        ModelNode added{node.name.empty() ? fmt::format("node {}", index) : node.name, parent, matrixOfNode(node)};
        if (!fitsFloat(added.parentFromNode))
            throw InputError(tr("node {} has a transform too large for a GPU. Export the model again.", index));
        placed_[index] = true;
        if (node.camera >= 0)
            added.lens = lensOf(itemAt(gltf_.cameras, node.camera, phraseIn("in a glTF file", "camera")));
        if (node.mesh >= 0 && hasTriangles(node.mesh)) {
            const auto posed = posedPart(node);
            if (posed && isSkinned(node)) {
                // Its joints have put it in the scene already, so its node's transform is only for what hangs from
                // that.
                model_.nodes.push_back({added.name, noNode, Mat4(1), posed});
                if (node.children.empty() && !added.lens)
                    return;
                added.name += " frame";
            } else {
                added.part = posed.value_or(node.mesh);
            }
        }
        const int number = static_cast<int>(model_.nodes.size());
        model_.nodes.push_back(std::move(added));
        for (const int child : node.children)
            addNode(child, number, depth + 1);
    }

    bool hasTriangles(int mesh) const {
        itemAt(gltf_.meshes, mesh, phraseIn("in a glTF file", "mesh")); // throws if there is none
        return model_.parts[mesh] != nullptr;
    }

    const tinygltf::Model& gltf_;
    Progress& progress_;
    GltfMeshReader ownParts_;
    GltfMeshReader posedParts_;
    ModelData model_;
    std::vector<bool> placed_;
    std::size_t placedCount_ = 0;
    std::vector<int> parents_;
    std::map<std::tuple<int, int, std::vector<double>>, int> posedNumbers_; ///< by mesh, skin and weights
};

} // namespace

ModelData readGltf(std::string bytes, const Path& path, Progress& progress) {
    std::string typeFault; // it is the likeliest cause of any other
    try {
        const tinygltf::Model gltf = parseGltf(std::move(bytes), path, typeFault);
        ModelData model = GltfReader(gltf, progress).read();
        if (!typeFault.empty())
            model.fault = typeFault;
        if (!model.fault.empty())
            model.fault = fmt::format("{}: {}", textOf(path), model.fault);
        return model;
    } catch (const InputError& error) {
        throw InputError(fmt::format("{}: {}", textOf(path), typeFault.empty() ? error.what() : typeFault));
    }
}

} // namespace viewlab
