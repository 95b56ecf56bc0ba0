// expected: Eigen aborts on this aliasing.
#include <Eigen/Dense>
int main() {
    Eigen::Matrix4f view;
    view << 1, 0, 0, 1, 0, 1, 0, 2, 0, 0, 1, 5, 0, 0, 0, 1;
    view = view.inverse();
}
