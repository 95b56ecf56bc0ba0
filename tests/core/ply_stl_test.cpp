#include "mesh/ply_reader.hpp"
#include "mesh/stl_reader.hpp"
#include "scene_io/scene_file.hpp"
#include "support/meshes.hpp"
#include "text/text.hpp"

#include <fmt/format.h>

namespace viewlab::test {
namespace {

const std::vector<Vec3> slantedTriangle{{-1.5, 0, 0}, {2, 0, 0}, {0, 3, -4}};

std::string plyHead(const std::string& format, const std::string& more = "") {
    return "ply\nformat " + format +
           " 1.0\ncomment end_header is below\nelement vertex 3\nproperty float x\nproperty float y\nproperty float "
           "z\n" +
           more + "element face 1\nproperty list uchar int vertex_indices\nend_header\n";
}

/// The slanted triangle in each text format, with these words for its first corner.
std::vector<std::pair<std::string, std::string>> textModelsWith(const std::string& corner) {
    return {{"a.OBJ", "v " + corner + "\nv 2 0 0\nv 0 3 -4\nf 1 2 3\n"},
            {"a.PLY", plyHead("ascii") + corner + "\n2 0 0\n0 3 -4\n3 0 1 2\n"},
            {"a.STL", "solid my facet\nfacet normal 0 0 0\nouter loop\nvertex " + corner +
                          "\nvertex 2 0 0\nvertex 0 3 -4\nendloop\nendfacet\nendsolid my facet\n"}};
}

std::string binaryStl(std::string title, std::uint32_t count, std::uint16_t spare = 0, bool big = false) {
    title.resize(80, ' ');
    return title + packed({count}, big) + packed<float>({0, 0, 0, -1.5, 0, 0, 2, 0, 0, 0, 3, -4}, big) +
           packed({spare}, big);
}

} // namespace

TEST(TextModels, AreTheSameInEveryEncodingAndLetterCase) {
    for (const auto& [name, text] : textModelsWith("-1.5 0 0")) {
        std::string upper = text;
        std::transform(text.begin(), text.end(), upper.begin(), [](char letter) { return std::toupper(letter); });
        for (const std::string& bytes :
             encodingsOf(text) +
                 Words{upper, "\n" + text + "\n\n", replaceAll(text, " ", " \t"), replaceAll(text, " ", "\u00A0")})
            EXPECT_EQ(trianglePoints(*meshIn(name, bytes)), slantedTriangle) << name << bytes;
    }
}

TEST(TextModels, SignsAndDecimalCommasAreUnderstood) {
    for (const char* corner :
         {"−1.5 +0 0", "–1,5 0 0", "－1,500 0,000 0", "-1.5, 0, 0", "-15e−1 0 0", "-0.15D+01 0 0", "-1.500 0 0"})
        for (const auto& [name, text] : textModelsWith(corner))
            EXPECT_EQ(trianglePoints(*meshIn(name, text)), slantedTriangle) << name << corner;
}

TEST(TextModels, WhatCouldBeMisreadIsRefusedByName) {
    for (const auto& [corner, cause] :
         std::vector<std::pair<std::string, std::string>>{{"- 1.5 0 0", "sign '-'"},
                                                          {"1,500 0 0", "could be 1.500 or 1500"},
                                                          {"1.500 0,5 0", "could be 1.500 or 1500"},
                                                          {"1,500.5 0 0", "digit groups"},
                                                          {"1'500 0 0", "digit groups"},
                                                          {"1 500 0 0", "digit groups"},
                                                          {"1\u00A0500 0 0", "U+00A0"},
                                                          {"1，5 0 0", "U+FF0C"},
                                                          {"\xA3\xAD"
                                                           "1.5 0 0",
                                                           "byte 0xA3"},
                                                          {"0 0 1.#QNAN", "finite"},
                                                          {"0 0 5cm", "the unit 'cm'"}})
        for (const auto& [name, text] : textModelsWith(corner))
            EXPECT_THAT(refusalOf(name, text), testing::AllOf(HasSubstr(name + ":"), HasSubstr(cause))) << corner;
}

TEST(Ply, BothByteOrdersWithAnyTypesOrderAndExtraElements) {
    for (const bool big : {false, true})
        for (const char* lineEnd : {"\n", "\r\n"}) {
            const std::string head = fmt::format(
                "ply\nformat binary_{}_endian 1.0\nMade by hand\nelement face 1\nproperty list uint8 float32 texcoord\n"
                "property list ushort uint vertex_index\nproperty char flags\nelement edge 2\nproperty int16 length\n"
                "element vertex 3\nproperty short z\nproperty double x\nproperty uchar blue\nproperty uchar green\n"
                "property uchar red\nproperty int y\nend_header\n",
                big ? "big" : "little");
            // The first byte of the rows is that of a line feed.
            std::string rows = "\n" + std::string(40, '\r') + packed<std::uint16_t>({3}, big) +
                               packed<std::uint32_t>({0, 1, 2}, big) + "f" + packed<std::int16_t>({7, 8}, big);
            for (int i = 0; i < 3; ++i) {
                std::string colour(3, '\0');
                colour[2 - i] = '\xFF';
                const Vec3 point = slantedTriangle[i];
                rows += packed({static_cast<std::int16_t>(point.z)}, big) + packed({point.x}, big) + colour +
                        packed({static_cast<std::int32_t>(point.y)}, big);
            }
            const MeshPointer mesh = meshIn("a.ply", replaceAll(head, "\n", lineEnd) + rows);
            EXPECT_EQ(trianglePoints(*mesh), slantedTriangle);
            EXPECT_EQ(mesh->corner(0, 0).paint, redPaint);
            EXPECT_EQ(mesh->corner(0, 2).paint, bluePaint);
        }
}

TEST(Ply, PolygonsStripsNormalsAndFaceColours) {
    const std::string points =
        "ply\nformat ascii 1.0\nelement vertex 5\nproperty float x\nproperty float y\nproperty float z\n";
    const MeshPointer dart =
        meshIn("a.ply", points + "element face 2\nproperty list uchar int vertex_indices\nproperty float red\n"
                                 "property float green\nproperty float blue\nend_header\n0 0 0\n2 1 0\n4 0 0\n2 3 "
                                 "0\nnan nan nan\n2 0 1 1 0 0\n4\n0 1 2 3 0 1 0\n");
    EXPECT_NEAR(areaOf(*dart), 4, 1e-9);
    EXPECT_EQ(dart->corner(1, 0).paint, greenPaint);

    const MeshPointer strips =
        meshIn("a.ply", points + "element tristrips 1\nproperty list int int vertex_indices\nend_header\n"
                                 "0 0 0\n1 0 0\n0 1 0\n1 1 0\n0 3 0\n8 0 1 2 3 -1 2 3 4\n");
    EXPECT_NEAR(areaOf(*strips), 2, 1e-9);
    for (const Vertex& vertex : strips->vertices)
        EXPECT_EQ(vertex.normal, glm::vec3(0, 0, 1));

    const std::string normals = plyHead("ascii", "property float nx\nproperty float ny\nproperty float nz\n");
    EXPECT_EQ(meshIn("a.ply", normals + "0 0 0 -2 0 0\n1 0 0 0 0 1\n0 1 0 0 0 1\n3 0 1 2")->corner(0, 0).normal,
              glm::vec3(-1, 0, 0));
}

TEST(Ply, AMistakeHasItsPlaceAndCause) {
    const std::string points = plyHead("ascii") + "0 0 0\n1 0 0\n0 1 0\n";
    for (const auto& [bytes, cause] : std::vector<std::pair<std::string, std::string>>{
             {points + "3 0 1 3\n", "a.ply:14: a face uses vertex 3"},
             {points + "3 0 1 -1\n", "vertex -1"},
             {points + "3 0 1 1.5\n", "vertex 1.5"},
             {points + "3 0 1 2\n3 2 1 0\n", "a.ply:15: there are more rows"},
             {points, "cut short"},
             {replaceAll(points, "face 1", "face 0"), "point cloud"},
             {replaceAll(points, "vertex 3", "vertex 3,000"), "a.ply:4: 'element vertex 3,000'"},
             {replaceAll(points, "float y", "real y"), "a.ply:6"},
             {replaceAll(points, "float y", "float why"), "x, y and z"},
             {plyHead("binary_little_endian") + packed<float>({0, 0, 0, 1}), "after 1 of its 3 'vertex' rows"},
             {plyHead("binary"), "binary_big_endian"},
             {"ply\nformat ascii 1.0\n", "end_header"},
             {"version https://git-lfs.github.com/spec/v1\n", "git lfs pull"},
             {"", "is not PLY"}})
        EXPECT_THAT(refusalOf("a.ply", bytes), HasSubstr(cause));
}

TEST(Stl, BinaryWhateverItsTitleByteOrderOrPadding) {
    for (const std::string& bytes :
         {binaryStl("", 1), binaryStl("solid part\nfacet normal", 1), binaryStl("solid", 1, 0, true),
          binaryStl("solid", 0), binaryStl("solid facet", 1) + "\r\n",
          binaryStl(std::string(80, '\0'), 1) + std::string(50, '\0')}) {
        const MeshPointer mesh = meshIn("a.stl", bytes);
        EXPECT_EQ(trianglePoints(*mesh), slantedTriangle);
        EXPECT_LT(glm::distance(mesh->vertices[0].normal, glm::vec3(0, 0.8, 0.6)), 1e-6);
        EXPECT_EQ(mesh->vertices[0].paint.a, 0);
    }
}

TEST(Stl, ColoursOfBothMakers) {
    const std::string magics("COLOR=\0\xFF\0\xFF", 10);
    EXPECT_EQ(meshIn("a.stl", binaryStl("", 1, 0x801F))->vertices[0].paint, bluePaint);
    EXPECT_EQ(meshIn("a.stl", binaryStl(magics, 1, 0x001F))->vertices[0].paint, redPaint);
    EXPECT_EQ(meshIn("a.stl", binaryStl(magics, 1, 0x8000))->vertices[0].paint, greenPaint);
}

TEST(Stl, SeveralSolidsOnAnyLinesKeepTheirDetailAndAreSaved) {
    const std::string two =
        "solid a\nfacet normal nan nan nan\nouter loop\nvertex 7000000 0 0\nvertex 7000000.02 0 0\nvertex 7000000 0.01 "
        "0\n"
        "endloop\nendfacet\nendsolid a\nsolid empty\nendsolid\nsolid b\nfacet normal 0 0 1\nouter loop\nvertex 7000000 "
        "0 0\n"
        "vertex 7000000.01 0 0\nvertex 7000000.01 0.01 0\nvertex 7000000 0.01 0\nendloop\nendfacet\nendsolid b\n";
    EXPECT_NEAR(areaOf(*meshIn("a.stl", replaceAll(two, "\n", " "))), 2e-4, 1e-9);
    const Folder folder;
    save(open(folder.write("a.stl", two)).snapshot.scene, folder / "scene.toml");
    EXPECT_NEAR(areaOf(*open(folder / "scene.toml").snapshot.scene.objects[0].mesh), 2e-4, 1e-9);
}

TEST(Stl, AMistakeHasItsPlaceAndCause) {
    for (const auto& [bytes, cause] : std::vector<std::pair<std::string, std::string>>{
             {binaryStl("solid", 2), "claims 2 facets, but holds 1"},
             {binaryStl("", 1) + binaryStl("", 1).substr(84), "claims 1 facets, but holds 2"},
             {binaryStl("", 1).replace(96, 4, packed<float>({NAN})), "facet 1"},
             {"solid\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\n", "cut short"},
             {"solid\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\nendloop\n", "a.stl:5: a face has 1 corners"},
             {"solid\nendsolid\n", "no facets"},
             {"<html>\n", "a.stl:1: '<html>'"}})
        EXPECT_THAT(refusalOf("a.stl", bytes), HasSubstr(cause));
}

TEST(PlyAndStl, AreListedAndCanBeCancelled) {
    EXPECT_THAT(modelExtensions(), testing::UnorderedElementsAre(".obj", ".gltf", ".glb", ".ply", ".stl"));
    Progress progress;
    progress.cancel();
    EXPECT_THROW(readPly(textModelsWith("0 0 0")[1].second, "a.ply", progress), Cancelled);
    EXPECT_THROW(readStl(textModelsWith("0 0 0")[2].second, "a.stl", progress), Cancelled);
    EXPECT_THROW(readStl(binaryStl("", 1), "a.stl", progress), Cancelled);
}

} // namespace viewlab::test
