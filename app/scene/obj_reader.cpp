#include "scene/obj_reader.hpp"

#include "base/decode.hpp"
#include "base/error.hpp"
#include "base/limits.hpp"
#include "base/numbers.hpp"
#include "base/text.hpp"

#include <fmt/core.h>
#include <tiny_obj_loader.h>

#include <sstream>

namespace viewlab {
namespace {

/// Lets the parser read the text in place, and tells us which line it has just read.
class ObjText : public std::streambuf {
public:
    explicit ObjText(std::string& text) { setg(text.data(), text.data(), text.data() + text.size()); }

    std::size_t offset() const { return static_cast<std::size_t>(std::max<std::ptrdiff_t>(gptr() - eback() - 1, 0)); }
    std::string_view all() const { return {eback(), static_cast<std::size_t>(egptr() - eback())}; }
    std::string_view lastLine() const {
        const std::string_view read = all().substr(0, offset() + (all()[offset()] == '\n' ? 0 : 1));
        return trim(read.substr(read.rfind('\n') + 1));
    }
};

/// Collects what tinyobjloader finds, line by line, and then makes the mesh.
class ObjReader {
public:
    ObjReader(std::string& text, const Path& path, Progress& progress)
        : text_(text), path_(path), progress_(progress) {}

    MeshPointer read() {
        tinyobj::callback_t on;
        on.vertex_cb = [](void* self, double x, double y, double z, double) {
            static_cast<ObjReader*>(self)->addPosition({x, y, z});
        };
        on.normal_cb = [](void* self, double x, double y, double z) {
            static_cast<ObjReader*>(self)->addNormal({x, y, z});
        };
        on.index_cb = [](void* self, tinyobj::index_t* corners, int count) {
            static_cast<ObjReader*>(self)->addFace(corners, count);
        };
        on.usemtl_cb = [](void* self, const char* name, int) { static_cast<ObjReader*>(self)->useMaterial(name); };
        readMaterialLibraries();
        std::istream stream(&text_);
        tinyobj::LoadObjWithCallback(stream, on, this);
        if (faces_.empty())
            throw InputError(
                fmt::format("{}: has no faces (lines that begin with f). Export the model as a mesh.", textOf(path_)));
        return makeMesh();
    }

private:
    struct Corner {
        int position;
        int normal; ///< −1 for none
    };
    struct Face {
        std::uint32_t cornerCount;
        std::uint32_t offset; ///< in the text
        Paint paint;
    };

    [[noreturn]] void fail(std::size_t offset, const std::string& cause) const {
        throw InputError(fmt::format("{}:{}: {}", textOf(path_), lineAt(text_.all(), offset), cause));
    }

    void countLine() {
        if (++lines_ % 16384 == 0)
            progress_.report(0.8 * static_cast<double>(text_.offset()) / static_cast<double>(text_.all().size()));
    }

    void addPosition(Vec3 position) {
        countLine();
        // The parser reads what is not a number as 0, and stops at a decimal comma. Look again where that may be so.
        const std::string_view line = text_.lastLine();
        if (position.x == 0 || position.y == 0 || position.z == 0 || !fitsFloat(position) ||
            line.find(',') != std::string_view::npos) {
            std::vector<std::string> words = split(replaceAll(line.substr(0, line.find('#')), "\t", " "), ' ');
            std::erase(words, "");
            for (std::size_t axis = 0; axis < 3; ++axis) {
                const auto number = axis + 1 < words.size() ? parseNumber(words[axis + 1]) : std::nullopt;
                if (!number || !fitsFloat(*number))
                    fail(text_.offset(),
                         fmt::format("'{}' is not a vertex, which needs three finite numbers. Export the model again.",
                                     withValidCharacters(line.substr(0, 60))));
                position[static_cast<int>(axis)] = *number;
            }
        }
        if (positions_.size() >= 3 * limits::triangles)
            failTooLarge();
        positions_.push_back(position);
    }

    void addNormal(const Vec3& normal) {
        countLine();
        const double length = glm::length(normal);
        normals_.emplace_back(length > 0 && fitsFloat(length) ? normal / length : Vec3(0));
    }

    [[noreturn]] void failTooLarge() const {
        fail(text_.offset(),
             fmt::format("the model is past the limit of {} triangles. Simplify it.", limits::triangles));
    }

    void addFace(const tinyobj::index_t* corners, int count) {
        countLine();
        const auto size = static_cast<std::size_t>(count);
        if (size < 3 || size > limits::polygonCorners)
            fail(text_.offset(), fmt::format("a face has {} corners, but needs 3 to {}. Export the model as triangles.",
                                             count, limits::polygonCorners));
        if ((triangles_ += size - 2) > limits::triangles)
            failTooLarge();
        // Indices count from 1, or backwards from the latest vertex.
        const auto fromZero = [](int index, std::size_t defined) {
            return index < 0 ? static_cast<int>(defined) + index : index - 1;
        };
        for (int i = 0; i < count; ++i) {
            const int position = fromZero(corners[i].vertex_index, positions_.size());
            if (position < 0)
                failIndex(text_.offset(), corners[i].vertex_index);
            corners_.push_back({position, fromZero(corners[i].normal_index, normals_.size())});
        }
        faces_.push_back({static_cast<std::uint32_t>(count), static_cast<std::uint32_t>(text_.offset()), paint_});
    }

    [[noreturn]] void failIndex(std::size_t offset, int index) const {
        fail(offset,
             fmt::format("a face uses vertex {}, but the vertices are numbered 1 to {}. The file may be cut short: "
                         "export it again.",
                         index, positions_.size()));
    }

    void readMaterialLibraries() {
        const std::string_view text = text_.all();
        int libraries = 0;
        for (std::size_t at = text.find("mtllib"); at != std::string_view::npos && ++libraries <= 64;
             at = text.find("mtllib", at + 1)) {
            const std::size_t before = at == 0 ? std::string_view::npos : text.find_last_not_of(" \t", at - 1);
            if (before != std::string_view::npos && text[before] != '\n')
                continue;
            // Either one name with spaces in it, or several names.
            const std::string names = withValidCharacters(
                trim(text.substr(at + 6, std::min<std::size_t>(text.find('\n', at) - at - 6, 1000))));
            if (!readMaterials(names))
                for (const std::string& name : split(names, ' '))
                    readMaterials(name);
        }
    }

    bool readMaterials(const std::string& name) {
        const auto file = companionOf(path_, name);
        std::error_code missing;
        if (!file || extensionOf(*file) != ".mtl" || !std::filesystem::is_regular_file(*file, missing))
            return false;
        std::istringstream stream(decodeText(readFile(*file, limits::textFileBytes)));
        std::map<std::string, int> numbers;
        std::vector<tinyobj::material_t> materials;
        std::string ignored;
        tinyobj::LoadMtl(&numbers, &materials, &stream, &ignored, &ignored);
        for (const tinyobj::material_t& material : materials)
            if (const Vec3 diffuse(material.diffuse[0], material.diffuse[1], material.diffuse[2]); fitsFloat(diffuse))
                paints_[std::string(trim(material.name))] = paintOf(Colour(diffuse, 1));
        return true;
    }

    void useMaterial(std::string_view name) {
        const auto found = paints_.find(std::string(trim(name)));
        paint_ = found == paints_.end() ? Paint(0) : found->second;
    }

    /// The vertex with this position, normal and paint, made if it is new. Those of one position form a chain.
    std::uint32_t vertexFor(Mesh& mesh, const Corner& corner, Paint paint) {
        const bool hasNormal = corner.normal >= 0 && corner.normal < static_cast<int>(normals_.size());
        const glm::vec3 normal = hasNormal ? normals_[corner.normal] : glm::vec3(0);
        int tries = 0;
        for (int at = latestAtPosition_[corner.position]; at >= 0 && ++tries < 8; at = earlierAtPosition_[at])
            if (mesh.vertices[at].normal == normal && mesh.vertices[at].paint == paint)
                return at;
        earlierAtPosition_.push_back(latestAtPosition_[corner.position]);
        mesh.vertices.push_back({positions_[corner.position] - mesh.origin, normal, paint});
        return latestAtPosition_[corner.position] = static_cast<int>(mesh.vertices.size()) - 1;
    }

    MeshPointer makeMesh() {
        Mesh mesh;
        Bounds bounds;
        for (const Vec3& position : positions_)
            bounds.include(position);
        if (!bounds.empty() && glm::length(bounds.centre()) > 100 * glm::length(bounds.size()))
            mesh.origin = bounds.centre();
        mesh.vertices.reserve(positions_.size());
        mesh.indices.reserve(3 * triangles_);
        latestAtPosition_.assign(positions_.size(), -1);

        const Corner* corners = corners_.data();
        const std::vector<std::uint32_t> plainTriangle{0, 1, 2};
        std::vector<Vec3> polygon;
        for (const Face& face : faces_) {
            polygon.clear();
            for (std::uint32_t i = 0; i < face.cornerCount; ++i) {
                if (corners[i].position >= static_cast<int>(positions_.size()))
                    failIndex(face.offset, corners[i].position + 1);
                polygon.push_back(positions_[corners[i].position]);
            }
            const auto add = [&](const std::vector<std::uint32_t>& order) {
                for (const std::uint32_t i : order)
                    mesh.indices.push_back(vertexFor(mesh, corners[i], face.paint));
            };
            if (face.cornerCount == 3)
                add(plainTriangle);
            else
                add(triangulate(polygon));
            corners += face.cornerCount;
            progress_.report(0.8 + 0.2 * static_cast<double>(mesh.triangleCount()) / static_cast<double>(triangles_));
        }
        return finishMesh(std::move(mesh));
    }

    ObjText text_;
    const Path& path_;
    Progress& progress_;
    std::size_t lines_ = 0;
    std::size_t triangles_ = 0;
    std::vector<Vec3> positions_;
    std::vector<glm::vec3> normals_;
    std::vector<Corner> corners_;
    std::vector<Face> faces_;
    std::map<std::string, Paint> paints_;
    Paint paint_{0};
    std::vector<int> latestAtPosition_;
    std::vector<int> earlierAtPosition_;
};

/// Joins each line that ends in a backslash to the next, unless it is a comment.
void joinContinuedLines(std::string& text) {
    for (std::size_t at = text.find("\\\n"); at != std::string::npos; at = text.find("\\\n", at + 1)) {
        const std::size_t start = text.find_last_of("\n#\\", at - 1);
        if (start == std::string::npos || text[start] == '\n')
            text[at] = text[at + 1] = ' ';
    }
}

} // namespace

Model readObj(std::string bytes, const Path& path, Progress& progress) {
    std::string text = decodeText(std::move(bytes));
    joinContinuedLines(text);
    const MeshPointer mesh = ObjReader(text, path, progress).read();
    return {{Object{withValidCharacters(textOf(path.stem())), {}, mesh, {}, rgb(0xe0a458)}}, {}, {}};
}

} // namespace viewlab
