// expected: no problem, exit 0.
#include <glm/glm.hpp>
#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtc/type_ptr.hpp>
const char* text = "#version 330 core\nvoid main() {}\n";
int main() {
    unsigned stage = glCreateShader(GL_VERTEX_SHADER);
    glShaderSource(stage, 1, &text, NULL);
    glm::mat4 projection = glm::perspective(glm::radians(50.f), 1.5f, 0.5f, 40.f);
}
