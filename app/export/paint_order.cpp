// The painter's algorithm, made right by a BSP tree: the largest polygon's plane parts the rest into behind and in
// front. Polygons too small to show a wrong order are only sorted.
#include "export/shapes.hpp"

#include <algorithm>

namespace viewlab {
namespace {

/// Its length is twice the area, and its z twice the area on the screen.
Vec3 areaVector(const Shape& shape) {
    Vec3 sum(0);
    for (std::size_t i = 2; i < shape.corners.size(); ++i)
        sum += glm::cross(Vec3(shape.corners[i - 1].at - shape.corners[0].at),
                          Vec3(shape.corners[i].at - shape.corners[0].at));
    return sum;
}

double meanDepth(const Shape& shape) {
    double sum = 0;
    for (const ShapeCorner& corner : shape.corners)
        sum += corner.at.z;
    return sum / static_cast<double>(shape.corners.size());
}

void paint(std::vector<Shape> shapes, int depth, std::vector<Shape>& painted) {
    const auto smaller = [](const Shape& a, const Shape& b) {
        return std::abs(areaVector(a).z) < std::abs(areaVector(b).z);
    };
    const auto largest = std::max_element(shapes.begin(), shapes.end(), smaller);
    const double tooSmall = shapes.size() > 400 ? 6e-4 : 2e-5;
    if (shapes.size() < 2 || depth > 200 || std::abs(areaVector(*largest).z) < tooSmall) {
        std::stable_sort(shapes.begin(), shapes.end(),
                         [](const Shape& a, const Shape& b) { return meanDepth(a) > meanDepth(b); });
        std::move(shapes.begin(), shapes.end(), std::back_inserter(painted));
        return;
    }
    const Vec3 normal = areaVector(*largest) / areaVector(*largest).z;
    const Vec4 plane(normal, -glm::dot(normal, Vec3(largest->corners[0].at))); // positive behind it
    std::vector<Shape> behind;
    std::vector<Shape> within;
    std::vector<Shape> inFront;
    for (Shape& shape : shapes) {
        double least = HUGE_VAL;
        double most = -HUGE_VAL;
        for (const ShapeCorner& corner : shape.corners) {
            least = std::min(least, glm::dot(plane, corner.at));
            most = std::max(most, glm::dot(plane, corner.at));
        }
        constexpr double flat = 1e-8;
        if (&shape == &*largest || (least > -flat && most < flat)) {
            within.push_back(std::move(shape));
        } else if (least > -flat || most < flat) {
            (most < flat ? inFront : behind).push_back(std::move(shape));
        } else {
            behind.push_back(clipped(shape, plane));
            inFront.push_back(clipped(std::move(shape), -plane));
        }
    }
    shapes = {};
    paint(std::move(behind), depth + 1, painted);
    std::move(within.begin(), within.end(), std::back_inserter(painted));
    paint(std::move(inFront), depth + 1, painted);
}

} // namespace

std::vector<Shape> backToFront(std::vector<Shape> shapes) {
    std::vector<Shape> painted;
    paint(std::move(shapes), 0, painted);
    return painted;
}

} // namespace viewlab
