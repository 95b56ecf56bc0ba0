// Opening a model that is given as bytes, and measuring it.
#pragma once

#include "support/command.hpp"

namespace viewlab::test {

inline Scene sceneOfModel(const std::string& name, const std::string& bytes) {
    const Folder folder;
    return open(folder.write(name, bytes)).snapshot.scene;
}

inline MeshPointer meshIn(const std::string& name, const std::string& bytes) {
    return sceneOfModel(name, bytes).objects.front().mesh;
}

inline std::string refusalOf(const std::string& name, const std::string& bytes) {
    return errorOf([&] { sceneOfModel(name, bytes); });
}

/// Three to a triangle.
inline std::vector<Vec3> trianglePoints(const Mesh& mesh) {
    std::vector<Vec3> points;
    points.reserve(mesh.indices.size());
    for (const std::uint32_t index : mesh.indices)
        points.push_back(mesh.point(index));
    return points;
}

inline double areaOf(const Mesh& mesh) {
    const std::vector<Vec3> points = trianglePoints(mesh);
    double area = 0;
    for (std::size_t i = 0; i < points.size(); i += 3)
        area += glm::length(glm::cross(points[i + 1] - points[i], points[i + 2] - points[i])) / 2;
    return area;
}

template <class Number>
std::string packed(std::initializer_list<Number> numbers, bool bigEndian = false) {
    std::string bytes;
    for (const Number& number : numbers) {
        const std::string own(reinterpret_cast<const char*>(&number), sizeof number);
        bytes += bigEndian ? std::string(own.rbegin(), own.rend()) : own;
    }
    return bytes;
}

inline const Paint redPaint(255, 0, 0, 255);
inline const Paint greenPaint(0, 255, 0, 255);
inline const Paint bluePaint(0, 0, 255, 255);

} // namespace viewlab::test
