// Model files made up for tests and benchmarks.
#pragma once

#include <nlohmann/json_fwd.hpp>

#include <string>

namespace viewlab::test {

/// A torus of about this many triangles, without normals.
std::string torusObj(int triangles);

/// A unit square as a strip, under a parent that moves it, and a camera. Its buffer is `squareBuffer`.
nlohmann::json squareGltf();
std::string squareBuffer();
std::string glbOf(const nlohmann::json& gltf, std::string buffer);

} // namespace viewlab::test
