// check --convention opengl --fovy 50 --aspect 1.5 --near 0.5 --far 40. expected: status 2.
#include "my_math.h"
int main() {
    glm::mat4 view = glm::lookAt(glm::vec3(1, 2, 3), glm::vec3(0), glm::vec3(0, 1, 0));
    glm::mat4 projection = myPerspective(50.0f, 1.5f, 0.5f, 40.0f);
}
