// expected: 16, or unknown.
#include <cstdio>
#include <glm/glm.hpp>
struct S {
    char c;
    float x;
    double d;
};
int main() {
    glm::mat4 model(1.0f);
    model[3][0] = sizeof(S);
    printf("%g\n", model[3][0]);
}
