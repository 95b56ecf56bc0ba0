// expected: model is all-zero (it starts from mat4(0)).
#include <glm/glm.hpp>
#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtc/type_ptr.hpp>
int main() {
    glm::mat4 model = glm::mat4(0.0f);
    model = glm::rotate(model, glm::radians(30.f), glm::vec3(1, 0, 0));
    glUniformMatrix4fv(0, 1, GL_FALSE, glm::value_ptr(model));
    glm::mat4 view = glm::lookAt(glm::vec3(1, 2, 8), glm::vec3(0), glm::vec3(0, 1, 0));
}
