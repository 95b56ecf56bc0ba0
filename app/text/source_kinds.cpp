#include "text/source_kinds.hpp"

#include "text/text.hpp"

#include <algorithm>

namespace viewlab {

std::vector<std::string> extensionsOf(SourceKind kind) {
    switch (kind) {
    case SourceKind::Source:
        return {".cpp", ".c", ".cc", ".cxx", ".c++"};
    case SourceKind::Header:
        return {".h", ".hpp", ".hh", ".hxx", ".inl", ".ipp", ".tpp", ".inc"};
    case SourceKind::Shader:
        return {".vert", ".frag",  ".geom", ".tesc", ".tese", ".comp",   ".vs",           ".fs",
                ".gs",   ".vsh",   ".fsh",  ".gsh",  ".glsl", ".shader", ".vertexshader", ".fragmentshader",
                ".hlsl", ".hlsli", ".fx",   ".wgsl", ".metal"};
    default:
        return {};
    }
}

SourceKind sourceKindOf(std::string_view fileName) {
    const std::string extension = lowerCase(fileName.substr(std::min(fileName.rfind('.'), fileName.size())));
    for (const SourceKind kind : {SourceKind::Source, SourceKind::Header, SourceKind::Shader})
        if (const std::vector<std::string> known = extensionsOf(kind);
            std::find(known.begin(), known.end(), extension) != known.end())
            return kind;
    return SourceKind::Other;
}

bool isBuildScript(std::string_view fileName) {
    const std::string name = lowerCase(fileName);
    return name == "cmakelists.txt" || name == "makefile" || name.ends_with(".vcxproj") || name.ends_with(".pro");
}

} // namespace viewlab
