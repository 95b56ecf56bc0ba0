// expected: projection correct, exit 0 (the loop ends, and feeds no matrix).
#include <cmath>
#include <glm/glm.hpp>
#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtc/type_ptr.hpp>
#include <vector>
int main() {
    std::vector<float> ball;
    for (int ring = 0; ring <= 128; ring++)
        for (int slice = 0; slice <= 128; slice++) {
            float a = ring * 3.14159f / 128, b = slice * 6.28318f / 128;
            ball.push_back(std::sin(a) * std::cos(b));
            ball.push_back(std::cos(a));
            ball.push_back(std::sin(a) * std::sin(b));
        }
    glm::mat4 projection = glm::perspective(glm::radians(50.f), 1.5f, 0.5f, 40.f);
}
