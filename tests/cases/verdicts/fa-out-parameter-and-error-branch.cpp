// expected: no problem.
#include <glm/glm.hpp>
#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtc/type_ptr.hpp>
#include <vector>
int main() {
    GLint good;
    glGetShaderiv(1, GL_COMPILE_STATUS, &good);
    if (!good) {
        GLint size = 0;
        glGetShaderiv(1, GL_INFO_LOG_LENGTH, &size);
        std::vector<GLchar> words(size);
        glGetShaderInfoLog(1, size, &size, &words[0]);
    }
    glm::mat4 projection = glm::perspective(glm::radians(50.f), 1.5f, 0.5f, 40.f);
}
