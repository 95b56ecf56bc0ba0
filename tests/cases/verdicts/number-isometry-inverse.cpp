// expected: 2, or unknown.
#include <Eigen/Dense>
#include <iostream>
int main() {
    Eigen::Isometry3f t = Eigen::Isometry3f::Identity();
    t.linear() *= 2.0f;
    Eigen::Matrix4f model = t.inverse().matrix();
    std::cout << model(0, 0) << "\n";
}
