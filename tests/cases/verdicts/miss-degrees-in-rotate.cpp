// expected: degrees-as-radians on both rotations.
#include <glm/glm.hpp>
#include <glm/gtc/matrix_transform.hpp>
int main() {
    glm::mat4 model = glm::rotate(glm::mat4(1.0f), 90.0f, glm::vec3(0, 1, 0));
    draw(model);
    model = glm::rotate(glm::mat4(1.0f), 22.5f, glm::vec3(1, 0, 0));
    draw(model);
}
