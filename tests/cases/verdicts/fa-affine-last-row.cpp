// expected: no problem (the constructor sets the last row).
#include <Eigen/Dense>
int main() {
    Eigen::Affine3f t;
    t.linear() = Eigen::Matrix3f::Identity();
    t.translation() = Eigen::Vector3f(1, 2, 3);
    Eigen::Matrix4f model = t.matrix();
}
