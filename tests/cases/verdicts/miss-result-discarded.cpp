// expected: result-discarded on the translate.
#include <glm/glm.hpp>
#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtc/type_ptr.hpp>
int main() {
    glm::mat4 view = glm::lookAt(glm::vec3(0, 0, 2), glm::vec3(0), glm::vec3(0, 1, 0));
    glm::translate(view, glm::vec3(0, 0, -5));
    glUniformMatrix4fv(0, 1, GL_FALSE, &view[0][0]);
}
