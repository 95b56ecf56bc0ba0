// expected: [3][2] = -1.01266, or unknown.
#include <cstdio>
#include <glm/glm.hpp>
#include <glm/gtc/matrix_transform.hpp>
#include <tuple>
int main() {
    float n = 1, f = 100;
    std::tie(n, f) = std::make_pair(0.5f, 40.0f);
    glm::mat4 projection = glm::perspective(glm::radians(45.0f), 1.5f, n, f);
    printf("%g\n", projection[3][2]);
}
