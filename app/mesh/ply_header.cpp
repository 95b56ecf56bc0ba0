#include "mesh/ply_header.hpp"

#include "text/text.hpp"
#include "text/translation.hpp"

#include <charconv>

namespace viewlab {
namespace {

template <class Number>
constexpr PlyType plyTypeOf{sizeof(Number), std::is_integral_v<Number>, [](const char* bytes, ByteOrder order) {
                                return static_cast<double>(numberAt<Number>(bytes, order));
                            }};

PlyType plyTypeNamed(std::string_view word, const ModelText& text) {
    struct Named {
        std::string_view older, newer;
        PlyType type;
    };
    for (const Named& named : {Named{"char", "int8", plyTypeOf<std::int8_t>},
                               {"uchar", "uint8", plyTypeOf<std::uint8_t>},
                               {"short", "int16", plyTypeOf<std::int16_t>},
                               {"ushort", "uint16", plyTypeOf<std::uint16_t>},
                               {"int", "int32", plyTypeOf<std::int32_t>},
                               {"uint", "uint32", plyTypeOf<std::uint32_t>},
                               {"int64", "int64", plyTypeOf<std::int64_t>},
                               {"uint64", "uint64", plyTypeOf<std::uint64_t>},
                               {"float", "float32", plyTypeOf<float>},
                               {"double", "float64", plyTypeOf<double>}})
        if (isKeyword(word, named.older) || isKeyword(word, named.newer))
            return named.type;
    text.failToRead(word, tr("a property with one of PLY's types, such as float or uchar"));
}

PlyProperty plyPropertyOf(std::string_view words, const ModelText& text) {
    std::optional<PlyType> lengthType;
    std::string_view word = takeModelWord(words);
    if (isKeyword(word, "list")) {
        lengthType = plyTypeNamed(takeModelWord(words), text);
        word = takeModelWord(words);
    }
    return {lowerCase(takeModelWord(words)), plyTypeNamed(word, text), lengthType};
}

PlyElement plyElementOf(std::string_view words, const ModelText& text) {
    PlyElement element{lowerCase(takeModelWord(words))};
    const std::string_view count = takeModelWord(words);
    const auto [rest, error] = std::from_chars(count.data(), count.data() + count.size(), element.count);
    if (error != std::errc() || rest != count.data() + count.size() || !takeModelWord(words).empty())
        text.failToRead(count, tr("an element's name and its count, in digits alone"));
    return element;
}

std::optional<ByteOrder> plyByteOrderOf(std::string_view format, const ModelText& text) {
    if (isKeyword(format, "binary_little_endian"))
        return ByteOrder::Little;
    if (isKeyword(format, "binary_big_endian"))
        return ByteOrder::Big;
    if (!isKeyword(format, "ascii"))
        text.failToRead(format, tr("one of the formats ascii, binary_little_endian and binary_big_endian"));
    return std::nullopt;
}

/// Removes a line and its end. `lineEnd` is the header's own, as the rows after it may begin with any byte.
std::string_view takeHeaderLine(std::string_view& rest, char lineEnd) {
    const std::string_view line = rest.substr(0, rest.find(lineEnd));
    rest.remove_prefix(std::min(line.size() + 1, rest.size()));
    return line;
}

char headerLineEnd(std::string_view bytes) {
    const std::size_t at = bytes.find_first_of("\r\n");
    return at != std::string_view::npos && bytes[at] == '\r' && bytes.substr(at, 2) != "\r\n" ? '\r' : '\n';
}

} // namespace

std::optional<std::size_t> PlyElement::find(std::initializer_list<std::string_view> names, bool isList) const {
    for (const std::string_view wanted : names)
        for (std::size_t i = 0; i < properties.size(); ++i)
            if (properties[i].name == wanted && properties[i].lengthType.has_value() == isList)
                return i;
    return std::nullopt;
}

bool isBinaryPly(std::string_view bytes) {
    for (const char lineEnd = headerLineEnd(bytes); !bytes.empty();)
        if (std::string_view line = takeHeaderLine(bytes, lineEnd); isKeyword(takeModelWord(line), "format"))
            return !isKeyword(takeModelWord(line), "ascii");
    return false;
}

PlyHeader readPlyHeader(std::string_view bytes, const Path& path) {
    const ModelText text(bytes, path);
    std::string_view rest = bytes.substr(bytes.starts_with("\xEF\xBB\xBF") ? 3 : 0);
    if (!isKeyword(takeModelWord(rest), "ply"))
        text.fail(bytes, tr("is not PLY, which begins with the word 'ply'. Export the model again."));
    PlyHeader header;
    for (const char lineEnd = headerLineEnd(rest); !rest.empty();) {
        std::string_view line = takeHeaderLine(rest, lineEnd);
        const std::string_view keyword = takeModelWord(line);
        if (isKeyword(keyword, "format")) {
            header.byteOrder = plyByteOrderOf(takeModelWord(line), text);
        } else if (isKeyword(keyword, "element")) {
            header.elements.push_back(plyElementOf(line, text));
        } else if (isKeyword(keyword, "property")) {
            if (header.elements.empty())
                text.fail(keyword, tr("a property comes before any element. Export the model again."));
            header.elements.back().properties.push_back(plyPropertyOf(line, text));
        } else if (isKeyword(keyword, "end_header")) {
            header.size = bytes.size() - rest.size();
            return header;
        } else if (keyword.starts_with("property") || keyword.starts_with("element")) {
            text.failToRead(keyword, tr("a line of the header, which needs plain spaces between its words"));
        } // Anything else is a comment: not every exporter marks them as such.
    }
    text.fail(bytes, tr("the header has no end_header. The file may be cut short: export it again."));
}

} // namespace viewlab
