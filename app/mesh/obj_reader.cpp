#include "mesh/obj_reader.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "mesh/model_colour.hpp"
#include "mesh/model_text.hpp"
#include "mesh/mtl_reader.hpp"
#include "mesh/polygons.hpp"
#include "text/decode.hpp"
#include "text/punctuation.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

namespace viewlab {
namespace {

/// std::from_chars alone refuses a plus sign.
std::from_chars_result readObjIndex(const char* start, const char* end, int& index) {
    return std::from_chars(start != end && *start == '+' ? start + 1 : start, end, index);
}

/// "1 100.5 2 100.5 3 100.5" is no place and colour: a colour is whole if it is above 1.
bool isThreeSpacedNumbers(const std::array<std::string_view, 8>& words, const std::array<double, 8>& values) {
    const auto isColour = [](double value) { return value <= 255 && value == std::floor(value); };
    return mayBeSpacedGroup(words[0], words[1]) && mayBeSpacedGroup(words[2], words[3]) &&
           mayBeSpacedGroup(words[4], words[5]) && !(isColour(values[3]) && isColour(values[5]));
}

/// Collects the lines that matter, and then makes the mesh. tinyobjloader takes several times as long over these
/// lines, reads a damaged number as 0, and cannot say where it was.
class ObjReader {
public:
    ObjReader(std::string_view all, const Path& path, Progress& progress)
        : all_(all), text_(all, path), path_(path), progress_(progress) {}

    ModelData read() {
        readMaterialLibraries();
        for (std::size_t lines = 0, offset = 0; offset < all_.size(); ++lines, offset += line_.size() + 1) {
            if (lines % 16384 == 0)
                progress_.report(shareOfParsing * static_cast<double>(offset) / static_cast<double>(all_.size()));
            line_ = text_.restOfLine(all_.substr(offset));
            readLine(line_);
        }
        text_.requireClearNumbers();
        if (polygons_.faces.empty())
            throw InputError(
                tr("{}: has no faces (lines that begin with f). Export the model as a mesh.", textOf(path_)));
        if (highestIndex_ > static_cast<int>(polygons_.positions.size()))
            failIndex(lineOfHighestIndex_, highestIndex_);
        polygons_.paints = paintsOf(colours_, false);
        return {meshOf(polygons_, progress_), {}, {}, materials_.fault};
    }

private:
    void readLine(std::string_view words) {
        const std::string_view keyword = takeModelWord(words);
        if (keyword == "v" || keyword == "V")
            addVertex(words);
        else if (keyword == "f" || keyword == "F")
            addFace(words);
        else if (isKeyword(keyword, "vn"))
            addNormal(words);
        else if (isKeyword(keyword, "usemtl"))
            useMaterial(trim(words));
        else if (isRunOn(keyword))
            text_.failToRead(line_, tr("a vertex or a face, which needs a plain space after its letter"));
    }

    /// Skipping "v-1 0 0", or a "v" before a no-break space, would give every later vertex another number.
    bool isRunOn(std::string_view keyword) const {
        if (keyword.size() < 2 || (keyword[0] != 'v' && keyword[0] != 'f') || keyword == "vt")
            return false;
        return withPlainPunctuation(trim(line_).substr(1)).find_first_not_of("0123456789+-.,/eE \t") ==
               std::string::npos;
    }

    /// From x y z, followed by nothing, by a weight, or by red, green, blue and perhaps opacity.
    void addVertex(std::string_view words) {
        std::array<std::string_view, 8> given;
        std::array<double, 8> values; // only the first `count` are used
        std::size_t count = 0;
        for (; count < given.size() && !(given[count] = takeModelWord(words)).empty(); ++count)
            values[count] = text_.number(given[count]).value_or(NAN);
        if (count < 3 || !fitsFloat(Vec3(values[0], values[1], values[2])))
            text_.failToRead(line_, tr("a vertex, which needs three finite numbers"));
        const bool hasColour = count == 6 || count == 7;
        const bool isUsual = count == 3 || (count == 4 && values[3] == 1);
        for (std::size_t i = 1; !isUsual && i < std::min<std::size_t>(count, 4); ++i)
            if (mayBeSpacedGroup(given[i - 1], given[i]) && (!hasColour || given[i].starts_with('0')))
                text_.failToRead(line_, tr("a vertex, which has three numbers"));
        if (count == 6 && isThreeSpacedNumbers(given, values))
            text_.failToRead(line_, tr("a vertex, which has three numbers"));
        if (polygons_.positions.size() >= 3 * limits::triangles)
            text_.fail(line_, tooManyTriangles());
        if (hasColour) {
            const Vec3 colour(values[3], values[4], values[5]);
            colours_.resize(polygons_.positions.size(), noColour);
            colours_.push_back(fitsFloat(colour) ? glm::vec3(colour) : noColour);
        }
        polygons_.positions.emplace_back(values[0], values[1], values[2]);
    }

    void addNormal(std::string_view words) {
        Vec3 normal;
        for (int axis = 0; axis < 3; ++axis)
            normal[axis] = text_.number(takeModelWord(words)).value_or(NAN);
        polygons_.addNormal(normal);
    }

    /// From "7", "7/2", "7//5" or "7/2/5": the position, a texture coordinate, and the normal.
    Polygons::Corner cornerOf(std::string_view word) {
        const char* const end = word.data() + word.size();
        int position = 0;
        const auto [rest, error] = readObjIndex(word.data(), end, position);
        if (error != std::errc() || (rest != end && *rest != '/')) {
            if (const std::string plain = withPlainPunctuation(word); plain != word)
                return cornerOf(plain);
            text_.failToRead(line_, tr("a face, which needs the numbers of its vertices"));
        }
        int normal = 0;
        if (const char* slash = rest == end ? end : std::find(rest + 1, end, '/'); slash != end)
            readObjIndex(slash + 1, end, normal);

        // Indices count from 1, or backwards from the latest vertex.
        const auto fromZero = [](int index, std::size_t defined) {
            return index < 0 ? static_cast<int>(defined) + index : index - 1;
        };
        const Polygons::Corner corner{fromZero(position, polygons_.positions.size()),
                                      fromZero(normal, polygons_.normals.size())};
        if (corner.position < 0)
            failIndex(line_, position);
        if (position > highestIndex_) { // its vertex may be yet to come
            highestIndex_ = position;
            lineOfHighestIndex_ = line_;
        }
        return corner;
    }

    void addFace(std::string_view words) {
        std::uint32_t count = 0;
        for (std::string_view word = takeModelWord(words); !word.empty(); word = takeModelWord(words))
            if (++count <= limits::polygonCorners)
                polygons_.corners.push_back(cornerOf(word));
        if (count < 3 || count > limits::polygonCorners)
            text_.fail(line_, wrongCornerCount(count));
        polygons_.faces.push_back({count, paint_});
        if (polygons_.triangleCount() > limits::triangles)
            text_.fail(line_, tooManyTriangles());
    }

    [[noreturn]] void failIndex(std::string_view line, int index) const {
        text_.fail(line, tr("a face uses vertex {}, but the vertices are numbered 1 to {}. {}", index,
                            polygons_.positions.size(),
                            index == 0 ? tr("Its writer may count from 0: add 1 to each.")
                                       : tr("The file may be cut short: export it again.")));
    }

    /// First of all, since some exporters name them after the faces.
    void readMaterialLibraries() {
        int libraries = 0;
        for (std::size_t at = all_.find("mtllib"); at != std::string_view::npos && ++libraries <= 64;
             at = all_.find("mtllib", at + 1)) {
            const std::size_t before = at == 0 ? std::string_view::npos : all_.find_last_not_of(" \t", at - 1);
            if (before == std::string_view::npos || all_[before] == '\n')
                readMaterials(path_, withValidCharacters(trim(text_.restOfLine(all_.substr(at)).substr(6, 1000))),
                              materials_);
        }
    }

    void useMaterial(std::string_view name) {
        const auto found = materials_.paints.find(name);
        paint_ = found == materials_.paints.end() ? Paint(0) : found->second;
    }

    std::string_view all_;
    ModelText text_;
    const Path& path_;
    Progress& progress_;
    std::string_view line_; ///< the one being read
    Polygons polygons_;
    std::vector<glm::vec3> colours_;
    int highestIndex_ = 0;
    std::string_view lineOfHighestIndex_;
    Materials materials_;
    Paint paint_{0};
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

ModelData readObj(std::string bytes, const Path& path, Progress& progress) {
    std::string text = decodeModelText(std::move(bytes));
    // UTF-16 without its byte-order mark would be misread: the zeros in "v 12 34 56" part it into six numbers.
    if (const std::size_t zero = text.substr(0, 4).find('\0'); zero != std::string::npos)
        throw InputError(fmt::format("{}:1: {}", textOf(path), whyUndecoded(text, zero)));
    joinContinuedLines(text);
    return ObjReader(text, path, progress).read();
}

} // namespace viewlab
