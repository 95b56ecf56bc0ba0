#include "support/meshes.hpp"
#include "support/models.hpp"

namespace viewlab::test {
namespace {

Object firstObjectOf(const std::string& path) {
    return open(path).snapshot.scene.objects.front();
}

Object handOf(const Json& gltf) {
    const Folder folder;
    const Scene scene = open(folder.write("model.glb", glbOf(gltf, squareBuffer()))).snapshot.scene;
    return scene.objects[objectNamed(scene, "hand")];
}

std::string errorAfter(const std::string& pointer, const Json& value) {
    Json gltf = squareGltf();
    gltf[Json::json_pointer(pointer)] = value;
    return errorOf([&] { handOf(gltf); });
}

} // namespace

TEST(Obj, ConcavePolygonsAndNegativeIndicesInEveryEncoding) {
    const Folder folder;
    const std::string ell =
        "mtllib gone.mtl\nusemtl x\nv 2 1 0\nv 1 1 0\nv 1 2 0\nv 0 2 0\nv 0 0 0\nv 2 0 0\nf -6 -5 -4 -3 -2 -1\n";
    Words files = encodingsOf(ell);
    files.push_back("# Gr\xF6\xDF"
                    "e\n" +
                    ell);
    for (const std::string& bytes : files) {
        const MeshPointer mesh = firstObjectOf(folder.write("L.OBJ", bytes)).mesh;
        EXPECT_NEAR(areaOf(*mesh), 3, 1e-9);
        EXPECT_NEAR(std::abs(mesh->vertices[0].normal.z), 1, 1e-6);
    }
    EXPECT_NEAR(areaOf(*firstObjectOf(folder.write("dart.obj", "v 0 0 0\nv 2 1 0\nv 4 0 0\nv 2 3 0\nf 1 2 3 4")).mesh),
                4, 1e-9);
}

TEST(Obj, EveryWayOfWritingAVertexAndACorner) {
    const Folder folder;
    const std::string vertices =
        "o a\n  v\t0 0 0 1\nv +2,0 0 0 0.5 0.5 0.5\nv 0 .3e1 0# tip\nvt 0 0\nvn 0 -2 0\nl 1 2\n";
    for (const auto& [face, normal] : {std::pair{"f 1 2 3 # plain", glm::vec3(0, 0, 1)},
                                       {"f +1//+1 +2//+1 +3//+1", {0, -1, 0}},
                                       {"f 1/1 2/1 3/1", {0, 0, 1}},
                                       {"f 1//1 2//1 \\\n3//1", {0, -1, 0}},
                                       {"f\t-3/-1/-1  -2/1/1 3/1/1 ", {0, -1, 0}},
                                       {"vn nan nan nan\nf 1//2 2//2 3//2", {0, 0, 1}}}) {
        const MeshPointer mesh = firstObjectOf(folder.write("a.obj", vertices + face)).mesh;
        EXPECT_NEAR(areaOf(*mesh), 3, 1e-9) << face;
        EXPECT_EQ(mesh->vertices[0].normal, normal) << face;
    }
}

TEST(Obj, TakesMaterialColoursOnlyFromItsOwnFolder) {
    const Folder folder;
    const auto paintWith = [&](const std::string& library) {
        return firstObjectOf(
                   folder.write("in/a.obj", "mtllib " + library + "\nusemtl red\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3"))
            .mesh->vertices[0]
            .paint;
    };
    folder.write("in/my colours.mtl", "newmtl red\nKd 1 0 0\n");
    EXPECT_EQ(paintWith("my colours.mtl"), Paint(255, 0, 0, 255));
    EXPECT_EQ(paintWith(folder.write("outer.mtl", "newmtl red\nKd 1 0 0\n")).a, 0);
    EXPECT_EQ(paintWith("../outer.mtl").a, 0);
}

TEST(Obj, FindsItsMaterialsAsWindowsNamedThem) {
    const Folder folder;
    folder.write("my paint.mtl", "newmtl red\nKd 1 0 0\n");
    for (const std::string name : {"MY PAINT.MTL", "\"my paint.mtl\"", R"(C:\Users\me\my paint.mtl)"}) {
        const std::string obj = "mtllib " + name + "\nusemtl red\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n";
        EXPECT_EQ(open(folder.write("a.obj", obj)).snapshot.scene.objects[0].mesh->vertices[0].paint, redPaint) << name;
    }
}

TEST(Obj, SpacedThousandsAreNoColour) {
    EXPECT_THAT(refusalOf("a.obj", "v 1 100.5 2 100.5 3 100.5\nv 1 0 0\nv 0 1 0\nf 1 2 3\n"), HasSubstr("'1 100.5'"));
}

TEST(Obj, VertexColoursRunToOneOr255) {
    for (const char* vertices :
         {"v 0 0 0 1 0 0\nv 1 0 0 0 1 0\nv 0 1 0 0 0 1\n", "v 0 0 0 255 0 0\nv 1 0 0 0 255 0\nv 0 1 0 0 0 255\n",
          "v 0 0 0 1,0 0 0 1\nv 1 0 0 0 1,0 0 1\nv 0 1 0 0 0 1,0 1\n"}) {
        const MeshPointer mesh = meshIn("a.obj", vertices + std::string("f −3 −2 −1"));
        EXPECT_EQ(mesh->corner(0, 0).paint, redPaint);
        EXPECT_EQ(mesh->corner(0, 1).paint, greenPaint);
        EXPECT_EQ(mesh->corner(0, 2).paint, bluePaint);
    }
    const MeshPointer some = meshIn("a.obj", "v 0 0 0\nv 1 0 0 0 1 0\nv 0 1 0\nf 1 2 3");
    EXPECT_EQ(some->corner(0, 0).paint.a + some->corner(0, 2).paint.a, 0);
    EXPECT_EQ(some->corner(0, 1).paint, greenPaint);
}

TEST(Obj, AMaterialsColourIsUnderstoodOrRefused) {
    const Folder folder;
    const std::string model = folder.write("a.obj", "mtllib a.mtl\nusemtl my skin\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3");
    const auto paintOf = [&](const std::string& lines) {
        folder.write("a.mtl", "newmtl my skin\n" + lines);
        return firstObjectOf(model).mesh->vertices[0].paint;
    };
    EXPECT_EQ(paintOf("Kd 0,8 0,2 0,0"), Paint(204, 51, 0, 255));
    EXPECT_EQ(paintOf("\tkd 0.6"), Paint(153, 153, 153, 255));
    EXPECT_EQ(paintOf("Kd 1 0 0\nmap_Kd a.png"), redPaint);
    for (const char* plain : {"Kd 1 1 1\nmap_Kd a.png", "map_Kd a.png\nKd 0 0 0", "Ns 10"})
        EXPECT_EQ(paintOf(plain).a, 0) << plain;
    EXPECT_THAT(errorOf([&] { paintOf("Kd 80% 0 0"); }), HasSubstr("a.mtl:2: 'Kd 80% 0 0'"));
    EXPECT_EQ(triangleCount(open(folder.write("a.toml", "[[object]]\nmesh = 'a.obj'")).snapshot.scene), 1U);
}

TEST(Obj, SurveyCoordinatesKeepTheirDetailAndAreFitted) {
    const Folder folder;
    const Scene scene =
        open(folder.write("site.obj",
                          "v 5400000.00 300 7100000\nv 5400000.02 300 7100000\nv 5400000 300.01 7100000\nf 1 2 3"))
            .snapshot.scene;
    EXPECT_NEAR(areaOf(*scene.objects[0].mesh), 1e-4, 1e-8);
    for (std::size_t i = 0; i < 3; ++i)
        EXPECT_LT(glm::length(transformPoint(worldFromObject(scene, 0), scene.objects[0].mesh->point(i))), 3);
}

TEST(Obj, AMistakeHasItsPlace) {
    const Folder folder;
    EXPECT_THAT(errorOf([&] { open(folder.write("a.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\n\nf 1 2 9\n")); }),
                HasSubstr("a.obj:5"));
    for (const std::string line :
         {"v 1 2", "v 1 2x 3", "v 1 nan 3", "v-1 2 3", "f 1 1 x", "f 1 1 1.5", "f 1 1 4294967297"})
        EXPECT_THAT(errorOf([&] { open(folder.write("a.obj", "v 0 0 0\n" + line + "\nf 1 1 1")); }),
                    HasSubstr("a.obj:2: '" + line));
    EXPECT_THAT(errorOf([&] { open(folder.write("a.obj", "v 0 0 0\n")); }), HasSubstr("no faces"));
    EXPECT_THAT(errorOf([&] { open(folder.write("a.fbx", "x")); }),
                testing::AllOf(HasSubstr("FBX"), HasSubstr("glTF")));
}

TEST(Gltf, KeepsItsHierarchyColoursAndCamera) {
    const Folder folder;
    Json gltf = squareGltf();
    gltf["buffers"][0]["uri"] = "my%20data.bin";
    folder.write("my data.bin", squareBuffer());
    for (const std::string& text : encodingsOf(gltf.dump(1))) {
        const Document document = open(folder.write("model.gltf", text));
        const Scene& scene = document.snapshot.scene;
        const Object& hand = scene.objects[objectNamed(scene, "hand")];
        EXPECT_EQ(hand.parent, objectNamed(scene, "arm"));
        EXPECT_NEAR(hand.transform.rotateDegrees.z, 90, 1e-4);
        EXPECT_NEAR(areaOf(*hand.mesh), 1, 1e-9);
        EXPECT_EQ(hand.mesh->vertices[0].paint, Paint(255, 0, 0, 255));
        ASSERT_EQ(document.cameras.size(), 1U);
        EXPECT_NEAR(document.cameras[0].projection.fieldOfView->degrees, glm::degrees(0.5), 1e-6);
        EXPECT_EQ(document.cameras[0].camera.eye, Vec3(0, 0, 5));
    }
}

TEST(Gltf, FansAndSparseAccessors) {
    Json gltf = squareGltf();
    gltf["meshes"][0]["primitives"][0]["mode"] = 6;
    gltf["accessors"][0]["sparse"] = Json::parse(
        R"({"count": 1, "indices": {"bufferView": 1, "componentType": 5125}, "values": {"bufferView": 2}})");
    const MeshPointer mesh = handOf(gltf).mesh;
    EXPECT_EQ(mesh->bounds.high, Vec3(5, 5, 0));
    EXPECT_NEAR(areaOf(*mesh), 0.5 + 2.5, 1e-9);
}

TEST(Gltf, RefusesWhatItCannotOrMustNotRead) {
    EXPECT_THAT(errorAfter("/extensionsRequired", {"KHR_draco_mesh_compression"}),
                HasSubstr("KHR_draco_mesh_compression"));
    EXPECT_THAT(errorAfter("/nodes/1/children", {0}), HasSubstr("node 0"));
    EXPECT_THAT(errorAfter("/nodes/1/mesh", 7), HasSubstr("mesh 7"));
    EXPECT_THAT(errorAfter("/accessors/0/count", 40), HasSubstr("accessor 0"));
    for (const char* uri : {"../data.bin", "/data.bin", "https://example.invalid/data.bin"})
        EXPECT_THAT(errorAfter("/buffers/0/uri", uri), HasSubstr("data.bin"));
}

} // namespace viewlab::test
