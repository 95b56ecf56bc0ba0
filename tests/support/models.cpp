#include "support/models.hpp"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <cmath>
#include <numbers>

namespace viewlab::test {
namespace {

template <class Number>
std::string bytesOf(std::initializer_list<Number> numbers) {
    return {reinterpret_cast<const char*>(numbers.begin()), numbers.size() * sizeof(Number)};
}

} // namespace

std::string torusObj(int triangles) {
    const int side = static_cast<int>(std::ceil(std::sqrt(triangles / 2.0)));
    const double step = 2 * std::numbers::pi / side;
    std::string text;
    for (int i = 0; i < side; ++i)
        for (int j = 0; j < side; ++j) {
            const double radius = 1 + 0.4 * std::cos(j * step);
            text += fmt::format("v {:.6f} {:.6f} {:.6f}\n", radius * std::cos(i * step), radius * std::sin(i * step),
                                0.4 * std::sin(j * step));
        }
    const auto at = [&](int i, int j) { return i % side * side + j % side + 1; };
    for (int i = 0; i < side; ++i)
        for (int j = 0; j < side; ++j)
            text +=
                fmt::format("f {0} {1} {2}\nf {0} {2} {3}\n", at(i, j), at(i + 1, j), at(i + 1, j + 1), at(i, j + 1));
    return text;
}

std::string squareBuffer() {
    // Four positions, and then an index and a value for a sparse accessor.
    return bytesOf<float>({0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0}) + bytesOf<std::uint32_t>({3}) +
           bytesOf<float>({5, 5, 0});
}

nlohmann::json squareGltf() {
    return nlohmann::json::parse(R"({
        "asset": {"version": "2.0"}, "scene": 0, "scenes": [{"nodes": [0, 2]}],
        "nodes": [{"name": "arm", "translation": [2, 0, 0], "children": [1]},
                  {"name": "hand", "mesh": 0, "rotation": [0, 0, 0.70710678, 0.70710678]},
                  {"name": "lens", "camera": 0, "translation": [0, 0, 5]}],
        "cameras": [{"type": "perspective", "perspective": {"yfov": 0.5, "znear": 1, "zfar": 20, "aspectRatio": 2}}],
        "materials": [{"pbrMetallicRoughness": {"baseColorFactor": [1, 0, 0, 1]}}],
        "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "mode": 5, "material": 0}]}],
        "accessors": [{"bufferView": 0, "componentType": 5126, "count": 4, "type": "VEC3"}],
        "bufferViews": [{"buffer": 0, "byteLength": 48}, {"buffer": 0, "byteOffset": 48, "byteLength": 4},
                        {"buffer": 0, "byteOffset": 52, "byteLength": 12}],
        "buffers": [{"byteLength": 64}]})");
}

std::string glbOf(const nlohmann::json& gltf, std::string buffer) {
    std::string text = gltf.dump();
    text.resize((text.size() + 3) / 4 * 4, ' ');
    buffer.resize((buffer.size() + 3) / 4 * 4);
    const auto length = [](std::size_t size) { return bytesOf({static_cast<std::uint32_t>(size)}); };
    return "glTF" + length(2) + length(28 + text.size() + buffer.size()) + length(text.size()) + "JSON" + text +
           length(buffer.size()) + std::string("BIN\0", 4) + buffer;
}

} // namespace viewlab::test
