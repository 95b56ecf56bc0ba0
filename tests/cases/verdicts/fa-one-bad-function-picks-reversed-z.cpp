// expected: perspectiveLH is correct for direct3d; only centredOrtho is wrong.
#include <cmath>
struct M {
    float m[4][4];
};
M perspectiveLH(float fovy, float aspect, float nearZ, float farZ) {
    float k = 1 / std::tan(fovy / 2), q = farZ / (farZ - nearZ);
    return {{{k / aspect, 0, 0, 0}, {0, k, 0, 0}, {0, 0, q, -q * nearZ}, {0, 0, 1, 0}}};
}
M ortho(float width, float height, float N, float F) {
    float q = 1 / (F - N);
    return {{{2 / width, 0, 0, 0}, {0, 2 / height, 0, 0}, {0, 0, q, -q * N}, {0, 0, 1, 1}}};
}
M a;
void useOrtho(float width, float height, float nearPlane, float farPlane) {
    a = ortho(width, height, nearPlane, farPlane);
}
