// expected: the line of row 3 is named (brackets are missing).
#include <Eigen/Eigen>
constexpr double MY_PI = 3.1415926;
Eigen::Matrix4f get_projection_matrix(float eye_fov, float aspect_ratio, float zNear, float zFar) {
    Eigen::Matrix4f p;
    p << 1 / (std::tan(eye_fov * MY_PI / 360) * aspect_ratio), 0, 0, 0, 0, 1 / std::tan(eye_fov * MY_PI / 360), 0, 0, 0,
        0, zFar + zNear / (zNear - zFar), 2 * zFar * zNear / (zNear - zFar), 0, 0, -1, 0;
    return p;
}
int main() {
    auto projection = get_projection_matrix(45, 1, 0.1, 50);
}
