// expected: x and y scales of 0, as g++ gives for int arguments, and that named.
#include <cstdio>
#include <glm/glm.hpp>
#include <glm/gtc/matrix_transform.hpp>
int main() {
    int width = 800, height = 600;
    glm::mat4 projection = glm::ortho(0, width, 0, height, -1, 1);
    printf("%g %g\n", projection[0][0], projection[1][1]);
}
