// expected: projection correct, as without the shader.
#include <glm/glm.hpp>
#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtc/type_ptr.hpp>
struct Box {
    void draw(float fov);
};
void Box::draw(float fov) {
    glm::mat4 projection = glm::perspective(glm::radians(fov), 1.5f, 0.5f, 40.f);
}
int main() {
    Box box;
    box.draw(50);
}
#version 330 core
in vec3 corner;
uniform mat4 projection;
void main() {
    gl_Position = projection * vec4(corner, 1.0);
}
