// A picture as flat shapes in NDC, which is all that a vector file can hold.
#pragma once

#include "figure/picture.hpp"

namespace viewlab {

inline constexpr float outlineShade = 0.62F; ///< as in shaders/surface.glsl

struct ShapeCorner {
    Vec4 at;
    bool outlined = false; ///< the edge from here to the next corner
};

/// A convex polygon, or a line if it has a stroke.
struct Shape {
    std::vector<ShapeCorner> corners;
    Colour colour;
    std::optional<Stroke> stroke;
    bool isInset = false;
};

/// The same light as shaders/paint.glsl gives.
Colour litColour(const Picture& picture, const Solid& solid, const glm::dmat3& normalMatrix, const Vertex& vertex,
                 const Vec3& world);

/// The same mistake as shaders/divide_first.vert makes.
Vec4 dividedFirst(const Vec4& clip);

/// What is left where the dot product with `plane` is not negative.
Shape clipped(Shape shape, const Vec4& plane);

/// Clipped, divided by w, and in the order to paint them.
std::vector<Shape> shapesOf(const Picture& picture);

/// Orders shapes from back to front, cutting those that pass through each other. Smaller z is nearer.
std::vector<Shape> backToFront(std::vector<Shape> shapes);

} // namespace viewlab
