// expected: three faults: set before glUseProgram, no uniform "proj", view never uploaded.
#include <glm/glm.hpp>
#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtc/type_ptr.hpp>
const char* stage = "uniform mat4 projection; uniform mat4 view; in vec3 p;\n"
                    "void main() { gl_Position = projection * view * vec4(p, 1.0); }";
int main() {
    unsigned program = build(stage);
    glm::mat4 projection = glm::perspective(glm::radians(50.f), 1.5f, 0.5f, 40.f);
    glm::mat4 view = glm::lookAt(glm::vec3(1, 2, 8), glm::vec3(0), glm::vec3(0, 1, 0));
    glUniformMatrix4fv(glGetUniformLocation(program, "proj"), 1, GL_FALSE, glm::value_ptr(projection));
    glUseProgram(program);
    glDrawArrays(GL_TRIANGLES, 0, 3);
}
