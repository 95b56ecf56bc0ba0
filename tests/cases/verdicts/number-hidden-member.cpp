// expected: [1][1] = 2.41421, or unknown.
#include <cstdio>
#include <glm/glm.hpp>
#include <glm/gtc/matrix_transform.hpp>
struct Camera {
    float fov = 45;
    glm::mat4 getProjection() { return glm::perspective(glm::radians(fov), 1.5f, 0.1f, 100.0f); }
};
struct FpsCamera : Camera {
    float fov; // hides Camera::fov: the student's slip
    FpsCamera() { fov = 90; }
};
int main() {
    FpsCamera camera;
    glm::mat4 projection = camera.getProjection();
    printf("%g\n", projection[1][1]);
}
