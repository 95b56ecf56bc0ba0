#include "scene_io/model_file.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "mesh/companion.hpp"
#include "mesh/gltf_reader.hpp"
#include "mesh/obj_reader.hpp"
#include "mesh/ply_reader.hpp"
#include "mesh/stl_reader.hpp"
#include "scene_io/node_transform.hpp"
#include "text/decode.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

namespace viewlab {
namespace {

struct ModelFormat {
    const char* extension;
    ModelData (*read)(std::string bytes, const Path& path, Progress& progress);
};

constexpr std::array<ModelFormat, 5> modelFormats{
    {{".obj", readObj}, {".gltf", readGltf}, {".glb", readGltf}, {".ply", readPly}, {".stl", readStl}}};

std::string formatName(const std::string& extension) {
    const std::map<std::string, std::string> known{{".fbx", "FBX"},
                                                   {".dae", "COLLADA"},
                                                   {".3ds", "3D Studio"},
                                                   {".blend", "Blender"},
                                                   {".usd", "USD"},
                                                   {".usdz", "USD"},
                                                   {".off", "OFF"},
                                                   {".step", "STEP"},
                                                   {".max", "3ds Max"},
                                                   {".skp", "SketchUp"},
                                                   {".mtl", tr("MTL (open the .obj beside it)")},
                                                   {".zip", tr("ZIP (unpack it first)")}};
    const auto found = known.find(extension);
    return found != known.end() ? found->second
           : extension.empty()  ? tr("a file without an extension")
                                : tr("'{}'", extension);
}

/// Three significant digits are enough for a fit, and easier to read in the model matrix.
double tidy(double value) {
    const double unit = std::pow(10.0, std::floor(std::log10(value)) - 2);
    return unit < 1 ? std::round(value / unit) / std::round(1 / unit) : std::round(value / unit) * unit;
}

Projection projectionOf(const Lens& lens) {
    const double farDistance = lens.farDistance.value_or(HUGE_VAL);
    if (const auto& half = lens.halfSize)
        return {
            ProjectionKind::Orthographic, {-half->x, half->x, -half->y, half->y}, {}, lens.nearDistance, farDistance};
    return {ProjectionKind::Perspective,
            {},
            FieldOfView{glm::degrees(lens.fovyRadians), lens.aspect},
            lens.nearDistance,
            farDistance};
}

/// Whether a face of the model lies in the scene's floor, where the two would fight for the same pixels.
bool liesInFloor(const Scene& scene, int root) {
    constexpr double closeness = 0.005;
    for (int i = root; scene.has(i); ++i) {
        const MeshPointer& mesh = scene.objects[i].mesh;
        const Vec4 height = rowOf(worldFromObject(scene, i), 1);
        const auto isLow = [&](std::uint32_t vertex) {
            return glm::dot(height, Vec4(mesh->point(vertex), 1)) < closeness;
        };
        for (std::size_t at = 0; mesh && at < mesh->indices.size(); at += 3)
            if (isLow(mesh->indices[at]) && isLow(mesh->indices[at + 1]) && isLow(mesh->indices[at + 2]))
                return true;
    }
    return false;
}

} // namespace

Model modelOf(const ModelData& data, const Path& file) {
    constexpr Colour unpainted = rgb(0xe0a458);
    const auto source = [&](bool hasMesh, std::optional<int> part) {
        return hasMesh ? MeshSource{textOf(file), true, part} : MeshSource();
    };
    Model model{{}, data.parts, {}, data.fault};
    model.objects.push_back({withValidCharacters(textOf(file.stem())),
                             source(data.mesh != nullptr, std::nullopt),
                             data.mesh,
                             {},
                             unpainted});
    std::vector<int> objectOfNode;
    for (const ModelNode& node : data.nodes) {
        const auto latest = [&] { return static_cast<int>(model.objects.size()) - 1; };
        int parent = node.parent == noNode ? 0 : objectOfNode[node.parent];
        const std::vector<Transform> transforms = transformsOf(node.parentFromNode);
        if (transforms.size() > 1) {
            model.objects.push_back({node.name + " shear", {}, nullptr, transforms.front(), unpainted, parent});
            parent = latest();
        }
        model.objects.push_back({node.name, source(node.part.has_value(), node.part),
                                 node.part ? data.parts[*node.part] : nullptr, transforms.back(), unpainted, parent});
        objectOfNode.push_back(latest());
        if (node.lens)
            model.cameras.push_back({node.name, latest(), projectionOf(*node.lens)});
    }
    return model;
}

std::vector<std::string> modelExtensions() {
    std::vector<std::string> extensions;
    extensions.reserve(modelFormats.size());
    for (const ModelFormat& format : modelFormats)
        extensions.emplace_back(format.extension);
    return extensions;
}

const Model& ModelLibrary::load(const Path& path) {
    const Path absolute = absolutePath(path);
    if (const auto found = models_.find(absolute); found != models_.end())
        return *found->second;
    const std::string extension = extensionOf(path);
    const auto format = std::find_if(modelFormats.begin(), modelFormats.end(),
                                     [&](const ModelFormat& known) { return extension == known.extension; });
    if (format == modelFormats.end())
        throw InputError(tr("{}: viewlab cannot read {}. It opens scenes and lessons (.toml) and models: export "
                            "yours as glTF (.glb, .gltf), OBJ, PLY or STL.",
                            textOf(path), formatName(extension)));
    requireGiven(path);
    std::string bytes = readFile(path, limits::modelFileBytes);
    if (bytes.starts_with("version https://git-lfs"))
        throw InputError(tr("{}: is only Git LFS's pointer to the model. Fetch the model itself with 'git lfs pull'.",
                            textOf(path)));
    const auto model = std::make_shared<Model>(modelOf(format->read(std::move(bytes), path, progress_), absolute));
    models_[absolute] = model;
    return *model;
}

int addFitted(Scene& scene, const Model& model) {
    if (!model.fault.empty())
        throw InputError(model.fault);
    const int root = addObjects(scene, model.objects);
    Bounds bounds;
    for (int i = root; scene.has(i); ++i)
        if (scene.objects[i].mesh)
            bounds.include(scene.objects[i].mesh->bounds, worldFromObject(scene, i));
    if (bounds.empty())
        return root;
    const Vec3 size = bounds.size();
    const double longest = std::max({size.x / 2.8, size.y / 2, size.z / 2.8});
    const double scale = longest > 1e-20 ? tidy(1 / longest) : 1;
    const Vec3 foot(bounds.centre().x, bounds.low.y, bounds.centre().z);
    const Vec3 place(-0.5, size.y * scale < 0.01 ? 0.05 : 0, 0); // a flat model must not vanish into the floor
    scene.objects[root].transform = {glm::round((place - scale * foot) * 1000.0) / 1000.0, Vec3(0), Vec3(scale)};
    if (double& height = scene.objects[root].transform.translate.y;
        triangleCount(scene) <= limits::triangles && liesInFloor(scene, root))
        height = std::round(height * 1000 + 20) / 1000;
    return root;
}

} // namespace viewlab
