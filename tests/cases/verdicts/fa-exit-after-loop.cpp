// expected: projection correct, exit 0.
#include <cstdlib>
#include <glm/glm.hpp>
#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtc/type_ptr.hpp>
int main() {
    GLFWwindow* win = glfwCreateWindow(900, 600, "t", 0, 0);
    while (!glfwWindowShouldClose(win)) {
        glm::mat4 projection = glm::perspective(glm::radians(50.f), 1.5f, 0.5f, 40.f);
        glUniformMatrix4fv(0, 1, GL_FALSE, glm::value_ptr(projection));
        glfwPollEvents();
    }
    exit(EXIT_SUCCESS);
}
