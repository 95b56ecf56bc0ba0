// expected: view correct.
#include <glm/glm.hpp>
#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtc/type_ptr.hpp>
struct Rig {
    Rig();
    glm::vec3 eye{0, 1, 6};
    glm::mat4 getView() const { return glm::lookAt(eye, glm::vec3(0), glm::vec3(0, 1, 0)); }
};
Rig::Rig() = default;
int main() {
    Rig rig;
    glm::mat4 view = rig.getView();
}
