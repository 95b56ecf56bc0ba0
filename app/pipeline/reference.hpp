// A vertex on its way to its pixel, as a student would write it. Read reference.cpp first of all.
// The program does not call it: a test holds the real pipeline, with its formulas and conventions, equal to it.
#pragma once

#include <glm/mat4x4.hpp>

namespace viewlab::reference {

/// Where an object stands in the world.
struct Object {
    glm::dvec3 position;
    glm::dvec3 degrees; ///< it is turned about x, then about y, then about z
    glm::dvec3 size;    ///< how much it is scaled along each of its axes
};

struct Camera {
    glm::dvec3 eye;
    glm::dvec3 gaze; ///< the direction in which it looks
    glm::dvec3 up;   ///< roughly up: it need not be perpendicular to the gaze
};

/// The part of view space that the camera sees.
struct Volume {
    double l, r, b, t; ///< left, right, bottom and top, on the near plane
    double n, f;       ///< the z of the near and the far plane. The camera looks along −z, so 0 > n > f.
    bool isPerspective;
};

struct Screen {
    int width, height; ///< in pixels
};

glm::dmat4 modelMatrix(const Object& object);
glm::dmat4 viewMatrix(const Camera& camera);
glm::dmat4 orthographicMatrix(const Volume& volume);
glm::dmat4 perspectiveMatrix(const Volume& volume);
glm::dmat4 viewportMatrix(const Screen& screen);

/// x and y in pixels from the screen's bottom left corner, and the depth: +1 at the near plane, −1 at the far one.
glm::dvec3 toWindow(const glm::dvec3& vertex, const Object& object, const Camera& camera, const Volume& volume,
                    const Screen& screen);

/// The column and the row of the pixel that holds this point of the window.
glm::ivec2 toPixel(const glm::dvec3& window);

} // namespace viewlab::reference
