// expected: degrees-as-radians (a key adds 10 to the angle).
#include <Eigen/Eigen>
Eigen::Matrix4f get_model_matrix(float rotation_angle) {
    Eigen::Matrix4f m = Eigen::Matrix4f::Identity();
    m(0, 0) = m(1, 1) = std::cos(rotation_angle);
    m(1, 0) = std::sin(rotation_angle);
    m(0, 1) = -m(1, 0);
    return m;
}
int main() {
    float angle = 0;
    int key = 0;
    while (key != 27) {
        canvas.set_model(get_model_matrix(angle));
        key = cv::waitKey(10);
        if (key == 'a')
            angle += 10;
    }
}
