// expected: translation 2, or unknown.
#include <Eigen/Dense>
#include <iostream>
void place(Eigen::Ref<Eigen::Matrix4f> m) {
    m(0, 3) = 2;
}
int main() {
    Eigen::Matrix4f model = Eigen::Matrix4f::Identity();
    place(model);
    std::cout << model(0, 3) << "\n";
}
