// expected: translation 10, or unknown.
#include <cstdio>
struct Mat4 {
    float m[16];
    float& operator()(int r, int c) { return m[c * 4 + r]; }
    float operator()(int r, int c) const { return m[r * 4 + c]; } // the student's slip
};
Mat4 identity() {
    Mat4 a{};
    for (int i = 0; i < 4; i++)
        a(i, i) = 1;
    return a;
}
Mat4 operator*(const Mat4& a, const Mat4& b) {
    Mat4 p{};
    for (int r = 0; r < 4; r++)
        for (int c = 0; c < 4; c++)
            for (int k = 0; k < 4; k++)
                p(r, c) += a(r, k) * b(k, c);
    return p;
}
int main() {
    Mat4 t = identity();
    t(0, 3) = 5;
    Mat4 s = identity();
    s(0, 0) = 2;
    Mat4 model = t * s;
    for (int i = 0; i < 16; i++)
        printf("%g ", model.m[i]);
}
