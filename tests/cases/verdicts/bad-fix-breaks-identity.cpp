// expected: set entry (3,3) to 0 inside perspective.
#include <cmath>
struct Mat4 {
    float e[16];
    Mat4() {
        for (int i = 0; i < 16; i++)
            e[i] = 0;
        e[0] = e[5] = e[10] = e[15] = 1.0f;
    }
};
Mat4 perspective(float fovy, float aspect, float near, float far) {
    Mat4 p;
    p.e[5] = 1 / std::tan(fovy / 2);
    p.e[0] = p.e[5] / aspect;
    p.e[10] = (far + near) / (near - far);
    p.e[11] = -1;
    p.e[14] = 2 * far * near / (near - far);
    return p;
}
Mat4 translate(float x, float y, float z) {
    Mat4 t;
    t.e[12] = x;
    t.e[13] = y;
    t.e[14] = z;
    return t;
}
