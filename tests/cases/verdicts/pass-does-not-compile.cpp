// expected: not "correct", since g++ refuses float mixed with double.
#include <glm/glm.hpp>
#include <glm/gtc/matrix_transform.hpp>
int main() {
    glm::mat4 projection = glm::perspective(glm::radians(50.0f), 1.5f, 0.5, 40.0);
}
