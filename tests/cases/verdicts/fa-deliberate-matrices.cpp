// expected: no problem: a sky's view has no translation, and a camera's pose is its view's inverse.
#include <glm/glm.hpp>
#include <glm/gtc/matrix_transform.hpp>
int main() {
    glm::vec3 cameraPos(1, 2, 6);
    glm::mat4 view = glm::lookAt(cameraPos, glm::vec3(0), glm::vec3(0, 1, 0));
    glm::mat4 cameraToWorld = glm::inverse(view);
    drawScene(view);
    view = glm::mat4(glm::mat3(view));
    drawSky(view);
}
