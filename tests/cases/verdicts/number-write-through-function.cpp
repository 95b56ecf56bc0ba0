// expected: translation 2, or unknown.
#include <cstdio>
#include <functional>
#include <glm/glm.hpp>
#include <glm/gtc/matrix_transform.hpp>
int main() {
    glm::mat4 model(1.0f);
    std::function<void(float)> move = [&](float x) { model = glm::translate(model, glm::vec3(x, 0, 0)); };
    move(2);
    printf("%g\n", model[3][0]);
}
