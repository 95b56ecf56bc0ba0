// Where a glTF file's nodes, skins and morph targets put its vertices, and what its cameras see.

#include "pipeline/problems.hpp"
#include "scene/built_in.hpp"
#include "scene_io/model_view.hpp"
#include "scene_io/scene_file.hpp"
#include "support/meshes.hpp"
#include "support/models.hpp"

#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>

#include <random>

namespace viewlab::test {
namespace {

/// The triangle (0, 0, 0), (1, 0, 0), (0, 1, 0), to which a test adds.
struct TriangleGltf {
    Json json = Json::parse(R"({"asset": {"version": "2.0"}, "nodes": [{"name": "tri", "mesh": 0}],
                                "meshes": [{"primitives": [{"attributes": {"POSITION": 0}}]}]})");
    std::string buffer;

    TriangleGltf() { add("VEC3", 3, packed<float>({0, 0, 0, 1, 0, 0, 0, 1, 0})); }

    /// Returns the accessor's number.
    std::size_t add(const char* type, int count, const std::string& bytes, int componentType = 5126) {
        const std::size_t number = json["accessors"].size();
        json["bufferViews"].push_back({{"buffer", 0}, {"byteOffset", buffer.size()}, {"byteLength", bytes.size()}});
        json["accessors"].push_back(
            {{"bufferView", number}, {"componentType", componentType}, {"count", count}, {"type", type}});
        buffer += bytes;
        json["buffers"] = {{{"byteLength", buffer.size()}}};
        return number;
    }
    Json& primitive() { return json["meshes"][0]["primitives"][0]; }
    std::string bytes() const { return glbOf(json, buffer); }
    Scene scene() const { return sceneOfModel("a.glb", bytes()); }
};

Mat4 fileFromObject(Scene scene, const std::string& name) {
    scene.objects[0].transform = {};
    return worldFromObject(scene, objectNamed(scene, name));
}

void expectCorners(const Scene& scene, const std::string& name, const std::vector<Vec3>& expected) {
    const std::vector<Vec3> points = trianglePoints(*scene.objects[objectNamed(scene, name)].mesh);
    ASSERT_EQ(points.size(), expected.size());
    for (std::size_t i = 0; i < points.size(); ++i)
        EXPECT_LT(glm::distance(transformPoint(fileFromObject(scene, name), points[i]), expected[i]), 1e-5)
            << name << i;
}

/// The hips rest as they were bound. The head has since moved by 1 along z: in the armature's frame, 100 along y.
TriangleGltf skinnedGltf() {
    TriangleGltf gltf;
    gltf.json["nodes"] = Json::parse(R"([
        {"name": "armature", "rotation": [0.70710678, 0, 0, 0.70710678], "scale": [0.01, 0.01, 0.01], "children": [1, 2]},
        {"name": "tri", "mesh": 0, "skin": 0, "translation": [500, 0, 0]},
        {"name": "hips", "children": [3]}, {"name": "head", "translation": [0, 100, 0]}])");
    Json& attributes = gltf.primitive()["attributes"];
    attributes["JOINTS_0"] = gltf.add("VEC4", 3, packed<std::uint8_t>({0, 9, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0}), 5121);
    attributes["WEIGHTS_0"] = gltf.add("VEC4", 3, packed<float>({1, 0, 0, 0, 0.75, 0.25, 0, 0, 1, 0, 0, 0}));
    const std::string unbind = packed<float>({100, 0, 0, 0, 0, 0, -100, 0, 0, 100, 0, 0, 0, 0, 0, 1});
    gltf.json["skins"] = {{{"joints", {2, 3}}, {"inverseBindMatrices", gltf.add("MAT4", 2, unbind + unbind)}}};
    return gltf;
}

/// The default scene with the model added, seen through a camera at (0, 10, 50) whose parent is scaled.
std::pair<Scene, ModelView> seenThrough(const char* camera) {
    TriangleGltf gltf;
    gltf.json["nodes"] = Json::parse(R"([{"name": "tri", "mesh": 0, "scale": [20, 20, 20]},
        {"scale": [2, 2, 2], "children": [2]}, {"camera": 0, "translation": [0, 5, 25]}])");
    gltf.json["cameras"] = {Json::parse(camera)};
    const Folder folder;
    Progress progress;
    const Model model = ModelLibrary(progress).load(folder.write("a.glb", gltf.bytes()));
    Scene scene = defaultScene();
    scene.viewing.conventionId = ConventionId::OpenGl;
    const int root = addFitted(scene, model);
    const ModelView view = viewsOf(model, scene, root).at(0);
    lookThrough(scene, view);
    return {scene, view};
}

} // namespace

TEST(GltfNodes, AFlattenedNodeKeepsItsOtherAxes) {
    TriangleGltf gltf;
    gltf.json["nodes"][0].update({{"rotation", {0.5, 0.5, 0.5, 0.5}}, {"scale", {1, 1, 0}}});
    expectCorners(gltf.scene(), "tri", {{0, 0, 0}, {0, 1, 0}, {0, 0, 1}});
}

TEST(GltfNodes, AMirrorShowsTheFilesOwnScale) {
    TriangleGltf gltf;
    gltf.json["nodes"][0]["scale"] = {1, -2, 3};
    EXPECT_TRUE((gltf.scene().objects[1].transform == Transform{Vec3(0), Vec3(0), {1, -2, 3}}));
}

TEST(GltfNodes, AnyMatrixIsKeptAlsoThroughSaving) {
    // Small whole numbers give mirrors, shears and every kind of flattening.
    std::mt19937 random(7);
    TriangleGltf gltf;
    std::vector<Mat4> matrices;
    for (int node = 0; node < 300; ++node) {
        Mat4& matrix = matrices.emplace_back(1);
        Json entries;
        for (int i = 0; i < 16; ++i) {
            if (i % 4 < 3)
                matrix[i / 4][i % 4] =
                    static_cast<int>(random() % 3) > node % 3 ? 0 : static_cast<int>(random() % 5) - 2;
            entries.push_back(matrix[i / 4][i % 4]);
        }
        gltf.json["nodes"][node] = {{"mesh", 0}, {"matrix", entries}};
    }
    const Folder folder;
    save(open(folder.write("a.glb", gltf.bytes())).snapshot.scene, folder / "a.toml");
    const Scene scene = open(folder / "a.toml").snapshot.scene;
    for (int node = 0; node < 300; ++node)
        EXPECT_TRUE(near(fileFromObject(scene, "node " + std::to_string(node)), matrices[node])) << node;
}

TEST(GltfSkin, JointsPlaceTheMeshAndItsNodeDoesNot) {
    TriangleGltf gltf = skinnedGltf();
    const std::vector<Vec3> posed{{0, 0, 0}, {1, 0, 0.25}, {0, 1, 1}};
    expectCorners(gltf.scene(), "tri", posed);
    EXPECT_TRUE(near(fileFromObject(gltf.scene(), "tri"), Mat4(1)));

    gltf.json["nodes"][1]["children"] = {4};
    gltf.json["nodes"][4] = {{"name", "badge"}};
    const Folder folder;
    save(open(folder.write("a.glb", gltf.bytes())).snapshot.scene, folder / "a.toml");
    const Scene saved = open(folder / "a.toml").snapshot.scene;
    expectCorners(saved, "tri", posed);
    EXPECT_NEAR(fileFromObject(saved, "badge")[3].x, 5, 1e-6);
}

TEST(GltfSkin, AFaultIsNamedButASceneWithThePartStillOpens) {
    const Folder folder;
    const std::string scene = folder.write("a.toml", "[[object]]\nmesh = 'a.glb'\npart = 0\n");
    TriangleGltf gltf = skinnedGltf();
    for (const auto& [joints, cause] :
         {std::pair{"[2, 3]", "no error"}, {"[2]", "joint 1"}, {"[2, 8]", "node 8"}, {"[2, 3, 3]", "3 are needed"}}) {
        gltf.json["skins"][0]["joints"] = Json::parse(joints);
        EXPECT_THAT(errorOf([&] { open(folder.write("a.glb", gltf.bytes())); }), HasSubstr(cause));
        EXPECT_EQ(open(scene).snapshot.scene.objects[0].mesh->bounds.high, Vec3(1, 1, 0));
    }
}

TEST(GltfMorph, TheMeshsWeightsApplyUnlessANodeHasItsOwn) {
    TriangleGltf gltf;
    const std::size_t right = gltf.add("VEC3", 3, packed<float>({0, 0, 0, 0, 0, 0, 1, 0, 0}));
    const std::size_t deep = gltf.add("VEC3", 3, packed<float>({0, 0, 4, 0, 0, 0, 0, 0, 0}));
    gltf.primitive()["targets"] = {{{"POSITION", right}}, {{"POSITION", deep}}};
    gltf.json["meshes"][0]["weights"] = {1, 0};
    gltf.json["nodes"][1] = {{"name", "own"}, {"mesh", 0}, {"weights", {0.5, -0.5}}, {"translation", {0, 0, 1}}};
    const Scene scene = gltf.scene();
    expectCorners(scene, "tri", {{0, 0, 0}, {1, 0, 0}, {1, 1, 0}});
    expectCorners(scene, "own", {{0, 0, -1}, {1, 0, 1}, {0.5, 1, 1}});
    EXPECT_EQ(scene.objects[1].source.part, 0);
    gltf.primitive()["targets"][0]["POSITION"] = 77;
    EXPECT_THAT(refusalOf("a.glb", gltf.bytes()), HasSubstr("accessor 77"));
}

TEST(GltfColours, VertexColoursShowAndATexturesBackingDoesNot) {
    TriangleGltf gltf;
    gltf.primitive()["material"] = 0;
    gltf.json["materials"] = Json::parse(
        R"([{"pbrMetallicRoughness": {"baseColorFactor": [0, 0, 0, 1], "baseColorTexture": {"index": 0}}}])");
    EXPECT_EQ(gltf.scene().objects[1].mesh->vertices[0].paint.a, 0);
    gltf.primitive()["attributes"]["COLOR_0"] =
        gltf.add("VEC4", 3, packed<std::uint8_t>({255, 0, 0, 255, 0, 255, 0, 255, 0, 0, 255, 255}), 5121);
    gltf.json["accessors"][1]["normalized"] = true;
    const MeshPointer mesh = gltf.scene().objects[1].mesh;
    EXPECT_EQ(mesh->corner(0, 0).paint, redPaint);
    EXPECT_EQ(mesh->corner(0, 1).paint, greenPaint);
    EXPECT_EQ(mesh->corner(0, 2).paint, bluePaint);
}

TEST(GltfCamera, ShowsTheFilesOwnMatrices) {
    auto [scene, view] = seenThrough(
        R"({"type": "perspective", "perspective": {"yfov": 0.7, "aspectRatio": 1.5, "znear": 1, "zfar": 100}})");
    const Pipeline pipeline = derivePipeline(scene, objectNamed(scene, "tri"));
    EXPECT_TRUE(near(pipeline.clipFromView(), glm::perspective(0.7, 1.5, 1.0, 100.0)));
    EXPECT_TRUE(near(pipeline.viewFromWorld(), glm::translate(Mat4(1), Vec3(0, -10, -50))));
    EXPECT_TRUE(near(worldFromObject(scene, objectNamed(scene, "tri")), glm::scale(Mat4(1), Vec3(20))));
    EXPECT_EQ(scene.objects[objectNamed(scene, "floor")].transform.scale, Vec3(10));
    const Scene once = scene;
    lookThrough(scene, view);
    EXPECT_TRUE(scene == once);

    scene = seenThrough(R"({"type": "orthographic", "orthographic": {"xmag": 30, "ymag": 15, "znear": 0, "zfar": 80}})")
                .first;
    EXPECT_TRUE(near(derivePipeline(scene.viewing).clipFromView(), glm::ortho(-30.0, 30.0, -15.0, 15.0, 0.0, 80.0)));
    EXPECT_EQ(scene.viewing.viewport.aspect(), 2);
}

TEST(GltfCamera, OneWithoutAFarPlaneIsInfinite) {
    const auto [scene, view] =
        seenThrough(R"({"type": "perspective", "perspective": {"yfov": 0.7, "aspectRatio": 1.5, "znear": 0.001}})");
    ASSERT_FALSE(findProblem(scene.viewing));
    EXPECT_TRUE(near(derivePipeline(scene.viewing).clipFromView(), glm::infinitePerspective(0.7, 1.5, 0.001)));
}

TEST(Gltf, AValueOfAnotherTypeIsUnderstoodOrNamed) {
    TriangleGltf gltf;
    gltf.add("VEC3", 3, packed<float>({9, 9, 9, 0, 0, 0, 2, 0, 0, 0, 2, 0}));
    gltf.json["accessors"][1]["byteOffset"] = 12.0;
    gltf.primitive()["attributes"]["POSITION"] = 1.0;
    gltf.json["nodes"][0]["mesh"] = 0.0;
    EXPECT_EQ(gltf.scene().objects[1].mesh->bounds.high, Vec3(2, 2, 0));
    for (const auto& [key, value] : {std::pair{"translation", R"(["5", "0", "0"])"},
                                     {"translation", "[5, 0]"},
                                     {"scale", "2"},
                                     {"mesh", R"("0")"}}) {
        TriangleGltf faulty;
        faulty.json["nodes"][0][key] = Json::parse(value);
        EXPECT_THAT(refusalOf("a.glb", faulty.bytes()), HasSubstr(std::string("nodes/0/") + key + " must be"));
    }
}

TEST(GltfColours, OfTheOlderKindShow) {
    TriangleGltf gltf;
    gltf.primitive()["material"] = 0;
    gltf.json["materials"][0]["extensions"]["KHR_materials_pbrSpecularGlossiness"]["diffuseFactor"] = {1, 0, 0, 1};
    EXPECT_EQ(gltf.scene().objects[1].mesh->vertices[0].paint, redPaint);
}

TEST(Gltf, Version1IsNamed) {
    const std::string json = R"({"asset": {"version": "1.0"}}   )";
    EXPECT_THAT(refusalOf("a.glb", "glTF" + packed<std::uint32_t>({1, 60, 32, 0}) + json + "12345678"),
                HasSubstr("is glTF 1"));
    for (const char* text : {json.c_str(), R"({"asset": {"version": 1}})", R"({"meshes": {"box": {}}})"})
        EXPECT_THAT(refusalOf("a.gltf", text), HasSubstr("is glTF 1"));
}

} // namespace viewlab::test
