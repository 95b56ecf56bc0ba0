// expected: trans is a right P*V*M.
#include <glm/glm.hpp>
#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtc/type_ptr.hpp>
int main() {
    glm::vec3 lamp(1, 3, 0);
    glm::mat4 projection = glm::perspective(glm::radians(50.f), 1.5f, 0.5f, 40.f);
    glm::mat4 view = glm::lookAt(glm::vec3(1, 2, 8), glm::vec3(0), glm::vec3(0, 1, 0));
    glm::mat4 model = glm::translate(glm::mat4(1), lamp);
    glm::mat4 trans = projection * view * model;
}
