// expected: depth-offset-sign, on the line of P.
#include <Eigen/Eigen>
#include <cmath>
constexpr double MY_PI = 3.1415926;
Eigen::Matrix4f get_view_matrix(Eigen::Vector3f eye_pos) {
    Eigen::Matrix4f view = Eigen::Matrix4f::Identity();
    Eigen::Matrix4f translate;
    translate << 1, 0, 0, -eye_pos[0], 0, 1, 0, -eye_pos[1], 0, 0, 1, -eye_pos[2], 0, 0, 0, 1;
    view = translate * view;
    return view;
}
Eigen::Matrix4f get_model_matrix(float rotation_angle) {
    Eigen::Matrix4f model = Eigen::Matrix4f::Identity();
    float a = rotation_angle / 180.0 * MY_PI;
    model << cos(a), -sin(a), 0, 0, sin(a), cos(a), 0, 0, 0, 0, 1, 0, 0, 0, 0, 1;
    return model;
}
Eigen::Matrix4f get_projection_matrix(float eye_fov, float aspect_ratio, float zNear, float zFar) {
    float n = -zNear, f = -zFar;
    float t = tan(eye_fov / 2 / 180.0 * MY_PI) * zNear;
    float r = t * aspect_ratio;
    float l = -r, b = -t;
    Eigen::Matrix4f P, S, T;
    P << n, 0, 0, 0, 0, n, 0, 0, 0, 0, n + f, n * f, 0, 0, 1, 0;
    S << 2 / (r - l), 0, 0, 0, 0, 2 / (t - b), 0, 0, 0, 0, 2 / (n - f), 0, 0, 0, 0, 1;
    T << 1, 0, 0, -(r + l) / 2, 0, 1, 0, -(t + b) / 2, 0, 0, 1, -(n + f) / 2, 0, 0, 0, 1;
    return S * T * P;
}
