#include "mesh/stl_reader.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "mesh/bytes.hpp"
#include "mesh/model_colour.hpp"
#include "mesh/model_text.hpp"
#include "mesh/polygons.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <fmt/core.h>

#include <numeric>

namespace viewlab {
namespace {

// A binary file is a title of 80 bytes and a count. Then each facet is a normal, three corners and two spare bytes.
constexpr std::size_t stlTitleSize = 80;
constexpr std::size_t stlHeadSize = stlTitleSize + 4;
constexpr std::size_t stlFacetSize = 50;

[[noreturn]] void failStl(const Path& path, const std::string& cause) {
    throw InputError(fmt::format("{}: {}", textOf(path), cause));
}

/// Facets are flat, and their normals come from the order of their corners: those in files are often zero or stale.
template <class CornerAt>
Mesh facetMesh(std::size_t facets, CornerAt cornerAt, const Path& path, Progress& progress) {
    if (facets == 0)
        failStl(path, tr("has no facets. Export the model as a mesh."));
    Bounds bounds;
    for (std::size_t i = 0; i < 3 * facets; ++i) {
        const Vec3 corner = cornerAt(i);
        if (!fitsFloat(corner))
            failStl(path,
                    tr("facet {} has a corner that is not three finite numbers. Export the model again.", i / 3 + 1));
        bounds.include(corner);
    }
    Mesh mesh;
    mesh.origin = originFor(bounds);
    mesh.vertices.reserve(3 * facets);
    for (std::size_t i = 0; i < facets; ++i) {
        if (i % 4096 == 0)
            progress.report(glm::mix(shareOfParsing, 1.0, static_cast<double>(i) / static_cast<double>(facets)));
        const std::array<Vec3, 3> corners{cornerAt(3 * i), cornerAt(3 * i + 1), cornerAt(3 * i + 2)};
        const Vec3 normal = glm::cross(corners[1] - corners[0], corners[2] - corners[0]);
        const double length = glm::length(normal);
        for (const Vec3& corner : corners)
            mesh.vertices.push_back({corner - mesh.origin, length > 0 ? normal / length : Vec3(0, 1, 0)});
    }
    mesh.indices.resize(3 * facets);
    std::iota(mesh.indices.begin(), mesh.indices.end(), 0);
    return mesh;
}

/// Goes word by word, since files differ in where they break their lines.
class StlTextReader {
public:
    StlTextReader(std::string_view all, const Path& path, Progress& progress)
        : text_(all, path), rest_(all), size_(all.size()), progress_(progress) {}

    /// Three to a triangle, from all of the file's solids.
    std::vector<Vec3> readCorners() {
        for (std::size_t words = 0; !rest_.empty(); ++words) {
            if (words % 16384 == 0)
                progress_.report(shareOfParsing * (1 - static_cast<double>(rest_.size()) / static_cast<double>(size_)));
            readStatement(takeModelWord(rest_));
        }
        if (!loop_.empty() || isInFacet_)
            text_.fail(rest_, tr("the file ends inside a facet. It may be cut short: export it again."));
        text_.requireClearNumbers();
        return std::move(corners_);
    }

private:
    void readStatement(std::string_view word) {
        const auto is = [&](std::string_view keyword) { return isKeyword(word, keyword); };
        if (is("vertex")) {
            addVertex(word);
        } else if (is("endloop") || is("endfacet") || is("end") || is("facet")) {
            closeLoop(word);
            isInFacet_ = is("facet");
        } else if (is("normal") || is("color")) {
            skipUntil("outer", "loop");
        } else if (is("solid") || is("endsolid")) {
            skipUntil("facet", "normal");
        } else if (word.empty()) { // a comment
            rest_.remove_prefix(text_.restOfLine(rest_).size());
        } else if (!is("outer") && !is("loop") && !is("outerloop")) {
            // Translators: these end the sentence "'this line' is not ...".
            text_.failToRead(word, rest_.empty() ? tr("whole, so the file may be cut short")
                                                 : tr("a line of STL, such as 'vertex 1 2 3'"));
        }
    }

    /// Skips a name or a normal: the rest of the line, unless the file runs on there with these two keywords.
    void skipUntil(std::string_view first, std::string_view second) {
        for (std::string_view ahead = rest_;; rest_ = ahead) {
            const std::string_view word = takeModelWord(ahead);
            if (word.empty() || rest_.substr(0, word.data() - rest_.data()).find('\n') != std::string_view::npos)
                return;
            if (std::string_view after = ahead; isKeyword(word, first) && isKeyword(takeModelWord(after), second))
                return;
        }
    }

    void addVertex(std::string_view keyword) {
        Vec3& vertex = loop_.emplace_back();
        for (int axis = 0; axis < 3; ++axis)
            vertex[axis] = text_.number(takeModelWord(rest_)).value_or(NAN);
        if (!fitsFloat(vertex))
            text_.failToRead(keyword, tr("a vertex, which needs three finite numbers"));
        if (loop_.size() > limits::polygonCorners)
            text_.fail(keyword, wrongCornerCount(loop_.size()));
    }

    void closeLoop(std::string_view place) {
        if (loop_.size() == 3)
            corners_.insert(corners_.end(), loop_.begin(), loop_.end());
        else if (loop_.size() > 3)
            for (const std::uint32_t i : triangulate(loop_))
                corners_.push_back(loop_[i]);
        else if (!loop_.empty())
            text_.fail(place, wrongCornerCount(loop_.size()));
        if (corners_.size() > 3 * limits::triangles)
            text_.fail(place, tooManyTriangles());
        loop_.clear();
    }

    ModelText text_;
    std::string_view rest_;
    std::size_t size_;
    Progress& progress_;
    bool isInFacet_ = false;
    std::vector<Vec3> loop_;
    std::vector<Vec3> corners_;
};

std::uint64_t claimedFacets(std::string_view bytes, ByteOrder order) {
    return numberAt<std::uint32_t>(&bytes[stlTitleSize], order);
}

bool hasSizeOfBinaryStl(std::string_view bytes, ByteOrder order) {
    return bytes.size() >= stlHeadSize && bytes.size() == stlHeadSize + stlFacetSize * claimedFacets(bytes, order);
}

/// The first word settles nothing, as the title of many a binary file begins with "solid".
bool isTextStl(std::string_view bytes) {
    if (hasSizeOfBinaryStl(bytes, ByteOrder::Little) || hasSizeOfBinaryStl(bytes, ByteOrder::Big))
        return false;
    // No count within the limit has a top byte, and text has no zero there unless it is UTF-16 or UTF-32.
    if (bytes.size() < stlHeadSize || bytes[stlHeadSize - 1] != 0)
        return true;
    const std::string start = lowerCase(decodeModelText(std::string(bytes.substr(0, 4096))));
    return start.find("facet") != std::string::npos && start.find('\0') == std::string::npos;
}

std::size_t checkedFacetCount(std::string_view bytes, ByteOrder order, const Path& path) {
    if (bytes.size() < stlHeadSize)
        failStl(path, tr("is not STL, or is cut short. Export the model again."));
    const std::uint64_t claimed = claimedFacets(bytes, order);
    const std::size_t present = (bytes.size() - stlHeadSize) / stlFacetSize;
    const bool endsWithFacet = (bytes.size() - stlHeadSize) % stlFacetSize == 0;
    // A program that writes to a pipe cannot go back to fill in the count. Others pad the file's end.
    const std::uint64_t count = claimed == 0 && endsWithFacet ? present : claimed;
    if (count > present ||
        (count < present && endsWithFacet &&
         bytes.find_first_not_of('\0', stlHeadSize + count * stlFacetSize) != std::string_view::npos))
        failStl(path, tr("it claims {} facets, but holds {}. It may be cut short, or not be STL: export it again.",
                         claimed, present));
    if (count > limits::triangles)
        failStl(path, tooManyTriangles());
    return count;
}

/// The spare bytes may hold five bits for each of red, green and blue, in one of two makers' ways.
class StlPaints {
public:
    explicit StlPaints(std::string_view title) {
        if (const std::size_t at = title.find("COLOR="); at != std::string_view::npos && at + 9 <= title.size()) {
            const auto channel = [&](std::size_t i) { return static_cast<unsigned char>(title[at + 6 + i]) / 255.0; };
            whole_ = legiblePaint({channel(0), channel(1), channel(2)});
        }
    }

    Paint of(std::uint16_t spare) const {
        const Vec3 lowToHigh = Vec3(spare & 31, spare >> 5 & 31, spare >> 10 & 31) / 31.0;
        const bool topBit = (spare & 0x8000) != 0;
        if (whole_) // Materialise Magics; a file that only copies its title leaves the bytes zero
            return topBit || spare == 0 ? *whole_ : legiblePaint(lowToHigh);
        return topBit ? legiblePaint({lowToHigh.z, lowToHigh.y, lowToHigh.x}) : Paint(0); // VisCAM and SolidView
    }

private:
    std::optional<Paint> whole_;
};

Mesh binaryStlMesh(std::string_view bytes, const Path& path, Progress& progress) {
    const ByteOrder order = hasSizeOfBinaryStl(bytes, ByteOrder::Big) && !hasSizeOfBinaryStl(bytes, ByteOrder::Little)
                                ? ByteOrder::Big
                                : ByteOrder::Little;
    const std::size_t facets = checkedFacetCount(bytes, order, path);
    const auto facetAt = [&](std::size_t facet) { return &bytes[stlHeadSize + facet * stlFacetSize]; };
    const auto cornerAt = [&](std::size_t i) {
        const char* corner = facetAt(i / 3) + 12 * (1 + i % 3);
        return Vec3(numberAt<float>(corner, order), numberAt<float>(corner + 4, order),
                    numberAt<float>(corner + 8, order));
    };
    Mesh mesh = facetMesh(facets, cornerAt, path, progress);
    const StlPaints paints(bytes.substr(0, stlTitleSize));
    for (std::size_t facet = 0; facet < facets; ++facet) {
        const Paint paint = paints.of(numberAt<std::uint16_t>(facetAt(facet) + 48, order));
        for (std::size_t i = 0; i < 3; ++i)
            mesh.vertices[3 * facet + i].paint = paint;
    }
    return mesh;
}

} // namespace

ModelData readStl(std::string bytes, const Path& path, Progress& progress) {
    if (!isTextStl(bytes))
        return {finishMesh(binaryStlMesh(bytes, path, progress))};
    const std::string text = decodeModelText(std::move(bytes));
    const std::vector<Vec3> corners = StlTextReader(text, path, progress).readCorners();
    return {finishMesh(facetMesh(
        corners.size() / 3, [&](std::size_t i) { return corners[i]; }, path, progress))};
}

} // namespace viewlab
