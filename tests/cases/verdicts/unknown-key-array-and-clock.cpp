// expected: view and model judged with no key down and some time.
#include <glm/glm.hpp>
#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtc/type_ptr.hpp>
bool held[1024];
glm::vec3 eye(0, 0, 5);
int main() {
    if (held[GLFW_KEY_D])
        eye.x += 0.1f;
    glm::mat4 view = glm::lookAt(eye, glm::vec3(0), glm::vec3(0, 1, 0));
    glm::mat4 model = glm::rotate(glm::mat4(1), (float)glfwGetTime(), glm::vec3(0, 1, 0));
}
