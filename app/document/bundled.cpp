#include "document/bundled.hpp"

#include "diagnose/cpp/words.hpp"
#include "text/source_kinds.hpp"
#include "text/text.hpp"

#include <cstdint>

namespace viewlab {
namespace {

using cpp::containsAny;
using cpp::isAmong;
using cpp::startsWithAny;

/// "glew-2.1.0", "SDL2" and "glfw-master" without their versions.
std::string withoutVersion(const Path& name) {
    const std::string word = lowerCase(textOf(name));
    const std::string bare = word.substr(0, word.find_first_of("-.0123456789", 1));
    return bare.ends_with('_') ? bare.substr(0, bare.size() - 1) : bare;
}

bool isSmall(const Path& file) {
    std::error_code unknown;
    return std::filesystem::file_size(file, unknown) <= std::uintmax_t{64} << 10;
}

} // namespace

bool isBuildFolder(const Path& folder) {
    const std::string word = lowerCase(textOf(folder.filename()));
    std::error_code unknown;
    return isAmong(word, {"build", "cmakefiles", "_deps", "node_modules", "vcpkg_installed"}) ||
           startsWithAny(word, {"build-", "build_", "cmake-build"}) ||
           (std::filesystem::exists(folder / "CMakeCache.txt", unknown) &&
            !std::filesystem::exists(folder / "CMakeLists.txt", unknown));
}

bool isLibraryFolder(const Path& folder) {
    return isAmong(withoutVersion(folder.filename()),
                   {"glm",      "cglm",      "glad",          "glew",      "glfw",     "glut",   "freeglut",   "khr",
                    "eigen",    "imgui",     "stb",           "stb_image", "assimp",   "sdl",    "sfml",       "soil",
                    "freetype", "freeimage", "irrklang",      "opencv",    "boost",    "spdlog", "fmt",        "entt",
                    "nlohmann", "rapidjson", "tinyobjloader", "tinygltf",  "nanogui",  "nanovg", "googletest", "gtest",
                    "zlib",     "libpng",    "vcpkg",         "glbinding", "directxtk"}) ||
           lowerCase(textOf(folder.filename())) == "gl3w";
}

bool isVendorFolder(const Path& folder) {
    return isAmong(replaceAll(replaceAll(lowerCase(textOf(folder.filename())), "_", ""), "-", ""),
                   {"thirdparty", "3rdparty", "vendor", "vendors", "external", "externals", "extern", "deps",
                    "dependencies", "contrib", "packages", "submodules"});
}

bool isSmallMathsHeader(const Path& file) {
    const std::string word = lowerCase(textOf(file.stem()));
    return sourceKindOf(textOf(file)) == SourceKind::Header && isSmall(file) &&
           (containsAny(word, {"math", "matrix", "linalg"}) || isAmong(withoutVersion(word), {"mat", "vec", "vector"}));
}

bool isLibraryFile(const Path& file) {
    const std::string word = lowerCase(textOf(file.stem()));
    if (sourceKindOf(textOf(file)) == SourceKind::Shader)
        return false;
    // A student may have a vulkan.h or a json.h too, but not one so large.
    return startsWithAny(
               word, {"stb_", "imstb_", "imgui_impl_", "imgui_demo", "freeglut", "tiny_obj", "tinyobj", "tiny_gltf"}) ||
           isAmong(word, {"glad",
                          "glew",
                          "wglew",
                          "glxew",
                          "eglew",
                          "gl3w",
                          "glext",
                          "wglext",
                          "glxext",
                          "glcorearb",
                          "glut",
                          "glfw3",
                          "glfw3native",
                          "khrplatform",
                          "imconfig",
                          "lodepng",
                          "obj_loader",
                          "cgltf",
                          "ft2build",
                          "miniaudio",
                          "ddstextureloader",
                          "wictextureloader",
                          "vk_mem_alloc"}) ||
           (sourceKindOf(textOf(file)) != SourceKind::Other && !isSmall(file) &&
            (startsWithAny(word, {"imgui", "nuklear", "fastnoise", "tinyxml", "gl_core", "vulkan_"}) ||
             isAmong(lowerCase(textOf(file.filename())), {"gl.h", "gl.c", "vulkan.h", "vulkan.hpp", "json.h",
                                                          "json.hpp", "catch.hpp", "doctest.h", "concurrentqueue.h"})));
}

} // namespace viewlab
