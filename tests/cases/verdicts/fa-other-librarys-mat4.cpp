// expected: no problem (this header's mat4 is not GLM's; it is row-major).
#include "Angel.h"
mat4 Translate(float x, float y, float z) {
    mat4 c(1.0);
    c[0][3] = x;
    c[1][3] = y;
    c[2][3] = z;
    return c;
}
int main() {
    mat4 model = Translate(1, 2, 3);
    glUniformMatrix4fv(loc, 1, GL_TRUE, model);
}
