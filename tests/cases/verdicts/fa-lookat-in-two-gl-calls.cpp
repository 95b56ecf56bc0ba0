// expected: no fault (rotation, then glTranslatef by -eye, is gluLookAt).
#include <GL/gl.h>
#include <cmath>
void aimCamera(float eyeX, float eyeY, float eyeZ, float centerX, float centerY, float centerZ, float upX, float upY,
               float upZ) {
    float b[3] = {eyeX - centerX, eyeY - centerY, eyeZ - centerZ};
    float lb = std::sqrt(b[0] * b[0] + b[1] * b[1] + b[2] * b[2]);
    for (float& c : b)
        c /= lb;
    float s[3] = {upY * b[2] - upZ * b[1], upZ * b[0] - upX * b[2], upX * b[1] - upY * b[0]};
    float ls = std::sqrt(s[0] * s[0] + s[1] * s[1] + s[2] * s[2]);
    for (float& c : s)
        c /= ls;
    float t[3] = {b[1] * s[2] - b[2] * s[1], b[2] * s[0] - b[0] * s[2], b[0] * s[1] - b[1] * s[0]};
    float viewMatrix[16] = {s[0], t[0], b[0], 0, s[1], t[1], b[1], 0, s[2], t[2], b[2], 0, 0, 0, 0, 1};
    glMultMatrixf(viewMatrix);
    glTranslatef(-eyeX, -eyeY, -eyeZ);
}
