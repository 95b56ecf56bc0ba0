// expected: eye and target are exchanged.
#include <glm/glm.hpp>
#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtc/type_ptr.hpp>
glm::vec3 cameraPos(0, 0, 4), cameraFront(0, 0, -1), cameraUp(0, 1, 0);
glm::mat4 view = glm::lookAt(cameraPos + cameraFront, cameraPos, cameraUp);
