// expected: no problem (wWinMain makes the object first).
#include <glm/glm.hpp>
#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtc/type_ptr.hpp>
struct Prop {
    glm::mat4 model;
};
Prop* prop = nullptr;
void place() {
    glm::mat4 model = glm::translate(glm::mat4(1), glm::vec3(0, 0, -4));
    prop->model = model;
}
int APIENTRY wWinMain(_In_ HINSTANCE self, _In_opt_ HINSTANCE, _In_ LPWSTR, _In_ int) {
    prop = new Prop;
    place();
}
