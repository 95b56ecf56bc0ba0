// expected: degrees-as-radians, whatever the size.
#include <glm/glm.hpp>
#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtc/type_ptr.hpp>
int main() {
    GLFWwindow* win = glfwCreateWindow(900, 600, "t", 0, 0);
    int w, h;
    glfwGetFramebufferSize(win, &w, &h);
    glm::mat4 projection = glm::perspective(50.0f, (float)w / h, 0.5f, 40.f);
}
