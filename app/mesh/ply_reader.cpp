#include "mesh/ply_reader.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "mesh/model_colour.hpp"
#include "mesh/ply_rows.hpp"
#include "mesh/polygons.hpp"
#include "text/translation.hpp"

#include <fmt/core.h>

namespace viewlab {
namespace {

/// The places in a row of three properties that belong together.
struct PlyTriple {
    std::array<std::size_t, 3> places;

    Vec3 of(const PlyRow& row) const { return {row.values[places[0]], row.values[places[1]], row.values[places[2]]}; }
};

using PlyNames = std::initializer_list<std::string_view>;

std::optional<PlyTriple> plyTripleOf(const PlyElement& element, PlyNames first, PlyNames second, PlyNames third) {
    const auto a = element.find(first);
    const auto b = element.find(second);
    const auto c = element.find(third);
    return a && b && c ? std::optional(PlyTriple{{*a, *b, *c}}) : std::nullopt;
}

/// Gathers an element's colours, if it has any.
class PlyColours {
public:
    explicit PlyColours(const PlyElement& element)
        : triple_(plyTripleOf(element, {"red", "diffuse_red", "r"}, {"green", "diffuse_green", "g"},
                              {"blue", "diffuse_blue", "b"})),
          areWhole_(triple_ && element.properties[triple_->places[0]].type.isWhole) {}

    void add(const PlyRow& row) {
        if (triple_)
            colours_.push_back(fitsFloat(triple_->of(row)) ? glm::vec3(triple_->of(row)) : noColour);
    }
    std::vector<Paint> paints() const { return paintsOf(colours_, areWhole_); }

private:
    std::optional<PlyTriple> triple_;
    bool areWhole_;
    std::vector<glm::vec3> colours_;
};

class PlyReader {
public:
    PlyReader(std::string_view bytes, const Path& path, Progress& progress)
        : header_(readPlyHeader(bytes, path)), rows_(bytes, header_, path), path_(path), progress_(progress) {}

    Polygons read() {
        const PlyElement& vertices = checkedVertexElement();
        vertexCount_ = vertices.count;
        for (const PlyElement& element : header_.elements) {
            if (&element == &vertices)
                readVertices(element);
            else if (holdsFaces(element))
                readFaces(element);
            else if (!element.properties.empty())
                forEachRow(element, {}, [](const PlyRow&) {});
        }
        rows_.finish();
        if (polygons_.faces.empty())
            fail(tr("has no face with three corners. Export the model as a mesh."));
        // A scanner marks the points that it missed with NaN. That only matters if a face uses one.
        for (const Polygons::Corner& corner : polygons_.corners)
            if (!fitsFloat(polygons_.positions[corner.position]))
                fail(tr("vertex {} is not three finite numbers. Export the model again.", corner.position));
        return std::move(polygons_);
    }

private:
    [[noreturn]] void fail(const std::string& cause) const {
        throw InputError(fmt::format("{}: {}", textOf(path_), cause));
    }

    static bool holdsFaces(const PlyElement& element) {
        return (element.name == "face" || element.name == "tristrips") && element.count > 0;
    }

    const PlyElement& checkedVertexElement() const {
        const std::vector<PlyElement>& all = header_.elements;
        const auto vertices =
            std::find_if(all.begin(), all.end(), [](const PlyElement& element) { return element.name == "vertex"; });
        if (vertices == all.end() || vertices->count == 0)
            fail(tr("has no vertices. Export the model as a mesh."));
        if (std::none_of(all.begin(), all.end(), holdsFaces))
            fail(tr("is a point cloud: it has {} points and no faces, and viewlab draws triangles. Make a "
                    "surface of it first, as MeshLab can.",
                    vertices->count));
        const auto isTooLong = [](const PlyElement& element) {
            return holdsFaces(element) && element.count > limits::triangles;
        };
        if (vertices->count > 3 * limits::triangles || std::any_of(all.begin(), all.end(), isTooLong))
            fail(tooManyTriangles());
        return *vertices;
    }

    template <class Use>
    void forEachRow(const PlyElement& element, std::optional<std::size_t> list, Use use) {
        for (std::uint64_t number = 0; number < element.count; ++number) {
            if (number % 4096 == 0)
                progress_.report(shareOfParsing * rows_.fractionRead());
            use(rows_.read(element, number, list));
        }
    }

    void readVertices(const PlyElement& element) {
        const auto position = plyTripleOf(element, {"x"}, {"y"}, {"z"});
        if (!position)
            fail(tr("its vertices need the properties x, y and z. Export the model again."));
        const auto normal = plyTripleOf(element, {"nx", "normal_x"}, {"ny", "normal_y"}, {"nz", "normal_z"});
        PlyColours colours(element);
        forEachRow(element, {}, [&](const PlyRow& row) {
            polygons_.positions.push_back(position->of(row));
            if (normal)
                polygons_.addNormal(normal->of(row));
            colours.add(row);
        });
        polygons_.paints = colours.paints();
    }

    void readFaces(const PlyElement& element) {
        const auto list = element.find({"vertex_indices", "vertex_index"}, true);
        if (!list)
            fail(tr("its faces need a list named vertex_indices. Export the model again."));
        const std::size_t first = polygons_.faces.size();
        PlyColours colours(element);
        forEachRow(element, list, [&](const PlyRow& row) {
            if (element.name == "tristrips") {
                addStrips(row.list);
            } else if (row.list.size() >= 3) { // fewer are a point or a line
                addFace(row.list);
                colours.add(row);
            }
        });
        const std::vector<Paint> paints = colours.paints();
        for (std::size_t i = 0; i < paints.size(); ++i)
            polygons_.faces[first + i].paint = paints[i];
    }

    template <class Indices>
    void addFace(const Indices& indices) {
        if (indices.size() > limits::polygonCorners)
            rows_.fail(wrongCornerCount(indices.size()));
        for (const double index : indices) {
            if (!(index >= 0 && index < static_cast<double>(vertexCount_)) || index != std::floor(index))
                rows_.fail(tr("a face uses vertex {}, but the vertices are numbered 0 to {}. Export the model again.",
                              index, vertexCount_ - 1));
            polygons_.corners.push_back({static_cast<int>(index), static_cast<int>(index)});
        }
        polygons_.faces.push_back({static_cast<std::uint32_t>(indices.size()), Paint(0)});
        if (polygons_.triangleCount() > limits::triangles)
            rows_.fail(tooManyTriangles());
    }

    /// An index of −1 ends a strip. Every second triangle of one is listed the other way round.
    void addStrips(const std::vector<double>& indices) {
        std::size_t length = 0;
        for (std::size_t i = 0; i < indices.size(); ++i) {
            length = indices[i] == -1 ? 0 : length + 1;
            if (length < 3)
                continue;
            const std::size_t turned = 1 - length % 2;
            const std::array corners{indices[i - 2 + turned], indices[i - 1 - turned], indices[i]};
            if (corners[0] != corners[1] && corners[1] != corners[2] && corners[2] != corners[0])
                addFace(corners);
        }
    }

    PlyHeader header_;
    PlyRows rows_;
    const Path& path_;
    Progress& progress_;
    std::uint64_t vertexCount_ = 0;
    Polygons polygons_;
};

} // namespace

ModelData readPly(std::string bytes, const Path& path, Progress& progress) {
    if (!isBinaryPly(bytes))
        bytes = decodeModelText(std::move(bytes));
    return {meshOf(PlyReader(bytes, path, progress).read(), progress)};
}

} // namespace viewlab
