#include "document/bundled.hpp"

#include "diagnose/cpp/words.hpp"
#include "text/source_kinds.hpp"
#include "text/text.hpp"

#include <algorithm>
#include <cstdint>

namespace viewlab {
namespace {

using cpp::containsAny;
using cpp::isAmong;
using cpp::startsWithAny;

/// "glew-2.1.0", "SDL2" and "glfw-master" without their versions. "glfw-cube" is a student's, and stays as it is.
std::string withoutVersion(const Path& name) {
    std::string word = lowerCase(textOf(name));
    if (word.empty())
        return word;
    const std::size_t end = std::min(word.find_first_of("-.0123456789", 1), word.size());
    for (const std::string& part : split(replaceAll(replaceAll(word.substr(end), "-", "."), "_", "."), '.')) {
        const bool isNumber = part.find_first_not_of("v0123456789") == std::string::npos;
        if (!isNumber && !startsWithAny(part, {"win", "vc", "msvc", "mingw", "x64", "x86", "linux", "macos", "rc"}) &&
            !isAmong(part, {"master", "main", "src", "bin", "dev", "devel", "release", "stable", "cmake", "docking",
                            "image", "ttf", "mixer", "net", "gfx", "32bit", "64bit"}))
            return word;
    }
    word.resize(word[end - 1] == '_' ? end - 1 : end);
    return word;
}

bool holdsMain(const Path& folder) {
    std::error_code unknown;
    return std::filesystem::exists(folder / "main.cpp", unknown) || std::filesystem::exists(folder / "main.c", unknown);
}

bool isSmall(const Path& file, std::uintmax_t kilobytes = 64) {
    std::error_code unknown;
    return std::filesystem::file_size(file, unknown) <= kilobytes << 10;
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
    if (holdsMain(folder))
        return false;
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
    if (isAmong(word, {"glut", "glew", "glad"}) && isSmall(file, 4)) // the student's own wrapper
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
